/** Finds the boundary between components that is nearest to a point. */
import { areaOf, spotBeside, type Area, type Spot } from "../page-model";
import type { Box } from "../protocol";
import { componentBox, contains, emptyBox, grown } from "./boxes";
import { componentAt, regions } from "./regions";
import { state } from "./state";

/** The box is a line along the boundary, or the whole of an empty area. */
export interface Boundary {
  at: Spot;
  box: Box;
  distance: number;
}

/** How much nearer an outer boundary has to be, since it often lies on an inner one. */
const INNER_BONUS = 3;

export function boundaryNear(
  target: Node,
  x: number,
  y: number,
  accepts: (area: Area) => boolean,
): Boundary | undefined {
  for (const area of state.areas) {
    const region = area.components.length === 0 && accepts(area) ? regions.areas.get(area.id) : undefined;
    const box = region && emptyBox(region);
    if (box && contains(grown(box, 10), x, y)) return { at: { area: area.id, before: "" }, box, distance: 0 };
  }
  const inner = componentAt(target);
  // In the gap between two components, the target is their container.
  const candidates = state.areas.filter((area) => area.owner === inner).flatMap((area) => area.components);
  for (let uid = inner; uid; uid = areaOf(state.areas, uid)?.owner ?? "") candidates.push(uid);
  let best: Boundary | undefined;
  for (const uid of candidates) {
    const area = areaOf(state.areas, uid);
    for (const boundary of area && accepts(area) ? boundariesOf(area, uid) : []) {
      const { left, top, right, bottom } = boundary.box;
      const distance = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
      if (!best || distance < best.distance - INNER_BONUS) best = { ...boundary, distance };
    }
  }
  return best;
}

/** The one before a component and the one after it. */
export function boundariesOf(area: Area, uid: string): Boundary[] {
  const box = componentBox(uid);
  if (!box) return [];
  const host = regions.components.get(uid)?.start.parentElement;
  const index = area.components.indexOf(uid);
  const inRow = [index - 1, index + 1].some((at) => {
    const other = componentBox(area.components[at] ?? "");
    return other && other.top < box.bottom - 1 && box.top < other.bottom - 1 && Math.abs(other.left - box.left) > 1;
  });
  const sides = inRow ? [{ right: box.left }, { left: box.right }] : [{ bottom: box.top }, { top: box.bottom }];
  if (inRow && host?.matches(":dir(rtl)")) sides.reverse();
  return sides.map((side, after) => ({ at: spotBeside(area, uid, after > 0), box: { ...box, ...side }, distance: 0 }));
}
