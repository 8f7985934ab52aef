/** Finds items by their words, id, path or address: above the tree, in the palette, and among favourites and recent ones. */
import { fill, make } from "../dom";
import type { Box } from "../protocol";
import { itemsFor, listedCommands, run } from "../shell/commands/registry";
import { memory } from "../shell/memory";
import { byId } from "../shell/page";
import { afterPause, browse } from "../shell/pickers/browsing";
import { Failure } from "../shell/requests";
import { emit, store } from "../shell/store";
import { popup } from "../shell/ui/dialog";
import { Listbox } from "../shell/ui/listbox";
import { openMenu } from "../shell/ui/menu";
import { empty, icon, matches, searchBox } from "../shell/ui/parts";
import { text, texts } from "../texts";
import { CONTENT, inLibrary, LIBRARY, openForm, type Ref } from "./open-item";
import { recentItems, visit } from "./route";
import { openSaved, savedSearches } from "./search/saved";

interface Hit {
  title: string;
  icon?: string;
  note?: string;
  run(): void;
}

export function favourites(): Ref[] {
  return memory.read<Ref[]>("favourite items", []);
}

export function isFavourite(id: string): boolean {
  return favourites().some((item) => item.id === id);
}

export function toggleFavourite(item: Ref): void {
  memory.write(
    "favourite items",
    isFavourite(item.id) ? favourites().filter(({ id }) => id !== item.id) : [...favourites(), item],
  );
  emit("view");
}

function hitFor(item: Ref, look: string): Hit {
  const outside = inLibrary && !item.path.startsWith("/media library");
  return {
    title: item.label,
    icon: look,
    note: item.path.replace(/\/[^/]*$/, ""),
    run: () => (outside ? location.assign(`/pando/content?item=${item.id}`) : void visit(item.id)),
  };
}

async function itemHits(words: string): Promise<Hit[]> {
  const { entries } = await browse({ scope: "ITEMS", source: inLibrary ? LIBRARY : "" }, { search: words });
  return entries.map(({ item }) => hitFor(item, item.picture ? "pi-image" : "pi-file"));
}

/** Leads to the search screen. */
function searchHits(words: string): Hit[] {
  const all = {
    title: text("search.all"),
    icon: "pi-filter",
    run: () => void visit(inLibrary ? LIBRARY : CONTENT, { view: "search", q: words }),
  };
  return words ? [all] : [];
}

function remembered(): Hit[][] {
  return [
    favourites().map((item) => hitFor(item, "pi-star")),
    savedSearches().map((saved) => ({ title: saved.name, icon: "pi-bookmark", run: () => openSaved(saved) })),
    recentItems()
      .filter(({ id }) => !isFavourite(id) && id !== store.page?.id)
      .map((item) => hitFor(item, "pi-history")),
  ];
}

export function openFavourites(anchor: Box): void {
  const item = openForm()?.item;
  const title = item && text(isFavourite(item.id) ? "favourite.remove" : "favourite.add", item.label);
  openMenu(text("command.favourites"), anchor, [
    item && title ? [{ title, icon: "pi-star-fill", run: () => toggleFavourite(item) }] : [],
    ...remembered(),
  ]);
}

/** A search box with its hits. Those that the browser knows show at once. */
function finder(
  label: string,
  known: (words: string) => Hit[],
  taken: () => void,
  shown: (words: string) => void = () => undefined,
): [HTMLElement, HTMLInputElement, HTMLElement] {
  const none = empty("");
  const show = (found: Hit[], lacking: string) => {
    const hits = [...known(box.value.trim()), ...found, ...(found.length > 0 ? searchHits(box.value.trim()) : [])];
    fill(none, make("p", "", lacking));
    none.hidden = hits.length > 0;
    list.show(hits);
    shown(box.value.trim());
  };
  const lookUp = afterPause((words) => {
    const current = () => words === box.value.trim();
    if (words)
      itemHits(words).then(
        (hits) => current() && show(hits, text("picker.noHits")),
        (error: unknown) => current() && show([], Failure.of(error).message),
      );
  });
  const [search, box] = searchBox(label, (words) => {
    show([], text("find.looking"));
    lookUp(words);
  });
  box.maxLength = 2000;
  const list = new Listbox<Hit>(
    box,
    (hit) => [
      icon(hit.icon ?? ""),
      make("span", "cut", hit.title),
      hit.note && make("span", "menu-note cut", hit.note),
    ],
    (hit) => {
      taken();
      hit.run();
    },
  );
  show([], "");
  return [search, box, make("div", "hits", list.element, none)];
}

export function openItemPalette(): void {
  const known = (words: string) => [
    ...remembered()
      .flat()
      .filter((hit) => matches(words, hit.title))
      .slice(0, words ? 3 : 5),
    ...itemsFor(listedCommands())
      .filter(({ name, title }) => matches(words, title, texts[`command.${name}.also`] ?? ""))
      .map(({ name, title, icon }) => ({ title, icon, run: () => run(name) })),
  ];
  const [search, , hits] = finder(text("palette.search"), known, () => opened.close());
  const opened = popup(text("palette.search"), "dialog palette", [search, hits], undefined, true);
}

export function watchFinding(): void {
  const shown = (words: string) => {
    byId("tree-hits").hidden = !words;
    byId("tree").hidden = byId("bin").hidden = Boolean(words);
  };
  const clear = () => {
    box.value = "";
    box.dispatchEvent(new Event("input"));
  };
  const [search, box, hits] = finder(text("find.label"), () => [], clear, shown);
  box.removeAttribute("autofocus");
  box.addEventListener("keydown", (event) => event.key === "Escape" && clear());
  fill(byId("tree-search"), search);
  fill(byId("tree-hits"), hits);
}
