// What the editors share. An editor only ever writes into the form's own fields, so the answer is saved, marked and
// submitted just as if it had been typed.

/**
 * @param {HTMLInputElement} input
 * @param {string} value
 */
export function enter(input, value) {
  if (input.value === value) return;
  input.value = value;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  input.dispatchEvent(new Event("change", { bubbles: true }));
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
export function words(editor, key, ...values) {
  return (editor.dataset[key] ?? "").replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}
