/** Fields with their labels, origins and findings. A row is drawn again when its field changes, but never under the caret. */
import { fill, make, set } from "../../dom";
import type { Field } from "../../page-model";
import { text } from "../../texts";
import type { Picked } from "../pickers/browsing";
import { attributesOf } from "../pickers/raw-values";
import { endVisit, fieldOf, resetField, setField, waitingSave } from "../saving/pending";
import { on } from "../store";
import { button, icon, keepingFocus, uniqueId } from "../ui/parts";
import { controlFor, type Binding } from "./controls";

export class Row {
  readonly element = make("div", "field");
  private readonly id = uniqueId();
  private readonly top = make("div", "field-top");
  private readonly middle = make("div", "field-control");
  private readonly notes = set(make("div", "field-notes"), { id: `${this.id}-notes` });
  private drawn = { top: "", control: "", notes: "" };

  constructor(
    private readonly read: () => Field | undefined,
    private readonly binding: Binding,
    private readonly reset?: () => void,
  ) {
    this.element.append(this.top, this.middle, this.notes);
    this.refresh();
  }

  /** A forced one is drawn again even under the caret, as after an undo. */
  refresh(forced = false): void {
    const field = this.read();
    this.element.hidden = !field;
    if (!field) return;
    const now = {
      top: JSON.stringify([field.title, field.origin, field.lock]),
      control: JSON.stringify([
        field.value,
        field.targets.map(({ id, thumb }) => id + thumb.replace(/pando_ticket=[^&]*/, "")),
        field.lock,
      ]),
      notes: JSON.stringify([field.findings, field.origin.note, field.help]),
    };
    const typing =
      (this.middle.querySelector(":is(input:not(.switch), textarea, [contenteditable]):focus") &&
        document.hasFocus() &&
        !forced) ||
      // Rich text stays as it is while it shows the value, since one of its dialogs may be open.
      (this.middle.firstElementChild instanceof HTMLElement &&
        this.middle.firstElementChild.dataset.holds === field.value &&
        !field.lock);
    set(this.element, { "data-field": field.name, "data-control": field.control });
    keepingFocus(this.element, () => {
      if (now.top !== this.drawn.top) this.drawTop(field);
      if (now.control !== this.drawn.control && !typing) this.drawControl(field);
      if (now.notes !== this.drawn.notes) this.drawNotes(field);
    });
    this.drawn = now;
  }

  private drawTop({ title, origin, lock, control }: Field): void {
    const label = set(make("label", "field-label", title, control === "DATETIME" && " (UTC)"), {
      for: this.id,
      id: `${this.id}-label`,
    });
    // The panel is narrow, and the note below the field names the source.
    const words = origin.overrides && origin.text.includes(",") ? text("field.changedHere") : origin.text;
    const from = lock
      ? set(make("span", "origin", icon("pi-lock", lock)), { title: lock })
      : words &&
        set(make("span", origin.inherited && !origin.overrides ? "origin inherited cut" : "origin cut", words), {
          title: origin.text,
        });
    fill(
      this.top,
      label,
      from,
      !lock && origin.overrides && this.reset && button(text("field.reset"), this.reset, "quiet link"),
    );
  }

  private drawControl(field: Field): void {
    const whole = controlFor(field, this.binding);
    const control = whole.querySelector(":scope > :is(.value-card, .rich-area)") ?? whole;
    const named = control.matches("button") ? `${this.id}-label ${this.id}` : `${this.id}-label`;
    set(control, { id: this.id, "aria-labelledby": named, "aria-describedby": this.notes.id });
    fill(this.middle, whole);
  }

  private drawNotes({ findings, origin, help }: Field): void {
    const found = findings.map(({ message, blocking }) =>
      make("p", blocking ? "finding danger" : "finding", icon("pi-exclamation-triangle"), message),
    );
    fill(this.notes, ...found, (origin.note || help) && make("p", "help", origin.note || help));
  }
}

const bound = new Map<Row, string>();

function refreshBound(forced: string[]): void {
  for (const [row, marker] of bound) {
    if (row.element.isConnected) row.refresh(forced.includes(marker));
    else bound.delete(row);
  }
}

on("model", ({ news }) => refreshBound(news));
on("field", () => refreshBound([]));
on("outbox", () => refreshBound([]));
on("written", () => refreshBound([]));

/** A row that saves its field as the author changes it. It has to be put into the document at once. */
export function boundRow(marker: string): HTMLElement {
  return boundAs(marker, (field) => field);
}

/** The same with the value as it is stored. */
export function rawRow(marker: string): HTMLElement {
  return boundAs(marker, (field) => ({ ...field, control: "RAW", options: undefined }));
}

function boundAs(marker: string, shown: (field: Field) => Field): HTMLElement {
  let last: Picked | undefined;
  const change = (value: string) => setField(marker, value, fieldOf(marker)?.value ?? "");
  const read = () => {
    const field = fieldOf(marker);
    // Once the server has the value, it knows more about it.
    return field && shown(field.value === last?.value && waitingSave(marker) ? withPick(field, last) : field);
  };
  const settled = (picked?: Picked) => {
    last = picked;
    if (picked) change(picked.value);
    endVisit();
  };
  const row = new Row(read, { typed: change, settled }, () => resetField(marker));
  bound.set(row, marker);
  return row.element;
}

/** A row for a value that no item holds. */
export function looseRow(given: Field, changed: (value: string, settled: boolean) => void): HTMLElement {
  let field = given;
  const typed = (value: string) => {
    field = { ...field, value };
    changed(value, false);
  };
  const settled = (picked?: Picked) => {
    if (picked) field = withPick(field, picked);
    changed(field.value, true);
    if (picked || field.control === "RICH") row.refresh();
  };
  const row: Row = new Row(() => field, { typed, settled });
  return row.element;
}

/** What the server will say of a value once it has it. */
function withPick(field: Field, { value, targets }: Picked): Field {
  return { ...field, value, targets, attributes: field.attributes && attributesOf(value) };
}
