/** Brings the page in line with its layout: only what changed is replaced, and all else keeps its elements and their state. */
import type { Area, Markup } from "../page-model";
import { holdsCaret, releaseWithin } from "./fields";
import { markers, readWithin, regions, scan, type Region } from "./regions";
import { noteWaitsForLoad, startUp } from "./starting";
import { state, tell } from "./state";

/** Markup that has arrived and is not in the page yet, since the author is typing there. */
const waiting = new Map<string, Markup>();

/** Components that are out of the page. They are kept, since a removal may fail or be undone. */
const parked = new Map<string, Region>();

/** What each area held when it was last arranged. */
let arranged: Map<string, string[]> | undefined;

/** The opening comment of each area whose components are no longer those that the page was loaded with. */
const patched = new Map<string, Comment>();

export function patch(markup: Record<string, Markup>): void {
  for (const [uid, each] of Object.entries(markup)) waiting.set(uid, each);
  scan();
  const before = arranged ?? new Map(state.areas.map((area) => [area.id, area.components]));
  const inserted = new Map<string, Markup>();
  const waitsForLoad = noteWaitsForLoad();
  for (const area of state.areas) {
    if (String(before.get(area.id)) !== String(area.components)) arrange(area, before.get(area.id) ?? []);
    for (const uid of area.components) {
      const [region, fresh] = [regions.components.get(uid), waiting.get(uid)];
      if (!region || !fresh || holdsCaret(region)) continue;
      for (const inner of state.areas.filter(({ owner }) => owner === uid)) {
        before.delete(inner.id);
        patched.delete(inner.id);
      }
      refill(uid, region, fresh);
      notePatched(area);
      inserted.set(uid, fresh);
      waiting.delete(uid);
    }
  }
  arranged = new Map(state.areas.map((area) => [area.id, area.components]));
  scan();
  if (inserted.size > 0) void startUp(inserted, waitsForLoad);
  checkPatched();
}

/** After the page's own script has changed it. */
export function followPage(): void {
  // A component that was out of the page may be back, with its old markup.
  if (waiting.size > 0) patch({});
  else scan();
  checkPatched();
}

function notePatched(area: Area): void {
  const region = regions.areas.get(area.id);
  if (region) patched.set(area.id, region.start);
}

/** A script that makes an area anew does so from the markup that it has read, which lacks the patches. */
function checkPatched(): void {
  if (!Array.from(patched).some(([id, start]) => !start.isConnected && regions.areas.has(id))) return;
  patched.clear();
  tell({ type: "stale" });
}

function arrange(area: Area, former: string[]): void {
  const region = regions.areas.get(area.id);
  const members = former
    .flatMap((uid) => regions.components.get(uid) ?? [])
    .filter((member) => region?.holds(member.start));
  // The page's script has taken the area away, or wrapped its components in elements of its own.
  if (!region || members.some((member) => member.start.parentNode !== region.start.parentNode)) {
    tell({ type: "stale" });
    return;
  }
  if (former.length + area.components.length > 0) notePatched(area);
  for (const uid of former) {
    const member = regions.components.get(uid);
    if (member && members.includes(member) && !area.components.includes(uid)) park(uid, member);
  }
  let last: ChildNode = region.start;
  for (const uid of area.components) {
    const member = regions.components.get(uid) ?? unpark(uid);
    if (nextMarker(last) !== member.start) last.after(...member.whole());
    last = member.end;
  }
}

function nextMarker(node: Node): Node | null {
  return node.nextSibling instanceof Text ? nextMarker(node.nextSibling) : node.nextSibling;
}

function park(uid: string, region: Region): void {
  releaseWithin(region);
  new DocumentFragment().append(...region.whole());
  regions.components.delete(uid);
  parked.set(uid, region);
}

/** A new component starts empty. */
function unpark(uid: string): Region {
  const region = parked.get(uid) ?? markers("component", uid);
  if (!parked.delete(uid)) new DocumentFragment().append(region.start, region.end);
  regions.components.set(uid, region);
  readWithin(region.nodes(), uid);
  return region;
}

function refill(uid: string, region: Region, markup: Markup): void {
  releaseWithin(region);
  for (const [inner, member] of regions.components)
    if (region.holds(member.start) && !isDeeper(inner, uid)) park(inner, member);
  for (const node of region.nodes()) node.remove();
  const range = new Range();
  range.setStartAfter(region.start);
  // Markup that is parsed this way runs its scripts.
  region.start.after(range.createContextualFragment(markup.html));
  readWithin(region.nodes(), uid);
}

/** Whether a component lies inside another one within the container, and so is parked with that. */
function isDeeper(uid: string, container: string): boolean {
  const area = Array.from(arranged ?? []).find(([, members]) => members.includes(uid))?.[0];
  return area !== undefined && !area.startsWith(container);
}
