// Drives the pages in the LMS's frame: stores the login's state, checks it at the launch, and submits the next form.

import { recall, remember } from "./lti-state.js";

/** @param {string} id the part of the page that takes the place of "One moment" */
function show(id) {
  document.getElementById("wait")?.setAttribute("hidden", "");
  document.getElementById(id)?.removeAttribute("hidden");
}

const page = document.querySelector("main")?.dataset ?? {};
const form = document.querySelector("form");

if (page.step === "login") {
  if (await remember(page)) {
    location.replace(page.onward ?? "");
  } else {
    show(parent === window ? "blocked" : "new-window");
  }
} else if (page.step === "launch" && form) {
  if (!(await recall(page))) {
    show("elsewhere");
  } else if (parent === window || page.linking === "true") {
    form.target = "_self";
    form.submit();
  } else {
    show("new-window");
  }
} else if (page.step === "return") {
  form?.submit();
}

document.getElementById("finish")?.addEventListener("click", () => {
  (opener ?? parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});
