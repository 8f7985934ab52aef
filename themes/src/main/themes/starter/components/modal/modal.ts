/** Opens a dialog from its button, from any link to its id, and when the page's address ends in that id. */

function isLinkTo(dialog: HTMLDialogElement, link: { href: string }): boolean {
  return link.href === new URL(`#${dialog.id}`, location.href).href;
}

function enhance(dialog: HTMLDialogElement): void {
  const button = dialog.parentElement?.querySelector(":scope > .modal-button");
  // Inside a closed tab or panel it would block the page without being seen.
  document.body.append(dialog);

  const openIfAddressed = () => {
    if (isLinkTo(dialog, location)) dialog.showModal();
  };
  button?.addEventListener("click", () => dialog.showModal());
  document.addEventListener("click", (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (!link || !isLinkTo(dialog, link) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    dialog.showModal();
  });
  window.addEventListener("hashchange", openIfAddressed);
  openIfAddressed();
}

document.querySelectorAll<HTMLDialogElement>("dialog.modal-box").forEach(enhance);

// Tells the page editor that it need not load the page again.
document.addEventListener("pando:inserted", (event) => {
  if (!(event.target instanceof Element && event.target.matches(".modal"))) return;
  event.target.querySelectorAll<HTMLDialogElement>("dialog.modal-box").forEach(enhance);
  event.preventDefault();
});
