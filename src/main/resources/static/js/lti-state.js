// Keeps a login's state in the browser that began it, with no cookie: in local storage, or else in the LMS's page
// (LTI platform storage). Session storage will not do: a frame may come back from the LMS in another of Chromium's
// processes, with a stale copy.

const TIMEOUT_MS = 3000;
const POLL_MS = 50;
const MAX_AGE_MS = 60 * 60 * 1000;
const PREFIX = "lti-";

/**
 * @param {DOMStringMap} login the state, the LMS's origin, and the name of its storage frame if it offers one
 * @returns {Promise<boolean>} whether the state could be kept
 */
export async function remember(login) {
  const key = PREFIX + login.state;
  try {
    dropAbandoned();
    localStorage.setItem(key, String(Date.now()));
    return true;
  } catch {
    return (await askLms(login, { subject: "lti.put_data", key, value: "1" })) !== undefined;
  }
}

/**
 * @param {DOMStringMap} login
 * @returns {Promise<boolean>} whether this browser began the login
 */
export async function recall(login) {
  const key = PREFIX + login.state;
  const stored = await takeStored(key).catch(() => false);
  return stored || (await askLms(login, { subject: "lti.get_data", key }))?.value === "1";
}

function dropAbandoned() {
  Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX) && Number(localStorage.getItem(key)) < Date.now() - MAX_AGE_MS)
    .forEach((key) => localStorage.removeItem(key));
}

/**
 * @param {string} key
 * @returns {Promise<boolean>} whether it was there, or came soon: what another process stores takes a moment to show
 */
async function takeStored(key) {
  for (let waited = 0; waited < TIMEOUT_MS; waited += POLL_MS) {
    if (localStorage.getItem(key) !== null) {
      localStorage.removeItem(key);
      return true;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  return false;
}

/**
 * @param {DOMStringMap} login
 * @param {{subject: string, key: string, value?: string}} request
 * @returns {Promise<{value?: string} | undefined>} the reply, unless it is an error or does not come
 */
function askLms({ frame, origin }, request) {
  return new Promise((resolve) => {
    if (!frame || !origin || parent === window) {
      resolve(undefined);
      return;
    }
    const id = crypto.randomUUID();
    addEventListener("message", ({ origin: from, data }) => {
      if (from === origin && data?.message_id === id && data.subject === `${request.subject}.response`) {
        resolve(data.error ? undefined : data);
      }
    });
    setTimeout(resolve, TIMEOUT_MS, undefined);
    storageWindow(frame).postMessage({ ...request, message_id: id }, origin);
  });
}

/**
 * @param {string} name
 * @returns {Window}
 */
function storageWindow(name) {
  try {
    return (name !== "_parent" && Reflect.get(parent, name)) || parent;
  } catch {
    return parent; // another site's window throws when it has no such frame
  }
}
