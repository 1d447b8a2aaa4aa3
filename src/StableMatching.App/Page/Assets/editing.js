// What the editors need beyond buttons and forms.
//   data-move     on an item of a list that can be put in order: an action, to which its new position is added
//   data-suggest  on a datalist that is too long to send whole: the part that gives the options for what is typed
import { act, load } from "./work.js";

const TYPING_PAUSE_MILLISECONDS = 200;

/** @type {HTMLElement | null} */
let dragged = null;

/** @param {EventTarget | null} target */
function itemAt(target) {
  const item = target instanceof Element ? target.closest("[data-move]") : null;
  return item instanceof HTMLElement ? item : null;
}

/** @param {HTMLElement | null} item */
function markTarget(item) {
  for (const each of document.querySelectorAll("[data-move]")) each.classList.toggle("target", each === item);
}

document.addEventListener("dragstart", (event) => {
  dragged = itemAt(event.target);
  // Some browsers start no drag without data.
  if (dragged) event.dataTransfer?.setData("application/x-priority", "");
});

document.addEventListener("dragover", (event) => {
  if (!dragged) return;
  const item = itemAt(event.target);
  markTarget(item);
  if (item) event.preventDefault();
});

document.addEventListener("drop", (event) => {
  const item = itemAt(event.target);
  if (!dragged || !item?.parentElement) return;
  event.preventDefault();
  if (item !== dragged) act(`${dragged.dataset.move}&to=${[...item.parentElement.children].indexOf(item)}`);
});

document.addEventListener("dragend", () => {
  dragged = null;
  markTarget(null);
});

document.addEventListener("keydown", (event) => {
  const way = { ArrowUp: "up", ArrowDown: "down" }[event.key];
  if (!way || !(event.target instanceof HTMLElement) || !event.target.matches(".handle")) return;
  event.preventDefault();
  const button = itemAt(event.target)?.querySelector(`[data-way=${way}]`);
  if (button instanceof HTMLElement) button.click();
});

// A value that was carried over a redrawing counts as no change to the browser, and would never be sent.
document.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLElement) delete target.dataset.unsent;
});
document.addEventListener("focusout", ({ target }) => {
  if (target instanceof HTMLInputElement && "unsent" in target.dataset && target.value !== target.defaultValue) {
    target.dispatchEvent(new Event("change", { bubbles: true }));
  }
});

let typing = 0;
document.addEventListener("input", ({ target }) => {
  if (!(target instanceof HTMLInputElement) || !target.list?.dataset.suggest) return;
  const { list } = target;
  const address = `${list.dataset.suggest}&${new URLSearchParams({ q: target.value })}`;
  clearTimeout(typing);
  typing = setTimeout(() => load(address, (options) => list.replaceChildren(options)), TYPING_PAUSE_MILLISECONDS);
});
