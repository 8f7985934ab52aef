/** A shelf as a tree that opens branch by branch, with a search box above it. */
import { fill, make, set } from "../../dom";
import { text } from "../../texts";
import { Failure } from "../requests";
import { button, empty, icon, searchBox } from "../ui/parts";
import { afterPause, browse, type Entry, type Shelf } from "./browsing";

export interface TreeOptions {
  shelf: Shelf;
  /** The id of the item to mark as chosen at first. */
  chosen?: string;
  /** Whether folders can be chosen too. */
  anyItem?: boolean;
  choose(entry: Entry): void;
  /** On a double click. */
  confirm?(): void;
}

export function itemTree(options: TreeOptions): HTMLElement {
  const list = set(make("div", "item-tree"), { "aria-live": "polite" });
  let asked = 0;

  async function load(into: HTMLElement, where: { under?: string; search?: string }, offset = 0): Promise<void> {
    const turn = asked;
    try {
      const { entries, total } = await browse(options.shelf, { ...where, offset });
      if (turn !== asked) return;
      if (offset === 0) into.replaceChildren();
      into.append(
        ...entries.map((entry, index) =>
          row(entry, Boolean(where.search), !where.under && (index === 0 || total <= 3)),
        ),
      );
      if (total === 0 && into === list) fill(into, empty(text(where.search ? "picker.noHits" : "picker.nothing")));
      if (offset + entries.length >= total) return;
      const more = button(
        text("picker.more"),
        () => void load(into, where, offset + entries.length).then(() => more.remove()),
        "quiet link",
      );
      into.append(more);
    } catch (error) {
      fill(into, empty(Failure.of(error).message));
    }
  }

  function row(entry: Entry, withPath: boolean, opened: boolean): HTMLElement {
    const { item, site, opens } = entry;
    const selectable = entry.selectable || options.anyItem;
    const children = make("div", "branch");
    const toggle = set(make("button", "toggle", icon("pi-chevron-right")), {
      type: "button",
      "aria-label": text("picker.open", item.label),
      "aria-expanded": false,
    });
    toggle.addEventListener("click", () => {
      toggle.ariaExpanded = String(toggle.ariaExpanded === "false");
      if (toggle.ariaExpanded === "true") void load(children, { under: item.id });
      else children.replaceChildren();
    });
    const look = site ? "pi-home" : entry.selectable ? "pi-file" : "pi-folder";
    const note = withPath ? item.path.replace(/^\/content/, "").replace(/\/[^/]*$/, "") : site;
    const name = set(
      make("button", "name", icon(look), make("span", "cut", item.label), make("span", "cut note", note)),
      {
        type: "button",
        "data-id": item.id,
        "aria-pressed": selectable ? item.id === options.chosen : undefined,
        disabled: selectable || opens ? undefined : "",
      },
    );
    name.addEventListener("click", () => {
      if (!selectable) {
        toggle.click();
        return;
      }
      options.chosen = item.id;
      for (const other of list.querySelectorAll("[aria-pressed]")) other.ariaPressed = String(other === name);
      options.choose(entry);
    });
    name.addEventListener("dblclick", () => selectable && options.confirm?.());
    if (opened && opens) toggle.click();
    return make("div", "", make("div", "item-row", opens ? toggle : make("span", "toggle"), name), children);
  }

  const [search, box] = searchBox(
    text("picker.search"),
    afterPause((words) => {
      asked++;
      void load(list, { search: words });
    }),
  );
  const element = make("div", "item-browser", search, list);
  element.addEventListener("keydown", (event) => {
    const rows = [box, ...list.querySelectorAll<HTMLElement>(".name:enabled")];
    const at = rows.findIndex((each) => each === event.target);
    const toggle = rows[at]?.previousElementSibling;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") rows[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    else if (event.key === "Enter" && at === 0) rows[1]?.focus();
    else if (
      toggle instanceof HTMLButtonElement &&
      event.key === (toggle.ariaExpanded === "true" ? "ArrowLeft" : "ArrowRight")
    )
      toggle.click();
    else return;
    event.preventDefault();
  });
  void load(list, {});
  return element;
}
