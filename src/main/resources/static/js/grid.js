// Fast typing in tables: arrow keys, Enter and Space move between cells, and a paste fills a row or a block.

import { clearMark } from "./fields.js";

/** @typedef {(HTMLInputElement | null)[][]} Cells A table's inputs by row and column; a given cell is null. */

/**
 * @param {HTMLTableElement} table
 * @returns {Cells}
 */
function cellsOf(table) {
  return [...table.tBodies[0].rows].map((row) =>
    [...row.querySelectorAll("td")].map((td) => td.querySelector("input")),
  );
}

/**
 * @param {EventTarget | null} target
 * @returns {{input: HTMLInputElement, table: HTMLTableElement, cells: Cells, row: number, column: number} | null}
 */
function locate(target) {
  const table = target instanceof HTMLInputElement ? target.closest("table.grid") : null;
  if (!(target instanceof HTMLInputElement) || !(table instanceof HTMLTableElement)) return null;
  const cells = cellsOf(table);
  const row = cells.findIndex((line) => line.includes(target));
  return { input: target, table, cells, row, column: cells[row].indexOf(target) };
}

/**
 * The nearest input in a direction, passing over given cells.
 * @param {Cells} cells
 * @param {number} row
 * @param {number} column
 * @param {number[]} direction
 */
function towards(cells, row, column, [down, right]) {
  let cell;
  do {
    row += down;
    column += right;
    cell = cells[row]?.[column];
  } while (cell === null);
  return cell;
}

/**
 * Every field of a sheet, in the order in which it is worked out.
 * @param {Element} sheet
 */
function workingOrder(sheet) {
  return [...sheet.querySelectorAll("table.grid, .line input")].flatMap((element) => {
    if (!(element instanceof HTMLTableElement)) return [/** @type {HTMLInputElement} */ (element)];
    const cells = cellsOf(element);
    const lines =
      element.dataset.order === "columns" ? cells[0].map((_, column) => cells.map((row) => row[column])) : cells;
    return lines
      .flat()
      .filter((cell) => cell !== null)
      .filter((cell) => cell.offsetParent);
  });
}

/**
 * Moves on without submitting, since a submission may cost an attempt. After the last field comes the main button.
 * @param {HTMLInputElement} input
 * @param {number} step
 */
function moveOn(input, step) {
  const order = workingOrder(input.closest(".sheet") ?? input);
  const next = order[order.indexOf(input) + step] ?? (step > 0 ? input.form?.querySelector("button.primary") : null);
  if (next instanceof HTMLElement) next.focus();
}

/** @type {Record<string, number[]>} */
const DIRECTIONS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * Whether a sideways arrow has nothing left to do inside the cell.
 * @param {HTMLInputElement} input
 * @param {number} right
 */
function atEdge(input, right) {
  return right === 0 || (right < 0 ? input.selectionStart === 0 : input.selectionEnd === input.value.length);
}

document.addEventListener("keydown", (event) => {
  const input = event.target;
  if (!(input instanceof HTMLInputElement) || !input.matches(".grid input, .line input")) return;
  if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
  const at = locate(input);
  const direction = DIRECTIONS[event.key];
  if (event.key === "Enter" || (at && event.key === " " && /\d$/.test(input.value))) {
    event.preventDefault();
    moveOn(input, event.shiftKey ? -1 : 1);
  } else if (at && event.key === "Backspace" && input.value === "") {
    event.preventDefault();
    moveOn(input, -1);
  } else if (at && direction && !event.shiftKey && atEdge(input, direction[1])) {
    event.preventDefault();
    towards(at.cells, at.row, at.column, direction)?.focus();
  }
});

document.addEventListener("focusin", (event) => locate(event.target)?.input.select());

/**
 * Rows of values from pasted text. Tabs, as spreadsheets give them, keep their blanks.
 * @param {string} text
 */
function blockOf(text) {
  return text
    .replace(/\]\s*,?\s*\[/g, "\n")
    .replace(/[[\]{}()]/g, "")
    .replace(/^[\r\n]+|[\r\n]+$/g, "")
    .split(/\r\n|\r|\n/)
    .map((line) => (line.includes("\t") ? line.split("\t") : line.split(/[\s,;|]+/).filter(Boolean)));
}

document.addEventListener("paste", (event) => {
  const at = locate(event.target);
  const pasted = blockOf(event.clipboardData?.getData("text") ?? "");
  if (!at || pasted.flat().length < 2) return;
  event.preventDefault();
  const block = at.cells.length === 1 ? [pasted.flat()] : pasted;
  // A block as tall or as wide as the table includes the given cells, so it starts at the table's edge.
  const top = block.length === at.cells.length ? 0 : at.row;
  const left = block[0].length === at.cells[0].length ? 0 : at.column;
  block.forEach((values, down) =>
    values.forEach((value, right) => {
      const cell = at.cells[top + down]?.[left + right];
      if (!cell) return;
      cell.value = value.trim();
      cell.dispatchEvent(new Event("input", { bubbles: true }));
      cell.dispatchEvent(new Event("change", { bubbles: true }));
    }),
  );
});

// A mark belongs to what was marked, so it goes when the answer changes.
document.addEventListener("input", (event) => {
  if (event.target instanceof HTMLInputElement) clearMark(event.target);
});
