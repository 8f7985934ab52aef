/** Hears from the server who else is on the page, and when the draft has changed. */
import { fill, make, set } from "../dom";
import { text } from "../texts";
import { byId, newId } from "./page";
import { refreshStatus } from "./publishing/status";
import { ask } from "./requests";
import { sync } from "./saving/syncing";
import { emit, languageName, on, store } from "./store";

/** A change to an item that the page isn't known to show may still show, as in a menu. That can wait. */
const DELAY_MS = { own: 100, other: 8_000 };

/** An open stream keeps the session alive, so it ends when the author has gone. */
const IDLE_MS = 20 * 60_000;
const REOPEN_MS = 5_000;

interface Change {
  revision: number;
  published: boolean;
  items: string[] | null;
}

let stream: EventSource | undefined;
let tab = "";
let told = "";
let lastActive = Date.now();
let due: { at: number; timer: number; revision: number } | undefined;

function open(): void {
  close();
  // A browser has only six connections for a host, which tabs in the background must not use up.
  if (!store.page || document.hidden || Date.now() - lastActive > IDLE_MS) return;
  tab = newId();
  stream = new EventSource(
    `/pando/api/events?${new URLSearchParams({ page: store.page.id, language: store.page.language, tab }).toString()}`,
  );
  stream.addEventListener("open", () => {
    told = "";
    tellSelection();
    catchUp(Infinity, DELAY_MS.own);
  });
  stream.addEventListener("people", (event: MessageEvent<string>) =>
    showPeople(JSON.parse(event.data) as typeof store.people),
  );
  stream.addEventListener("change", (event: MessageEvent<string>) => hear(JSON.parse(event.data) as Change));
}

/** The server finds out by itself if this doesn't arrive. */
function tell(component: string, leaving: boolean): void {
  ask("here", { tab, component, leaving }).catch(() => undefined);
}

function close(): void {
  if (stream?.readyState === EventSource.OPEN) tell("", true);
  stream?.close();
  stream = undefined;
  showPeople([]);
}

function tellSelection(): void {
  const component = store.selection.component ?? "";
  if (component !== told && stream?.readyState === EventSource.OPEN) tell((told = component), false);
}

function hear({ revision, published, items }: Change): void {
  const known = [store.page?.id ?? "", ...(store.model?.fields.keys() ?? [])];
  if (published) void refreshStatus();
  catchUp(
    revision,
    !items || items.some((id) => known.some((marker) => marker.startsWith(id))) ? DELAY_MS.own : DELAY_MS.other,
  );
}

function catchUp(revision: number, delay: number): void {
  const [at, latest] = [Math.min(Date.now() + delay, due?.at ?? Infinity), Math.max(revision, due?.revision ?? 0)];
  clearTimeout(due?.timer);
  const timer = setTimeout(() => {
    const before = store.model?.latest.revision ?? Infinity;
    due = undefined;
    // If this fails, the stream opens again when the server is back, and asks once more.
    if (before < latest)
      sync(latest).then(
        () => (store.model?.latest.revision === before ? undefined : refreshStatus()),
        () => undefined,
      );
  }, at - Date.now());
  due = { at, timer, revision: latest };
}

function showPeople(people: typeof store.people): void {
  store.people = people;
  const others = [...new Map(people.map((person) => [person.name, person])).values()];
  const avatars = others.slice(0, 3).map(({ name, language }) =>
    set(make("span", "avatar person", name.slice(0, 2).toUpperCase()), {
      title: `${name} · ${languageName(language)}`,
      "aria-hidden": true,
    }),
  );
  const words = others.length === 1 ? text("people.one", others[0]?.name ?? "") : text("people.other", others.length);
  fill(byId("people"), ...avatars, others.length > 0 && make("span", "cut", words));
  emit("view");
}

export function watchPresence(): void {
  on("page", open);
  on("selection", tellSelection);
  for (const event of ["page", "selection", "written"] as const) on(event, () => (lastActive = Date.now()));
  document.addEventListener("visibilitychange", () => {
    lastActive = Date.now();
    open();
  });
  window.addEventListener("pagehide", close);
  setInterval(() => {
    const idle = Date.now() - lastActive > IDLE_MS;
    if (idle ? stream : !stream || stream.readyState === EventSource.CLOSED) open();
  }, REOPEN_MS);
}
