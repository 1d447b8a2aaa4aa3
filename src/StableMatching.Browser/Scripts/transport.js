// Carries requests to the engine in a worker. On the static site, this file takes the place of the server's.
import { byId } from "./dom.js";
import { keepForOffline } from "./offline.js";

/**
 * @import { Reply, Request, Watch } from "./requests.js"
 * @import { Failure, Message } from "./worker.js"
 */

/** Work that was given up may run on for about as long as a new worker would need to read the files again. */
const GRACE_MILLISECONDS = 2500;

/** @type {Record<Failure, string>} */
const FAILURES = {
  browser:
    "This page needs WebAssembly, which this browser lacks or has switched off. " +
    "Open it in a recent Chrome, Edge, Firefox or Safari.",
  download: "StableMatching could not be downloaded. Check the connection, and reload the page.",
  memory:
    "The browser ran out of memory. Your work is kept. " +
    "Close other tabs and try again, or use the installed tool for files this large.",
  crash: "StableMatching stopped unexpectedly. Your work is kept, so try again. If it happens again, please report it.",
};

const canRun = typeof WebAssembly === "object" && typeof DecompressionStream === "function";

// The worker waits for the offline copy, so that the engine is downloaded only once.
const downloaded = canRun ? keepForOffline() : Promise.resolve();

/** @type {Worker | undefined} */
let worker;

/**
 * Hears of the request that the worker has, if it has one.
 * @type {((message: Message) => void) | undefined}
 */
let listener;

/** Settles when the worker has no request. */
let idle = Promise.resolve();
let hasAnswered = false;

function startWorker() {
  const started = new Worker(new URL("worker.js", import.meta.url), { type: "module" });

  /** @param {Message} message */
  function hear(message) {
    if (worker !== started) return;
    if (message.kind === "failure") endWorker();
    listener?.(message);
  }

  started.addEventListener("message", ({ data }) => hear(data));

  // The worker reports its own faults, so this one is that its script did not arrive.
  started.addEventListener("error", () => hear({ kind: "failure", failure: "download" }));
  return started;
}

function endWorker() {
  worker?.terminate();
  worker = undefined;
}

/** A worker cannot be interrupted. The next one has no files, and says so, and the script sends them again. */
function replaceBusyWorker() {
  if (!listener) return;
  endWorker();
  worker = startWorker();
  listener({ kind: "ended" });
}

/** @param {AbortSignal} signal */
function abortion(signal) {
  return /** @type {Promise<never>} */ (
    new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)))
  );
}

/**
 * @param {Request} request
 * @param {Watch} watch
 * @returns {Promise<Reply>}
 */
async function exchange(request, { signal, onStage }) {
  if (!hasAnswered) onStage("Loading");
  await downloaded;
  const grace = setTimeout(replaceBusyWorker, GRACE_MILLISECONDS);
  await idle;
  clearTimeout(grace);
  signal.throwIfAborted();

  return new Promise((resolve, reject) => {
    idle = new Promise((becomeIdle) => {
      listener = (message) => {
        if (message.kind === "stage") return signal.aborted || onStage(message.stage);
        listener = undefined;
        becomeIdle();
        if (message.kind === "reply") resolve({ head: JSON.parse(message.head), body: message.body });
        else if (message.kind === "failure") reject(new Error(FAILURES[message.failure]));
      };
    });
    worker ??= startWorker();
    worker.postMessage(request);
  });
}

/**
 * Rejects with a message for the user if it fails, and in any way once the signal aborts.
 * @param {Request} request
 * @param {Watch} watch
 * @returns {Promise<Reply>}
 */
export async function send(request, watch) {
  if (!canRun) throw new Error(FAILURES.browser);
  watch.signal.throwIfAborted();

  // Stopping before the first step is drawn would leave an empty page.
  byId("cancel").hidden = !hasAnswered;
  const reply = await Promise.race([exchange(request, watch), abortion(watch.signal)]);
  hasAnswered = true;
  return reply;
}

/** A search cannot be asked for its best so far, so this ends whatever is running, and says no. */
export async function endSearch() {
  replaceBusyWorker();
  return false;
}
