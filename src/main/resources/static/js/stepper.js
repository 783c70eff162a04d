// Turns a worked solution's list of steps into one step at a time, filling in and highlighting the answer as it goes.

/** @param {Element} solution */
function startStepper(solution) {
  const steps = [...solution.querySelectorAll(".steps > li")].filter((item) => item instanceof HTMLElement);
  const spots = [...solution.querySelectorAll("[data-spot]")];
  const panel = solution.querySelector(".stepper");
  const controls = solution.querySelector(".controls");
  const slider = controls?.querySelector("input");
  if (!panel || !controls || !slider || steps.length < 2) return;
  const button = (/** @type {string} */ name) => controls.querySelector(`[data-go="${name}"]`);

  const show = () => {
    const stepping = solution.classList.contains("stepping");
    const index = slider.valueAsNumber - 1;
    const lights = new Set(steps[index].dataset.lights?.split(" "));
    const unrevealed = new Set(steps.slice(index + 1).map((later) => later.dataset.fills));
    steps.forEach((item, i) => item.classList.toggle("current", i === index));
    for (const spot of spots) {
      const name = spot.getAttribute("data-spot") ?? "";
      spot.classList.toggle("lit", stepping && lights.has(name));
      spot.classList.toggle("target", stepping && name === steps[index].dataset.fills);
      spot.classList.toggle("unrevealed", unrevealed.has(name));
    }
    controls.querySelector(".count")?.replaceChildren(`${index + 1} / ${steps.length}`);
    button("back")?.setAttribute("aria-disabled", String(index === 0));
    button("next")?.setAttribute("aria-disabled", String(index === steps.length - 1));
    button("all")?.setAttribute("aria-pressed", String(!stepping));
  };

  /** @param {number} by */
  const go = (by) => {
    slider.valueAsNumber += by;
    solution.classList.add("stepping");
    show();
    const said = steps[slider.valueAsNumber - 1].querySelector(".step > div")?.textContent ?? "";
    panel.querySelector("[role=status]")?.replaceChildren(said);
    const compared = panel.querySelector(".current :is(.match, .mismatch)");
    if (compared instanceof HTMLElement) compared.closest(".scroll")?.scrollTo({ left: compared.offsetLeft - 100 });
    const focus = solution.querySelector(".target") ?? solution.querySelector(".lit");
    if (focus instanceof HTMLElement || focus instanceof SVGElement) {
      focus.style.scrollMargin = `1rem 4rem ${panel.clientHeight + 24}px`;
      focus.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  };

  button("back")?.addEventListener("click", () => go(-1));
  button("next")?.addEventListener("click", () => go(1));
  slider.addEventListener("input", () => go(0));
  button("all")?.addEventListener("click", () => {
    solution.classList.toggle("stepping");
    show();
  });
  controls.addEventListener("keydown", (event) => {
    const by = event instanceof KeyboardEvent ? { ArrowLeft: -1, ArrowRight: 1 }[event.key] : undefined;
    if (by && event.target !== slider) go(by);
  });
  controls.removeAttribute("hidden");
  solution.classList.add("stepping");
  show();
}

document.querySelectorAll(".solution").forEach(startStepper);

export {};
