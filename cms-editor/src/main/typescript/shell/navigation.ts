/** Opens pages without loading the shell anew, and keeps the address and the browser's history in step. */
import { around } from "../dom";
import { text } from "../texts";
import { addressOf, byId, stagedPage } from "./page";
import { emit, store } from "./store";
import { complain } from "./ui/notices";

// The remote commands of edit.xhtml. For a request that fails, it sends "pando:failed".
declare function pandoOpenPage(parameters: { name: string; value: string }[]): PromiseLike<unknown>;
declare function pandoRefreshTree(): PromiseLike<unknown>;

// What PrimeFaces provides. Its tree takes arrow keys only from a node that it has focused itself.
declare function PF(widget: "pageTree"): { focusNode(node: unknown): void };
declare function jQuery(element: Element | null): unknown;

let beforeLeaving: () => Promise<unknown> = () => Promise.resolve();

export async function refreshTree(): Promise<void> {
  await Promise.allSettled([pandoRefreshTree()]);
}

export async function openPage(page: string, language = store.page?.language ?? ""): Promise<void> {
  await go(new URL(addressOf(page, language), location.href).href, false);
}

async function go(address: string, inTree: boolean): Promise<void> {
  if (address !== location.href) history.pushState(null, "", address);
  await beforeLeaving();
  await refreshShell();
  if (inTree) focusTree();
}

/** Loading the shell again mends an expired view. Offline, it would only put the browser's error page in its place. */
async function recover(): Promise<void> {
  const status = await fetch("/pando/api/token").then(
    (response) => response.status,
    () => 0,
  );
  if (status > 0 && status < 500) {
    location.reload();
    return;
  }
  if (store.page) history.replaceState(null, "", addressOf(store.page.id, store.page.language));
  complain(text("page.unreachable"), undefined);
}

export function focusTree(): void {
  const row = document.querySelector(".tree-row[aria-current=true]") ?? document.querySelector(".tree-row");
  if (row) PF("pageTree").focusNode(jQuery(row.closest("li")));
}

/** Shows what the address names. */
export async function refreshShell(): Promise<void> {
  const parameters = Array.from(new URLSearchParams(location.search), ([name, value]) => ({ name, value }));
  const [answer] = await Promise.allSettled([pandoOpenPage(parameters)]);
  if (answer.status === "fulfilled") adoptStage();
}

export function adoptStage(): void {
  document.title = byId("stage").dataset.title ?? "";
  Object.assign(store, { page: stagedPage(), model: undefined, selection: {}, checks: [], people: [], usage: "" });
  emit("page");
  document.querySelector(".tree-row[aria-current=true]")?.scrollIntoView({ block: "nearest" });
}

export function watchNavigation(leaving: () => Promise<unknown>): void {
  beforeLeaving = leaving;
  document.addEventListener("pando:failed", () => void recover());
  document.addEventListener("click", (event) => {
    const link = around(event, "a[data-page-link]");
    if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    void go(link.href, link.matches(".tree-row"));
  });
  window.addEventListener("popstate", () => void go(location.href, false));
}
