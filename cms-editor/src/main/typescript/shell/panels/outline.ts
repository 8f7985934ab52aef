/** The page's components as a tree. The editor's own keys work in it as they do on the page. */
import { around, make, set, type Child } from "../../dom";
import { areaOf, spotBeside, takes, type Area, type Component } from "../../page-model";
import { text } from "../../texts";
import { moveComponent } from "../commands/component-commands";
import { run } from "../commands/registry";
import { byId } from "../page";
import { areas } from "../saving/pending";
import { languageName, on, select, store } from "../store";
import { icon } from "../ui/parts";
import { dragRows } from "./row-dragging";

/** The containers that the author has opened or closed. Shared ones, such as a header, start closed. */
const opened = new Map<string, boolean>();

type Row = [signature: string, element: HTMLElement];

let drawn = new Map<string, HTMLElement>();

function rowsIn(all: Area[], owner: string, level: number): Row[] {
  return all
    .filter((area) => area.owner === owner)
    .flatMap((area) => {
      if (area.components.length === 0) {
        const parts = () => [
          make("span", "toggle"),
          icon("pi-stop"),
          make("span", "cut", area.title),
          make("span", "note", text("outline.empty")),
        ];
        return area.lock ? [] : [row(level, { "data-area": area.id }, area.title, parts)];
      }
      return area.components.flatMap((uid) => {
        const component = store.model?.components.get(uid);
        const isContainer = all.some((each) => each.owner === uid);
        const open = isContainer && (opened.get(uid) ?? !component?.content?.shared);
        const own = {
          "data-uid": uid,
          "aria-expanded": isContainer ? open : undefined,
          draggable: !component?.lock && !area.lock,
        };
        const person = store.people.find((each) => each.component === uid)?.name;
        const says = [component, person, component?.differs && languageName()];
        const line = component ? [row(level, own, says, () => partsOf(component, person, isContainer, level))] : [];
        return open ? [...line, ...rowsIn(all, uid, level + 1)] : line;
      });
    });
}

function partsOf(component: Component, person: string | undefined, isContainer: boolean, level: number): Child[] {
  const { title, label, content, hidden, differs, generic, problem, lock } = component;
  return [
    make("span", "toggle", isContainer && icon("pi-chevron-right")),
    icon(component.icon),
    level > 1 && label
      ? set(make("span", "cut", label), { title })
      : make("span", "cut", title, label && " ", label && make("span", "note", label)),
    person && set(make("span", "avatar person small", person.slice(0, 2).toUpperCase()), { title: person }),
    hidden && icon("pi-eye-slash", text("mark.hidden")),
    differs && icon("pi-language linked", text("layout.differs", languageName())),
    problem ? icon("pi-exclamation-circle danger", problem) : generic && icon("pi-wrench warn", text("mark.noView")),
    content?.shared && icon("pi-share-alt linked", text("content.shared")),
    lock && icon("pi-lock", lock),
  ];
}

/** A row is made again only when what it says changes. */
function row(
  level: number,
  attributes: Record<string, string | boolean | undefined>,
  says: unknown,
  parts: () => Child[],
): Row {
  const signature = JSON.stringify([level, attributes, says]);
  const known = drawn.get(signature);
  if (known) return [signature, known];
  const made = set(make("div", "outline-row", ...parts()), {
    ...attributes,
    role: "treeitem",
    "aria-level": String(level),
    "aria-selected": false,
  });
  made.style.setProperty("--level", String(level - 1));
  return [signature, made];
}

/** Rows that stay are left where they are, which spares the browser laying them out anew. */
function draw(): void {
  const outline = byId("outline");
  const now = new Map(rowsIn(areas(), "", 1));
  for (const [signature, element] of drawn) if (!now.has(signature)) element.remove();
  drawn = now;
  const rows = [...now.values()];
  let moved = false;
  rows.forEach((element, index) => {
    const there = outline.children.item(index);
    if (there === element) return;
    outline.insertBefore(element, there);
    moved = true;
  });
  outline.hidden = rows.length === 0;
  showSelection(outline, rows, moved);
}

function showSelection(outline: HTMLElement, rows: HTMLElement[], moved: boolean): void {
  const { component, area } = store.selection;
  const selected = rows.find(({ dataset }) => (dataset.uid ? dataset.uid === component : dataset.area === area));
  const former = outline.querySelector("[aria-selected=true]") ?? undefined;
  if (former !== selected) {
    if (former) set(former, { "aria-selected": false, id: undefined });
    if (selected) set(selected, { "aria-selected": true, id: `outline-${component ?? "area"}` });
  }
  set(outline, { "aria-activedescendant": selected?.id });
  if (selected && (moved || former !== selected))
    requestAnimationFrame(() => selected.scrollIntoView({ block: "nearest" }));
}

function revealSelection(): void {
  const all = areas();
  const { component = "", area } = store.selection;
  for (
    let around = areaOf(all, component) ?? all.find((each) => each.id === area);
    around?.owner;
    around = areaOf(all, around.owner)
  )
    opened.set(around.owner, true);
  draw();
}

function plan(dragged: HTMLElement, target: HTMLElement, where: string): (() => void) | undefined {
  const [all, uid, other] = [areas(), dragged.dataset.uid ?? "", target.dataset.uid ?? ""];
  const inside = all.find((area) => (other ? area.owner === other : area.id === target.dataset.area));
  const area = where === "UNDER" ? inside : areaOf(all, other);
  if (!area || !takes(all, area, uid, store.model?.components.get(uid)?.rendering ?? "")) return undefined;
  return () =>
    moveComponent(uid, where === "UNDER" ? { area: area.id, before: "" } : spotBeside(area, other, where === "AFTER"));
}

export function watchOutline(): void {
  const outline = byId("outline");
  for (const event of ["page", "model", "outbox", "view", "languages"] as const) on(event, draw);
  on("selection", revealSelection);
  const choose = (event: Event) => {
    const { uid, area } = around(event, ".outline-row")?.dataset ?? {};
    if (uid ?? area) select({ component: uid, area });
  };
  outline.addEventListener("click", (event) => {
    const container = around(event, ".toggle")?.closest<HTMLElement>("[aria-expanded]");
    if (container) opened.set(container.dataset.uid ?? "", container.ariaExpanded !== "true");
    else choose(event);
    draw();
  });
  outline.addEventListener("contextmenu", (event) => {
    const anchor = around(event, ".outline-row")?.getBoundingClientRect();
    event.preventDefault();
    choose(event);
    run("menu", { anchor });
  });
  outline.addEventListener("keydown", (event) => {
    if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
    opened.set(store.selection.component ?? "", event.key === "ArrowRight");
    draw();
  });
  dragRows(outline, ".outline-row", plan);
}
