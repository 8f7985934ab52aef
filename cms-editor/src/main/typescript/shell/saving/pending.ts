/** The page as the author has it: the server's model with the edits that still wait. */
import { areaOf, type Area, type Field } from "../../page-model";
import { text } from "../../texts";
import { newId } from "../page";
import { emit, store } from "../store";
import type { Save } from "./edits";
import { changed, drop, outbox, perform, saved, sendAll, sendSoon, type Entry } from "./outbox";
import { addressed, isOnOpenPage, sync } from "./syncing";

let visit = newId();

export function isSave(entry: Entry): entry is Entry<Save> {
  return entry.edit.type === "Save";
}

export function waitingSave(marker: string): Entry<Save> | undefined {
  return outbox.entries
    .filter(isSave)
    .find((entry) => entry.edit.field === marker && entry.language === store.page?.language);
}

export function fieldOf(marker: string): Field | undefined {
  const [field, entry] = [store.model?.field(marker), waitingSave(marker)];
  if (!field || !entry) return field;
  const findings = entry.refusal ? [{ message: entry.refusal, blocking: true }] : field.findings;
  return { ...field, value: entry.edit.value, html: undefined, findings };
}

/** Moves and removals show at once. */
export function areas(): Area[] {
  const all = (store.model?.page.areas ?? []).map((area) => ({ ...area, components: [...area.components] }));
  for (const { edit } of outbox.entries.filter(isOnOpenPage)) {
    if (edit.type !== "Move" && edit.type !== "Remove") continue;
    const from = areaOf(all, edit.uid)?.components;
    if (!from || (edit.type === "Move" && edit.at.before === edit.uid)) continue;
    from.splice(from.indexOf(edit.uid), 1);
    if (edit.type !== "Move") continue;
    const to = all.find((area) => area.id === edit.at.area)?.components ?? from;
    to.splice(to.includes(edit.at.before) ? to.indexOf(edit.at.before) : to.length, 0, edit.uid);
  }
  // Each after the area of its owner, and none whose owner has gone.
  const within = (owner: string): Area[] =>
    all.filter((area) => area.owner === owner).flatMap((area) => [area, ...area.components.flatMap(within)]);
  return within("");
}

/** Takes what the author has made of a field, having started from another value. */
export function setField(marker: string, value: string, before: string, fromCanvas = false): void {
  const { model, page } = store;
  const field = model?.field(marker);
  if (!model || !page || !field || field.lock) return;
  const entry = waitingSave(marker);
  if (entry) {
    entry.edit.value = value;
  } else {
    const own = saved.get(`${page.language} ${marker}`);
    const revision = before !== field.value && own?.value === before ? own.revision : model.revisionOf(marker, before);
    outbox.entries.push({
      ...addressed({ type: "Save", field: marker, value, revision, own: [] }),
      label: text("field", field.title, field.item),
      visit: `${visit} ${marker}`,
      rich: field.control === "RICH",
      familiar: [before],
    });
  }
  sendSoon();
  changed();
  emit("field", marker, fromCanvas);
}

/** The author has left a field: it is saved now, and what comes next is another step to undo. */
export function endVisit(): void {
  visit = newId();
  void sendAll();
}

export function resetField(marker: string): void {
  const [field, entry] = [store.model?.field(marker), waitingSave(marker)];
  if (!field || field.lock) return;
  if (entry) giveUp(entry);
  void perform({ type: "Reset", field: marker }, text("step.reset", field.title)).then(() =>
    emit("field", marker, false),
  );
}

export function keepMine(entry: Entry<Save>): void {
  entry.edit.revision = entry.conflict?.revision ?? entry.edit.revision;
  entry.conflict = undefined;
  changed();
  void sendAll();
}

/** Takes back an edit that waits, so that the page shows what the server has. */
export function giveUp(entry: Entry): void {
  drop(entry);
  changed();
  if (!isSave(entry)) return;
  emit("field", entry.edit.field, false);
  // If this fails too, the next change of the draft brings their value.
  if (entry.conflict) sync().catch(() => undefined);
}
