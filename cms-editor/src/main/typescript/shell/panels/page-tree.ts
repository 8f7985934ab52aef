/** Adds menus, keys and dragging to PrimeFaces' tree of pages. */
import { around } from "../../dom";
import { text } from "../../texts";
import { itemsFor } from "../commands/registry";
import { relocate } from "../commands/tree-commands";
import { byId } from "../page";
import { openMenu } from "../ui/menu";
import { complain } from "../ui/notices";
import { dragRows } from "./row-dragging";

const LINE = ".ui-treenode-content";

function rowAt(event: Event): HTMLElement | null | undefined {
  return around(event, `${LINE}, .ui-treenode`)?.querySelector<HTMLElement>(".tree-row");
}

function showMenu(event: Event): void {
  const row = rowAt(event);
  const item = row?.dataset.item;
  if (!item) return;
  event.preventDefault();
  event.stopPropagation();
  openMenu(row.textContent.trim(), row.getBoundingClientRect(), [
    itemsFor(["newPage", "renamePage", "movePage", "copyPage"], item),
    itemsFor(["deletePage"], item),
  ]);
}

export function watchPageTree(): void {
  const panel = byId("pages-panel");
  // The tree cancels a press, and with it any drag.
  panel.addEventListener("mousedown", (event) => around(event, ".tree-row") && event.stopPropagation(), true);
  panel.addEventListener("contextmenu", showMenu);
  panel.addEventListener(
    "click",
    (event) => {
      if (around(event, ".tree-menu")) showMenu(event);
      // A folder has nothing to open but its branch.
      else around(event, "span.tree-row")?.closest(LINE)?.querySelector<HTMLElement>(".ui-tree-toggler")?.click();
    },
    true,
  );
  panel.addEventListener(
    "keydown",
    (event) => {
      if (event.key === "F10" && event.shiftKey) showMenu(event);
      if (event.key !== "Enter" || !rowAt(event)) return;
      event.preventDefault();
      event.stopPropagation();
      rowAt(event)?.click();
    },
    true,
  );
  dragRows(panel, ".tree-row[data-item]", (row, target, where) => {
    const isStart = !target.closest("li")?.parentElement?.closest("li");
    if (row.closest("li")?.contains(target) || (isStart && where !== "UNDER")) return undefined;
    return () =>
      void relocate(row.dataset.item ?? "", where, target.dataset.item ?? "").catch((error: unknown) =>
        complain(text("edit.failed", text("step.move", row.textContent.trim())), error),
      );
  });
}
