// Keys for marking free text. They work only while the focus is in the rubric's form and not in a text field.

const form = document.getElementById("rubric");

if (form instanceof HTMLFormElement) {
  const boxes = /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll("input[name=met]")]);

  /** @type {Record<string, () => void>} */
  const keys = {
    a: () => boxes.forEach((box) => (box.checked = true)),
    c: () => document.getElementById("comment")?.focus(),
    p: () => document.getElementById("percent")?.focus(),
    s: () => document.getElementById("skip")?.click(),
  };
  boxes.slice(0, 9).forEach((box, index) => {
    keys[index + 1] = () => {
      box.focus();
      box.click();
    };
  });

  form.addEventListener("keydown", (event) => {
    const chord = event.ctrlKey || event.metaKey;
    const onBox = boxes.some((box) => box === event.target);
    const action = keys[event.key.toLowerCase()];
    if (event.key === "Enter" && (chord || onBox)) {
      event.preventDefault();
      // A key that is held down must not give the next answers 0.
      if (!event.repeat) {
        form.requestSubmit();
      }
    } else if (action && !chord && !event.altKey && (onBox || event.target instanceof HTMLButtonElement)) {
      event.preventDefault();
      action();
    }
  });

  form.querySelectorAll(".keys").forEach((hint) => hint.removeAttribute("hidden"));
  boxes[0]?.focus({ preventScroll: true });
}
