/** Dialogs that make or change one item. */
import { make, set, type Child } from "../../dom";
import { dialog } from "../../shell/ui/dialog";
import { icon, input, labelled, uniqueId } from "../../shell/ui/parts";
import { text } from "../../texts";
import { focusOn } from "./controls";
import type { Edit, Fields, Named } from "./model";
import { change, FieldFailure } from "./session";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export interface Row {
  /** The item's field, or "name". */
  field: string;
  element: HTMLElement;
  value(): string;
}

export function row(field: string, label: string, control: Control, help = ""): Row {
  const element = labelled(label, set(control, { name: field }), help);
  const note = element.querySelector(".help");
  if (note) set(control, { "aria-describedby": (note.id = uniqueId()) });
  return { field, element, value: () => control.value.trim() };
}

export function required<C extends Control>(control: C): C {
  return set(control, { required: "" });
}

export function nameRow(name: string): Row {
  return row("name", text("admin.name"), set(required(input(name)), { maxlength: "100" }));
}

interface Form {
  title: string;
  confirm: string;
  rows: Row[];
  more?: Child[];
  /** The edit, and the words for its toast. */
  edit: (name: string, fields: Fields) => [Edit, string];
}

/** Gives the item's id, unless the dialog is left. */
export function form({ title, confirm, rows, more = [], edit }: Form): Promise<string | undefined> {
  const submit = async () => {
    for (const { element } of rows) {
      element.querySelector(".finding")?.remove();
      element.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
    }
    const { name = "", ...fields } = Object.fromEntries(rows.map((each) => [each.field, each.value()]));
    try {
      return await change(...edit(name, fields));
    } catch (error) {
      const faulty = error instanceof FieldFailure && rows.find((each) => each.field === error.field);
      if (!faulty) throw error;
      refuse(faulty, error.message);
      // The dialog stays open, and has nothing to add.
      throw new FieldFailure(error.field, "");
    }
  };
  const body = [...rows.map((each) => each.element), ...more];
  const opener = document.activeElement?.getAttribute("data-key") ?? "inspector";
  const { element, answer } = dialog({
    title,
    confirm,
    body,
    submit,
    className: rows.length + more.length > 1 ? "admin-form" : "narrow",
  });
  element.querySelector<HTMLInputElement>("[name=name]")?.select();
  // The screen is drawn anew behind the dialog, so the browser can't give the focus back.
  return answer.finally(() => focusOn(opener));
}

function refuse({ element }: Row, problem: string): void {
  const control = element.querySelector<Control>("input, select, textarea");
  control?.setAttribute("aria-invalid", "true");
  control?.after(set(make("p", "finding danger", icon("pi-times-circle"), problem), { role: "alert" }));
  control?.focus();
}

export function adding(
  part: Extract<Edit, { type: "add" }>["part"],
  parent: string,
  title: string,
  rows: Row[],
  more?: Child[],
): Promise<string | undefined> {
  return form({
    title,
    confirm: text("admin.add"),
    rows,
    more,
    edit: (name, fields) => [{ type: "add", part, parent, name, fields }, text("admin.added", name)],
  });
}

/** Sends only what was changed, so that it leaves alone what someone else has changed meanwhile. */
export function editing(item: Named, title: string, rows: Row[], more?: Child[]): void {
  const before = new Map(rows.map((each) => [each.field, each.value()]));
  void form({
    title,
    confirm: text("admin.save"),
    rows,
    more,
    edit: (name, all) => {
      const fields = Object.fromEntries(Object.entries(all).filter(([field, value]) => value !== before.get(field)));
      return [{ type: "save", item: item.id, name, fields }, text("admin.saved", name)];
    },
  });
}

export function renaming(item: Named): void {
  editing(item, text("admin.rename.title", item.name), [nameRow(item.name)]);
}
