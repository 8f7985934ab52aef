import { around } from "../dom";
import { byId } from "./page";

// The remote commands of edit.xhtml. A request that fails reloads the page.
declare function pandoOpenPage(parameters: { name: string; value: string }[]): PromiseLike<unknown>;
declare function pandoRefreshTree(): unknown;

// What PrimeFaces provides. Its tree takes arrow keys only from a node that it has focused itself.
declare function PF(widget: "pageTree"): { focusNode(node: unknown): void };
declare function jQuery(element: Element | null): unknown;

const PAGE_LINK = "a[data-page-link]";
const TREE_ROW = ".ui-treenode-content";

export function refreshTree(): void {
  pandoRefreshTree();
}

/** Opens pages without loading the shell anew, and keeps the address and the browser's history in step. */
export function watchNavigation(beforeLeaving: () => Promise<unknown>, opened: () => void): void {
  async function openAddress(inTree: boolean): Promise<void> {
    await beforeLeaving();
    const parameters = Array.from(new URLSearchParams(location.search), ([name, value]) => ({ name, value }));
    const [answer] = await Promise.allSettled([pandoOpenPage(parameters)]);
    if (answer.status === "rejected") return;
    document.title = byId("stage").dataset.title ?? "";
    opened();
    const row = revealCurrentRow();
    if (inTree && row) PF("pageTree").focusNode(jQuery(row.closest("li")));
  }

  document.addEventListener("click", (event) => {
    const link = around(event, PAGE_LINK);
    if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (link.href !== location.href) history.pushState(null, "", link.href);
    void openAddress(link.matches(".tree-row"));
  });
  document.addEventListener("click", (event) => {
    // A folder has nothing to open but its branch.
    around(event, "span.tree-row")?.closest(TREE_ROW)?.querySelector<HTMLElement>(".ui-tree-toggler")?.click();
  });
  byId("pages-panel").addEventListener(
    "keydown",
    (event) => {
      const row = around(event, TREE_ROW)?.querySelector<HTMLElement>(".tree-row");
      if (event.key !== "Enter" || !row) return;
      event.preventDefault();
      event.stopPropagation();
      row.click();
    },
    true,
  );
  window.addEventListener("popstate", () => void openAddress(false));
  revealCurrentRow();
}

function revealCurrentRow(): HTMLElement | null {
  const row = document.querySelector<HTMLElement>(".tree-row[aria-current=true]");
  row?.scrollIntoView({ block: "nearest" });
  return row;
}
