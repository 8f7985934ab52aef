/** What has to wait for all edits to be saved, and can't wait in the browser itself: undo, and changes to whole pages. */
import { text } from "../../texts";
import { Failure } from "../requests";
import { emit, store } from "../store";
import { announce, complain, hideNotice } from "../ui/notices";
import type { Edit, Outcome } from "./edits";
import { changed, outbox, sendAll, type Entry } from "./outbox";
import { endVisit, giveUp, isSave } from "./pending";
import { changeStacks, remember, stacksOf } from "./steps";
import { addressed, send } from "./syncing";

/** What the page editor and the content editor each do in their own way. */
export const host = {
  /** Takes what is being typed. */
  flush: (): Promise<void> => Promise.resolve(),
  /** Shows anew what the address names. */
  reload: (): Promise<void> => Promise.resolve(),
};

/** Waiting edits that were undone while they couldn't be sent. */
let takenBack: Entry[] = [];
let undoing: Promise<void> = Promise.resolve();

/** Takes what is being typed and saves it. Tells whether all is saved. */
export async function settle(): Promise<boolean> {
  await host.flush();
  return sendAll();
}

/** Throws a Failure unless all is saved. */
export async function requireSaved(): Promise<void> {
  if (!(await settle())) throw outbox.blocked ?? new Failure(409, text("save.settleFirst"));
}

/** Throws a Failure. With a label, it becomes a step to undo on this page. */
export async function act(edit: Edit, label?: string): Promise<Outcome> {
  await requireSaved();
  const request = addressed(edit);
  const outcome = await send(request);
  if (label) remember(request.page, label, outcome.step);
  await followVersion(outcome);
  return outcome;
}

/** The page may have got its first version in this language, or lost its last. */
async function followVersion(outcome: Outcome): Promise<void> {
  if (!outcome.update && outcome.step > 0) await host.reload();
}

export function canGo(direction: "undo" | "redo"): boolean {
  return (
    (direction === "undo" ? outbox.entries : takenBack).length > 0 ||
    stacksOf(store.page?.id ?? "")[direction].length > 0
  );
}

/** Steps that are asked for in quick succession are taken one after the other. */
export function go(direction: "undo" | "redo"): void {
  // What was deleted may be coming back, and must then not be offered for taking off.
  hideNotice("still-live");
  undoing = undoing.then(() => step(direction));
}

async function step(direction: "undo" | "redo"): Promise<void> {
  const page = store.page?.id ?? "";
  await settle();
  endVisit();
  const waiting = direction === "undo" ? outbox.entries.at(-1) : takenBack.pop();
  if (waiting) {
    takeBackOrAgain(direction, waiting);
    return;
  }
  takenBack = [];
  const last = stacksOf(page)[direction].at(-1);
  if (!last) return;
  try {
    const outcome = await send(addressed({ type: "Undo", steps: last.numbers }));
    changeStacks(page, (stacks) => {
      stacks[direction].pop();
      if (outcome.step > 0)
        stacks[direction === "undo" ? "redo" : "undo"].push({ label: last.label, numbers: [outcome.step] });
    });
    // Typing that the author has taken back by hand leaves a step with nothing in it.
    if (outcome.step === 0) await step(direction);
    else announce(text(`${direction}.done`, last.label));
    await followVersion(outcome);
  } catch (error) {
    const failure = Failure.of(error);
    if (!failure.passing && !failure.signedOut) changeStacks(page, (stacks) => stacks[direction].pop());
    complain(text(`${direction}.failed`, last.label), failure);
  }
}

function takeBackOrAgain(direction: "undo" | "redo", entry: Entry): void {
  if (direction === "undo") {
    takenBack.push(entry);
    giveUp(entry);
  } else {
    outbox.entries.push(entry);
    changed();
    if (isSave(entry)) emit("field", entry.edit.field, false);
    void sendAll();
  }
  announce(text(`${direction}.done`, entry.label));
}
