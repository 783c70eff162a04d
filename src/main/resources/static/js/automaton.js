// The automaton editor. Dragging, pressing and typing arcs all write into the table, and the drawing follows the table.

import { Drawing, svgElement } from "./automaton-drawing.js";
import { message, numberIn, setValue } from "./fields.js";

/** An arc typed as "2 a 1" or "2, a, 1". */
const SPACED_ARC = /^(\S+?)[\s,]+(\S)[\s,]+(\S+)$/u;
/** An arc typed as "2a1" or "2 -a-> 1". */
const ARROWED_ARC = /^(\d+)\s*-?\s*(\D)\s*(?:->|→)?\s*(\d+)$/u;

/** @param {HTMLElement} editor */
function startEditor(editor) {
  const pickers = [...editor.querySelectorAll(".symbols button")];
  const symbols = pickers.map((picker) => picker.textContent ?? "");
  const cells = [...editor.querySelectorAll("tbody tr")].map((row) => [...row.querySelectorAll("td")]);
  const heads = [...editor.querySelectorAll("thead th[scope=col]")];
  const typedArc = /** @type {HTMLInputElement} */ (editor.querySelector(".typed-arc"));
  const acceptingField = /** @type {HTMLInputElement | null} */ (editor.querySelector("input.accepting"));
  const svg = /** @type {SVGSVGElement} */ (
    svgElement("svg", { class: "diagram", role: "group", "aria-label": message(editor, "drawing") })
  );
  const drawing = new Drawing(svg, JSON.parse(editor.dataset.layout ?? ""), editor.dataset.layoutAddress ?? "");
  /** What the feedback points at stays lit until the automaton changes. */
  const lit = new Set([...editor.querySelectorAll("svg .lit")].map((spot) => spot.getAttribute("data-spot")));
  const say = (/** @type {string} */ text) => editor.querySelector(".said")?.replaceChildren(text);
  const asState = (/** @type {string} */ text) => (numberIn(text) < heads.length ? numberIn(text) : NaN);
  const target = (/** @type {Element} */ cell) =>
    asState(cell.querySelector("input")?.value ?? cell.textContent ?? "") || 0;
  let shown = heads.filter((head) => !head.matches(".spare")).length;
  /** The row of the symbol that the next arc is on. */
  let picked = 0;
  /** @type {number | null} The state that the next arc leaves. */
  let chosen = null;
  /** @type {number | null} The state on which the pointer went down. */
  let dragStart = null;

  function arcs() {
    /** @type {Map<string, import("./automaton-drawing.js").Arc>} */
    const found = new Map();
    cells.forEach((line, row) =>
      line.forEach((cell, from) => {
        const to = target(cell);
        const spot = `arc.${from}.${to}`;
        if (to > 0 && !found.has(spot)) found.set(spot, { spot, from, to, labels: [], lit: lit.has(spot) });
        const css = ["given", "wrong", "carried"].filter((name) => cell.classList.contains(name)).join(" ");
        found.get(spot)?.labels.push({ symbol: symbols[row], row, css });
      }),
    );
    return [...found.values()];
  }

  function draw() {
    const drawn = arcs();
    const listed = acceptingField?.value.trim() || message(editor, "accepting");
    const accepting = (listed.normalize("NFKC").match(/\d+/g) ?? []).map(asState);
    const used = [...drawn.flatMap((arc) => [arc.from, arc.to]), ...accepting];
    shown = Math.max(shown, ...used.map((state) => state + 1 || 0));
    [heads, ...cells].forEach((line) => line.forEach((cell, state) => cell.classList.toggle("spare", state >= shown)));
    editor.querySelector(".add-state")?.setAttribute("aria-disabled", String(shown === heads.length));
    const focused = stateAt(document.activeElement);
    const states = heads.slice(0, shown).map((_, state) => ({
      name: message(editor, accepting.includes(state) ? "acceptingState" : "state", state),
      accepting: accepting.includes(state),
      chosen: state === chosen,
      lit: lit.has(`state.${state}`),
    }));
    drawing.draw(states, drawn);
    if (focused !== null) circleOf(focused)?.focus({ preventScroll: true });
  }

  /** @param {EventTarget | null} element */
  function stateAt(element) {
    const state = element instanceof Element && svg.contains(element) ? element.closest(".state") : null;
    return state ? Number(state.getAttribute("data-state")) : null;
  }

  /** @param {number} state */
  function circleOf(state) {
    return /** @type {SVGGElement | null} */ (svg.querySelector(`[data-state="${state}"]`));
  }

  /** @param {number} from @param {number} row @param {number} to */
  function connect(from, row, to) {
    const input = cells[row][from].querySelector("input");
    choose(null);
    if (input) setValue(input, to === 0 ? "" : String(to));
    say(message(editor, !input ? "given" : to === 0 ? "removed" : "added", from, symbols[row], to));
  }

  /** @param {number | null} state */
  function choose(state) {
    chosen = state;
    svg.querySelectorAll(".state").forEach((circle, i) => circle.setAttribute("aria-pressed", String(i === state)));
    say(state === null ? "" : message(editor, "from", state, symbols[picked]));
  }

  /** @param {number} row */
  function pick(row) {
    picked = row;
    pickers.forEach((picker, i) => picker.setAttribute("aria-pressed", String(i === row)));
    choose(chosen);
  }

  /** @param {number} state */
  function press(state) {
    if (chosen === null) choose(state);
    else connect(chosen, picked, state);
  }

  /** Case is ignored, unless that would be ambiguous. @param {string} typed */
  function rowOf(typed) {
    return symbols.includes(typed)
      ? symbols.indexOf(typed)
      : symbols.findIndex((symbol) => symbol.toLowerCase() === typed.toLowerCase());
  }

  function addTypedArc() {
    const text = typedArc.value.normalize("NFC").trim();
    const [, from = "", symbol = "", to = ""] = SPACED_ARC.exec(text) ?? ARROWED_ARC.exec(text) ?? [];
    const readable = asState(from) >= 0 && rowOf(symbol) >= 0 && asState(to) >= 0;
    if (!readable) return say(message(editor, "unreadable", symbols[0]));
    connect(asState(from), rowOf(symbol), asState(to));
    typedArc.value = "";
  }

  svg.addEventListener("pointerdown", (event) => (dragStart = event.button === 0 ? stateAt(event.target) : null));
  svg.addEventListener("pointermove", (event) => {
    if (dragStart === null) return;
    const to = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM()?.inverse());
    svg.querySelector(".rubber")?.remove();
    svg.prepend(svgElement("path", { class: "rubber", d: `M${drawing.centreOf(dragStart)} 0L${to.x} ${to.y}` }));
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
    document.addEventListener(type, (event) => {
      const [from, to] = [dragStart, stateAt(document.elementFromPoint(event.clientX, event.clientY))];
      dragStart = null;
      svg.querySelector(".rubber")?.remove();
      if (type === "pointerup" && from !== null && to !== null && from !== to) connect(from, picked, to);
    });
  }
  svg.addEventListener("click", (event) => {
    const state = stateAt(event.target);
    const label = event.target instanceof Element ? event.target.closest(".label") : null;
    if (state !== null) press(state);
    else if (label) connect(Number(label.getAttribute("data-from")), Number(label.getAttribute("data-row")), 0);
    else if (chosen !== null) choose(null);
  });
  svg.addEventListener("keydown", (event) => {
    const state = stateAt(event.target);
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (state === null || event.ctrlKey || event.metaKey || event.altKey) return;
    if (step) circleOf(state + step)?.focus();
    else if (event.key === "Enter" || event.key === " ") press(state);
    else if (event.key === "Escape") choose(null);
    else if (rowOf(event.key) >= 0) pick(rowOf(event.key));
    else return;
    event.preventDefault();
  });
  pickers.forEach((picker, row) => picker.addEventListener("click", () => pick(row)));
  editor.querySelector(".add-arc")?.addEventListener("click", addTypedArc);
  typedArc.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    addTypedArc();
  });
  editor.querySelector(".add-state")?.addEventListener("click", () => {
    shown = Math.min(heads.length, shown + 1);
    draw();
    say(message(editor, "state", shown - 1));
  });
  // On the window, so that a cell's old mark has been cleared by the time its arc is drawn.
  window.addEventListener("input", (event) => {
    if (!(event.target instanceof HTMLInputElement) || !event.target.name || !editor.contains(event.target)) return;
    lit.clear();
    draw();
  });

  editor.querySelector("svg")?.replaceWith(svg);
  editor.classList.add("live");
  draw();
}

document
  .querySelectorAll(".automaton.editable")
  .forEach((editor) => editor instanceof HTMLElement && startEditor(editor));
