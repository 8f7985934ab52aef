/** The components and sections that can be added at a spot. */
import { fill, make, set, type Child } from "../dom";
import { allows, type Spot } from "../page-model";
import type { Box } from "../protocol";
import { counted, text } from "../texts";
import { clipboard } from "./commands/clipboard";
import { insert, paste } from "./commands/component-commands";
import { memory } from "./memory";
import { newId } from "./page";
import { pickContent } from "./pickers/item-picker";
import { Failure } from "./requests";
import { areas } from "./saving/pending";
import { askOfPage, emit, on, store } from "./store";
import { popup } from "./ui/dialog";
import { Listbox } from "./ui/listbox";
import { complain } from "./ui/notices";
import { button, empty, icon, iconButton, matches, picture, searchBox } from "./ui/parts";

/** See GalleryServlet.java. */
interface Entry {
  id: string;
  title: string;
  description: string;
  group: string;
  picture: string;
  icon: string;
  renderings: string[];
  section: boolean;
  takesContent: boolean;
  generic: boolean;
  order: number;
}

const RECENT = 6;

/** The groups that authors reach for most. Others follow by name. */
const FIRST_GROUPS = ["Text", "Media", "Lists", "Layout"];

/** The last answer, for when the server can't be reached. */
let known: Entry[] | undefined;
on("page", () => (known = undefined));

export async function openGallery(at: Spot, anchor?: Box): Promise<void> {
  const area = areas().find((each) => each.id === at.area);
  if (!area || store.adding) return;
  showAdding(area.id);
  try {
    const all = await askOfPage<Entry[]>("gallery").catch(
      (error: unknown) => known ?? Promise.reject(Failure.of(error)),
    );
    known = all;
    const offered = all.filter((entry) => entry.renderings.every((rendering) => allows(area, rendering)));
    const chosen = await choose(offered.sort(inOrder), all.length - offered.length, area.title, anchor).finally(() =>
      showAdding(""),
    );
    if (chosen === "paste") await paste(at);
    else if (chosen) await add(chosen.entry, chosen.existing, at);
  } catch (error) {
    showAdding("");
    complain(text("gallery.failed"), error);
  }
}

function showAdding(area: string): void {
  store.adding = area;
  emit("view");
}

function inOrder(one: Entry, other: Entry): number {
  const rank = (entry: Entry) =>
    entry.section
      ? FIRST_GROUPS.length
      : FIRST_GROUPS.includes(entry.group)
        ? FIRST_GROUPS.indexOf(entry.group)
        : FIRST_GROUPS.length + 1;
  return (
    rank(one) - rank(other) ||
    one.group.localeCompare(other.group) ||
    one.order - other.order ||
    one.title.localeCompare(other.title)
  );
}

async function add(entry: Entry, existing: boolean, at: Spot): Promise<void> {
  const content = existing ? await pickContent(entry.id) : undefined;
  if (existing && !content) return;
  memory.write(
    "recent components",
    [...new Set([entry.id, ...memory.read<string[]>("recent components", [])])].slice(0, RECENT),
  );
  await insert(
    { type: "Add", uid: newId(), entry: entry.id, content: content?.id ?? "", at },
    text("step.add", entry.title),
  );
}

function tile(entry: Entry): Child[] {
  const look = entry.picture ? picture(entry.picture, "") : icon(entry.icon);
  return [
    make("span", "thumb", look),
    make("span", "cut", entry.title),
    entry.generic && make("span", "note", text("mark.noView")),
  ];
}

function choose(entries: Entry[], refused: number, areaName: string, anchor?: Box) {
  const recent = memory
    .read<string[]>("recent components", [])
    .flatMap((id) => entries.find((entry) => entry.id === id) ?? []);
  const groups = new Map([[text("gallery.all"), entries]]);
  if (recent.length > 0) groups.set(text("gallery.recent"), recent);
  for (const { group } of entries)
    groups.set(
      group,
      entries.filter((entry) => entry.group === group),
    );
  const tabs = set(make("div", "tabs"), { role: "group", "aria-label": text("gallery.groups") });
  const about = make("div", "gallery-about");
  const none = empty(
    text("gallery.noHits"),
    button(text("gallery.showAll"), () => showGroup(tabs.firstElementChild)),
  );
  const take = (existing: boolean) => list.current && opened.close({ entry: list.current, existing });
  const [search, box] = searchBox(counted("gallery.search", entries.length), (words) => {
    const hits = entries.filter((entry) => matches(words, entry.title, entry.description, entry.group));
    const byTitle = (entry: Entry) =>
      Number(matches(words, entry.title)) + Number(entry.title.toLowerCase() === words.toLowerCase());
    for (const tab of tabs.children) tab.ariaPressed = String(tab === tabs.firstElementChild);
    list.show(hits.sort((one, other) => byTitle(other) - byTitle(one)));
  });
  const list: Listbox<Entry> = new Listbox(
    box,
    tile,
    () => take(false),
    (entry) => {
      none.hidden = entry !== undefined;
      fill(
        about,
        entry && make("div", "lines", make("strong", "cut", entry.title), make("span", "help", entry.description)),
        entry?.takesContent && button(text("gallery.existing"), () => take(true)),
        entry && button(text("gallery.add"), () => take(false), "primary"),
      );
    },
  );
  const showGroup = (chosen: Element | null) => {
    for (const tab of tabs.children) tab.ariaPressed = String(tab === chosen);
    box.value = "";
    list.show(groups.get(chosen?.textContent ?? "") ?? entries);
    box.focus();
  };
  for (const name of groups.keys()) {
    const tab = set(make("button", "", name), { type: "button" });
    tab.addEventListener("click", () => showGroup(tab));
    tabs.append(tab);
  }
  const clipped = clipboard();
  search.append(
    make("span", "help cut", text("gallery.addingTo", areaName)),
    iconButton("pi-times", text("close"), () => opened.close()),
  );
  const notes = make(
    "div",
    "gallery-notes",
    clipped &&
      button([icon("pi-clipboard"), text("command.paste", clipped.title)], () => opened.close("paste"), "quiet link"),
    refused > 0 && make("span", "help", icon("pi-ban"), text("gallery.refused", refused)),
  );
  const opened = popup<{ entry: Entry; existing: boolean } | "paste">(
    text("command.add"),
    "dialog gallery",
    [search, tabs, notes, list.element, none, about],
    anchor,
    true,
  );
  showGroup(tabs.firstElementChild);
  return opened.answer;
}
