/** Folds the side panels, and leads the keyboard from one part of the shell to the next. */
import { memory } from "../memory";
import { focusTree } from "../navigation";
import { byId } from "../page";
import { focusCanvas } from "../stage/frames";
import { store } from "../store";

/** In a narrower window a panel is folded unless the author has opened it, since the page needs the room. */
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
  const control = (selector: string) => () => document.querySelector<HTMLElement>(selector)?.focus();
  const parts = Object.entries({
    ".top-bar": control(".top-bar button"),
    "#pages-panel": focusTree,
    "#outline-panel": control("#outline:not([hidden])"),
    "#stage": store.page?.frame ? focusCanvas : control("#stage button"),
    "#details-panel": control("#details-panel .ui-tabs-selected a"),
  }).filter(([part]) => document.querySelector(part)?.checkVisibility());
  const at = parts.findIndex(([part]) => document.activeElement?.closest(part));
  parts.at((at + by) % parts.length)?.[1]();
}

export function watchLayout(): void {
  for (const side of ["left", "right"] as const) {
    const wide = matchMedia(`(min-width: ${String(FOLDED_BELOW[side])}px)`);
    const settle = () => {
      fold(side, memory.read(`folded ${side}`, !wide.matches));
    };
    settle();
    // As when a tablet is turned.
    wide.addEventListener("change", settle);
  }
  // A click in the frame never reaches the shell, so it wouldn't close a menu.
  window.addEventListener("blur", () => {
    for (const menu of document.querySelectorAll<HTMLElement>(":popover-open")) menu.hidePopover();
  });
}
