import { make } from "../../dom";
import type { Field, Item } from "../../page-model";
import type { Box } from "../../protocol";
import { text } from "../../texts";
import { dialog, lacking } from "../ui/dialog";
import { button, checkbox, input, labelled } from "../ui/parts";
import type { Picked } from "./browsing";
import { MediaShelf } from "./media-shelf";
import { braced, element } from "./raw-values";

/** A picture in one place. Without an item it is one from outside the library, whose text can still be changed. */
export interface Use {
  item?: Item;
  /** Empty for the library's own text. */
  alt: string;
  decoration: boolean;
}

interface Picking {
  title: string;
  anchor?: Box;
  /** Undefined if there is none yet. */
  now?: Use;
  anyFile?: boolean;
  removable?: boolean;
  withoutText?: boolean;
}

/** Gives null if the author has removed the picture. */
export function pickUse({
  title,
  anchor,
  now,
  anyFile,
  removable,
  withoutText,
}: Picking): Promise<Use | null | undefined> {
  let item = now?.item;
  const alt = input(now?.alt ?? "");
  const [decorationLabel, decoration] = checkbox(text("media.decoration"), now?.decoration ?? false);
  const refresh = () => {
    alt.disabled = decoration.checked;
    alt.placeholder = decoration.checked ? "" : (item?.alt ?? "");
  };
  const submit = (): Use => {
    if (!item && !now) throw lacking("picker.chooseOne");
    return { item, alt: decoration.checked ? "" : alt.value.trim(), decoration: decoration.checked };
  };
  const choose = (chosen: Item) => {
    // A text that described the former picture would be wrong for this one.
    if (alt.value === now?.alt && chosen.id !== item?.id) alt.value = "";
    item = chosen;
    refresh();
  };
  const shelf = new MediaShelf({ scope: anyFile ? "FILES" : "PICTURES" }, item, choose, () => opened.close(submit()));
  decoration.addEventListener("change", refresh);
  refresh();
  const opened = dialog<Use | null>({
    title,
    anchor,
    className: "media-picker",
    body: [
      shelf.element,
      !anyFile && !withoutText && make("div", "field", labelled(text("media.alt"), alt), decorationLabel),
    ],
    confirm: text(anyFile ? "media.useFile" : "media.use"),
    extras: (close) => [removable && button(text("picker.remove"), () => close(null), "quiet")],
    submit,
  });
  return opened.answer;
}

export async function pickMedia(field: Field, anchor?: Box): Promise<Picked | undefined> {
  const [item, attributes] = [field.targets[0], field.attributes ?? {}];
  const now = item && { item, alt: attributes.alt ?? "", decoration: attributes.decorative === "1" };
  const anyFile = field.control === "FILE";
  const use = await pickUse({ title: field.title, anchor, now, anyFile, removable: field.value !== "" });
  if (use === null) return { value: "", targets: [] };
  if (!use?.item || JSON.stringify(use) === JSON.stringify(now)) return undefined;
  // A size, and all else that an import has brought, holds for the former picture only.
  const kept = use.item.id === item?.id ? attributes : {};
  const value = element(anyFile ? "file" : "image", {
    ...kept,
    mediaid: braced(use.item.id),
    alt: use.alt,
    decorative: use.decoration ? "1" : "",
  });
  return { value, targets: [use.item] };
}
