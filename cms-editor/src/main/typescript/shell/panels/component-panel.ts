/** The selected component's content and style, or what there is to say about an empty area. */
import { fill, make, set, type Child } from "../../dom";
import type { Area, Component, Item } from "../../page-model";
import { counted, text } from "../../texts";
import { itemsFor, run } from "../commands/registry";
import { boundRow } from "../fields/form";
import { childList } from "../fields/item-dialog";
import { addressOf, byId } from "../page";
import { Failure } from "../requests";
import { areas } from "../saving/pending";
import { askOfPage, emit, languageName, on, selectedComponent, store } from "../store";
import { button, empty, icon, iconButton, keepingFocus } from "../ui/parts";
import { drawStyle, type Style } from "./style-section";

/** See ComponentServlet.java. */
interface Details extends Style {
  usage: { pages: number; atLeast: boolean; some: Item[] } | null;
  hasChildren: boolean;
}

const head = make("div", "panel-head");
const notes = make("div", "panel-notes");
const content = make("div", "panel-section");
const children = make("div", "panel-section");
const style = make("div", "panel-section");

/** What the panel was built for. As long as that stays, its inputs stay too. */
let built = "";
let details: Details | undefined;
let asked = 0;

function commandButton(name: string, look = ""): Child {
  const [item] = itemsFor([name]);
  return item && button(item.title, (anchor) => item.run(anchor), look);
}

function draw(changed: boolean): void {
  const [uid = "", component] = [store.selection.component, selectedComponent()];
  const area = areas().find((each) => each.id === store.selection.area);
  const wanted = JSON.stringify([uid, area?.id, component?.content?.id, component?.fields]);
  const isNew = wanted !== built;
  built = wanted;
  if (isNew) {
    byId("component-tab").textContent = text(area ? "panel.area" : "panel.component");
    details = undefined;
    asked++;
    showUsage("");
    if (component) build(component);
    else
      fill(byId("component-panel"), ...(area ? aboutArea(area) : [empty(text("panel.nothing"), commandButton("add"))]));
  }
  if (!component || !(isNew || changed)) return;
  drawHead(component);
  void fetchDetails(uid, component);
}

function build(component: Component): void {
  const title = make(
    "div",
    "section-top",
    make("h3", "", text("panel.content")),
    component.content &&
      button(
        [make("span", "cut", component.content.name), icon("pi-arrow-up-right")],
        () => run("openContent"),
        "quiet source-link",
      ),
  );
  children.hidden = style.hidden = true;
  style.replaceChildren();
  content.hidden = component.fields.length === 0;
  fill(byId("component-panel"), head, notes, content, children, style);
  fill(content, title, ...component.fields.map(boundRow));
}

function drawHead(component: Component): void {
  const { title, content, lock, problem, hidden, differs, generic } = component;
  const pages = details?.usage;
  const use = !content
    ? text("content.none")
    : pages && pages.pages > 1
      ? store.usage
      : text(content.shared ? "content.shared" : "content.own");
  const note = (tone: string, words: string, ...actions: Child[]) =>
    make("div", `panel-note ${tone}`, make("p", "", words), ...actions);
  keepingFocus(head, () =>
    fill(
      head,
      make("span", content?.shared || store.usage ? "tile linked" : "tile", icon(component.icon)),
      make("div", "lines", make("h2", "cut", title), make("span", "help", problem ? "" : use)),
      iconButton("pi-ellipsis-h", text("command.menu"), (anchor) => run("menu", { anchor })),
    ),
  );
  const shared = content && !content.page && (content.shared || (pages?.pages ?? 0) > 1);
  keepingFocus(notes, () =>
    fill(
      notes,
      lock && note("", lock),
      problem &&
        (content
          ? note("warn", text("content.untranslated", languageName()), commandButton("translate"))
          : note("danger", problem, commandButton("chooseContent"), commandButton("localCopy"))),
      hidden && note("", text("component.isHidden"), commandButton("hide")),
      differs && note("linked", text("layout.differsHelp", languageName())),
      generic && note("warn", text("component.noView")),
      shared && note("linked", text("content.sharedHelp"), pages && usedOn(pages), commandButton("localCopy")),
    ),
  );
}

function usedOn({ pages, some }: NonNullable<Details["usage"]>): Child {
  const links = some.map(({ id, label, path }) =>
    set(make("a", "cut", label), {
      href: addressOf(id, store.page?.language ?? ""),
      title: path,
      "data-page-link": true,
    }),
  );
  return (
    pages > 1 &&
    make(
      "details",
      "more",
      make("summary", "", text("content.showPages")),
      ...links,
      pages > some.length && make("span", "help", text("children.more", pages - some.length)),
    )
  );
}

function showUsage(words: string): void {
  if (store.usage === words) return;
  store.usage = words;
  emit("view");
}

async function fetchDetails(uid: string, component: Component): Promise<void> {
  const turn = ++asked;
  try {
    const answer = await askOfPage<Details>("component", { uid });
    if (turn !== asked) return;
    const before = details;
    details = answer;
    const { usage } = answer;
    showUsage(
      usage && usage.pages > 1 ? text(usage.atLeast ? "content.usedOnMore" : "content.usedOn", usage.pages) : "",
    );
    if (JSON.stringify(before?.usage) !== JSON.stringify(usage)) drawHead(component);
    if (!before && answer.hasChildren && component.content) {
      children.hidden = false;
      fill(children, make("h3", "", text("children.title")), childList(component.content.id));
    }
    drawStyle(style, uid, component.lock, { parameters: answer.parameters, variants: answer.variants });
  } catch (error) {
    if (turn !== asked || details) return;
    style.hidden = false;
    fill(style, make("p", "help", Failure.of(error).message));
  }
}

function aboutArea(area: Area): Child[] {
  const fits =
    area.lock || (area.allowed.length > 0 ? counted("area.fits", area.allowed.length) : text("area.fitsAll"));
  return [
    make(
      "div",
      "panel-head",
      make("span", "tile", icon("pi-stop")),
      make("div", "lines", make("h2", "cut", area.title), make("span", "help", text("area.isEmpty"))),
    ),
    make("div", "panel-section", make("p", "", fits), commandButton("add")),
  ];
}

export function watchComponentPanel(): void {
  on("page", () => draw(false));
  on("selection", () => {
    draw(false);
    const name = store.model?.field(store.selection.field ?? "")?.name;
    const row = name && content.querySelector(`[data-field="${CSS.escape(name)}"]`);
    // By then the panel's tab shows, and one layout does for all that the selection has changed.
    if (row) requestAnimationFrame(() => row.scrollIntoView({ block: "nearest" }));
  });
  on("model", ({ components }) => {
    if (!store.selection.component) built = "";
    draw(components.includes(store.selection.component ?? ""));
  });
}
