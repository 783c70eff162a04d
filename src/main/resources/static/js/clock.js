// Counts down an exam's time, which the server keeps. A screen reader hears of it only at a few marks.

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const SPOKEN_MINUTES = [1, 5, 15, 30];

const clock = /** @type {HTMLElement} */ (document.querySelector(".clock"));
const words = /** @type {Record<string, string>} */ (clock.dataset);
const digits = /** @type {HTMLElement} */ (clock.querySelector("strong"));
const voice = /** @type {HTMLElement} */ (clock.querySelector("[role=status]"));

let end = Date.now() + Number(words.left);
let asked = Date.now();
let mark = markFor(end - asked);

/** @param {number} left */
function markFor(left) {
  return left <= 0 ? 0 : SPOKEN_MINUTES.find((minutes) => left <= minutes * MINUTE);
}

/** @param {number} left */
function written(left) {
  const seconds = Math.ceil(left / SECOND);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.slice(parts[0] ? 0 : 1).map((part, index) => String(part).padStart(index ? 2 : 1, "0")).join(":");
}

/** Learns of an extension, or of the end. With no answer the page stays, and so does what is typed on it. */
async function ask() {
  asked = Date.now();
  const answer = await fetch(words.ask, { headers: { "X-Requested-With": "fetch" } })
    .then((reply) => (reply.ok ? reply.json() : null))
    .catch(() => null);
  if (answer?.open === false) location.assign(words.over);
  else if (answer) end = answer.left == null ? Infinity : Date.now() + answer.left;
}

function tick() {
  const left = Math.max(0, end - Date.now());
  clock.hidden = left === Infinity;
  clock.classList.toggle("soon", left <= 5 * MINUTE);
  digits.textContent = written(left);
  if (mark !== markFor(left)) {
    mark = markFor(left);
    const minutes = String(Math.ceil(left / MINUTE));
    voice.textContent = mark === undefined ? "" : mark === 0 ? words.up : words.warning.replace("#", minutes);
  }
  if (left <= 2 * SECOND) document.dispatchEvent(new Event("time-running-out"));
  if (Math.abs(Date.now() - asked) >= (left > 0 ? MINUTE : 6 * SECOND)) ask();
}

tick();
setInterval(tick, SECOND);
