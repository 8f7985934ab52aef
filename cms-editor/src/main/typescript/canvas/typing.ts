import { around } from "../dom";
import type { Field, Fields } from "./fields";
import { command } from "./text-editor";

/** Elements that take the space bar and clicks for themselves. */
const CONTROL = "button, summary, label";

/** Listens on the window, ahead of the page's own script, for all that an author does in a field. */
export function watchTyping(fields: Fields, onLeave: () => void): void {
  function on<K extends keyof WindowEventMap>(type: K, handle: (event: WindowEventMap[K], field: Field) => void): void {
    const listener = (event: WindowEventMap[K]) => {
      const field = fields.at(event.target);
      if (field?.element.isContentEditable) handle(event, field);
    };
    window.addEventListener(type, listener, true);
  }

  on("beforeinput", (event, field) => {
    // A drop would bring markup along.
    if (event.inputType === "insertFromDrop" || event.inputType === "deleteByDrag") event.preventDefault();
    else field.editor?.beforeInput(event);
  });
  on("input", (event, field) => {
    field.touch();
    if (!(event instanceof InputEvent && event.isComposing)) fields.report(field);
  });
  on("compositionend", (_, field) => fields.report(field));
  on("paste", (event, field) => {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (text && field.editor) field.editor.insert(text);
    else if (text) command("insertText", text.replace(/\s+/g, " "));
  });
  on("focusout", (_, field) => {
    fields.report(field);
    field.rest();
    onLeave();
  });
  on("keydown", (event, field) => {
    // The page's own shortcuts are off while typing.
    event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === "Escape") {
      field.element.blur();
      getSelection()?.removeAllRanges();
    } else if (event.key === " " && around(event, CONTROL)) {
      event.preventDefault();
      command("insertText", " ");
    }
  });
  on("click", (event) => {
    if (!around(event, `a, ${CONTROL}`)) return;
    event.preventDefault();
    event.stopPropagation();
  });
}
