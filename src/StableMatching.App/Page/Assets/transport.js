// Carries requests to the server on this computer. The static site has a file of its own in place of this one.
import { freshId } from "./dom.js";

/** @import { Head, Reply, Request, Watch } from "./requests.js" */

const NEWLINE = 10;
const root = `pages/${freshId()}`;

/**
 * The server sends a line for each stage, an empty line, the head on a line, and then the body.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream
 * @param {(stage: string) => void} onStage
 * @returns {Promise<Reply>}
 */
async function readReply(stream, onStage) {
  const reader = stream.getReader();
  const chunks = [];
  let stages = "\n";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    chunks.push(chunk.value);
    if (stages.includes("\n\n")) continue;
    stages += new TextDecoder().decode(chunk.value);
    if (!stages.includes("\n\n")) onStage(stages.trimEnd().split("\n").at(-1) ?? "");
  }

  const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
  const start = 1 + bytes.findIndex((byte, i) => byte === NEWLINE && (i === 0 || bytes[i - 1] === NEWLINE));
  const end = bytes.indexOf(NEWLINE, start);

  /** @type {Head} */
  const head = JSON.parse(new TextDecoder().decode(bytes.subarray(start, end)));
  return { head, body: bytes.subarray(end + 1) };
}

/**
 * Rejects with a message for the user if it fails, and in any way once the signal aborts.
 * @param {Request} request
 * @param {Watch} watch
 * @returns {Promise<Reply>}
 */
export async function send({ address, state, files }, { signal, onStage }) {
  const body = new FormData();
  body.append("address", address);
  body.append("state", state);
  for (const { id, name, bytes } of files) body.append(id, new Blob([bytes]), encodeURIComponent(name));

  let refusal;
  try {
    const response = await fetch(root, { method: "POST", body, signal });
    if (response.ok && response.body) return await readReply(response.body, onStage);
    refusal = await response.text();
  } catch {
    refusal = "StableMatching did not answer. Check that stablematch serve is still running.";
  }
  throw new Error(refusal);
}

/** Asks a running search to end with its best so far, and says whether it will. */
export async function endSearch() {
  const answer = await fetch(`${root}/enough`, { method: "POST" }).catch(() => undefined);
  return answer?.ok === true && (await answer.text()) === "ending";
}

window.addEventListener("pagehide", () => navigator.sendBeacon(`${root}/forget`));
