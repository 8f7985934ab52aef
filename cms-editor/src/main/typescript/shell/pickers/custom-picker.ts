/** Lets an extension's script edit a value of its own type of field. docs/extending.md has the contract. */
import { make } from "../../dom";
import type { Field } from "../../page-model";
import { text } from "../../texts";
import { dialog } from "../ui/dialog";
import { button } from "../ui/parts";
import type { Picked } from "./browsing";
import { pickUse } from "./media-picker";
import { bare } from "./raw-values";

export interface EditedField {
  value: string;
  pictures: Record<string, string>;
  change(value: string): void;
  pickPicture(): Promise<{ id: string; address: string } | undefined>;
}

interface FieldEditor {
  open(element: HTMLElement, field: EditedField): void;
}

export async function pickCustom(field: Field): Promise<Picked | undefined> {
  const editor = (await import(
    `${location.origin}/pando/field-editor?type=${encodeURIComponent(field.type)}`
  )) as FieldEditor;
  const place = make("div", "custom-field");
  const known = [...field.targets];
  let value = field.value;
  const opened = dialog<Picked>({
    title: field.title,
    className: "wide",
    body: [place],
    confirm: text("picker.use"),
    extras: (close) => [field.value && button(text("picker.remove"), () => close({ value: "", targets: [] }), "quiet")],
    submit: () => ({ value, targets: known.filter(({ id }) => bare(value).includes(bare(id))) }),
  });
  editor.open(place, {
    value,
    pictures: Object.fromEntries(known.map(({ id, picture }) => [id, picture])),
    change: (changed) => (value = changed),
    pickPicture: async () => {
      const item = (await pickUse({ title: text("media.title"), withoutText: true }))?.item;
      if (item) known.push(item);
      return item && { id: item.id, address: item.picture };
    },
  });
  return opened.answer;
}
