// Draws an automaton while it is being edited. States stand in a line, and arcs run in lanes above and below it, as in
// the drawings that the server makes; here there is more room, since states and labels have to be pressed.

/** @typedef {{symbol: string, row: number, css: string}} Label */
/** @typedef {{from: number, to: number, labels: Label[], lit: boolean}} Arc */
/** @typedef {{arc: Arc, side: number, lane: number}} Route */
/** @typedef {{name: string, accepting: boolean, chosen: boolean, lit: boolean}} State */

const RADIUS = 17;
const MARGIN = 44;
const LANE = 25;
const LABEL = 20;
const CORNER = 14;
const LOOP_LANES = 2;

/**
 * @param {string} name
 * @param {Record<string, string | number | boolean>} attributes
 * @param {(Node | string)[]} children
 */
export function shape(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, String(value)));
  element.append(...children);
  return element;
}

const left = (/** @type {Arc} */ arc) => Math.min(arc.from, arc.to);
const right = (/** @type {Arc} */ arc) => Math.max(arc.from, arc.to);
const laneY = (/** @type {number} */ lane) => 20 + LANE * lane;

/**
 * The nearest lane on one side that is clear of shorter arcs, and what it costs in crossings and depth.
 * @param {Arc} arc
 * @param {number} side
 * @param {Route[]} placed
 */
function offer(arc, side, placed) {
  const beside = placed.filter((other) => other.side === side);
  const overlapping = beside.filter((other) => left(arc) < right(other.arc) && left(other.arc) < right(arc));
  const crossed = overlapping.filter((other) => left(other.arc) < left(arc) || right(arc) < right(other.arc));
  const meetsALoop = beside.some(({ arc: other }) => other.from === other.to && [arc.from, arc.to].includes(other.from));
  const lane = 1 + Math.max(0, ...overlapping.map((other) => other.lane));
  return { arc, side, lane, cost: meetsALoop ? Infinity : 10 * crossed.length + lane };
}

/** @param {Arc[]} arcs */
function route(arcs) {
  /** @type {Route[]} */
  const placed = [];
  for (const arc of [...arcs].sort((a, b) => right(a) - left(a) - (right(b) - left(b)))) {
    const [below, above] = [offer(arc, 1, placed), offer(arc, -1, placed)];
    if (arc.to === arc.from + 1) placed.push({ arc, side: 0, lane: 0 });
    else if (arc.to === arc.from) placed.push({ arc, side: -1, lane: LOOP_LANES });
    else placed.push(below.cost <= above.cost ? below : above);
  }
  return placed;
}

/**
 * The line of an arc, its arrowhead, and the middle of its label.
 * @param {Route} route
 * @param {number} spacing
 * @returns {[string, string, number, number]}
 */
function course({ arc, side, lane }, spacing) {
  const [from, to] = [arc.from, arc.to].map((state) => MARGIN + state * spacing);
  if (side === 0) return [`M${from + RADIUS} 0H${to - RADIUS - 6}`, `M${to - RADIUS} 0l-8 -4v8z`, from + spacing / 2 - 2, -14];
  if (from === to) return [`M${from - 8} -15C${from - 20} -48 ${from + 18} -48 ${from + 10} -22`, `M${from + 8} -15l-2 -9l8 2z`, from, -54];
  const way = Math.sign(to - from);
  const [port, rim] = way < 0 ? [5, side * 16] : [12, side * 12];
  const [start, end, y] = [from + way * port, to - way * port, side * laneY(lane)];
  const bend = y - side * CORNER;
  const line = `M${start} ${rim}V${bend}Q${start} ${y} ${start + way * CORNER} ${y}H${end - way * CORNER}Q${end} ${y} ${end} ${bend}V${rim + side * 6}`;
  return [line, `M${end} ${rim}l-4 ${side * 8}h8z`, from + (way * spacing) / 2, y];
}

/** @param {Route} route @param {number} spacing */
function arrow(route, spacing) {
  const [line, head, middle, y] = course(route, spacing);
  const { from, labels, lit } = route.arc;
  const tags = labels.map(({ symbol, row, css }, i) => {
    const x = middle + (i - (labels.length - 1) / 2) * LABEL;
    return shape(
      "g",
      { class: `label ${css}`, "data-from": from, "data-row": row },
      shape("rect", { x: x - LABEL / 2, y: y - 11, width: LABEL, height: 22, rx: 5 }),
      shape("text", { x, y }, symbol),
    );
  });
  return shape("g", { class: lit ? "arc lit" : "arc", "aria-hidden": true }, shape("path", { d: line }), shape("path", { class: "head", d: head }), ...tags);
}

/** @param {State} state @param {number} number @param {number} x */
function circle({ name, accepting, chosen, lit }, number, x) {
  return shape(
    "g",
    { class: lit ? "state lit" : "state", role: "button", tabindex: 0, "aria-label": name, "aria-pressed": chosen, "data-state": number },
    shape("rect", { class: "reach", x: x - 22, y: -22, width: 44, height: 44, rx: 22 }),
    ...(accepting ? [RADIUS, 13.5] : [RADIUS]).map((r) => shape("circle", { cx: x, r })),
    shape("text", { x }, String(number)),
  );
}

/**
 * @param {SVGElement} svg
 * @param {State[]} states
 * @param {Arc[]} arcs
 */
export function drawAutomaton(svg, states, arcs) {
  const routes = route(arcs);
  const spacing = 50 + LABEL * Math.max(1, ...routes.map(({ arc, side }) => arc.labels.length - Math.abs(side)));
  // Room for the usual arcs is kept from the start, so that the states seldom move under the pointer.
  const [above, below] = [-1, 1].map((side) => 14 + laneY(Math.max(2, ...routes.filter((r) => r.side === side).map((r) => r.lane))));
  const width = 2 * MARGIN + (states.length - 1) * spacing - 16;
  svg.setAttribute("viewBox", `0 ${-above} ${width} ${above + below}`);
  svg.setAttribute("width", String(width));
  svg.setAttribute("height", String(above + below));
  svg.replaceChildren(
    shape("g", { class: "arc" }, shape("path", { d: "M6 0H21" }), shape("path", { class: "head", d: "M27 0l-8 -4v8z" })),
    ...routes.map((each) => arrow(each, spacing)),
    ...states.map((state, number) => circle(state, number, MARGIN + number * spacing)),
  );
}
