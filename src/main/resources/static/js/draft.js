// Saves an answer as it is typed, and sends the form without leaving the page until the server has stored it.
// Each edit is stamped with the server's time, so that of two saves the one typed later wins, whichever arrives first.

import { dropCopy, dropOldCopies, readCopy, typedIn, typeInto, writeCopy } from "./draft-copy.js";

const PAUSE = 1000;
const BETWEEN_SAVES = 5000;
const TIMEOUT = 20000;
/** A browser refuses a larger request that is to outlive its page. */
const KEEPALIVE_BYTES = 60000;

const form = /** @type {HTMLFormElement} */ (document.getElementById("answer"));
const words = /** @type {Record<string, string>} */ (form.dataset);
const sign = /** @type {HTMLElement} */ (form.querySelector(".sign"));
const alarm = /** @type {HTMLElement} */ (form.querySelector(".alarm .notice"));
const [reason, signIn] = /** @type {HTMLElement[]} */ ([...alarm.children]);
const address = String(form.getAttribute("action"));
const own = [...new FormData(form)].filter(([name]) => name.startsWith("_"));
const { _seal: seal, _stamp: firstStamp } = Object.fromEntries(own.map(([name, value]) => [name, String(value)]));
const offset = Number(words.now) - Date.now();

let typedAt = Number(firstStamp);
let savedAt = typedAt;
let lastSave = 0;
let timer = 0;
let submitting = false;
/** Whether a press of Submit has failed, which saving the draft does not make good. */
let unsent = false;
let queue = Promise.resolve();

/** @param {string} failure empty if there is none */
function show(failure, signedOut = false) {
  const text = [failure, unsent ? words.unsent : ""].join(" ").trim();
  sign.textContent = failure ? words.unsaved : savedAt < typedAt ? words.saving : words.saved;
  sign.classList.toggle("failed", failure !== "");
  alarm.hidden = text === "";
  signIn.hidden = !signedOut;
  // Written only when it changes, so that a screen reader hears a failure once and not at every retry.
  if (reason.textContent !== text) reason.textContent = text;
}

/**
 * Sends what is typed now. Answers with the server's reply if it has stored that, else shows why not.
 * @param {string} to
 * @param {Record<string, string>} more
 */
async function send(to, more = {}) {
  const stamp = typedAt;
  const body = new URLSearchParams({ ...typedIn(form), ...more });
  own.forEach(([name, value]) => body.set(name, name === "_stamp" ? String(stamp) : String(value)));
  lastSave = Date.now();
  const reply = await fetch(to, {
    method: "POST",
    body,
    headers: { "X-Requested-With": "fetch" },
    redirect: "error",
    keepalive: body.toString().length < KEEPALIVE_BYTES,
    signal: AbortSignal.timeout(TIMEOUT),
  }).catch(() => null);
  const answer = await reply?.json().catch(() => null);
  // Not any 200 will do: a network's sign-in page sends those too.
  if (reply?.status === 204 || (reply?.ok && answer?.next)) {
    savedAt = stamp;
    dropCopy(seal, stamp);
    show("");
    return { next: answer?.next };
  }
  const signedOut = reply?.status === 401 || reply?.status === 403;
  const refused = reply != null && reply.status < 500 && !signedOut && answer?.detail;
  show(`${words.unsaved}. ${refused || (signedOut ? words.signedOut : words.away)}`, signedOut);
  if (!refused) saveSoon();
  return null;
}

/** Requests go one at a time. */
function save() {
  clearTimeout(timer);
  timer = 0;
  queue = queue.then(async () => {
    if (savedAt < typedAt) await send(`${address}/draft`);
  });
  return queue;
}

function saveSoon() {
  timer ||= setTimeout(save, Math.max(PAUSE, lastSave + BETWEEN_SAVES - Date.now()));
}

/** @param {number} stamp */
function edited(stamp) {
  typedAt = stamp;
  writeCopy(seal, { stamp, fields: typedIn(form) });
  if (!sign.classList.contains("failed")) show("");
  saveSoon();
}

const copy = readCopy(seal);
if (copy && copy.stamp > savedAt) {
  typeInto(form, copy.fields);
  edited(copy.stamp);
} else {
  dropCopy(seal, savedAt);
}
dropOldCopies(Number(words.now));

form.addEventListener("input", () => edited(Math.max(typedAt + 1, Date.now() + offset)));

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (submitting) return;
  submitting = true;
  const onlySaves = event.submitter?.getAttribute("name") === "_save";
  edited(Math.max(typedAt + 1, Date.now() + offset));
  queue = queue.then(async () => {
    unsent = !onlySaves;
    const stored = await send(address, onlySaves ? { _save: "yes" } : {});
    submitting = false;
    if (!stored) return;
    unsent = false;
    show("");
    location.assign(stored.next);
  });
});

// A link waits for the save, so that the next page, or handing in, finds the draft there.
document.addEventListener("click", async (event) => {
  const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
  const plain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (link instanceof HTMLAnchorElement && !link.hash && plain && savedAt < typedAt && link !== signIn) {
    event.preventDefault();
    await save();
    location.assign(link.href);
  }
});

addEventListener("beforeunload", (event) => {
  const safe = savedAt >= typedAt || !sign.classList.contains("failed") || (!signIn.hidden && readCopy(seal));
  if (!safe) event.preventDefault();
});
addEventListener("online", save);
document.addEventListener("visibilitychange", save);
document.addEventListener("time-running-out", save);
