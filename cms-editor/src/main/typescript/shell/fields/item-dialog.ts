/** The fields and the children of an item, for edit frames and for content that the page doesn't show. */
import { fill, make } from "../../dom";
import type { Field, Item } from "../../page-model";
import type { Box } from "../../protocol";
import { text } from "../../texts";
import { act } from "../saving/acting";
import type { Edit } from "../saving/edits";
import { Failure } from "../requests";
import { askOfPage, store } from "../store";
import { dialog } from "../ui/dialog";
import { button, empty, icon, iconButton, keepingFocus } from "../ui/parts";
import { boundRow } from "./form";

/** See ItemServlet.java. */
interface Description {
  item: Item;
  revision: number;
  fields: Record<string, Field>;
  children: Item[];
  total: number;
  options: { id: string; title: string; description: string; starter: boolean }[];
}

export function describeItem(item: string): Promise<Description> {
  return askOfPage("item", { item });
}

export async function openFields(title: string, markers: string[], anchor?: Box): Promise<undefined> {
  await dialog({ title, anchor, className: "narrow", body: markers.map(boundRow), confirm: text("done") }).answer;
}

export async function openItem(id: string): Promise<void> {
  const { item, fields, revision, children, options } = await describeItem(id);
  store.model?.borrow(fields, revision);
  const inside =
    (children.length > 0 || options.length > 0) &&
    make("div", "field", make("h3", "field-label", text("children.title")), childList(id));
  await dialog({
    title: item.label,
    body: [make("p", "help", item.path), ...Object.keys(fields).map(boundRow), inside],
    confirm: text("done"),
  }).answer;
}

export async function openChildren(id: string, title: string, anchor?: Box): Promise<void> {
  await dialog({ title, anchor, className: "narrow", body: [childList(id)], confirm: text("done") }).answer;
}

/** Inserts, sorts and deletes an item's children. Each change is a step to undo. */
export function childList(parent: string): HTMLElement {
  const list = make("div", "child-list");
  const problem = make("p", "form-error");
  let busy = false;

  async function change(edit?: Edit, label = ""): Promise<void> {
    if (busy) return;
    busy = true;
    problem.textContent = "";
    try {
      if (edit) await act(edit, label);
      const description = await describeItem(parent);
      keepingFocus(list, () => draw(description));
    } catch (error) {
      problem.textContent = Failure.of(error).message;
      list.append(problem);
    } finally {
      busy = false;
    }
  }

  function row(child: Item, at: number, all: Item[]): HTMLElement {
    const { id: item, label } = child;
    const mover = (look: string, words: string, where: "BEFORE" | "AFTER", other?: Item) => {
      const made = iconButton(
        look,
        words,
        () => other && void change({ type: "Relocate", item, where, other: other.id }, text("step.move", label)),
      );
      made.ariaDisabled = String(!other);
      return made;
    };
    return make(
      "div",
      "list-row",
      button(
        make("span", "cut", label),
        () =>
          void openItem(item).then(
            () => change(),
            () => change(),
          ),
        "quiet name",
      ),
      mover("pi-arrow-up", text("list.up", label), "BEFORE", all[at - 1]),
      mover("pi-arrow-down", text("list.down", label), "AFTER", all[at + 1]),
      iconButton(
        "pi-trash",
        text("children.delete", label),
        () => void change({ type: "Delete", item, copies: false }, text("step.remove", label)),
      ),
    );
  }

  function draw({ children, total, options }: Description): void {
    const adders = options.map(({ id, title }) => {
      let number = total + 1;
      while (children.some(({ name }) => name.toLowerCase() === `${title} ${number}`.toLowerCase())) number++;
      const add = () =>
        void change(
          { type: "Create", parent, template: id, name: `${title} ${number}`, last: true },
          text("step.add", title),
        );
      return button([icon("pi-plus"), text("children.add", title)], add, "quiet link");
    });
    const rest = total > children.length && make("p", "help", text("children.more", total - children.length));
    fill(list, ...children.map(row), total === 0 && empty(text("children.none")), rest, ...adders);
  }

  void change();
  return list;
}
