/** Draws what a content type inherits from, above it, and what inherits from it, below. */
import { make, set } from "../../dom";
import type { Design } from "../../shell/saving/item-edits";
import { text } from "../../texts";
import type { Ref } from "../open-item";
import { itemLink } from "../route";

const MAX_HEIRS = 12;

export interface Ancestor {
  item: Ref;
  design: Design;
}

export function inheritanceDiagram(own: Ancestor, ancestors: Ancestor[], heirs: Ref[]): HTMLElement {
  const known = new Map([own, ...ancestors].map((type) => [type.item.id, type]));
  // Each stands above all that inherit from it.
  const heights = new Map<string, number>();
  const raise = (id: string, height: number) => {
    if (!known.has(id) || height > known.size || (heights.get(id) ?? -1) >= height) return;
    heights.set(id, height);
    for (const base of known.get(id)?.design.bases ?? []) raise(base, height + 1);
  };
  raise(own.item.id, 0);
  const boxes = new Map<string, HTMLElement>();
  const box = (item: Ref) => {
    const made = item === own.item ? make("span", "type-box own", item.label) : itemLink(item, "type-box");
    boxes.set(item.id, made);
    return made;
  };
  const levels = Array.from({ length: Math.max(...heights.values()) + 1 }, (_, height) =>
    [...known.values()].filter(({ item }) => heights.get(item.id) === height).map(({ item }) => box(item)),
  ).reverse();
  const below = heirs.slice(0, MAX_HEIRS);
  const space = "http://www.w3.org/2000/svg";
  const wires = set(document.createElementNS(space, "svg"), { "aria-hidden": true });
  const figure = make(
    "div",
    "inheritance",
    wires,
    ...[...levels, below.map(box)]
      .filter((level) => level.length > 0)
      .map((level) => make("div", "type-level", ...level)),
    heirs.length > MAX_HEIRS && make("p", "help", text("children.more", heirs.length - MAX_HEIRS)),
  );
  const edges = [
    ...[...known.values()].flatMap(({ item, design }) => design.bases.map((base) => [base, item.id])),
    ...below.map(({ id }) => [own.item.id, id]),
  ];
  new ResizeObserver(() =>
    wires.replaceChildren(
      ...edges.flatMap(([upper = "", lower = ""]) => {
        const [from, to] = [boxes.get(upper), boxes.get(lower)];
        if (!from || !to) return [];
        const [x, y, toX, toY] = [
          from.offsetLeft + from.offsetWidth / 2,
          from.offsetTop + from.offsetHeight,
          to.offsetLeft + to.offsetWidth / 2,
          to.offsetTop,
        ];
        return set(document.createElementNS(space, "path"), { d: `M${x} ${y}C${x} ${toY} ${toX} ${y} ${toX} ${toY}` });
      }),
    ),
  ).observe(figure);
  return set(figure, { role: "group", "aria-label": text("builder.diagram") });
}
