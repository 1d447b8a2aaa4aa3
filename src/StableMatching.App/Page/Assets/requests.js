// Asks the engine, whichever transport leads to it, and shows how far it has come. Keeps a copy of every file, since
// the engine may lose its own.
import { byId, freshId, notify } from "./dom.js";
import { endSearch, send } from "./transport.js";

/**
 * @typedef {{id: string, name: string, bytes: Uint8Array<ArrayBuffer>}} HeldFile
 * @typedef {{address: string, state: string, files: HeldFile[]}} Request
 * @typedef {{signal: AbortSignal, onStage: (stage: string) => void}} Watch
 * @typedef {{head: Head, body: Uint8Array<ArrayBuffer>}} Reply
 * @typedef {{text: string, files: string[], work: string}} State
 *
 * @typedef {object} Head The counterpart of ReplyHead.
 * @property {boolean} lacksFiles
 * @property {string} [refusal]
 * @property {string} [notice]
 * @property {string} [markup]
 * @property {string} [state]
 * @property {string[]} [files]
 * @property {string} [work]
 * @property {string} [fileName]
 * @property {boolean} savesWork
 */

const QUIET_MILLISECONDS = 250;
const MOST_BYTES = 99_000_000;

/** @type {Map<string, HeldFile>} */
const held = new Map();

/** @type {AbortController | undefined} */
let current;

/**
 * A browser refuses to read a file that has changed on disk since it was chosen, so it is copied at once.
 * @param {File[]} files
 * @returns {Promise<string[] | undefined>} Their ids, unless they were refused.
 */
export async function hold(files) {
  if (files.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) {
    return void notify("The page takes up to 100 MB. Use the stablematch command for larger files.");
  }

  const ids = [];
  for (const file of files) {
    const bytes = await file.arrayBuffer().catch(() => undefined);
    if (!bytes) return void notify("That could not be opened. Add files, not folders.");
    const id = freshId();
    held.set(id, { id, name: file.name, bytes: new Uint8Array(bytes) });
    ids.push(id);
  }
  return ids;
}

/** Gives up the request that is under way. */
export function abandon() {
  current?.abort();
}

/** A search is asked to end with its best so far. Anything else is given up. */
export async function stop() {
  const stopped = current;
  if (await endSearch()) return;
  stopped?.abort();
  notify("Stopped.");
}

/**
 * @param {string} address
 * @param {State} state
 * @param {Watch} watch
 */
async function exchange(address, state, watch) {
  /** @param {string[]} ids */
  const filesOf = (ids) => ids.flatMap((id) => held.get(id) ?? []);
  const uploads = new URLSearchParams(address.split("?")[1]).getAll("upload");
  let reply = await send({ address, state: state.text, files: filesOf(uploads) }, watch);
  if (reply.head.lacksFiles) {
    reply = await send({ address, state: state.text, files: filesOf([...state.files, ...uploads]) }, watch);
  }
  if (reply.head.refusal) throw new Error(reply.head.refusal);

  for (const id of reply.head.files?.filter((id) => !held.has(id)) ?? []) {
    const { head, body } = await send({ address: `file/${id}`, state: "", files: [] }, watch);
    if (!head.fileName) throw new Error("That was interrupted. Try again.");
    held.set(id, { id, name: head.fileName, bytes: body });
  }
  return reply;
}

/**
 * The result is undefined if it failed, which the user is told, or was given up.
 * @param {string} address
 * @param {State} state
 */
export async function ask(address, state) {
  current = new AbortController();
  const { signal } = current;
  byId("stage").textContent = "Working…";
  const timer = setTimeout(() => (byId("busy").hidden = false), QUIET_MILLISECONDS);
  try {
    return await exchange(address, state, { signal, onStage: (stage) => (byId("stage").textContent = `${stage}…`) });
  } catch (failure) {
    if (!signal.aborted) notify(failure instanceof Error ? failure.message : `${failure}`);
    return undefined;
  } finally {
    clearTimeout(timer);
    byId("busy").hidden = true;
  }
}
