// Runs the engine, Engine.cs, off the page's thread. It takes one request at a time.

/**
 * @typedef {"browser" | "download" | "memory" | "crash"} Failure
 * @typedef {{kind: "stage", stage: string} | {kind: "reply", head: string, body: Uint8Array<ArrayBuffer>}} Answer
 * @typedef {Answer | {kind: "failure", failure: Failure} | {kind: "ended"}} Message
 * @typedef {{address: string, state: string, files: {id: string, name: string, bytes: Uint8Array}[]}} Request
 *
 * @typedef {object} Engine
 * @property {(address: string, state: string, fileIds: string[], fileNames: string[]) => void} Answer
 * @property {() => boolean} Rehearse
 */

const RUNTIME = "./engine/dotnet.js";
const REST_MILLISECONDS = 30;

/** @type {Request["files"]} */
let files = [];
let rehearsing = 0;

/**
 * What a failure would now be put down to.
 * @type {Failure}
 */
let likelyFailure = "browser";

/** @param {Message} message */
function tell(message) {
  postMessage(message);
}

/** @param {unknown} fault */
function fail(fault) {
  noteCause(fault instanceof Error ? fault.message : `${fault}`);
  tell({ kind: "failure", failure: likelyFailure });
}

/**
 * The runtime gives its reason for ending only as text.
 * @param {string} text
 */
function noteCause(text) {
  if (/out ?of ?memory|not allocate|enlarge memory|allocation failed/i.test(text)) likelyFailure = "memory";
  else if (/imported module|module script/i.test(text)) likelyFailure = "download";
}

/**
 * The packer has compressed these files, since a host may not.
 * @param {string} name
 */
async function unpack(name) {
  try {
    const response = await fetch(new URL(`engine/${name}.bin`, import.meta.url));
    const bytes = await new Response(response.body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
    return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
  } catch (fault) {
    likelyFailure = "download";
    fail(fault);
    throw fault;
  }
}

/** @returns {Promise<Engine>} */
async function start() {
  const { dotnet } = await import(RUNTIME);
  const runtime = await dotnet
    .withResourceLoader((/** @type {string} */ _, /** @type {string} */ name) =>
      name.endsWith(".wasm") ? unpack(name) : undefined,
    )
    .withModuleConfig({ err: noteCause })
    .create();
  runtime.setModuleImports("worker", {
    bytesOfFile: (/** @type {number} */ index) => files[index].bytes,
    stage: (/** @type {string} */ stage) => tell({ kind: "stage", stage }),
    reply: (/** @type {string} */ head, /** @type {Uint8Array<ArrayBuffer>} */ body) =>
      tell({ kind: "reply", head, body }),
  });
  const exports = await runtime.getAssemblyExports("StableMatching.Browser");
  likelyFailure = "crash";
  return exports.StableMatching.Browser.Engine;
}

/**
 * Code is several times slower the first time, so it is run while the user reads. A request comes first.
 * @param {Engine} engine
 */
function rehearseWhenIdle(engine) {
  clearTimeout(rehearsing);
  rehearsing = setTimeout(() => engine.Rehearse() && rehearseWhenIdle(engine), REST_MILLISECONDS);
}

/**
 * @param {Engine} engine
 * @param {Request} request
 */
function answer(engine, request) {
  files = request.files;
  const ids = files.map(({ id }) => id);
  const names = files.map(({ name }) => name);
  engine.Answer(request.address, request.state, ids, names);
  files = [];
  rehearseWhenIdle(engine);
}

const started = start();
started.then(rehearseWhenIdle, fail);

// The runtime would take a worker with onmessage for a thread of its own.
addEventListener("message", ({ data }) => started.then((engine) => answer(engine, data)).catch(fail));
addEventListener("unhandledrejection", ({ reason }) => fail(reason));
addEventListener("error", (event) => {
  event.preventDefault();
  fail(event.error);
});
