// Connects the page's controls to the engine, which makes all markup. A button or a form says what it does:
//   data-act       an action, after which the step is drawn again
//   data-load      markup for the element data-into, or of which only the element data-part is wanted
//   data-download  a file
// A form sends its fields and files too, and with data-on-change does so whenever one changes.
import { byId, fill, notify } from "./dom.js";
import "./editing.js";
import { hold, stop } from "./requests.js";
import { act, download, hasUnsavedWork, load, undo } from "./work.js";

const TYPING_PAUSE_MILLISECONDS = 150;

/** @param {string} key */
function selectTab(key) {
  for (const tab of document.querySelectorAll("[role=tab]")) {
    tab.ariaSelected = `${tab.id === `tab-${key}`}`;
    tab.setAttribute("tabindex", tab.id === `tab-${key}` ? "0" : "-1");
  }
  byId("view").setAttribute("aria-labelledby", `tab-${key}`);
}

/**
 * @param {string} address
 * @param {URLSearchParams} fields
 */
function withFields(address, fields) {
  return `${address}${address.includes("?") ? "&" : "?"}${fields}`;
}

/**
 * Undefined if the files were refused.
 * @param {File[]} files
 */
async function fieldsFor(files) {
  const ids = await hold(files);
  return ids && new URLSearchParams(ids.map((id) => ["upload", id]));
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} submitter
 */
async function fieldsOf(form, submitter) {
  const entries = [...new FormData(form, submitter)];
  const pickers = /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll("input[type=file]")]);
  const fields = await fieldsFor(pickers.flatMap((picker) => [...(picker.files ?? [])]));
  for (const [name, value] of entries) fields?.append(name, `${value}`);
  return fields;
}

/**
 * @param {HTMLElement} control
 * @param {HTMLElement | null} [submitter]
 */
async function follow(control, submitter = null) {
  const { dataset } = control;
  const fields = control instanceof HTMLFormElement ? await fieldsOf(control, submitter) : new URLSearchParams();
  if (!fields) return;
  const changed = control instanceof HTMLFormElement && !submitter && "onChange" in dataset ? control : undefined;
  if (dataset.act) return act(withFields(dataset.act, fields), changed);
  if (dataset.download) return download(withFields(dataset.download, fields));
  if (!dataset.load) return;
  return load(withFields(dataset.load, fields), (content) => {
    const target = document.getElementById(dataset.part ?? dataset.into ?? "");
    if (!target) return;
    if (dataset.tab) selectTab(dataset.tab);
    fill(target, (dataset.part && content.getElementById(dataset.part)) || content);
  });
}

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  if (!button || button.ariaDisabled === "true") return;
  if (button.id === "cancel") stop();
  else if (button.id === "dismiss") notify("");
  else if (button.id === "undo" || button.id === "notice-undo") undo();
  else follow(button);
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  follow(/** @type {HTMLFormElement} */ (event.target), event.submitter);
});

document.addEventListener("change", ({ target }) => {
  const form = target instanceof HTMLElement ? target.closest("form[data-on-change]") : null;
  if (form instanceof HTMLFormElement && form.reportValidity()) follow(form);
});

// Choosing the same file again, once it is corrected, must count as a change.
document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLInputElement && target.type === "file") target.value = "";
});

let typing = 0;
document.addEventListener("input", ({ target }) => {
  const form = target instanceof HTMLInputElement ? target.form : null;
  if (form?.role !== "search") return;
  clearTimeout(typing);
  typing = setTimeout(() => follow(form), TYPING_PAUSE_MILLISECONDS);
});

document.addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step || !(event.target instanceof HTMLButtonElement)) return;
  if (event.target.role === "tab") {
    const tabs = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[role=tab]")]);
    const next = tabs.at((tabs.indexOf(event.target) + step) % tabs.length);
    next?.focus();
    next?.click();
  } else if (event.target.closest("#steps")) {
    byId(step > 0 ? "step-Forward" : "step-Back").click();
  }
});

// Files may be dropped anywhere, at any step.
document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
document.addEventListener("drop", async (event) => {
  document.body.classList.remove("dropping");
  const isOnPicker = event.target instanceof HTMLInputElement && event.target.type === "file";
  if (!event.dataTransfer?.files.length || isOnPicker) return;
  event.preventDefault();
  const fields = await fieldsFor([...event.dataTransfer.files]);
  if (fields) act(withFields("add-files", fields));
});

window.addEventListener("beforeunload", (event) => {
  if (hasUnsavedWork()) event.preventDefault();
});

act("show");
