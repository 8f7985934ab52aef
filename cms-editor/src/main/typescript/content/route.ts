/** What the address says is open. Every screen has an address, so Back and bookmarks work. */
import { around, make, set } from "../dom";
import { memory } from "../shell/memory";
import { Model, type Update } from "../shell/model";
import { ask, Failure } from "../shell/requests";
import { host } from "../shell/saving/acting";
import { sendAll } from "../shell/saving/outbox";
import { emit, store, subject } from "../shell/store";
import { CONTENT, inLibrary, LIBRARY, openForm, theForm, type Form, type Ref } from "./open-item";

const RECENT = 12;

/** The parameters that say what the search screen looks for. */
const ASKED = ["q", "template", "in", "author", "state", "tag", "days", "order"];

/** The view is empty for the item's usual one. */
export const route = { view: "", tab: "", asked: {} as Record<string, string> };

/** Why the item that the address names can't be shown. */
export const trouble = { message: "" };

let turn = 0;

export function addressFor(item: string, more: Record<string, string> = {}): string {
  const wanted = { item, language: subject().language, tab: route.tab, ...more };
  return `${location.pathname}?${new URLSearchParams(Object.entries(wanted).filter(([, value]) => value)).toString()}`;
}

export function itemLink(
  { id, label, path }: Ref,
  className = "text-link",
  more: Record<string, string> = {},
): HTMLElement {
  // The media library's tree has nothing else.
  const elsewhere = inLibrary && !path.startsWith("/media library");
  const href = addressFor(id, more).replace(/^[^?]*/, elsewhere ? "/pando/content" : "$&");
  return set(make("a", className, label), { href, title: path, "data-route": elsewhere ? undefined : true });
}

export function visit(item: string, more: Record<string, string> = {}): Promise<void> {
  return follow(addressFor(item, more));
}

export function showView(view: string): Promise<void> {
  return visit(subject().page, { view });
}

async function follow(address: string): Promise<void> {
  if (address !== location.pathname + location.search) history.pushState(null, "", address);
  await showAddressed(false);
}

export function recentItems(): Ref[] {
  return memory.read<Ref[]>("recent items", []);
}

/** With `anew`, an item that has gone gives way to the nearest one above it. */
export async function showAddressed(anew: boolean): Promise<void> {
  const mine = ++turn;
  const given = new URLSearchParams(location.search);
  const language = given.get("language") ?? subject().language;
  const named = given.get("item") ?? store.page?.id;
  Object.assign(route, { view: given.get("view") ?? "", tab: given.get("tab") ?? route.tab });
  route.asked = Object.fromEntries([...given].filter(([name]) => ASKED.includes(name)));
  if (!anew && store.model && named === store.page?.id && language === store.page?.language) {
    emit("view");
    return;
  }
  void sendAll();
  const above = anew ? (openForm()?.trail ?? []).map(({ id }) => id).reverse() : [];
  const last = recentItems().find(({ path }) => path.startsWith("/content"))?.id;
  const candidates = named ? [named, ...above] : inLibrary ? [LIBRARY] : [...(last ? [last] : []), CONTENT];
  let failure: unknown;
  for (const page of candidates) {
    const update = await ask<Update>("model", { page, language, digest: "", revision: 0 }).catch(
      (error: unknown) => void (failure ??= error),
    );
    if (mine !== turn) return;
    if (!update) continue;
    store.model = new Model(update);
    adopt(theForm(), language);
    return;
  }
  Object.assign(store, { page: undefined, model: undefined });
  trouble.message = Failure.of(failure).message;
  emit("page");
}

function adopt({ item }: Form, language: string): void {
  store.page = { id: item.id, language, frame: "", sandboxed: false };
  history.replaceState(null, "", addressFor(item.id, { view: route.view, ...route.asked }));
  memory.write("recent items", [item, ...recentItems().filter(({ id }) => id !== item.id)].slice(0, RECENT));
  emit("page");
}

export function watchRoute(): void {
  host.reload = () => showAddressed(true);
  window.addEventListener("popstate", () => void showAddressed(false));
  document.addEventListener("click", (event) => {
    const link = around(event, "a[data-route]");
    if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    link.closest("dialog")?.close();
    void follow(link.pathname + link.search);
  });
}
