/** A folder of the media library, as a grid or a list. See LibraryServlet.java. */
import { fill, make, set, type Child } from "../../dom";
import type { Item } from "../../page-model";
import { ago } from "../../review/times";
import { run } from "../../shell/commands/registry";
import { memory } from "../../shell/memory";
import { byId } from "../../shell/page";
import { afterPause } from "../../shell/pickers/browsing";
import { ask } from "../../shell/requests";
import { subject } from "../../shell/store";
import { dialog } from "../../shell/ui/dialog";
import {
  button,
  empty,
  icon,
  iconButton,
  input,
  keepingFocus,
  labelled,
  picture,
  searchBox,
  segments,
} from "../../shell/ui/parts";
import { text } from "../../texts";
import { deleteItems, namesOf, openPlacing } from "../commands/placing";
import { change, openForm, theForm, trying } from "../open-item";
import { pagesOf } from "../paging";
import { fileButton, loader, sizeOf, table, tableRow, tick, unseen, worded, type Shown } from "../parts";
import { itemLink, visit } from "../route";
import { addFiles, arrivalsOf, dropped } from "./queue";

interface Filed {
  item: Item;
  folder: boolean;
  extension: string;
  size: string;
  tags: string[];
  updated: string;
}

/** So that Back from a hit leads to the hits. */
let lastSearch = { folder: "", words: "" };

function openTags(chosen: Filed[]): void {
  const added = input("");
  const removed = new Set<string>();
  const present = [...new Set(chosen.flatMap(({ tags }) => tags))].sort();
  const title = text("tags.title", namesOf(chosen.map(({ item }) => item)));
  dialog({
    title,
    className: "narrow",
    confirm: text("layers.save"),
    body: [
      labelled(text("tags.add"), added, text("tags.help")),
      present.length > 0 &&
        make(
          "div",
          "field",
          make("h3", "field-label", text("tags.keep")),
          ...present.map((tag) => tick(tag, true, (kept) => (kept ? removed.delete(tag) : removed.add(tag)))),
        ),
    ],
    submit: () =>
      change(
        { type: "Label", items: chosen.map(({ item }) => item.id), added: [added.value], removed: [...removed] },
        title,
        text("tags.saved"),
      ),
  });
}

