/** Pickers for one item, and for a list of them. */
import { fill, make, type Child } from "../../dom";
import type { Field, Item } from "../../page-model";
import type { Box } from "../../protocol";
import { text } from "../../texts";
import { dialog, lacking } from "../ui/dialog";
import { button, empty, iconButton, keepingFocus, segments } from "../ui/parts";
import { shelfOf, type Picked, type Shelf } from "./browsing";
import { itemTree } from "./item-tree";
import { braced, idIn } from "./raw-values";

interface Picking {
  title: string;
  shelf: Shelf;
  anchor?: Box;
  chosen?: Pick<Item, "id">;
  anyItem?: boolean;
  more?: Child;
  confirm?: string;
  /** Acts on the choice. If that fails, the dialog says why and stays. */
  use?: (item: Item) => Promise<unknown>;
}

/** Gives null if the author has cleared the choice. */
export function pickItem({
  title,
  shelf,
  anchor,
  chosen,
  anyItem,
  more,
  confirm,
  use,
}: Picking): Promise<Item | null | undefined> {
  let item: Item | undefined;
  const tree = itemTree({
    shelf,
    anyItem,
    chosen: chosen?.id,
    choose: (entry) => (item = entry.item),
    confirm: () => opened.main.click(),
  });
  const opened = dialog<Item | null | undefined>({
    title,
    anchor,
    body: [tree, more],
    confirm: confirm ?? text("picker.use"),
    extras: (close) => [chosen && button(text("picker.clear"), () => close(null), "quiet")],
    submit: async () => {
      if (!item && !chosen) throw lacking("picker.chooseOne");
      if (item) await use?.(item);
      return item;
    },
  });
  return opened.answer;
}

export async function pickContent(rendering: string, anchor?: Box): Promise<Item | undefined> {
  return (
    (await pickItem({ title: text("content.choose"), shelf: { scope: "CONTENT", source: rendering }, anchor })) ??
    undefined
  );
}

export async function pickPage(
  title: string,
): Promise<{ item: Item; where: "UNDER" | "BEFORE" | "AFTER" } | undefined> {
  const places = ["UNDER", "BEFORE", "AFTER"] as const;
  let where: (typeof places)[number] = "UNDER";
  const options = places.map((value) => ({ value, label: text(`page.where.${value}`) }));
  const more = segments(
    text("page.where"),
    options,
    where,
    (value) => (where = places.find((each) => each === value) ?? where),
  );
  const item = await pickItem({ title, shelf: { scope: "PAGES" }, anyItem: true, more, confirm: text("page.moveIt") });
  return item ? { item, where } : undefined;
}

export async function pickReference(field: Field, anchor?: Box): Promise<Picked | undefined> {
  const item = await pickItem({ title: field.title, shelf: shelfOf(field), anchor, chosen: field.targets[0] });
  if (item === null) return { value: "", targets: [] };
  return item && { value: field.control === "PATH" ? item.path : braced(item.id), targets: [item] };
}

/** An id that leads nowhere, or to what the author can't read, stays in the list. */
export function pickList(field: Field, anchor?: Box): Promise<Picked | undefined> {
  const ids = field.value
    .split(/[|\s]+/)
    .map(idIn)
    .filter(Boolean);
  const known = new Map(field.targets.map((item) => [item.id, item]));
  const list = make("div", "chosen-list");
  const draw = () =>
    keepingFocus(list, () => fill(list, ...(ids.length > 0 ? ids.map(row) : [empty(text("list.empty"))])));
  const change = (from: number, to?: number) => {
    const taken = ids.splice(from, 1);
    if (to !== undefined) ids.splice(Math.max(0, to), 0, ...taken);
    draw();
  };
  const row = (id: string, at: number) => {
    const name = known.get(id)?.label ?? text("list.unknown");
    return make(
      "div",
      "list-row",
      make("span", "cut", name),
      iconButton("pi-arrow-up", text("list.up", name), () => change(at, at - 1)),
      iconButton("pi-arrow-down", text("list.down", name), () => change(at, at + 1)),
      iconButton("pi-times", text("list.remove", name), () => change(at)),
    );
  };
  const tree = itemTree({
    shelf: shelfOf(field),
    choose: ({ item }) => {
      known.set(item.id, item);
      if (!ids.includes(item.id)) ids.push(item.id);
      draw();
    },
  });
  draw();
  return dialog<Picked>({
    title: field.title,
    className: "two-columns",
    anchor,
    body: [tree, make("div", "field", make("h3", "field-label", text("list.chosen")), list)],
    confirm: text("list.use"),
    submit: () => ({ value: ids.map(braced).join("|"), targets: ids.flatMap((id) => known.get(id) ?? []) }),
  }).answer;
}
