/** What the canvas knows, and its line to the shell. */
import type { Area, Component, Field, Frame } from "../page-model";
import type { FromCanvas, Selection, View } from "../protocol";

export const given = document.querySelector<HTMLElement>("script[data-pando-editor]")?.dataset ?? {};

export const state = {
  areas: [] as Area[],
  frames: {} as Record<string, Frame>,
  components: {} as Record<string, Component>,
  fields: {} as Record<string, Field>,
  view: {
    scale: 1,
    highlight: false,
    singleKeys: true,
    differs: "",
    usage: "",
    cut: "",
    adding: "",
    people: [],
    commented: [],
  } as View,
  /** The width of a scroll bar on the left, as a right-to-left page has. */
  gutter: 0,
  selection: {} as Selection,
  /** Of the places that show the selected field, the one that was chosen. */
  element: undefined as HTMLElement | undefined,
};

export function tell(message: FromCanvas): void {
  window.parent.postMessage(message, given.pandoEditor ?? "/");
}

/** On the window and ahead of the page's own script, so that it works for whatever that script makes. */
export function listen<K extends keyof WindowEventMap>(type: K, handle: (event: WindowEventMap[K]) => void): void {
  window.addEventListener(type, handle, true);
}

let draw: (() => void) | undefined;
let due = false;

export function drawWith(drawing: () => void): void {
  draw = drawing;
}

/** Has the chromes drawn before the next frame. */
export function redraw(): void {
  if (due) return;
  due = true;
  requestAnimationFrame(() => {
    due = false;
    draw?.();
  });
}
