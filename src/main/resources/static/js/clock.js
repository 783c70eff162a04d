// Counts down an exam's time, which the server keeps. A screen reader hears it only at SPOKEN_MINUTES.

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const SPOKEN_MINUTES = [1, 5, 15, 30];

const clock = /** @type {HTMLElement} */ (document.querySelector(".clock"));
const data = /** @type {Record<string, string>} */ (clock.dataset);
const digits = /** @type {HTMLElement} */ (clock.querySelector("strong"));
const announcement = /** @type {HTMLElement} */ (clock.querySelector("[role=status]"));

let end = Date.now() + Number(data.left);
let syncedAt = Date.now();
let threshold = thresholdFor(end - syncedAt);

/** @param {number} left */
function thresholdFor(left) {
  return left <= 0 ? 0 : SPOKEN_MINUTES.find((minutes) => left <= minutes * MINUTE);
}

/** @param {number} left */
function formatTime(left) {
  const seconds = Math.ceil(left / SECOND);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.slice(parts[0] ? 0 : 1).map((part, index) => String(part).padStart(index ? 2 : 1, "0")).join(":");
}

/** Learns of an extension, or of the end. With no reply the page stays, and so does what is typed on it. */
async function syncWithServer() {
  syncedAt = Date.now();
  const answer = await fetch(data.ask, { headers: { "X-Requested-With": "fetch" } })
    .then((reply) => (reply.ok ? reply.json() : null))
    .catch(() => null);
  if (answer?.open === false) location.assign(data.over);
  else if (answer) end = answer.left == null ? Infinity : Date.now() + answer.left;
}

function tick() {
  const left = Math.max(0, end - Date.now());
  clock.hidden = left === Infinity;
  clock.classList.toggle("soon", left <= 5 * MINUTE);
  digits.textContent = formatTime(left);
  if (threshold !== thresholdFor(left)) {
    threshold = thresholdFor(left);
    const minutes = String(Math.ceil(left / MINUTE));
    const warning = threshold === 0 ? data.up : data.warning.replace("#", minutes);
    announcement.textContent = threshold === undefined ? "" : warning;
  }
  if (left <= 2 * SECOND) document.dispatchEvent(new Event("time-running-out"));
  if (Math.abs(Date.now() - syncedAt) >= (left > 0 ? MINUTE : 6 * SECOND)) syncWithServer();
}

tick();
setInterval(tick, SECOND);
