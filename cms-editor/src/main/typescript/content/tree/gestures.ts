/** What the mouse and the keyboard do in the tree. */
import { around } from "../../dom";
import { run } from "../../shell/commands/registry";
import { byId } from "../../shell/page";
import { dragRows } from "../../shell/panels/row-dragging";
import { subject } from "../../shell/store";
import { moveItems } from "../commands/placing";
import { openForm } from "../open-item";
import { visit } from "../route";
import { chosenItems, drawTree, lines, picked, toggle, type Line } from "./tree";

export const TREE_KEYS = {
  arrows: "↑ ↓ → ←",
  enter: "Enter",
  space: "Space",
  move: "Alt ↑ ↓",
  rename: "F2",
  remove: "Delete",
  clipboard: "Ctrl X C V",
  menu: "Shift F10",
};

let anchor = "";

function lineOf(element: Element | null): Line | undefined {
  return lines.find((line) => line.element === element);
}

/** The open item counts as selected until another is added to it. */
function pickAlso({ node: { item } }: Line): void {
  const open = openForm()?.item;
  if (picked.size === 0 && open && open.id !== item.id && lines.some(({ node }) => node.item.id === open.id))
    picked.set(open.id, open);
  if (!picked.delete(item.id)) picked.set(item.id, item);
  anchor = item.id;
  drawTree();
}

function pickUpTo(line: Line): void {
  const ends = [
    lines.findIndex(({ node }) => node.item.id === (picked.size > 0 ? anchor : subject().page)),
    lines.indexOf(line),
  ].filter((at) => at >= 0);
  if (picked.size === 0) anchor = subject().page;
  picked.clear();
  for (const { node } of lines.slice(Math.min(...ends), Math.max(...ends) + 1)) picked.set(node.item.id, node.item);
  drawTree();
}

/** A command is about the row, unless that is one of several that are selected. */
async function about({ node: { item } }: Line, then: () => void): Promise<void> {
  if (!picked.has(item.id)) {
    picked.clear();
    await visit(item.id);
  }
  then();
}

function nudge(line: Line, by: number): void {
  const siblings = lines.filter(({ parent }) => parent === line.parent);
  const other = siblings[siblings.indexOf(line) + by];
  if (other) moveItems([line.node.item], { where: by < 0 ? "BEFORE" : "AFTER", reference: other.node.item.id });
}

function press(event: KeyboardEvent): void {
  const row = around(event, ".node");
  const line = lineOf(row);
  const rows = Array.from(byId("tree").querySelectorAll<HTMLElement>(".node"));
  if (!row) return;
  const at = rows.indexOf(row);
  const reach = (to: HTMLElement | undefined) => {
    to?.focus();
    const target = lineOf(to ?? null);
    if (event.shiftKey && target) pickUpTo(target);
    else drawTree();
  };
  const command = (name: string) => () =>
    line && void about(line, () => run(name, { anchor: row.getBoundingClientRect() }));
  const id = line?.node.item.id ?? "";
  const keys: Record<string, () => unknown> = {
    ArrowDown: () => reach(rows[at + 1]),
    ArrowUp: () => reach(rows[at - 1]),
    Home: () => reach(rows[0]),
    End: () => reach(rows.at(-1)),
    ArrowRight: () => (row.ariaExpanded === "false" ? toggle(id) : row.ariaExpanded && reach(rows[at + 1])),
    ArrowLeft: () =>
      row.ariaExpanded === "true"
        ? toggle(id)
        : reach(lines.find(({ node }) => node.item.id === line?.parent)?.element),
    Enter: () => row.click(),
    " ": () => line && pickAlso(line),
    Escape: () => {
      picked.clear();
      drawTree();
    },
    "Alt ArrowUp": () => line && nudge(line, -1),
    "Alt ArrowDown": () => line && nudge(line, 1),
    F2: command("rename"),
    F10: command("itemMenu"),
    Delete: command("delete"),
    Backspace: command("delete"),
    "Ctrl x": command("cutItems"),
    "Ctrl c": command("copyItems"),
    "Ctrl v": command("pasteItems"),
  };
  const startsWithKey = (other: HTMLElement) => other.textContent.toLowerCase().startsWith(event.key.toLowerCase());
  const prefix = event.altKey ? "Alt " : event.ctrlKey || event.metaKey ? "Ctrl " : "";
  const action =
    keys[prefix + event.key] ??
    (!prefix &&
      event.key.length === 1 &&
      event.key !== "?" &&
      (() => [...rows.slice(at + 1), ...rows].find(startsWithKey)?.focus()));
  if (!action) return;
  event.preventDefault();
  action();
}

export function watchGestures(): void {
  const tree = byId("tree");
  tree.addEventListener("keydown", press);
  tree.addEventListener("click", (event) => {
    const line = lineOf(around(event, ".node"));
    if (!line) return;
    if (around(event, ".twist") && line.node.opens) toggle(line.node.item.id);
    else if (event.shiftKey) pickUpTo(line);
    else if (event.ctrlKey || event.metaKey) pickAlso(line);
    else {
      picked.clear();
      void visit(line.node.item.id);
    }
  });
  tree.addEventListener("dblclick", (event) => {
    const line = lineOf(around(event, ".node"));
    if (line?.node.opens && !around(event, ".twist") && line.node.sort !== "FOLDER") toggle(line.node.item.id);
  });
  tree.addEventListener("contextmenu", (event) => {
    const line = lineOf(around(event, ".node"));
    if (!line) return;
    event.preventDefault();
    void about(line, () => run("itemMenu", { anchor: new DOMRect(event.clientX, event.clientY) }));
  });
  dragRows(tree, ".node[data-item]", (row, target, where) => {
    const [from, to] = [lineOf(row)?.node.item, lineOf(target)?.node.item];
    if (!from || !to) return undefined;
    const items = picked.has(from.id) ? chosenItems() : [from];
    return items.some(({ path }) => `${to.path}/`.startsWith(`${path}/`))
      ? undefined
      : () => moveItems(items, { where, reference: to.id });
  });
}