export function libraryScreen(): Shown {
  const { item: folder, may } = theForm();
  const of = subject();
  const [list, chosenBar] = [make("div", "library-list"), make("div", "chosen-bar")];
  const load = loader(list);
  const chosen = new Map<string, Filed>();
  let [search, wanted, look] = [
    lastSearch.folder === folder.id ? lastSearch.words : "",
    1,
    memory.read<string>("library look", "grid"),
  ];
  let listed: Filed[] = [];

  function drawChosen(): void {
    const all = [...chosen.values()];
    const items = all.map(({ item }) => item);
    const files = all.filter((each) => !each.folder);
    const pickAll = (entries: Filed[]) => () => {
      chosen.clear();
      for (const entry of entries) chosen.set(entry.item.id, entry);
      for (const box of list.querySelectorAll<HTMLInputElement>("input")) box.checked = chosen.has(box.value);
      drawChosen();
    };
    chosenBar.hidden = all.length === 0;
    keepingFocus(chosenBar, () =>
      fill(
        chosenBar,
        make("strong", "", text("library.chosen", all.length)),
        button(text("library.all"), pickAll(listed), "quiet link"),
        button(text("picker.clear"), pickAll([]), "quiet link"),
        make("span", "room"),
        files.length > 0 && button([icon("pi-tags"), text("library.tags")], () => openTags(files)),
        button(
          text("command.moveItemTo"),
          trying(text("place.MOVE.do"), () => openPlacing("MOVE", items)),
        ),
        button(
          text("command.delete"),
          trying(text("command.delete"), () => deleteItems(items)),
        ),
      ),
    );
  }

  function tickOf(entry: Filed): HTMLElement {
    const box = set(make("input", ""), {
      type: "checkbox",
      value: entry.item.id,
      "aria-label": text("library.select", entry.item.label),
    });
    box.checked = chosen.has(entry.item.id);
    box.addEventListener("change", () => {
      if (!chosen.delete(entry.item.id)) chosen.set(entry.item.id, entry);
      drawChosen();
    });
    return box;
  }

  function opener({ item, folder, extension }: Filed, ...below: Child[]): HTMLElement {
    const thumb = item.thumb
      ? picture(item.thumb, "thumb")
      : make("span", "thumb", icon(folder ? "pi-folder" : "pi-file"), extension.toUpperCase());
    const link = itemLink(item, "filed");
    fill(link, thumb, make("span", "cut", item.label), ...below);
    return link;
  }

  function refresh(): void {
    void load(async () => {
      const { items, total } = await pagesOf<Filed>(wanted, (offset) =>
        ask("content/library", { folder: of, search, offset }),
      );
      listed = items;
      chosen.clear();
      drawChosen();
      const more = () => {
        wanted = items.length + 1;
        refresh();
      };
      if (total === 0) return [empty(text(search ? "picker.noHits" : may.create ? "library.empty" : "picker.nothing"))];
      return [
        look === "grid"
          ? make(
              "div",
              "library-grid",
              ...items.map((entry) =>
                make(
                  "div",
                  "library-tile",
                  opener(
                    entry,
                    make("span", "note cut", [entry.item.detail, sizeOf(entry.size)].filter(Boolean).join(" · ")),
                  ),
                  tickOf(entry),
                ),
              ),
            )
          : table(
              "library-table",
              [
                unseen(text("library.select", "")),
                text("name"),
                text("library.kind"),
                text("library.size"),
                text("library.tagged"),
                text("library.updated"),
              ],
              items.map((entry) =>
                tableRow(
                  tickOf(entry),
                  opener(entry),
                  entry.item.detail,
                  sizeOf(entry.size),
                  entry.tags.join(", "),
                  entry.updated && ago(entry.updated),
                ),
              ),
            ),
        total > items.length &&
          button(text("tree.more", (total - items.length).toLocaleString("en")), more, "quiet link"),
      ];
    });
  }

  const take = (files: File[]) => void addFiles(arrivalsOf(files), folder.id);
  const [searching, box] = searchBox(
    text("library.search"),
    afterPause((words) => {
      [search, wanted] = [words, 1];
      lastSearch = { folder: folder.id, words };
      refresh();
    }),
  );
  box.removeAttribute("autofocus");
  box.value = search;
  const looks = segments(
    text("form.view"),
    worded("library.look", ["grid", "list"]).map(([value, label]) => ({ value, label })),
    look,
    (value) => {
      memory.write("library look", (look = value));
      refresh();
    },
  );
  const element = make(
    "div",
    "library",
    make(
      "div",
      "library-top",
      searching,
      iconButton("pi-filter", text("search.filtered"), () => void visit(folder.id, { view: "search", q: search })),
      looks,
      ...(may.create
        ? [
            button([icon("pi-folder-plus"), text("library.newFolder")], () => run("insert")),
            fileButton([icon("pi-folder"), text("library.uploadFolder")], { webkitdirectory: "" }, take),
            fileButton(
              [icon("pi-upload"), text("media.upload")],
              { multiple: "", id: "upload-files" },
              take,
              "primary",
            ),
          ]
        : []),
    ),
    chosenBar,
    list,
  );
  drawChosen();
  refresh();
  return { element, refresh };
}

/** Files can be dropped on, or pasted into, any folder that is open. */
export function watchDrops(): void {
  const screen = byId("screen");
  const target = () => (screen.querySelector(".library") && openForm()?.may.create ? subject().page : "");
  screen.addEventListener("dragover", (event) => {
    if (!target() || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    screen.classList.add("dropping");
  });
  screen.addEventListener("dragleave", () => screen.classList.remove("dropping"));
  screen.addEventListener("drop", (event) => {
    const [parent, transfer] = [target(), event.dataTransfer];
    screen.classList.remove("dropping");
    if (!parent || !transfer?.types.includes("Files")) return;
    event.preventDefault();
    trying(text("media.upload"), async () => addFiles(await dropped(transfer), parent))();
  });
  document.addEventListener("paste", (event) => {
    const files = Array.from(event.clipboardData?.files ?? []);
    if (target() && files.length > 0 && !document.querySelector("dialog[open]"))
      void addFiles(arrivalsOf(files), target());
  });
}
