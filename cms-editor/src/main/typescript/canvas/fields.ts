/** The places in the page that show fields. They are looked up when needed, since the page's script may make them anew. */
import { set } from "../dom";
import { loadRichText } from "../load-rich-text";
import { isText, type Field } from "../page-model";
import { text } from "../texts";
import { write } from "./plain-text";
import type { Region } from "./regions";
import { closeRichText, rich } from "./rich";
import { redraw, state, tell } from "./state";

const FIELD = "[data-pando-field]";

/** The value that each place shows, and for rich text the server's markup of it. */
const shown = new WeakMap<Element, Pick<Field, "value" | "html">>();

/** The markers whose values are no longer those that the page was loaded with. */
const changed = new Set<string>();

/** By the field's title. Each change of the page asks for those of all its fields. */
const prompts = new Map<string, string>();

export function fieldAt(target: EventTarget | null | undefined): HTMLElement | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>(FIELD) : null;
  return element && fieldOf(element) ? element : undefined;
}

export function fieldOf(element: HTMLElement | undefined): Field | undefined {
  return state.fields[element?.dataset.pandoField ?? ""];
}

export function places(marker?: string): HTMLElement[] {
  return Array.from(
    document.querySelectorAll<HTMLElement>(marker ? `[data-pando-field="${CSS.escape(marker)}"]` : FIELD),
  );
}

export function valueIn(element: HTMLElement): string {
  return shown.get(element)?.value ?? fieldOf(element)?.value ?? "";
}

/** The text field that the author is typing in, also while one of its dialogs is open. */
export function typedInto(): HTMLElement | undefined {
  if (rich.element && (rich.asking > 0 || document.hasFocus())) return rich.element;
  const element = document.hasFocus() ? fieldAt(document.activeElement) : undefined;
  return element?.isContentEditable ? element : undefined;
}

export function holdsCaret(region: Region): boolean {
  const element = typedInto();
  return element !== undefined && region.holds(element);
}

export function releaseWithin(region: Region): void {
  if (rich.element && region.holds(rich.element)) closeRichText();
}

export function describe(fields: Record<string, Field>): void {
  for (const [marker, field] of Object.entries(fields)) {
    const known = state.fields[marker];
    if (known && (known.value !== field.value || known.html !== field.html)) changed.add(marker);
    state.fields[marker] = field;
  }
}

/** Makes each place editable, and has it show its field's value. Where the author is typing, only a forced field does. */
export function refreshFields(forced: string[] = []): void {
  const typing = typedInto();
  for (const element of places()) {
    const [marker, field] = [element.dataset.pandoField ?? "", fieldOf(element)];
    if (!field) continue;
    const isForced = forced.includes(marker);
    if (isForced) changed.add(marker);
    if (!changed.has(marker)) shown.set(element, field);
    else if (isText(field) && (element !== typing || isForced)) paint(element, field);
    if (element !== rich.element) prepare(element, field);
  }
}

function prepare(element: HTMLElement, field: Field): void {
  const typeable = isText(field) && !field.lock;
  const prompt = field.lock ? undefined : promptFor(field);
  if (
    element.dataset.pandoPrompt === prompt &&
    element.hasAttribute("contenteditable") === typeable &&
    element.dataset.pandoEdits
  )
    return;
  set(element, {
    contenteditable: typeable ? "true" : undefined,
    "data-pando-edits": typeable ? (field.control === "RICH" ? "rich" : "plain") : "picked",
    "data-pando-prompt": prompt,
  });
  if (!typeable && !element.matches("[href], [tabindex]")) element.tabIndex = 0;
  if (element instanceof HTMLImageElement && !field.value) element.alt = prompt ?? "";
}

export function promptFor({ title }: Field): string {
  const prompt =
    prompts.get(title) ??
    text(
      "field.prompt",
      title.replace(/\b[A-Z][a-z]+\b/g, (word) => word.toLowerCase()),
    );
  prompts.set(title, prompt);
  return prompt;
}

function paint(element: HTMLElement, field: Field): void {
  const was = shown.get(element);
  const stored = { value: field.value, addresses: field.addresses ?? {} };
  if (was?.value === field.value && (field.html === undefined || was.html === field.html || element === rich.element))
    return;
  shown.set(element, element === rich.element ? { value: field.value } : field);
  if (field.control !== "RICH") {
    write(element, field.value);
  } else if (element === rich.element) {
    rich.editor?.show(stored);
  } else if (field.html !== undefined) {
    element.innerHTML = field.html;
  } else {
    void loadRichText().then((module) => {
      if (shown.get(element) === field && element !== rich.element) element.replaceChildren(module.render(stored));
      redraw();
    });
  }
}

/** Tells the shell what the author has made of a field, and shows that wherever else the field is. */
export function report(element: HTMLElement, value: string): void {
  const [marker, field, before] = [element.dataset.pandoField ?? "", fieldOf(element), valueIn(element)];
  if (!field || value === before) return;
  const typed = { ...field, value, html: undefined };
  shown.set(element, typed);
  describe({ [marker]: typed });
  for (const other of places(marker)) if (other !== element) paint(other, typed);
  tell({ type: "edited", field: marker, before, value });
  redraw();
}
