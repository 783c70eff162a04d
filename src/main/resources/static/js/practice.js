// Step-by-step practice: each cell is marked as soon as it is entered.

/** @typedef {{mark: string, name: string, advice: string}} Verdict */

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
  /** @type {Record<string, Verdict>} */
  const verdicts = await reply.json();
  if (mine !== latest) return;
  for (const input of form.querySelectorAll("input")) {
    const spot = input.closest(".grid td, .line");
    const verdict = verdicts[input.name];
    // A cell that was typed in since is not the cell that was marked.
    if (!spot || input.value !== body.get(input.name)) continue;
    const place = spot.matches("td:is(.correct, .carried, .wrong, .blank)") ? input.ariaLabel?.replace(/, [^,]*$/, "") : input.ariaLabel;
    spot.classList.remove("correct", "carried", "wrong", "blank");
    if (verdict?.mark) spot.classList.add(verdict.mark);
    if (spot.matches("td")) input.ariaLabel = verdict?.mark ? `${place}, ${verdict.name}` : (place ?? null);
    spot.querySelector(".mark")?.replaceChildren(verdict?.name ?? "");
    input.ariaInvalid = verdict && !verdict.mark ? "true" : null;
  }
  status?.replaceChildren(verdicts[entered.name]?.advice ?? "");
}

if (form instanceof HTMLFormElement) {
  form.addEventListener("change", (event) => {
    if (!(event.target instanceof HTMLInputElement)) return;
    check(form, event.target).catch(() => status?.replaceChildren(form.dataset.offline ?? ""));
  });
}

export {};
