import { around } from "../dom";
import { byId } from "./page";

/** Narrower than this, the page needs all the room. */
const FOLDED_BELOW = 1000;

/** Folds the side panel, and closes menus. */
export function watchPanels(): void {
  const panel = byId("pages-panel");
  panel.hidden = window.innerWidth < FOLDED_BELOW;
  document.addEventListener("click", (event) => {
    if (around(event, "#toggle-pages")) panel.hidden = !panel.hidden;
  });
  // A click in the frame never reaches the shell, so it wouldn't close a menu.
  window.addEventListener("blur", () => {
    for (const menu of document.querySelectorAll<HTMLElement>(":popover-open")) menu.hidePopover();
  });
}
