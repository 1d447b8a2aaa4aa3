// The user's work, as the states that it has been through, and the things that can be asked in the latest.
// Requests go one at a time, since each may need the state that the one before it gives.
import { byId, fill, notify, parse, pointerAtRest } from "./dom.js";
import { abandon, ask } from "./requests.js";

/** @import { State } from "./requests.js" */

const URL_MILLISECONDS = 60_000;

/** @type {State} */
let state = { text: "", files: [], work: "" };

/** @type {State[]} */
const earlier = [];
let savedWork = "";

let queue = Promise.resolve();
let waiting = 0;
let isFillingIn = false;

/** @param {() => Promise<void>} task */
function inTurn(task) {
  if (isFillingIn) abandon();
  waiting++;
  document.body.ariaBusy = "true";
  queue = queue.then(async () => {
    try {
      await task();
      await fillIn();
    } catch (fault) {
      reportError(fault);
    }
    waiting--;
    document.body.ariaBusy = `${waiting > 0}`;
  });
  return queue;
}

/** Elements with data-lazy load their content after the rest is shown, and give way to whatever the user asks. */
async function fillIn() {
  for (let lazy; waiting === 1 && (lazy = document.querySelector("[data-lazy]")) instanceof HTMLElement; ) {
    isFillingIn = true;
    const reply = await ask(`part/${lazy.dataset.lazy}`, state);
    isFillingIn = false;
    if (!reply && waiting > 1) return;
    delete lazy.dataset.lazy;
    fill(lazy, parse(reply?.head.markup ?? `<p class="quiet">This was not worked out.</p>`));
  }
}

/**
 * @param {string} action
 * @param {State} from
 */
async function move(action, from) {
  notify("");
  const head = (await ask(`act/${action}`, from))?.head;
  if (!head) return false;
  await pointerAtRest();
  state = { text: head.state ?? "", files: head.files ?? [], work: head.work ?? "" };
  fill(byId("work"), parse(head.markup ?? ""));
  if (head.notice) notify(head.notice, { undoable: state.work !== from.work });
  if (head.savesWork) savedWork = state.work;
  return true;
}

function showUndo() {
  byId("undo").ariaDisabled = `${earlier.length === 0}`;
}

/** @param {string} action */
export function act(action) {
  return inTurn(async () => {
    const before = state;
    if ((await move(action, before)) && state.work !== before.work) earlier.push(before);
    showUndo();
  });
}

export function undo() {
  return inTurn(async () => {
    const last = earlier.at(-1);
    if (last && (await move("show", last))) earlier.pop();
    showUndo();
  });
}

/**
 * @param {string} address
 * @param {(content: DocumentFragment) => void} place
 */
export function load(address, place) {
  return inTurn(async () => {
    const reply = await ask(address, state);
    if (reply) place(parse(reply.head.markup ?? ""));
  });
}

/** @param {string} address */
export function download(address) {
  return inTurn(async () => {
    const reply = await ask(`download/${address}`, state);
    if (!reply) return;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([reply.body], { type: "application/octet-stream" }));
    link.download = reply.head.fileName ?? "";
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), URL_MILLISECONDS);
    if (reply.head.savesWork) savedWork = state.work;
  });
}

export function hasUnsavedWork() {
  return state.work !== "" && state.work !== savedWork;
}
