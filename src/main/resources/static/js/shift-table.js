// The shift table: press under the text to place the pattern, and press its symbols to circle them.

import { message, numberIn, setValue } from "./fields.js";

/**
 * The numbers in a text such as "3-5, 8".
 * @param {string} text
 * @param {number} most
 */
function positionsIn(text, most) {
  const positions = new Set();
  for (const [, from, to = from] of text.normalize("NFKC").matchAll(/(\d+)(?: *(?:[\p{Pd}−]|\.\.+) *(\d+))?/gu)) {
    for (let at = Math.min(+from, +to); at <= Math.min(most, Math.max(+from, +to)); at++) positions.add(at);
  }
  return /** @type {Set<number>} */ (positions);
}

/**
 * Positions as text, with neighbours joined into a span.
 * @param {Set<number>} positions
 */
function spans(positions) {
  const sorted = [...positions].sort((a, b) => a - b);
  const ends = sorted.filter((at) => !positions.has(at + 1));
  return sorted
    .filter((at) => !positions.has(at - 1))
    .map((start, i) => (start === ends[i] ? `${start}` : `${start}–${ends[i]}`))
    .join(", ");
}

/**
 * @param {string} css
 * @param {string} text
 * @param {string} ariaLabel
 */
function button(css, text, ariaLabel) {
  return Object.assign(document.createElement("button"), {
    type: "button",
    className: `glyph ${css}`,
    textContent: text,
    ariaLabel,
    tabIndex: -1,
  });
}

