/** What is open, and the one way in which it is changed and shown again. */
import { around } from "../../dom";
import { ask, Failure } from "../../shell/requests";
import { announce, complain, hideNotice } from "../../shell/ui/notices";
import { text } from "../../texts";
import { noteOpened, opened } from "../parts";
import type { Edit, Fields, Named } from "./model";

/** A refusal that belongs beside one field. */
export class FieldFailure extends Failure {
  constructor(
    readonly field: string,
    problem: string,
  ) {
    super(422, problem);
  }
}

/** The entry of the list, and the state or command that is chosen in it. */
export const place = { entry: opened("open"), part: opened("part") };

const undoable: { step: number; words: string }[] = [];
/** Asks the server, and gives what draws its answer. */
let load: () => Promise<() => void>;
let draw: (() => void) | undefined;
let latestLoad = 0;
/** Changes go one at a time, in the order of the gestures. */
let queue: Promise<unknown> = Promise.resolve();

/** Starts an application. Ctrl Z takes back its changes. */
export function drawWith<Loaded>(loading: () => Promise<Loaded>, drawing: (loaded: Loaded) => void): void {
  load = () => loading().then((loaded) => () => drawing(loaded));
  document.addEventListener("keydown", (event) => {
    const typing = around(event, "dialog, input[type=text]");
    if ((event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === "z" && !typing) undo();
  });
}

export function go(entry: string, part = ""): void {
  turnTo(entry, part);
  draw?.();
}

/** Like `go`, for a caller that draws by itself. */
export function turnTo(entry: string, part = ""): void {
  hideNotice("complaint");
  Object.assign(place, { entry, part });
  noteOpened(part ? { open: entry, part } : { open: entry });
}

export async function reload(): Promise<void> {
  const turn = ++latestLoad;
  const drawing = await load();
  if (turn === latestLoad) (draw = drawing)();
}

function send(edit: Edit): Promise<{ step: number; item: string }> {
  const sent = queue.then(async () => {
    const answer = await ask<{ step: number; item: string } | { field: string; problem: string }>("admin/change", {
      edit,
    });
    if ("field" in answer) throw new FieldFailure(answer.field, answer.problem);
    return answer;
  });
  queue = Promise.allSettled([sent]);
  return sent;
}

/** Commits, and offers to undo. Gives the id of the item that was made or changed. */
export async function change(edit: Edit, words: string): Promise<string> {
  const { step, item } = await send(edit);
  if (step > 0) undoable.push({ step, words });
  await showLatest();
  if (step > 0) announce(words, { [text("admin.undo")]: undo });
  return item;
}

export function showLatest(): Promise<void> {
  return reload().catch((error: unknown) => complain(text("admin.notLoaded"), error));
}

/** For a control that acts at once. After a refusal it is put back as it was. */
export function changeNow(edit: Edit, words: string): void {
  change(edit, words).catch((error: unknown) => {
    complain(text("admin.notChanged"), error);
    draw?.();
  });
}

export function saveNow(item: Named, fields: Fields): void {
  changeNow({ type: "save", item: item.id, name: item.name, fields }, text("admin.saved", item.name));
}

export function deleteNow(item: Named): void {
  changeNow({ type: "delete", item: item.id }, text("admin.deleted", item.name));
}

export function undo(): void {
  const last = undoable.pop();
  if (!last) return;
  hideNotice("still-live");
  send({ type: "undo", step: last.step }).then(
    () => showLatest().then(() => announce(text("undo.done", last.words))),
    (error: unknown) => complain(text("undo.failed", last.words), error),
  );
}

export function operate(operation: "RUN_TASK" | "RETRY" | "TEST_WEBHOOK" | "SHOW_SECRET", id: string): Promise<string> {
  return ask("admin/operate", { operation, id });
}
