/** Moves, copies, renames, sorts and deletes items. */
import { make } from "../../dom";
import { copiesChoice } from "../../shell/commands/linked-copies";
import { warnStillLive } from "../../shell/commands/still-live";
import { pickItem } from "../../shell/pickers/item-picker";
import type { Edit } from "../../shell/saving/edits";
import type { Destination } from "../../shell/saving/item-edits";
import { dialog, lacking } from "../../shell/ui/dialog";
import { input, labelled, segments } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { change, theForm, trying, type Ref } from "../open-item";
import { dropDown, kinds, worded } from "../parts";
import { visit } from "../route";
import { useRow, usesOf } from "../side/links";
import { expand } from "../tree/branches";
import { liveAmong } from "../tree/marks";
import { chosenItems, redrawAfter } from "../tree/tree";

type How = "MOVE" | "COPY" | "LINK";

export const POLICIES = ["FOLLOW", "ASK", "OVERWRITE", "MIRROR"];

export const clipboard = { how: "COPY" as How, items: [] as Ref[] };

export function namesOf(items: Ref[]): string {
  return items.length === 1 ? (items[0]?.label ?? "") : counted("list.count", items.length);
}

export async function place(how: How, items: Ref[], at: Destination, policy = "FOLLOW"): Promise<void> {
  const edit: Edit = { type: "Place", items: items.map(({ id }) => id), how, at, policy };
  const { item } = await change(edit, text(`place.${how}`, namesOf(items)), text(`place.${how}.done`, namesOf(items)));
  if (at.where === "UNDER") await redrawAfter(expand(at.reference));
  if (how !== "MOVE" && item) await visit(item);
}

export function moveItems(items: Ref[], at: Destination): void {
  trying(text("place.MOVE", namesOf(items)), () => place("MOVE", items, at))();
}

/** Content stays among content, and a file in the library. */
function topOf(items: Ref[]): string {
  const tops = new Set(items.map(({ path }) => path.split("/", 2).join("/")));
  return tops.size === 1 ? [...tops].join() : "";
}

export async function openPlacing(how: How, items = chosenItems()): Promise<void> {
  const places = ["UNDER", "BEFORE", "AFTER"] as const;
  let [where, policy]: [Destination["where"], string] = ["UNDER", "FOLLOW"];
  const help = make("p", "help", text(`policy.${policy}.help`));
  const more = make(
    "div",
    "field placing",
    segments(
      text("page.where"),
      places.map((value) => ({ value, label: text(`page.where.${value}`) })),
      where,
      (value) => (where = places.find((each) => each === value) ?? where),
    ),
    how === "LINK" &&
      labelled(
        text("policy.label"),
        dropDown(worded("policy", POLICIES), policy, (value) => {
          policy = value;
          help.textContent = text(`policy.${value}.help`);
        }),
      ),
    how === "LINK" && help,
  );
  await pickItem({
    title: text(`place.${how}`, namesOf(items)),
    shelf: { scope: "ITEMS", source: topOf(items) },
    more,
    confirm: text(`place.${how}.do`),
    use: ({ id }) => place(how, items, { where, reference: id }, policy),
  });
}

export function openRename(): void {
  const { item, name } = theForm();
  const box = input(name);
  dialog({
    title: text("page.rename", item.label),
    className: "narrow",
    body: [labelled(text("name"), box)],
    confirm: text("page.renameIt"),
    submit: () => {
      if (!box.value.trim()) throw lacking("insert.noName");
      return change(
        { type: "Rename", item: item.id, name: box.value },
        text("page.rename", item.label),
        text("page.renamed", box.value.trim()),
      );
    },
  });
  box.select();
}

export function openSorting(): void {
  const { item } = theForm();
  const by = dropDown(
    worded("order", ["DEFAULT", "LOGICAL", "DISPLAY_NAME", "REVERSE", "CREATED", "UPDATED"]),
    "DEFAULT",
  );
  const title = text("order.title", item.label);
  dialog({
    title,
    className: "narrow",
    confirm: text("order.confirm"),
    body: [labelled(text("order.by"), by, text("order.help"))],
    submit: () => change({ type: "Order", item: item.id, by: by.value }, title, text("order.done")),
  });
}

/** It asks only if they have linked copies or something else links to them, since all else is one click to undo. */
export async function deleteItems(items = chosenItems()): Promise<void> {
  const title = text("delete.title", namesOf(items));
  const remove = async (links: string, copies: boolean) => {
    const { may } = theForm();
    const live = await liveAmong(items);
    await change(
      { type: "Trash", items: items.map(({ id }) => id), links, copies },
      title,
      text("delete.done", namesOf(items)),
    );
    if (live.length > 0)
      warnStillLive(
        live.length === 1 ? namesOf(live) : text("delete.some"),
        live.map(({ id }) => id),
        may.publish,
        text("delete.stillLive"),
      );
  };
  const uses = await Promise.all(items.slice(0, 100).map(({ id }) => usesOf(id, true)));
  // One field may link to several of them.
  const distinct = new Map(uses.flatMap(({ from }) => from).map((use) => [JSON.stringify(use), use]));
  const users = [...distinct.values()].filter(
    (use) => !items.some(({ path }) => `${use.item?.path ?? ""}/`.startsWith(`${path}/`)),
  );
  const copyCount = uses.flatMap(({ copies }) => copies).length;
  if (users.length + copyCount === 0) {
    await remove("", false);
    return;
  }
  let links = "leave";
  const copies = copiesChoice(copyCount);
  dialog({
    title,
    note: users.length > 0 ? counted("delete.used", new Set(users.map(({ item }) => item?.id)).size) : undefined,
    body: [
      users.length > 0 && make("div", "short-list", ...users.slice(0, 50).map(useRow)),
      users.length > 0 && kinds("delete.links", ["leave", "remove", "repoint"], links, (value) => (links = value)),
      copyCount > 0 && copies.element,
    ],
    confirm: text("command.delete"),
    submit: async () => {
      if (links !== "repoint") return remove(links === "remove" ? links : "", copies.chosen());
      const other = await pickItem({ title: text("delete.links.repoint"), shelf: { scope: "ITEMS" } });
      if (!other) throw lacking("picker.chooseOne");
      return remove(other.id, copies.chosen());
    },
  });
}