/** @param {HTMLElement} editor */
function startEditor(editor) {
  const rows = [...editor.querySelectorAll("tbody tr")].filter((row) => row instanceof HTMLTableRowElement);
  const heads = [...editor.querySelectorAll("thead .symbol")];
  const pattern = [...(editor.dataset.pattern ?? "")];
  const base = Number(editor.dataset.base);
  const last = base + heads.length - 1;
  const inputs = rows.map((row) => [...row.querySelectorAll("input")]);
  const circles = (/** @type {number} */ row) => positionsIn(inputs[row][1]?.value ?? "", last);
  const slots = (/** @type {number} */ row) => [...rows[row].querySelectorAll(".slot")];
  const say = (/** @type {string} */ text) => editor.querySelector("[role=status]")?.replaceChildren(text);
  /** What each row was last built for: its cells are kept while only the circles change, and so is the focus. */
  const built = rows.map(() => "");
  /** @type {boolean | null} Whether a mouse that is held down circles or clears. */
  let painting = null;

  /** @param {number} row @param {number} shift */
  function build(row, shift) {
    const placed = shift >= base && shift <= last;
    const cells = heads.map((head, column) => {
      const cell = Object.assign(document.createElement("td"), { className: "slot" });
      const symbol = placed ? pattern[column + base - shift] : undefined;
      if (symbol && inputs[row][1])
        cell.append(button("symbol", symbol, message(editor, "symbol", column + base, symbol, head.textContent ?? "")));
      else if (symbol)
        cell.append(Object.assign(document.createElement("span"), { className: "glyph", textContent: symbol }));
      else if (!placed) cell.append(button("place", "+", message(editor, "place", column + base)));
      cell.classList.toggle("covered", Boolean(symbol));
      return cell;
    });
    slots(row).forEach((cell) => cell.remove());
    const end = rows[row].cells[rows[row].cells.length - 1];
    end.before(...cells);
    end.replaceChildren(...(placed ? [button("remove", "×", message(editor, "remove", row + 1))] : []));
    if (placed && shift + pattern.length - 1 > last) end.append("…");
    [".symbol", ".remove"].forEach((css) => rows[row].querySelector(css)?.setAttribute("tabindex", "0"));
  }

  function draw() {
    const used = inputs.map((fields) => fields.some((input) => input.value)).lastIndexOf(true);
    for (let row = 0; row < Math.min(rows.length, used + 2); row++) {
      const shift = numberIn(inputs[row][0].value);
      if (built[row] !== String(shift)) build(row, shift);
      built[row] = String(shift);
      const circled = circles(row);
      slots(row).forEach((cell, column) => {
        cell.classList.toggle("circled", cell.matches(".covered") && circled.has(column + base));
        cell.querySelector(".symbol")?.setAttribute("aria-pressed", String(circled.has(column + base)));
      });
    }
  }

  /** @param {number} row @param {number} position @param {boolean} on */
  function circle(row, position, on) {
    const circled = circles(row);
    circled[on ? "add" : "delete"](position);
    setValue(inputs[row][1], spans(circled));
  }

  /**
   * Circles move with the pattern, so that a stray press is undone by pressing where it was.
   * @param {number} row
   * @param {number} shift
   */
  function place(row, shift) {
    const by = shift - numberIn(inputs[row][0].value) || 0;
    const moved = [...circles(row)].map((at) => at + by).filter((at) => at >= base && at <= last);
    setValue(inputs[row][0], String(shift));
    if (inputs[row][1]) setValue(inputs[row][1], spans(new Set(moved)));
    say(message(editor, "placed", row + 1, shift));
    focusOn(slots(row)[shift - base].querySelector("button") ?? rows[row].querySelector(".remove"));
  }

  /** @param {number} row */
  function remove(row) {
    inputs
      .slice(row)
      .forEach((fields, below) =>
        fields.forEach((input, i) => setValue(input, inputs[row + below + 1]?.[i].value ?? "")),
      );
    say(message(editor, "removed", row + 1));
    focusOn(rows[row].querySelector(".remove") ?? inputs[row][0]);
  }

  /** @param {Element | null | undefined} element */
  function focusOn(element) {
    if (element instanceof HTMLElement) element.focus();
  }

  /** @param {Event} event */
  function locate(event) {
    const cell = event.target instanceof Element ? event.target.closest("tbody td") : null;
    const row = rows.findIndex((candidate) => candidate.contains(cell));
    const column = cell ? slots(row).indexOf(cell) : -1;
    return { cell, row, column, symbol: cell?.querySelector(".symbol"), on: cell?.matches(".circled") ?? false };
  }

  editor.addEventListener("click", (event) => {
    const { cell, row, column, symbol, on } = locate(event);
    if (symbol && painting === null) circle(row, column + base, !on);
    else if (column >= 0 && !cell?.matches(".covered")) place(row, column + base);
    else if (event.target instanceof Element && event.target.matches(".remove")) remove(row);
  });
  editor.addEventListener("pointerdown", (event) => {
    const { row, column, symbol, on } = locate(event);
    painting = symbol && event.pointerType === "mouse" && event.button === 0 ? !on : null;
    if (painting !== null) circle(row, column + base, painting);
  });
  document.addEventListener("pointerup", () => setTimeout(() => (painting = null)));
  for (const type of ["pointerover", "focusin"]) {
    editor.addEventListener(type, (event) => {
      const { row, column, symbol } = locate(event);
      heads.forEach((head, i) => head.classList.toggle("here", i === column));
      if (symbol && painting !== null && event instanceof PointerEvent && event.buttons)
        circle(row, column + base, painting);
    });
  }
  editor.addEventListener("keydown", (event) => {
    const { row, column, symbol } = locate(event);
    const [down, right] =
      { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key] ?? [];
    if (!symbol || down === undefined || !rows[row + down] || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = slots(row + down)[column + right]?.querySelector(".symbol");
    if (event.shiftKey && right) [column, next ? column + right : column].forEach((at) => circle(row, at + base, true));
    focusOn(next ?? (down ? (rows[row + down].querySelector(".symbol") ?? inputs[row + down][0]) : null));
  });
  editor.addEventListener("input", draw);
  editor.classList.add("live");
  draw();
}

document.querySelectorAll(".run.editable").forEach((editor) => editor instanceof HTMLElement && startEditor(editor));
