/** Browsers keep one of the details that share a name open. A panel's view can't know its accordion, so it is named here. */

for (const accordion of document.querySelectorAll<HTMLElement>(".accordion[data-group]")) {
  for (const panel of accordion.querySelectorAll<HTMLDetailsElement>(":scope > details")) {
    panel.name = accordion.dataset.group ?? "";
  }
}
