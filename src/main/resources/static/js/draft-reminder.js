// Points out the questions whose last edits never reached the server, before their exam is handed in without them.

import { readCopy } from "./draft-copy.js";

for (const reminder of document.querySelectorAll("[data-seal]")) {
  reminder.toggleAttribute("hidden", readCopy(String(reminder.getAttribute("data-seal"))) === null);
}
