// Step-by-step practice: each cell is marked as soon as it is entered.

import { clearMark } from "./fields.js";

/** @typedef {{mark: string, name: string, advice: string}} FieldMark */

const form = document.querySelector("form[data-marks]");
const status = document.querySelector("#step-status");
let latest = 0;

/**
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} entered
 */
async function check(form, entered) {
  const mine = ++latest;
  const body = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  const reply = await fetch(form.dataset.marks ?? "", { method: "POST", body });
  /** @type {Record<string, FieldMark>} */
  const marks = await reply.json();
  if (mine !== latest) return;
  for (const input of form.querySelectorAll("input")) {
    const spot = input.closest(".grid td, .line");
    const marked = marks[input.name];
    // A cell that was typed in since is not the cell that was marked.
    if (!spot || input.value !== body.get(input.name)) continue;
    clearMark(input);
    if (marked?.mark) {
      spot.classList.add(marked.mark);
      spot.querySelector(".mark")?.replaceChildren(marked.name);
      if (spot.matches("td")) input.ariaLabel += `, ${marked.name}`;
    } else if (marked) {
      input.ariaInvalid = "true";
    }
  }
  status?.replaceChildren(marks[entered.name]?.advice ?? "");
}

if (form instanceof HTMLFormElement) {
  form.addEventListener("change", (event) => {
    if (!(event.target instanceof HTMLInputElement)) return;
    check(form, event.target).catch(() => status?.replaceChildren(form.dataset.offline ?? ""));
  });
}
