// Shows the Copy buttons and makes them work, if the browser lets a page write to the clipboard.

for (const button of document.querySelectorAll("button[data-copy]")) {
  const field = document.getElementById(button.getAttribute("data-copy") ?? "");
  if (button instanceof HTMLButtonElement && field instanceof HTMLInputElement) {
    field.addEventListener("focus", () => field.select());
    button.hidden = !navigator.clipboard;
    button.addEventListener("click", async () => {
      await navigator.clipboard.writeText(field.value);
      button.textContent = button.dataset.done ?? "";
    });
  }
}
