/** Finds components, areas and frames by their markers, and puts back the comments that the page's script has lost. */
import type { Area } from "../page-model";
import { state } from "./state";

const MARKER = /^(\/?)pando:(component|placeholder|frame) ?(.*?) ?$/s;

export class Region {
  constructor(
    readonly start: Comment,
    readonly end: Comment,
  ) {}

  /** What lies between its comments. */
  nodes(): ChildNode[] {
    const nodes = [];
    for (let node = this.start.nextSibling; node && node !== this.end; node = node.nextSibling) nodes.push(node);
    return nodes;
  }

  /** With its comments. */
  whole(): ChildNode[] {
    return [this.start, ...this.nodes(), this.end];
  }

  elements(): Element[] {
    return this.nodes().filter((node) => node instanceof Element);
  }

  holds(node: Node): boolean {
    return this.nodes().some((each) => each.contains(node));
  }
}

export const regions = {
  components: new Map<string, Region>(),
  areas: new Map<string, Region>(),
  frames: [] as { marker: string; region: Region }[],
};

let owners = new WeakMap<Node, string>();

/** The uid of the innermost component around a node, or an empty string. */
export function componentAt(node: Node | null): string {
  return node ? (owners.get(node) ?? componentAt(node.parentNode)) : "";
}

export function markers(kind: string, name: string): Region {
  return new Region(new Comment(`pando:${kind} ${name} `), new Comment(`/pando:${kind}`));
}

export function scan(): void {
  read();
  if (anchorComponents()) read();
  if (state.areas.filter((area) => !regions.areas.has(area.id) && anchorArea(area)).length > 0) read();
}

function read(): void {
  regions.components.clear();
  regions.areas.clear();
  regions.frames = [];
  owners = new WeakMap();
  readWithin([document.documentElement], "");
}

/** Notes the regions in some nodes that belong to one component, or to the layout. */
export function readWithin(nodes: Node[], outermost: string): void {
  const open: { kind: string; name: string; start: Comment; owner: string }[] = [];
  const visit = (node: Node) => {
    const owner = open.at(-1)?.owner ?? outermost;
    const [, closing, kind, name = ""] = (node instanceof Comment && MARKER.exec(node.data)) || [];
    if (!kind) {
      if (node.parentNode === open.at(-1)?.start.parentNode) owners.set(node, owner);
      node.childNodes.forEach(visit);
    } else if (!closing) {
      open.push({ kind, name, start: node as Comment, owner: kind === "component" ? name : owner });
    } else if (open.at(-1)?.kind === kind) {
      const opened = open.pop();
      if (opened) note(kind, opened.name, owner, new Region(opened.start, node as Comment));
    }
  };
  nodes.forEach(visit);
}

function note(kind: string, name: string, owner: string, region: Region): void {
  const [area = "", repeat = "0"] = name.split(" ");
  if (region.start.parentNode !== region.end.parentNode) return;
  if (kind === "frame") regions.frames.push({ marker: name, region });
  else if (kind === "placeholder")
    regions.areas.set(`${owner}/${repeat}/${decodeURIComponent(area).toLowerCase()}`, region);
  // A carousel may have cloned it.
  else if (!regions.components.has(name)) regions.components.set(name, region);
}

/** A component is where its first element is. Tells whether any had to be marked again. */
function anchorComponents(): boolean {
  const seen = new Set<string>();
  let anchored = false;
  for (const element of document.querySelectorAll<HTMLElement>("[data-pando-component]")) {
    const uid = element.dataset.pandoComponent ?? "";
    const known = regions.components.get(uid);
    if (!seen.has(uid) && !known?.elements().some((top) => top.matches(`[data-pando-component="${uid}"]`))) {
      const region = known ?? markers("component", uid);
      let last: Element = element;
      while (
        !known &&
        last.nextSibling &&
        !(last.nextSibling instanceof Comment) &&
        last.nextElementSibling?.matches(":not([data-pando-component])")
      ) {
        last = last.nextElementSibling;
      }
      element.before(region.start);
      last.after(region.end);
      anchored = true;
    }
    seen.add(uid);
  }
  return anchored;
}

function anchorArea(area: Area): boolean {
  const members = area.components.flatMap((uid) => regions.components.get(uid) ?? []);
  const region = markers("placeholder", `${encodeURIComponent(area.name)} ${area.repeat}`);
  const [first, last] = [members[0], members.at(-1)];
  if (
    first &&
    last &&
    first.start.parentNode === last.end.parentNode &&
    componentAt(first.start.parentNode) === area.owner
  ) {
    first.start.before(region.start);
    last.end.after(region.end);
    return true;
  }
  const host = Array.from(document.querySelectorAll<HTMLElement>("[data-pando-area]")).filter(
    (element) => element.dataset.pandoArea === area.name && componentAt(element) === area.owner,
  )[area.repeat];
  host?.prepend(region.start);
  host?.append(region.end);
  return Boolean(host);
}
