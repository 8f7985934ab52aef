/** Lists of what changes, as the publish dialog, a workflow's step and a release show them. */
import { make, set, type Child } from "../dom";
import { icon, picture } from "../shell/ui/parts";
import { counted, text } from "../texts";
import { whenAndWhere } from "./times";

const NAMED_PAGES = 5;

/** See ChangeJson.java. */
export interface Change {
  id: string;
  name: string;
  icon: string;
  picture: string;
  detail: string;
  how: "NEW" | "CHANGED" | "REMOVED";
  page: boolean;
  from: string;
  until: string;
  reach: { pages: number; atLeast: boolean; names: string[]; defaults: boolean } | null;
}

/** See HeldJson.java. */
export interface Held {
  id: string;
  name: string;
  kind: string;
  reason: string;
  time: string;
  remedy: "NONE" | "TASK" | "FIX";
  language: string;
}

/** See PlanJson.java. */
export interface Plan {
  commit: number;
  publishedCount: number;
  published: Change[];
  removedCount: number;
  removed: Change[];
  heldCount: number;
  held: Held[];
  dated: number;
  clones: number;
  deadLinks: string[];
}

/** The action stands with what it reaches, if it reaches other pages. */
export function changeRow(change: Change, action?: Child, ...below: Child[]): HTMLElement {
  // The editor loads pictures from its own host only.
  const address = change.picture.slice(Math.max(0, change.picture.indexOf("/-/media/")));
  return make(
    "li",
    "change",
    make(
      "div",
      "change-line",
      address ? picture(address, "thumb") : icon(change.icon),
      set(make("strong", "cut", change.name), { title: change.name }),
      set(make("span", "cut", change.detail), { title: change.detail }),
      !change.reach && action,
      set(make("span", "pill plain", text(`change.${change.how}`)), { "data-how": change.how }),
    ),
    change.how !== "REMOVED" && datesOf(change),
    change.reach && reachOf(change.reach, action),
    ...below,
  );
}

function datesOf({ from, until }: Change): Child {
  const coming = Object.entries({ "change.from": from, "change.until": until })
    .filter(([, time]) => Date.parse(time) > Date.now())
    .map(([key, time]) => text(key, whenAndWhere(time)));
  return coming.length > 0 && make("p", "help change-dates", icon("pi-clock"), coming.join(" · "));
}

function reachOf({ pages, atLeast, names, defaults }: NonNullable<Change["reach"]>, action?: Child): HTMLElement {
  const named = names.slice(0, NAMED_PAGES);
  const more = pages > named.length ? ` ${text("reach.more", pages - named.length)}` : "";
  const key = defaults ? "reach.defaults" : "reach.shared";
  return make(
    "div",
    "reach",
    icon("pi-share-alt"),
    make(
      "div",
      "lines",
      make("strong", "", atLeast ? text(`${key}.atLeast`, pages) : counted(key, pages)),
      named.length > 0 && set(make("span", "", named.join(", ") + more), { title: names.join(", ") }),
    ),
    action,
  );
}

function heldRow(held: Held, action?: Child): HTMLElement {
  return make(
    "li",
    "change",
    make(
      "div",
      "change-line",
      icon(held.time ? "pi-clock" : "pi-file"),
      make(
        "div",
        "lines",
        make("span", "cut", make("strong", "", held.name), make("span", "help", held.kind)),
        make("span", "help", held.time ? text("held.until", whenAndWhere(held.time)) : held.reason),
      ),
      action,
    ),
  );
}

/** Nothing at all if it has no rows. The count may be more than the rows. */
export function changeList(
  title: string,
  symbol: string,
  rows: HTMLElement[],
  count = rows.length,
  note?: Child,
): Child {
  const more =
    count > rows.length && make("li", "change help", text("change.more", (count - rows.length).toLocaleString("en")));
  return (
    count > 0 &&
    make(
      "section",
      "changes",
      make(
        "div",
        "changes-top",
        make("h3", "", symbol && icon(symbol), title, make("span", "tally", count.toLocaleString("en"))),
        note,
      ),
      make("ul", "", ...rows, more),
    )
  );
}

export function warnings(sentences: string[], tone = "warn"): Child {
  return (
    sentences.length > 0 && make("div", `panel-note ${tone}`, ...sentences.map((sentence) => make("p", "", sentence)))
  );
}

export interface PlanActions {
  published?(change: Change): Child;
  held?(held: Held): Child;
  compare?: Child;
}

export function planLists(plan: Plan, actions: PlanActions = {}): Child[] {
  const published = plan.published.map((change) => changeRow(change, actions.published?.(change)));
  const removed = plan.removed.map((change) => changeRow(change));
  const held = plan.held.map((each) => heldRow(each, actions.held?.(each)));
  const others = plan.publishedCount + plan.removedCount > 0 && make("span", "help", text("plan.heldNote"));
  return [
    changeList(text("plan.published"), "pi-arrow-circle-up live", published, plan.publishedCount, actions.compare),
    warnings(plan.deadLinks),
    changeList(text("plan.removed"), "pi-minus-circle danger", removed, plan.removedCount),
    changeList(text("plan.held"), "pi-pause-circle warn", held, plan.heldCount, others),
  ];
}
