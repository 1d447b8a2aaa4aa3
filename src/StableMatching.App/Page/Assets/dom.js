// Small tools for the document.

const LONGEST_PRESS_MILLISECONDS = 600;

let press = Promise.resolve();
document.addEventListener("pointerdown", () => {
  press = new Promise((resolve) => {
    document.addEventListener("pointerup", () => setTimeout(resolve), { once: true });
    setTimeout(resolve, LONGEST_PRESS_MILLISECONDS);
  });
});

/** Pressing a button sends the field that was being typed in. Drawing the step again just then would lose the click. */
export function pointerAtRest() {
  return press;
}

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no ${id}.`);
  return element;
}

export function freshId() {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * @param {string} text
 * @param {{undoable?: boolean}} [options]
 */
export function notify(text, { undoable = false } = {}) {
  byId("notice-text").textContent = text;
  byId("notice-undo").hidden = !undoable;
  byId("notice").hidden = text === "";
}

/** @param {string} markup */
export function parse(markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  return template.content;
}

/**
 * Replaces an element's content, and keeps the focus and what was unfolded.
 * @param {HTMLElement} target
 * @param {ParentNode} content
 */
export function fill(target, content) {
  const focused = target.contains(document.activeElement) ? document.activeElement?.id : undefined;
  for (const { id } of target.querySelectorAll("details[id][open]")) {
    content.querySelector(`#${CSS.escape(id)}`)?.setAttribute("open", "");
  }
  // Someone going down a table of numbers may have begun the next before the last was answered.
  const typed = target.querySelector("[data-keep-typing]:focus");
  const twin = typed && content.querySelector(`#${CSS.escape(typed.id)}`);
  if (typed instanceof HTMLInputElement && twin instanceof HTMLInputElement && typed.value !== typed.defaultValue) {
    twin.value = typed.value;
    twin.dataset.unsent = "";
  }
  const scrolled = [...target.querySelectorAll(".scroll[id]")].map(({ id, scrollLeft }) => ({ id, scrollLeft }));
  const top = document.activeElement?.getBoundingClientRect().top ?? 0;
  target.replaceChildren(...content.childNodes);
  for (const { id, scrollLeft } of scrolled) document.getElementById(id)?.scrollTo({ left: scrollLeft });

  const wanted = target.querySelector("[data-focus]");
  if (wanted instanceof HTMLElement) {
    wanted.focus({ preventScroll: true });
    (wanted.closest(".card") ?? document.body).scrollIntoView();
  } else if (focused !== undefined) {
    const next = document.getElementById(focused) ?? target.querySelector("h1, input") ?? target;
    if (next instanceof HTMLElement) next.focus({ preventScroll: true });
    // What is above a picker may grow or shrink, and the picker should stay under the hand.
    if (next instanceof HTMLSelectElement) window.scrollBy(0, next.getBoundingClientRect().top - top);
  }
}
