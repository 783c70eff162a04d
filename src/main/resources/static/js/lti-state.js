// Keeps a login's state in the browser that began it, with no cookie: in this tab's storage, or else in the LMS's page.

const PATIENCE_MS = 3000;

/**
 * @param {DOMStringMap} login the state, the LMS's origin, and the name of its storage frame if it offers one
 * @returns {Promise<boolean>} whether the state could be kept
 */
export async function remember(login) {
  const key = `lti-${login.state}`;
  try {
    sessionStorage.setItem(key, "1");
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
  const key = `lti-${login.state}`;
  try {
    return sessionStorage.getItem(key) === "1";
  } catch {
    return (await askLms(login, { subject: "lti.get_data", key }))?.value === "1";
  }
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
    setTimeout(resolve, PATIENCE_MS, undefined);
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
