// Keyboard shortcuts for marking free text. They work while the focus is in the rubric's form, outside its text fields.

const form = document.getElementById("rubric");

if (form instanceof HTMLFormElement) {
  const boxes = /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll("input[name=met]")]);

  /** @type {Record<string, () => void>} */
  const shortcuts = {
    a: () => boxes.forEach((box) => (box.checked = true)),
    c: () => document.getElementById("comment")?.focus(),
    p: () => document.getElementById("percent")?.focus(),
    s: () => document.getElementById("skip")?.click(),
  };
  boxes.slice(0, 9).forEach((box, index) => {
    shortcuts[index + 1] = () => {
      box.focus();
      box.click();
    };
  });

  form.addEventListener("keydown", (event) => {
    const modified = event.ctrlKey || event.metaKey;
    const onBox = boxes.some((box) => box === event.target);
    const action = shortcuts[event.key.toLowerCase()];
    if (event.key === "Enter" && (modified || onBox)) {
      event.preventDefault();
      // A key that is held down must not give the next answers 0.
      if (!event.repeat) {
        form.requestSubmit();
      }
    } else if (action && !modified && !event.altKey && (onBox || event.target instanceof HTMLButtonElement)) {
      event.preventDefault();
      action();
    }
  });

  form.querySelectorAll(".keys").forEach((hint) => hint.removeAttribute("hidden"));
  boxes[0]?.focus({ preventScroll: true });
}
