/** All that an author does within a text field. */
import { around } from "../dom";
import { fieldAt, fieldOf, report, typedInto, valueIn } from "./fields";
import { command, insert, textOf, withEndOf } from "./plain-text";
import { openRichText, preloadRichText, rich } from "./rich";
import { listen, tell } from "./state";

/** Elements that take the space bar and clicks for themselves. */
const CONTROL = "button, summary, label";

let valueOnEntering = "";
let undone = false;
let pressed = false;
let composing: HTMLElement | undefined;

/** Whether the browser itself has a step to undo or redo in the plain text that has the caret. */
export function hasOwnStep(element: HTMLElement, direction: string): boolean {
  if (direction === "undo") undone = valueIn(element) !== valueOnEntering || undone;
  return direction === "undo" ? valueIn(element) !== valueOnEntering : undone;
}

/** After a value has come from elsewhere, the browser's own steps lead nowhere. */
export function forgetOwnSteps(): void {
  const element = typedInto();
  valueOnEntering = element ? valueIn(element) : "";
  undone = false;
}

export function flush(): void {
  if (composing) read(composing);
}

function read(element: HTMLElement): void {
  report(element, withEndOf(valueIn(element), textOf(element)));
}

function open(element: HTMLElement): void {
  const field = fieldOf(element);
  if (field)
    void openRichText(
      element,
      () => ({ ...(fieldOf(element) ?? field), value: valueIn(element) }),
      (value) => report(element, value),
    );
}

function on<K extends keyof WindowEventMap>(
  edits: "plain" | "rich" | "any",
  type: K,
  handle: (event: WindowEventMap[K], element: HTMLElement) => void,
): void {
  listen(type, (event) => {
    const element = fieldAt(event.target);
    if (
      element?.isContentEditable &&
      (edits === "any" || (fieldOf(element)?.control === "RICH") === (edits === "rich"))
    )
      handle(event, element);
  });
}

export function watchTyping(onLeave: () => void): void {
  watchPlainText();
  watchRichText();
  on("any", "focusin", () => {
    forgetOwnSteps();
    tell({ type: "typing", typing: true });
  });
  on("any", "focusout", () => {
    // By then the focus has arrived where it was going.
    setTimeout(() => {
      if (rich.element && typedInto() === rich.element) return;
      tell({ type: "typing", typing: false });
      if (typedInto()) tell({ type: "typing", typing: true });
      onLeave();
    });
  });
  on("any", "click", (event) => {
    if (around(event, `a, ${CONTROL}`)) event.preventDefault();
  });
}

function watchPlainText(): void {
  const multiLine = (element: HTMLElement) => fieldOf(element)?.control === "LINES";
  on("plain", "beforeinput", (event, element) => {
    const isBreak = event.inputType === "insertParagraph" || event.inputType === "insertLineBreak";
    // A drop would bring markup along.
    if (isBreak || /^format|Drop$|Drag$/.test(event.inputType)) event.preventDefault();
    if (isBreak && multiLine(element)) command("insertLineBreak");
    else if (isBreak) tell({ type: "command", name: "out" });
  });
  on("plain", "input", (event, element) => {
    element.dataset.pandoTyped = "";
    if (event instanceof InputEvent && event.isComposing) composing = element;
    else read(element);
  });
  on("plain", "compositionend", (_, element) => {
    composing = undefined;
    read(element);
  });
  on("plain", "paste", (event, element) => {
    event.preventDefault();
    insert(event.clipboardData?.getData("text/plain") ?? "", multiLine(element));
  });
  on("plain", "focusout", (_, element) => {
    flush();
    composing = undefined;
    // Brings the prompt back.
    if (!valueIn(element)) element.replaceChildren();
  });
  on("plain", "keydown", (event) => {
    // The page's own shortcuts are off while typing.
    event.stopPropagation();
    if (event.key === " " && !event.isComposing && around(event, CONTROL)) {
      event.preventDefault();
      command("insertText", " ");
    }
  });
  on("plain", "click", (event) => {
    if (around(event, `a, ${CONTROL}`)) event.stopPropagation();
  });
}

/** The browser places the caret in the server's markup, and the editor then takes over. */
function watchRichText(): void {
  on("rich", "pointerover", () => void preloadRichText());
  listen("pointerdown", () => (pressed = true));
  listen("pointerup", () => {
    pressed = false;
    const element = typedInto();
    if (element && fieldOf(element)?.control === "RICH") open(element);
  });
  on("rich", "focusin", (_, element) => {
    if (!pressed) queueMicrotask(() => open(element));
  });
  on("rich", "beforeinput", (event, element) => {
    if (element === rich.element) return;
    event.preventDefault();
    rich.early +=
      event.data ?? event.dataTransfer?.getData("text/plain") ?? (event.inputType === "insertParagraph" ? "\n" : "");
    open(element);
  });
}
