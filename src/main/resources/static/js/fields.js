// What the scripts for answering share. An editor only ever writes into the form's own fields, so the answer is saved,
// marked and submitted just as if it had been typed.

/**
 * Changes a field, and tells its listeners as typing would.
 * @param {HTMLInputElement} input
 * @param {string} value
 */
export function setValue(input, value) {
  if (input.value === value) return;
  input.value = value;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  input.dispatchEvent(new Event("change", { bubbles: true }));
}

/**
 * Takes a field's mark off the page, and out of what a screen reader says for it.
 * @param {HTMLInputElement} input
 */
export function clearMark(input) {
  const spot = input.closest(".grid td, .line");
  if (!spot) return;
  if (spot.matches("td:is(.correct, .carried, .wrong, .blank)")) {
    input.ariaLabel = input.ariaLabel?.replace(/, [^,]*$/, "") ?? null;
  }
  spot.classList.remove("correct", "carried", "wrong", "blank");
  spot.querySelector(".mark")?.replaceChildren();
  input.removeAttribute("aria-invalid");
}

/**
 * A whole number as people type it, or NaN.
 * @param {string} text
 */
export function numberIn(text) {
  const plain = text.normalize("NFKC").trim();
  return /^\d+(\.0*)?$/.test(plain) ? Number(plain) : NaN;
}

/**
 * One of the messages that the page left in data attributes.
 * @param {HTMLElement} editor
 * @param {string} key
 * @param {(string | number)[]} values
 */
export function message(editor, key, ...values) {
  return (editor.dataset[key] ?? "").replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}
