/** The edits that the server doesn't have yet. They are sent in order, and the browser keeps them until they are there. */
import { text } from "../../texts";
import { memory } from "../memory";
import { newId } from "../page";
import { ask, Failure } from "../requests";
import { emit } from "../store";
import { complain } from "../ui/notices";
import type { Addressed, Edit, Outcome } from "./edits";
import { remember } from "./steps";
import { addressed, send } from "./syncing";

const PAUSE_MS = 400;
const LONGEST_WAIT_MS = 5_000;
const RETRY_MS = 2_000;

export interface Entry<E extends Edit = Edit> extends Addressed<E> {
  label: string;
  visit?: string;
  rich?: boolean;
  /** Values that are no news to the author: what they started from, and what they sent without an answer. */
  familiar?: string[];
  /** Whether it may have arrived, although no answer did. */
  sent?: boolean;
  /** Why the server won't take a field's value. */
  refusal?: string;
  conflict?: { theirs: string; revision: number };
}

export const outbox = {
  entries: [] as Entry[],
  /** Why nothing gets through just now. */
  blocked: undefined as Failure | undefined,
  /** False if the browser won't keep the entries beyond this tab. */
  kept: true,
};

const KEY = `waiting ${newId()}`;
const waiters = new Map<Entry, (outcome: Outcome | undefined) => void>();

/** What this tab last saved for each field, and the revision that it got. */
export const saved = new Map<string, { value: string; revision: number }>();

let running: Promise<void> | undefined;
let timer: number | undefined;
let waitingSince: number | undefined;

export function changed(): void {
  outbox.kept = memory.write(KEY, outbox.entries.length > 0 ? outbox.entries : undefined);
  emit("outbox");
}

/** Takes over what earlier tabs have left. If one of them is still sending it, the second time changes nothing. */
export function adoptLeftovers(): void {
  for (const key of memory.keys("waiting ")) {
    outbox.entries.push(...memory.read<Entry[]>(key, []).map((entry) => ({ ...entry, sent: true })));
    memory.write(key, undefined);
  }
  changed();
  void sendAll();
}

/** Queues a change to the layout. Gives its outcome, or nothing if it is refused or taken back. */
export function perform(edit: Edit, label: string, visit?: string): Promise<Outcome | undefined> {
  const entry = { ...addressed(edit), label, visit };
  outbox.entries.push(entry);
  changed();
  void sendAll();
  return new Promise((resolve) => waiters.set(entry, resolve));
}

export function drop(entry: Entry, outcome?: Outcome): void {
  outbox.entries = outbox.entries.filter((other) => other !== entry);
  waiters.get(entry)?.(outcome);
  waiters.delete(entry);
}

/** Sends after a pause in the typing. */
export function sendSoon(): void {
  waitingSince ??= Date.now();
  schedule(Math.min(PAUSE_MS, waitingSince + LONGEST_WAIT_MS - Date.now()));
}

/** Tries all that waits, also what failed before. Tells whether all is saved. */
export async function sendAll(): Promise<boolean> {
  clearTimeout(timer);
  waitingSince = undefined;
  running ??= run().finally(() => (running = undefined));
  await running;
  return outbox.entries.length === 0;
}

/** A tab that is closing can't wait for its turn. What doesn't arrive is sent when the editor is next opened. */
export function sendInParting(): void {
  for (const { page, language, allLanguages, form = false, edit, familiar = [], conflict } of outbox.entries) {
    if (edit.type !== "Save" || conflict) continue;
    ask("change", { page, language, allLanguages, digest: "", edit: { ...edit, own: familiar.slice(1) } }, form).catch(
      () => undefined,
    );
  }
}

function schedule(delay: number): void {
  clearTimeout(timer);
  timer = setTimeout(() => void sendAll(), delay);
}

async function run(): Promise<void> {
  const refused = new Set<Entry>();
  const next = () => outbox.entries.find((entry) => !entry.conflict && !refused.has(entry));
  outbox.blocked = next() && outbox.blocked;
  for (let entry = next(); entry; entry = next()) {
    const again = entry.sent;
    try {
      await deliver(entry);
      outbox.blocked = undefined;
    } catch (error) {
      const failure = Failure.of(error);
      outbox.blocked = failure.passing || failure.signedOut ? failure : undefined;
      if (outbox.blocked) {
        schedule(RETRY_MS);
        break;
      }
      refused.add(entry);
      refuse(entry, failure, again);
    } finally {
      changed();
    }
  }
}

function refuse(entry: Entry, failure: Failure, again = false): void {
  if (entry.edit.type === "Save") {
    entry.refusal = failure.message;
    return;
  }
  drop(entry);
  // A component that is already there, or already gone, shows that the first attempt arrived.
  if (!again || ![404, 409].includes(failure.status)) complain(text("edit.failed", entry.label), failure);
}

async function deliver(entry: Entry): Promise<void> {
  const edit = { ...entry.edit };
  const familiar = entry.familiar ?? [];
  entry.sent = true;
  if (edit.type === "Save") entry.familiar = [...new Set([...familiar, edit.value])].slice(-20);
  await send({ ...entry, edit }, (outcome) => {
    const now = entry.edit;
    entry.refusal = undefined;
    remember(entry.page, entry.label, outcome.step, entry.visit);
    if (edit.type !== "Save" || now.type !== "Save") {
      drop(entry, outcome);
    } else if (!outcome.conflict) {
      now.revision = outcome.revision;
      entry.familiar = [edit.value];
      saved.set(`${entry.language} ${edit.field}`, { value: edit.value, revision: outcome.revision });
      if (now.value === edit.value) drop(entry, outcome);
    } else if (familiar.includes(outcome.field?.value ?? "")) {
      now.revision = outcome.revision;
    } else {
      entry.conflict = { theirs: outcome.field?.value ?? "", revision: outcome.revision };
    }
  });
}
