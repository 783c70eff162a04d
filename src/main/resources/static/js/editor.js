// Keeps the editor's line numbers, errors and preview up to date while its author types.

const PREVIEW_DELAY_MS = 400;
const SPARE_LINES = 3;
const FEWEST_LINES = 16;

const form = /** @type {HTMLFormElement} */ (document.getElementById("editor"));
const source = /** @type {HTMLTextAreaElement} */ (document.getElementById("source"));
const gutter = /** @type {HTMLElement} */ (document.getElementById("gutter"));
const errors = /** @type {HTMLElement} */ (document.getElementById("faults"));
const previewPane = /** @type {HTMLElement} */ (document.getElementById("shown"));
const file = document.getElementById("file");

let unsaved = form.dataset.unsaved === "true";
let timer = 0;
let fetching = false;
let fetchAgain = false;

/** @param {string} tone @param {string | undefined} text */
function notice(tone, text) {
  return Object.assign(document.createElement("p"), { className: `notice ${tone}`, textContent: text });
}

function numberLines() {
  source.rows = Math.max(FEWEST_LINES, source.value.split("\n").length + SPARE_LINES);
  while (gutter.childElementCount > source.rows) {
    gutter.lastElementChild?.remove();
  }
  for (let line = gutter.childElementCount + 1; line <= source.rows; line++) {
    gutter.append(Object.assign(document.createElement("span"), { id: `line-${line}`, textContent: line }));
  }
  source.scrollTop = 0;
}

/** @param {number} line @param {number} column in symbols, both from 1 */
function goTo(line, column) {
  const lines = source.value.split("\n");
  const before = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  const at = before + [...(lines[line - 1] ?? "")].slice(0, column - 1).join("").length;
  source.setSelectionRange(at, at);
  source.focus({ preventScroll: true });
  document.getElementById(`line-${line}`)?.scrollIntoView({ block: "nearest" });
}

/** @param {Document} reply */
function showPreview(reply) {
  const found = /** @type {HTMLElement} */ (reply.getElementById("faults"));
  // A screen reader reads this region out whenever it is replaced.
  if (found.innerHTML !== errors.innerHTML) {
    errors.replaceChildren(...found.childNodes);
  }
  gutter.querySelectorAll(".faulty").forEach((number) => number.classList.remove("faulty"));
  const links = errors.querySelectorAll("a");
  links.forEach((link) => document.getElementById(`line-${link.dataset.line}`)?.classList.add("faulty"));
  // Half-typed text is mostly wrong, so the last good preview stays meanwhile.
  previewPane.classList.toggle("stale", links.length > 0);
  if (links.length === 0) {
    previewPane.replaceChildren(...(reply.getElementById("shown")?.childNodes ?? []));
  }
}

/** One request at a time, so that replies cannot overtake each other. */
async function refreshPreview() {
  fetchAgain = fetching;
  if (fetching) {
    return;
  }
  fetching = true;
  const body = new FormData(form);
  body.delete("file");
  try {
    const headers = { "X-Requested-With": "fetch" };
    const response = await fetch(form.dataset.preview ?? "", { method: "POST", body, headers });
    if (!response.ok) {
      throw new Error(response.statusText);
    }
    showPreview(new DOMParser().parseFromString(await response.text(), "text/html"));
  } catch {
    errors.replaceChildren(notice("warn", form.dataset.offline));
  }
  fetching = false;
  if (fetchAgain) {
    refreshPreview();
  }
}

/** @param {HTMLInputElement} chooser */
function loadFile(chooser) {
  if ((chooser.files?.[0]?.size ?? 0) > Number(chooser.dataset.most)) {
    chooser.value = "";
    errors.prepend(notice("bad", chooser.dataset.tooLarge));
  } else if (chooser.value) {
    form.requestSubmit();
  }
}

form.classList.add("scripted");
numberLines();

form.addEventListener("input", (event) => {
  if (event.target === source) {
    unsaved = true;
    numberLines();
  }
  if (event.target !== file) {
    clearTimeout(timer);
    timer = setTimeout(refreshPreview, PREVIEW_DELAY_MS);
  }
});
if (file instanceof HTMLInputElement) {
  file.addEventListener("change", () => loadFile(file));
}
errors.addEventListener("click", (event) => {
  if (event.target instanceof HTMLAnchorElement) {
    event.preventDefault();
    goTo(Number(event.target.dataset.line), Number(event.target.dataset.column));
  }
});
form.addEventListener("submit", () => {
  unsaved = false;
});
addEventListener("beforeunload", (event) => {
  if (unsaved) {
    event.preventDefault();
  }
});
