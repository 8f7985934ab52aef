/** What is selected and what is under the pointer. The canvas shows a selection at once, and then tells the shell. */
import { isText } from "../page-model";
import type { Selection } from "../protocol";
import { boxOf, screen, scaled } from "./boxes";
import { fieldAt, fieldOf, places, refreshFields } from "./fields";
import { isOverlay } from "./layer";
import { caretToEnd } from "./plain-text";
import { componentAt, regions } from "./regions";
import { closeRichText, rich } from "./rich";
import { listen, redraw, state, tell } from "./state";

export const pointer = { target: undefined as Element | undefined, x: 0, y: 0 };

/** The innermost edit frame around a node. */
export function frameAt(node: Node | undefined) {
  const owner = componentAt(node ?? null);
  return (
    node &&
    regions.frames.find(
      ({ marker, region }) =>
        state.frames[marker] && region.holds(node) && componentAt(region.elements()[0] ?? null) === owner,
    )
  );
}

export function choose(selection: Selection, element?: HTMLElement): void {
  adopt(selection, element);
  tell({ type: "selected", selection });
}

function adopt(selection: Selection, element: HTMLElement | undefined): void {
  state.selection = selection;
  state.element = element;
  if (rich.element && rich.element !== element) {
    closeRichText();
    refreshFields();
  }
  redraw();
}

/** The place of the selected field, which is looked up again after its component has been replaced. */
export function selectedElement(): HTMLElement | undefined {
  const { field, component = "" } = state.selection;
  if (field && (!state.element?.isConnected || state.element.dataset.pandoField !== field)) {
    const all = places(field);
    state.element = all.find((place) => componentAt(place) === component) ?? all[0];
  }
  return field ? state.element : undefined;
}

/** Shows what the shell has selected. With `focus`, the keyboard comes here too. */
export function select(selection: Selection, focus: boolean): void {
  state.selection = selection;
  const element = selectedElement();
  adopt(selection, element);
  const area = regions.areas.get(selection.area ?? "")?.start.parentElement;
  reveal(element ? [element] : (regions.components.get(selection.component ?? "")?.elements() ?? (area ? [area] : [])));
  if (focus) window.focus();
  if (focus && element) {
    element.focus({ preventScroll: true });
    if (element.isContentEditable && element !== rich.element) caretToEnd(element);
  } else if (!element && document.activeElement instanceof HTMLElement) {
    document.activeElement.blur();
    getSelection()?.removeAllRanges();
  }
}

export function reveal(elements: Element[]): void {
  const margin = 48;
  const box = boxOf(elements) ?? (elements[0] && scaled(elements[0].getBoundingClientRect()));
  const height = screen().bottom;
  if (!box || (box.top >= 0 && box.bottom <= height) || (box.top <= margin && box.bottom >= height / 2)) return;
  const top = box.top < 0 ? box.top - margin : Math.min(box.top - margin, box.bottom - height + margin);
  scrollBy({ top: top / state.view.scale, behavior: "instant" });
}

function chooseAt(target: Element): void {
  const element = fieldAt(target);
  choose(
    { component: componentAt(target) || undefined, field: element?.dataset.pandoField, frame: frameAt(target)?.marker },
    element,
  );
}

export function pick(element: HTMLElement): void {
  const field = fieldOf(element);
  if (field && !isText(field) && !field.lock)
    tell({ type: "command", name: "pick", box: scaled(element.getBoundingClientRect()) });
}

export function watchSelecting(): void {
  listen("pointermove", (event) => {
    if (isOverlay(event.target) || !(event.target instanceof Element)) return;
    Object.assign(pointer, {
      target: event.target,
      x: event.clientX * state.view.scale,
      y: event.clientY * state.view.scale,
    });
    redraw();
  });
  listen("pointerout", (event) => {
    if (!event.relatedTarget) pointer.target = undefined;
    redraw();
  });
  listen("pointerdown", ({ target }) => {
    if (target instanceof Element && target !== document.documentElement && !isOverlay(target)) chooseAt(target);
  });
  listen("focusin", ({ target }) => {
    const element = fieldAt(target);
    if (element && element !== state.element) chooseAt(element);
  });
  listen("click", (event) => {
    const element = fieldAt(event.target);
    if (element && (event.detail === 2 || !fieldOf(element)?.value)) pick(element);
  });
}
