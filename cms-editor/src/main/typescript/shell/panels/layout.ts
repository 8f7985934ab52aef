/** Folds the side panels, and leads the keyboard from one part of the shell to the next. */
import { memory } from "../memory";
import { byId } from "../page";
import { focusCanvas } from "../stage/frames";

/** In a narrower window a panel starts folded, since the page needs the room. */
const FOLDED_BELOW = { left: 1400, right: 1000 };

type Side = keyof typeof FOLDED_BELOW;

function fold(side: Side, folded: boolean): void {
  byId("shell").classList.toggle(`without-${side}`, folded);
  byId(`toggle-${side}`).ariaExpanded = String(!folded);
}

export function togglePanel(side: Side): void {
  const folded = !byId("shell").classList.contains(`without-${side}`);
  fold(side, folded);
  memory.write(`folded ${side}`, folded);
}

export function focusPanel(by: number): void {
  const first = {
    ".top-bar": "button",
    "#pages-panel": ".ui-tree [tabindex='0'], .ui-tree",
    "#outline-panel": "#outline",
    "#stage": "iframe, button",
    "#details-panel": ".ui-tabs-nav [tabindex='0'], .ui-tabs-selected a",
  };
  const parts = Object.entries(first).flatMap(([part, control]) => {
    const element = document.querySelector(part);
    return element?.checkVisibility() ? { element, control: element.querySelector<HTMLElement>(control) } : [];
  });
  const at = parts.findIndex(({ element }) => element.contains(document.activeElement));
  const control = parts.at((at + by) % parts.length)?.control;
  if (control instanceof HTMLIFrameElement) focusCanvas();
  else control?.focus();
}

export function watchLayout(): void {
  for (const side of ["left", "right"] as const)
    fold(side, memory.read(`folded ${side}`, innerWidth < FOLDED_BELOW[side]));
  // A click in the frame never reaches the shell, so it wouldn't close a menu.
  window.addEventListener("blur", () => {
    for (const menu of document.querySelectorAll<HTMLElement>(":popover-open")) menu.hidePopover();
  });
}
