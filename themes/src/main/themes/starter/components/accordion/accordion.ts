/** Browsers keep one of the details that share a name open. A panel's view can't know its accordion, so it is named here. */

function enhance(accordion: HTMLElement): void {
  for (const panel of accordion.querySelectorAll<HTMLDetailsElement>(":scope > details")) {
    panel.name = accordion.dataset.group ?? "";
  }
}

document.querySelectorAll<HTMLElement>(".accordion[data-group]").forEach(enhance);

// Tells the page editor that it need not load the page again.
document.addEventListener("pando:inserted", (event) => {
  if (!(event.target instanceof Element && event.target.matches(":has(> .accordion)"))) return;
  event.target.querySelectorAll<HTMLElement>(".accordion[data-group]").forEach(enhance);
  event.preventDefault();
});
