import { isText, type FieldChrome } from "../protocol";
import { PlainText, textOf, withEndOf } from "./plain-text";
import { RichText } from "./rich-text";
import type { TextEditor } from "./text-editor";

const FIELD = "[data-pando-field]";

/** Elements that show a picture, a link or a date more often than text. */
const SELDOM_TEXT = "a, img, picture, video, time";

/** One place where a field shows. */
export class Field {
  readonly marker: string;
  chrome?: FieldChrome;
  editor?: TextEditor;

  /** The value that the shell knows. */
  private known = "";
  private touched = false;

  // Until the server has said which kind it is, both readings of the untouched element are kept.
  private readonly rich: RichText;
  private readonly given: { html: string; text: string; rich: string };

  constructor(readonly element: HTMLElement) {
    this.marker = element.dataset.pandoField ?? "";
    this.rich = new RichText(element);
    this.given = { html: element.innerHTML, text: textOf(element), rich: this.rich.read() };
    // An author may click and type before the description is here, and must lose no key.
    if (!element.matches(SELDOM_TEXT)) element.contentEditable = "true";
    if (element.childElementCount === 0) element.dataset.pandoEdits = "plain";
  }

  describe(chrome: FieldChrome | undefined): void {
    const first = !this.chrome;
    this.chrome = chrome;
    if (!first) return;
    if (chrome && isText(chrome) && !chrome.lock) this.open(chrome);
    else this.close();
  }

  touch(): void {
    this.touched = true;
    this.element.dataset.pandoTyped = "";
  }

  /** What the author has changed since this was last asked. */
  takeChange(): { before: string; value: string } | undefined {
    if (!this.touched || !this.editor) return undefined;
    this.touched = false;
    const before = this.known;
    this.known = this.editor === this.rich ? this.editor.read() : withEndOf(before, this.editor.read());
    return this.known === before ? undefined : { before, value: this.known };
  }

  show(value: string): void {
    this.editor?.write(value);
    this.known = value;
  }

  /** Brings the prompt back to a field that the author has emptied. */
  rest(): void {
    if (this.editor && !this.known && "pandoTyped" in this.element.dataset) this.element.replaceChildren();
  }

  private open(chrome: FieldChrome): void {
    const rich = chrome.kind === "RICH_TEXT";
    this.editor = rich ? this.rich : new PlainText(this.element, chrome.kind === "MULTI_LINE");
    this.known = rich ? this.given.rich : this.given.text;
    this.element.contentEditable = "true";
    this.element.dataset.pandoEdits = rich ? "rich" : "plain";
    this.element.dataset.pandoPrompt = chrome.prompt;
  }

  private close(): void {
    this.element.removeAttribute("contenteditable");
    delete this.element.dataset.pandoEdits;
    if (this.touched) this.element.innerHTML = this.given.html;
  }
}

/** The fields of the page, found by their markers. */
export class Fields {
  private readonly all = new Map<Element, Field>();
  private described = false;

  constructor(private readonly onEdit: (marker: string, before: string, value: string) => void) {
    for (const element of document.querySelectorAll<HTMLElement>(FIELD)) this.all.set(element, new Field(element));
  }

  /** The innermost field around an event's target. */
  at(target: EventTarget | null): Field | undefined {
    const element = target instanceof Element ? target.closest(FIELD) : null;
    return element ? this.all.get(element) : undefined;
  }

  /** The first description covers the whole page. Later ones renew single chromes. */
  describe(chromes: Record<string, FieldChrome>): void {
    for (const field of this.all.values()) {
      if (!this.described || field.marker in chromes) field.describe(chromes[field.marker]);
    }
    if (!this.described) this.reportAll();
    this.described = true;
  }

  show(marker: string, value: string, except?: Field): void {
    for (const field of this.all.values()) {
      if (field.marker === marker && field !== except) field.show(value);
    }
  }

  report(field: Field): void {
    const change = field.takeChange();
    if (!change) return;
    this.show(field.marker, change.value, field);
    this.onEdit(field.marker, change.before, change.value);
  }

  reportAll(): void {
    for (const field of this.all.values()) this.report(field);
  }
}
