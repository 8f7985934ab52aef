/** Where things are on the author's screen, on which the page may be scaled. */
import type { Box } from "../protocol";
import { regions, type Region } from "./regions";
import { state } from "./state";

export function scaled({ left, top, right, bottom }: Box): Box {
  const { scale } = state.view;
  return { left: left * scale, top: top * scale, right: right * scale, bottom: bottom * scale };
}

export function screen(): Box {
  return scaled({
    left: state.gutter,
    top: 0,
    right: state.gutter + document.documentElement.clientWidth,
    bottom: innerHeight,
  });
}

export function grown(box: Box, by: number): Box {
  return { left: box.left - by, top: box.top - by, right: box.right + by, bottom: box.bottom + by };
}

export function contains(box: Box, x: number, y: number): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

/** Undefined for what isn't displayed. */
export function boxOf(elements: Element[]): Box | undefined {
  const boxes = elements.flatMap((element) => {
    const own = element.getBoundingClientRect();
    return own.width > 0 && own.height > 0 ? scaled(own) : (boxOf(Array.from(element.children)) ?? []);
  });
  return boxes.length === 0
    ? undefined
    : boxes.reduce((all, box) => ({
        left: Math.min(all.left, box.left),
        top: Math.min(all.top, box.top),
        right: Math.max(all.right, box.right),
        bottom: Math.max(all.bottom, box.bottom),
      }));
}

export function componentBox(uid: string): Box | undefined {
  const region = regions.components.get(uid);
  return region && boxOf(region.elements());
}

/** Its element if it has one to itself, and else a line where its components would be. */
export function emptyBox(region: Region): Box | undefined {
  const host = region.start.parentElement;
  if (!host?.checkVisibility()) return undefined;
  const box = scaled(host.getBoundingClientRect());
  if (host.childElementCount === region.elements().length) return box;
  const above = region.start.previousElementSibling;
  const top = (above && boxOf([above])?.bottom) ?? box.top;
  return { ...box, top, bottom: top };
}
