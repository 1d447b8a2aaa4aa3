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
let waitingActions = 0;

/** @type {DocumentFragment | undefined} The latest state's markup, while another action is yet to be answered. */
let undrawn;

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
  undrawn = parse(head.markup ?? "");
  if (head.notice) notify(head.notice, { undoable: state.work !== from.work });
  if (head.savesWork) savedWork = state.work;
  return true;
}

/**
 * Drawing a step again while another action waits would take back the tick that sent it. A new step is always drawn.
 * @param {() => Promise<void>} task
 */
function actInTurn(task) {
  waitingActions++;
  return inTurn(async () => {
    await task().finally(() => waitingActions--);
    byId("undo").ariaDisabled = `${earlier.length === 0}`;
    if (!undrawn || (waitingActions > 0 && !undrawn.querySelector("[data-focus]"))) return;
    fill(byId("work"), undrawn);
    undrawn = undefined;
  });
}

/**
 * @param {string} action
 * @param {HTMLFormElement} [changed] The form whose change is the action. It is put back if nothing is done.
 */
export function act(action, changed) {
  return actInTurn(async () => {
    const before = state;
    if (!(await move(action, before))) changed?.reset();
    else if (state.work !== before.work) earlier.push(before);
  });
}

export function undo() {
  return actInTurn(async () => {
    const last = earlier.at(-1);
    if (last && (await move("show", last))) earlier.pop();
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
