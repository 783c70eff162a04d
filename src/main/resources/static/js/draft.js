// Autosaves an answer as it is typed, and submits the form without leaving the page until the server has stored it.
// Each edit is stamped with the server's time, so that of two saves the one typed later wins, whichever arrives first.

import { dropCopy, dropOldCopies, readCopy, typedIn, typeInto, writeCopy } from "./draft-copy.js";

/** The least time between two autosaves while a student types, and between retries. docs/setting-work.md gives it. */
const AUTOSAVE_INTERVAL_MS = 5000;
/** The least time from a keystroke to the autosave that it causes. */
const AUTOSAVE_DELAY_MS = 1000;
const REQUEST_TIMEOUT_MS = 20000;
/** A browser refuses a larger request that is to outlive its page. */
const KEEPALIVE_BYTES = 60000;

const form = /** @type {HTMLFormElement} */ (document.getElementById("answer"));
const messages = /** @type {Record<string, string>} */ (form.dataset);
const saveStatus = /** @type {HTMLElement} */ (form.querySelector(".save-status"));
const alarm = /** @type {HTMLElement} */ (form.querySelector(".alarm .notice"));
const [reason, signIn] = /** @type {HTMLElement[]} */ ([...alarm.children]);
const address = String(form.getAttribute("action"));
const hiddenFields = [...new FormData(form)].filter(([name]) => name.startsWith("_"));
const { _seal: seal, _stamp: firstStamp } = Object.fromEntries(
  hiddenFields.map(([name, value]) => [name, String(value)]),
);
const serverClockOffset = Number(messages.now) - Date.now();

let typedAt = Number(firstStamp);
let savedAt = typedAt;
let lastSentAt = 0;
let timer = 0;
let submitting = false;
/** Whether a press of Submit has failed, which a later autosave does not put right. */
let submitFailed = false;
let queue = Promise.resolve();

/** @param {string} failure empty if there is none */
function showStatus(failure, signedOut = false) {
  const text = [failure, submitFailed ? messages.unsent : ""].join(" ").trim();
  saveStatus.textContent = failure ? messages.unsaved : savedAt < typedAt ? messages.saving : messages.saved;
  saveStatus.classList.toggle("failed", failure !== "");
  alarm.hidden = text === "";
  signIn.hidden = !signedOut;
  // Written only when it changes, so that a screen reader hears a failure once and not at every retry.
  if (reason.textContent !== text) reason.textContent = text;
}

/**
 * Posts what is typed now. Returns the server's reply if that was stored; else shows why not, and returns null.
 * @param {string} to
 * @param {Record<string, string>} more
 */
async function send(to, more = {}) {
  const stamp = typedAt;
  const body = new URLSearchParams({ ...typedIn(form), ...more });
  hiddenFields.forEach(([name, value]) => body.set(name, name === "_stamp" ? String(stamp) : String(value)));
  lastSentAt = Date.now();
  const reply = await fetch(to, {
    method: "POST",
    body,
    headers: { "X-Requested-With": "fetch" },
    redirect: "error",
    keepalive: body.toString().length < KEEPALIVE_BYTES,
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
  }).catch(() => null);
  const answer = await reply?.json().catch(() => null);
  // Not any 200 will do: a network's sign-in page sends those too.
  if (reply?.status === 204 || (reply?.ok && answer?.next)) {
    savedAt = stamp;
    dropCopy(seal, stamp);
    showStatus("");
    return { next: answer?.next };
  }
  const signedOut = reply?.status === 401 || reply?.status === 403;
  const refused = reply != null && reply.status < 500 && !signedOut && answer?.detail;
  showStatus(`${messages.unsaved}. ${refused || (signedOut ? messages.signedOut : messages.away)}`, signedOut);
  if (!refused) scheduleAutosave();
  return null;
}

/** Saves now, if anything is unsaved. Requests go one at a time. */
function autosave() {
  clearTimeout(timer);
  timer = 0;
  queue = queue.then(async () => {
    if (savedAt < typedAt) await send(`${address}/draft`);
  });
  return queue;
}

function scheduleAutosave() {
  timer ||= setTimeout(autosave, Math.max(AUTOSAVE_DELAY_MS, lastSentAt + AUTOSAVE_INTERVAL_MS - Date.now()));
}

/** @param {number} stamp when it was typed, by the server's clock */
function recordEdit(stamp = Math.max(typedAt + 1, Date.now() + serverClockOffset)) {
  typedAt = stamp;
  writeCopy(seal, { stamp, fields: typedIn(form) });
  if (!saveStatus.classList.contains("failed")) showStatus("");
  scheduleAutosave();
}

const copy = readCopy(seal);
if (copy && copy.stamp > savedAt) {
  typeInto(form, copy.fields);
  recordEdit(copy.stamp);
} else {
  dropCopy(seal, savedAt);
}
dropOldCopies(Number(messages.now));

form.addEventListener("input", () => recordEdit());

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (submitting) return;
  submitting = true;
  const onlySaves = event.submitter?.getAttribute("name") === "_save";
  recordEdit();
  queue = queue.then(async () => {
    submitFailed = !onlySaves;
    const stored = await send(address, onlySaves ? { _save: "yes" } : {});
    submitting = false;
    if (!stored) return;
    submitFailed = false;
    showStatus("");
    location.assign(stored.next);
  });
});

// A link waits for the save, so that the next page, or handing in, finds the draft there.
document.addEventListener("click", async (event) => {
  const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
  const plain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (link instanceof HTMLAnchorElement && !link.hash && plain && savedAt < typedAt && link !== signIn) {
    event.preventDefault();
    await autosave();
    location.assign(link.href);
  }
});

addEventListener("beforeunload", (event) => {
  const safe = savedAt >= typedAt || !saveStatus.classList.contains("failed") || (!signIn.hidden && readCopy(seal));
  if (!safe) event.preventDefault();
});
addEventListener("online", autosave);
document.addEventListener("visibilitychange", autosave);
document.addEventListener("time-running-out", autosave);
