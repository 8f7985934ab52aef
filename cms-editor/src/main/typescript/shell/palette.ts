/** Finds commands, components and pages by a few letters. */
import { make } from "../dom";
import type { Named } from "../page-model";
import { text, texts } from "../texts";
import { itemsFor, listedCommands, register, run } from "./commands/registry";
import { runButton } from "./fields/command-dialog";
import { openPage } from "./navigation";
import { afterPause, browse } from "./pickers/browsing";
import { ask } from "./requests";
import { settle } from "./saving/acting";
import { select, selectedComponent, store } from "./store";
import { popup } from "./ui/dialog";
import { Listbox } from "./ui/listbox";
import { empty, icon, matches, searchBox } from "./ui/parts";

interface Hit {
  title: string;
  icon?: string;
  note?: string;
  /** Other words that find it, such as Sitecore's. */
  also?: string;
  run(): void;
}

let extensions: Promise<void> | undefined;

async function registerExtensions(): Promise<void> {
  for (const { id, title } of await ask<Named[]>("commands", {})) {
    const start = () => runButton(id, selectedComponent()?.content?.id, {});
    register({
      [`extension ${id}`]: { icon: "pi-bolt", title: () => title, available: () => store.model, run: start },
    });
  }
}

function ownHits(): Hit[] {
  const commands = itemsFor(listedCommands()).map(({ name, title, icon, note }) => ({
    title,
    icon,
    note,
    also: texts[`command.${name}.also`],
    run: () => run(name),
  }));
  const languages = store.languages.map(({ code, name }) => ({
    title: name,
    icon: "pi-language",
    note: text("palette.language"),
    run: () => void openPage(store.page?.id ?? "", code),
  }));
  const components = Array.from(store.model?.components ?? [], ([uid, { title, label, icon }]) => ({
    title: label ? `${title}: ${label}` : title,
    icon,
    note: text("palette.component"),
    run: () => select({ component: uid }, true),
  }));
  return [...commands, ...languages, ...components];
}

export function openPalette(): void {
  let pages: Hit[] = [];
  const none = empty(text("picker.noHits"));
  const show = () => {
    const words = box.value.trim();
    const own = ownHits();
    const hits = [
      ...own.filter((hit) => matches(words, hit.title)),
      ...pages,
      ...own.filter((hit) => !matches(words, hit.title) && matches(words, hit.title, hit.also ?? "")),
    ];
    none.hidden = hits.length > 0;
    list.show(hits);
  };
  // Without the server, what the browser knows is still found.
  const findPages = afterPause((words) => {
    if (!words || !store.page) return;
    browse({ scope: "PAGES" }, { search: words }).then(({ entries }) => {
      if (words !== box.value.trim()) return;
      pages = entries.map(({ item }) => ({
        title: item.label,
        icon: "pi-file",
        note: item.path.replace(/^\/content/, ""),
        run: () => void openPage(item.id, ""),
      }));
      pages.push({
        title: text("search.all"),
        icon: "pi-filter",
        run: () =>
          void settle().then(() =>
            location.assign(
              `/pando/content?${new URLSearchParams({ item: "/content", view: "search", q: words }).toString()}`,
            ),
          ),
      });
      show();
    }, show);
  });
  const [search, box] = searchBox(text("palette.search"), (words) => {
    pages = [];
    show();
    findPages(words);
  });
  const draw = (hit: Hit) => [
    icon(hit.icon ?? ""),
    make("span", "cut", hit.title),
    hit.note && make("span", "menu-note cut", hit.note),
  ];
  const list = new Listbox<Hit>(box, draw, (hit) => {
    opened.close();
    hit.run();
  });
  const opened = popup(text("palette.search"), "dialog palette", [search, list.element, none], undefined, true);
  show();
  extensions ??= registerExtensions().then(show, () => (extensions = undefined));
}
