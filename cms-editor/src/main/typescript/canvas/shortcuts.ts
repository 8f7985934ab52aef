import { commandFor, isTypedInto } from "../keys";
import { fieldAt } from "./fields";
import { isOverlay } from "./layer";
import { rich } from "./rich";
import { pick } from "./selecting";
import { listen, state, tell } from "./state";
import { hasOwnStep } from "./typing";

const IN_PREVIEW = ["palette", "preview", "keys", "nextPanel", "previousPanel"];
const ALWAYS = [...IN_PREVIEW, "undo", "redo", "primary", "add", "paste"];

/** Passes the editor's keys on to the shell. */
export function watchShortcuts(previewing: boolean): void {
  listen("keydown", (event) => {
    const target = event.composedPath()[0];
    const name = commandFor(event, isTypedInto(target), state.view.singleKeys);
    if (!name || (previewing ? !IN_PREVIEW.includes(name) : isLeftToThePage(name, event, target))) return;
    event.preventDefault();
    event.stopPropagation();
    const element = fieldAt(event.target);
    if (name === "in" && element) pick(element);
    else tell({ type: "command", name });
  });
}

function isLeftToThePage(name: string, event: KeyboardEvent, target: EventTarget | undefined): boolean {
  const element = fieldAt(event.target);
  const undoing = name === "undo" || name === "redo";
  if (isOverlay(event.target)) return !ALWAYS.includes(name) && (rich.editor !== undefined || name === "in");
  if (element && element === rich.element) return undoing || name === "palette";
  if (undoing && isTypedInto(target)) return !element || hasOwnStep(element, name);
  if (name === "in") return !element && target !== document.body;
  // With nothing selected, the arrows scroll.
  return !ALWAYS.includes(name) && !state.selection.component && !state.selection.area && !state.selection.field;
}
