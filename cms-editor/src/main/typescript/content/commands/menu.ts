/** An item's menu, which the server makes of items. See MenuServlet.java. */
import type { Named } from "../../page-model";
import { itemsFor, register, type Call } from "../../shell/commands/registry";
import { runButton } from "../../shell/fields/command-dialog";
import { byId } from "../../shell/page";
import { ask } from "../../shell/requests";
import { openMenu } from "../../shell/ui/menu";
import { text } from "../../texts";
import { openForm } from "../open-item";
import { picked } from "../tree/tree";

/** A group with more commands than this opens from one row. */
const MAX_IN_SIGHT = 5;

interface Group {
  title: string;
  names: string[];
}

/** The names by which the menu's items know those that the page editor has others of. */
const ALIASES: Record<string, string> = { duplicate: "duplicateItem", moveTo: "moveItemTo" };

/** These act on all that is selected. */
const FOR_SEVERAL = ["cutItems", "copyItems", "copyTo", "cloneTo", "moveItemTo", "retemplate", "delete"];

let groups: Promise<Group[]> | undefined;

/** Registers the buttons and the extensions' commands on the way. */
async function loadMenu(): Promise<Group[]> {
  const [menu, extensions] = await Promise.all([
    ask<{ title: string; entries: (Named & { own: string })[] }[]>("content/menu", {}),
    ask<Named[]>("commands", {}),
  ]);
  for (const { id, title } of [...menu.flatMap(({ entries }) => entries).filter(({ own }) => !own), ...extensions]) {
    register({
      [`extension ${id}`]: {
        icon: "pi-bolt",
        title: () => title,
        available: openForm,
        run: () => runButton(id, undefined, {}),
      },
    });
  }
  return menu.map(({ title, entries }) => ({
    title,
    names: entries.map(({ id, own }) => (own ? (ALIASES[own] ?? own) : `extension ${id}`)),
  }));
}

export function menuGroups(): Promise<Group[]> {
  return (groups ??= loadMenu().catch((error: unknown) => {
    groups = undefined;
    throw error;
  }));
}

export async function openItemMenu({ anchor = byId("search").getBoundingClientRect() }: Call): Promise<void> {
  const all = [...(await menuGroups())];
  all.splice(1, 0, { title: "", names: ["cutItems", "copyItems", "pasteItems"] });
  openMenu(
    text("command.itemMenu"),
    anchor,
    all.map(({ title, names }) => {
      const offered = itemsFor(names.filter((name) => picked.size < 2 || FOR_SEVERAL.includes(name)));
      const folded = title && names.length > MAX_IN_SIGHT && offered.length > 0;
      return folded
        ? [{ title, icon: "pi-ellipsis-h", note: "›", run: () => openMenu(title, anchor, [offered]) }]
        : offered;
    }),
  );
}
