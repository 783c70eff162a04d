// Draws an automaton while it is being edited. Where its states and arcs go is decided by the server (DiagramLayout),
// which is asked after each change. Until it answers, and while it cannot be reached, a new arc is a plain curve.

/** @typedef {{symbol: string, row: number, css: string}} Label */
/** @typedef {{spot: string, from: number, to: number, labels: Label[], lit: boolean}} Arc */
/** @typedef {{name: string, accepting: boolean, chosen: boolean, lit: boolean}} State */
/** @typedef {{path: string, head: string, labelX: number, labelY: number}} Arrow */
/**
 * @typedef {object} Layout
 * @property {number} top
 * @property {number} width
 * @property {number} height
 * @property {number[]} centres
 * @property {(Arrow & {spot: string})[]} arrows
 */
/** @typedef {Record<string, string | number | boolean>} Attributes */

const LABEL_WIDTH = 20;

/**
 * @param {Element} element
 * @param {Attributes} attributes
 */
function setAttributes(element, attributes) {
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, String(value)));
}

/**
 * @param {string} name
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function svgElement(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

/** @param {Arc} arc */
function arcElement({ from, labels, lit }) {
  const tags = labels.map(({ symbol, row, css }, i) => {
    const x = (i - (labels.length - 1) / 2) * LABEL_WIDTH;
    return svgElement(
      "g",
      { class: `label ${css}`, "data-from": from, "data-row": row },
      svgElement("rect", { x: x - LABEL_WIDTH / 2, y: -11, width: LABEL_WIDTH, height: 22, rx: 5 }),
      svgElement("text", { x }, symbol),
    );
  });
  const line = [svgElement("path", {}), svgElement("path", { class: "head" })];
  return svgElement("g", { class: lit ? "arc lit" : "arc", "aria-hidden": true }, ...line, ...tags);
}

/**
 * @param {State} state
 * @param {number} number
 */
function stateElement({ name, accepting, chosen, lit }, number) {
  const button = { role: "button", tabindex: 0, "aria-label": name, "aria-pressed": chosen };
  return svgElement(
    "g",
    { class: lit ? "state lit" : "state", "data-state": number, ...button },
    svgElement("rect", { class: "reach", x: -22, y: -22, width: 44, height: 44, rx: 22 }),
    ...(accepting ? [17, 13.5] : [17]).map((r) => svgElement("circle", { r })),
    svgElement("text", {}, String(number)),
  );
}

/**
 * Stands in for an arc that has not been laid out.
 * @param {number} from the x of its first state
 * @param {number} to the x of its second
 * @returns {Arrow}
 */
function plainCurve(from, to) {
  const path = `M${from - 8} -15C${from - 20} -60 ${to + 18} -60 ${to + 10} -22`;
  return { path, head: `M${to + 8} -15l-2 -9l8 2z`, labelX: (from + to) / 2, labelY: -50 };
}

export class Drawing {
  /** @type {Map<Arc, Element>} */
  #arcs = new Map();
  /** @type {Element[]} */
  #states = [];
  /** The query that `#layout` answers; the page's own layout fits the first drawing. @type {string | undefined} */
  #laidOut;
  #asking = false;
  #svg;
  #layout;
  #address;

  /**
   * @param {SVGElement} svg
   * @param {Layout} layout of the automaton as the page has it
   * @param {string} address where to ask for other layouts
   */
  constructor(svg, layout, address) {
    this.#svg = svg;
    this.#layout = layout;
    this.#address = address;
    window.addEventListener("online", () => this.#askForLayout());
  }

  /**
   * @param {State[]} states
   * @param {Arc[]} arcs
   */
  draw(states, arcs) {
    this.#arcs = new Map(arcs.map((arc) => [arc, arcElement(arc)]));
    this.#states = states.map(stateElement);
    const start = [svgElement("path", { d: "M6 0H21" }), svgElement("path", { class: "head", d: "M27 0l-8 -4v8z" })];
    this.#svg.replaceChildren(svgElement("g", { class: "arc" }, ...start), ...this.#arcs.values(), ...this.#states);
    this.#arrange();
    // A browser that restores a form, as on going back, may have changed the table since the page was laid out.
    const asOnThePage = arcs.length === this.#layout.arrows.length && !this.#svg.querySelector(".unrouted");
    this.#laidOut ??= asOnThePage ? this.#query() : "";
    this.#askForLayout();
  }

  /**
   * The x of a state. Those added since the last layout continue its line.
   * @param {number} state
   */
  centreOf(state) {
    const [first, second] = this.#layout.centres;
    return first + state * (second - first);
  }

  /** Moves the elements rather than replacing them, so that a layout that arrives late spoils no click and no focus. */
  #arrange() {
    const { top, height, centres, arrows } = this.#layout;
    const width = this.#layout.width + this.centreOf(this.#states.length) - this.centreOf(centres.length);
    setAttributes(this.#svg, { viewBox: `0 ${top} ${width} ${height}`, width, height });
    this.#states.forEach((state, number) => state.setAttribute("transform", `translate(${this.centreOf(number)})`));
    for (const [{ spot, from, to }, element] of this.#arcs) {
      const routed = arrows.find((arrow) => arrow.spot === spot);
      const arrow = routed ?? plainCurve(this.centreOf(from), this.centreOf(to));
      const [line, head, ...labels] = element.children;
      element.classList.toggle("unrouted", !routed);
      line.setAttribute("d", arrow.path);
      head.setAttribute("d", arrow.head);
      labels.forEach((label) => label.setAttribute("transform", `translate(${arrow.labelX} ${arrow.labelY})`));
    }
  }

  #query() {
    const arcs = [...this.#arcs.keys()].flatMap(({ from, to, labels }) => [from, to, labels.length]);
    return `?states=${this.#states.length}&arcs=${arcs.join(",")}`;
  }

  /** Asks one request at a time, until the layout is that of the latest drawing. */
  async #askForLayout() {
    if (this.#asking) return;
    this.#asking = true;
    this.#svg.classList.add("arranging");
    try {
      for (let query = this.#query(); query !== this.#laidOut; query = this.#query()) {
        // With no cookies, the server looks nobody up in the database.
        const reply = await fetch(this.#address + query, { credentials: "omit", signal: AbortSignal.timeout(10_000) });
        if (!reply.ok) return;
        this.#layout = await reply.json();
        this.#laidOut = query;
        this.#arrange();
      }
    } catch {
      // The plain curves stay until the next change, or until the connection is back.
    } finally {
      this.#asking = false;
      this.#svg.classList.remove("arranging");
    }
  }
}
