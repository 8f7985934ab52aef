/** How the items in the tree stand. They are asked for after the rows, which must not wait for them. */
import { fill, make, set, type Child } from "../../dom";
import { isLive } from "../../shell/commands/still-live";
import { byId } from "../../shell/page";
import { ask } from "../../shell/requests";
import { subject } from "../../shell/store";
import { icon } from "../../shell/ui/parts";
import { text } from "../../texts";
import type { Ref } from "../open-item";
import type { TreeNode } from "./branches";
import type { Kept } from "../../page-model";

const AT_ONCE = 100;

/** See TreeMarksServlet.java. */
interface Marks {
  status: string;
  waits: string;
  lockedBy: string;
  faults: number;
  kept: Kept | null;
}

const known = new Map<string, Marks>();
const asked = new Set<string>();

const LOOKS = {
  waits: "pi-hourglass warn",
  locked: "pi-lock",
  linked: "pi-clone linked",
  kept: "pi-code",
  faults: "pi-exclamation-circle danger",
};

function mark(kind: keyof typeof LOOKS, detail = ""): HTMLElement {
  return icon(LOOKS[kind], [text(`mark.${kind}`), detail].filter(Boolean).join(": "));
}

function dot(status: string): HTMLElement {
  return set(make("span", "status-mark"), {
    "data-status": status,
    role: "img",
    title: text(`mark.${status}`),
    "aria-label": text(`mark.${status}`),
  });
}

export function marksOf({ item, linked }: TreeNode): Child[] {
  const marks = known.get(item.id);
  return [
    Boolean(marks?.faults) && mark("faults"),
    linked && mark("linked"),
    marks?.kept && mark("kept", marks.kept.name),
    marks?.lockedBy && mark("locked", marks.lockedBy),
    marks?.waits ? mark("waits", marks.waits) : marks && marks.status !== "LIVE" && dot(marks.status),
  ];
}

export function markSignature(id: string): unknown {
  return known.get(id);
}

/** The old marks show until the new ones are here. Without ids, all are in doubt. */
export function doubtMarks(...ids: string[]): void {
  if (ids.length === 0) asked.clear();
  for (const id of ids) asked.delete(id);
}

/** Tells whether it has learnt anything. */
export async function learnMarks(ids: string[]): Promise<boolean> {
  const wanted = ids.filter((id) => !asked.has(id));
  for (const id of wanted) asked.add(id);
  for (let from = 0; from < wanted.length; from += AT_ONCE) {
    const question = { items: wanted.slice(from, from + AT_ONCE), language: subject().language };
    for (const [id, marks] of Object.entries(await ask<Record<string, Marks>>("content/marks", question)))
      known.set(id, marks);
  }
  return wanted.length > 0;
}

export function drawLegend(): void {
  const entry = (sign: HTMLElement) =>
    make("span", "", set(make("span", "sign", sign), { "aria-hidden": true }), sign.title);
  fill(
    byId("legend"),
    ...[
      dot("CHANGED"),
      dot("NOT_LIVE"),
      dot("SCHEDULED"),
      mark("waits"),
      mark("locked"),
      mark("linked"),
      mark("kept"),
      mark("faults"),
    ].map(entry),
  );
}

export async function liveAmong(items: Ref[]): Promise<Ref[]> {
  const ids = items.map(({ id }) => id);
  if (ids.length > 0) doubtMarks(...ids);
  await learnMarks(ids);
  return items.filter(({ id }) => isLive(known.get(id)?.status));
}
