/** Moves a component by the name on its toolbar. */
import { takes } from "../page-model";
import { boundaryNear, type Boundary } from "./spots";
import { redraw, state, tell } from "./state";

/** How near the top or the bottom the page starts to scroll, in its own pixels. */
const EDGE = 70;

export const drag = { uid: "", to: undefined as Boundary | undefined };

export function makeHandle(handle: HTMLElement, uid: string): HTMLElement {
  handle.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    event.preventDefault();
    window.focus();
    handle.setPointerCapture(event.pointerId);
    follow(uid, event);
  });
  return handle;
}

function follow(uid: string, first: PointerEvent): void {
  const over = new AbortController();
  const options = { signal: over.signal, capture: true };
  let { clientX: x, clientY: y } = first;

  function aim(): void {
    const target = document.elementsFromPoint(x, y).find((element) => document.body.contains(element)) ?? document.body;
    const rendering = state.components[uid]?.rendering ?? "";
    drag.to = boundaryNear(target, x * state.view.scale, y * state.view.scale, (area) =>
      takes(state.areas, area, uid, rendering),
    );
    redraw();
  }

  function scroll(): void {
    if (over.signal.aborted) return;
    const by = drag.uid ? Math.min(0, y - EDGE) + Math.max(0, y - innerHeight + EDGE) : 0;
    if (by) {
      scrollBy({ top: by / 4, behavior: "instant" });
      aim();
    }
    requestAnimationFrame(scroll);
  }

  function end(drop: boolean): void {
    if (drop && drag.uid && drag.to) tell({ type: "move", uid, at: drag.to.at });
    over.abort();
    drag.uid = "";
    drag.to = undefined;
    redraw();
  }

  const move = (event: PointerEvent) => {
    ({ clientX: x, clientY: y } = event);
    if (Math.hypot(x - first.clientX, y - first.clientY) > 4) drag.uid = uid;
    if (drag.uid) aim();
  };
  window.addEventListener("pointermove", move, options);
  window.addEventListener("pointerup", () => end(true), options);
  window.addEventListener("pointercancel", () => end(false), options);
  window.addEventListener("keydown", (event) => event.key === "Escape" && end(false), options);
  scroll();
}
