// The browser's own copy of a draft, kept from a keystroke until the server has it.
// It is stored under the form's seal, a token which only the page of that student's problem knows.

/** @typedef {{stamp: number, fields: Record<string, string>}} Copy */

const PREFIX = "draft.";
const KEPT_FOR_MS = 14 * 24 * 60 * 60 * 1000;

/**
 * Storage may be full or forbidden; saving to the server must go on without it.
 * @template T
 * @param {() => T} use
 */
function ignoringErrors(use) {
  try {
    return use();
  } catch {
    return null;
  }
}

/**
 * @param {string} seal
 * @returns {Copy | null}
 */
export function readCopy(seal) {
  return ignoringErrors(() => JSON.parse(localStorage.getItem(PREFIX + seal) ?? "null"));
}

/**
 * @param {string} seal
 * @param {Copy} copy
 */
export function writeCopy(seal, copy) {
  ignoringErrors(() => localStorage.setItem(PREFIX + seal, JSON.stringify(copy)));
}

/**
 * Drops the copy, unless something newer than `saved` has been typed, here or in another tab.
 * @param {string} seal
 * @param {number} saved
 */
export function dropCopy(seal, saved) {
  if ((readCopy(seal)?.stamp ?? 0) <= saved) ignoringErrors(() => localStorage.removeItem(PREFIX + seal));
}

/** @param {number} now */
export function dropOldCopies(now) {
  for (const key of ignoringErrors(() => Object.keys(localStorage)) ?? []) {
    if (key.startsWith(PREFIX)) dropCopy(key.slice(PREFIX.length), now - KEPT_FOR_MS);
  }
}

/**
 * What is typed in a form, without the form's own fields.
 * @param {HTMLFormElement} form
 */
export function typedIn(form) {
  const typed = [...new FormData(form)].filter(([name, text]) => !name.startsWith("_") && text !== "");
  return Object.fromEntries(typed.map(([name, text]) => [name, String(text)]));
}

/**
 * Types a copy back in, with the events that a table or a drawing listens for.
 * @param {HTMLFormElement} form
 * @param {Record<string, string>} fields
 */
export function typeInto(form, fields) {
  for (const field of form.querySelectorAll("input[name], textarea[name], select[name]")) {
    const input = /** @type {HTMLInputElement} */ (field);
    if (input.name.startsWith("_")) continue;
    const text = fields[input.name] ?? "";
    if (input.type === "checkbox" || input.type === "radio") {
      if (input.checked === (input.value === text)) continue;
      input.checked = input.value === text;
    } else {
      if (input.value === text) continue;
      input.value = text;
    }
    input.dispatchEvent(new Event("input", { bubbles: true }));
    input.dispatchEvent(new Event("change", { bubbles: true }));
  }
}
