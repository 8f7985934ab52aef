import { around } from "../../dom";

export type Where = "BEFORE" | "AFTER" | "UNDER";

/** Lets the rows of a list be dropped before, after or into each other. `plan` gives what a drop would do, if anything. */
export function dragRows(
  list: HTMLElement,
  selector: string,
  plan: (row: HTMLElement, target: HTMLElement, where: Where) => (() => void) | undefined,
): void {
  let dragged: HTMLElement | null = null;
  let drop: (() => void) | undefined;
  const unmark = () => list.querySelector("[data-drop]")?.removeAttribute("data-drop");
  list.addEventListener("dragstart", (event) => (dragged = around(event, selector)));
  list.addEventListener("dragover", (event) => {
    const target = around(event, selector);
    unmark();
    drop = undefined;
    if (!dragged || !target || target === dragged) return;
    const { top, height } = target.getBoundingClientRect();
    const part = (event.clientY - top) / height;
    const beside: Where = part < 0.5 ? "BEFORE" : "AFTER";
    for (const where of Math.abs(part - 0.5) < 0.25 ? (["UNDER", beside] as const) : ([beside, "UNDER"] as const)) {
      drop = plan(dragged, target, where);
      if (!drop) continue;
      event.preventDefault();
      target.dataset.drop = where;
      return;
    }
  });
  list.addEventListener("drop", (event) => {
    event.preventDefault();
    drop?.();
  });
  list.addEventListener("dragend", () => {
    unmark();
    dragged = null;
  });
}
