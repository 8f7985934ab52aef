/** Tasks: what waits for whom. */
import { fill, make, set } from "../../dom";
import { isTypedInto } from "../../keys";
import type { Subject } from "../../review/review";
import { setTaskCount } from "../../review/task-count";
import { memory } from "../../shell/memory";
import { byId } from "../../shell/page";
import { ask, Failure } from "../../shell/requests";
import { empty, icon, keepingFocus, searchBox, segments } from "../../shell/ui/parts";
import { text } from "../../texts";
import { attempt, noteOpened, opened, showDetails, showList } from "../parts";
import { bulkButtons } from "./bulk";
import { showTask, type Details } from "./task-details";
import { filtered, keyOf, SCOPES, taskRows, view, type Task } from "./task-list";

const REFRESH_MS = 30_000;

let all = { revision: 0, forMe: 0, tasks: [] as Task[], complete: true };
const rows = make("div", "desk-rows");
const footer = make("div", "task-footer");
const [search, words] = searchBox(text("tasks.search"), (typed) => refilter(() => (view.words = typed)));
const choices = (["languageName", "site"] as const).map((name) => {
  const select = set(make("select", "input"), { "aria-label": text(`tasks.any.${name}`) });
  select.addEventListener("change", () => refilter(() => (view[name] = select.value)));
  return { name, select };
});

function refilter(change: () => unknown): void {
  change();
  view.ticked.clear();
  draw();
}

function draw(): void {
  const shown = filtered(all.tasks);
  const clearFilters = () => refilter(() => (view.words = words.value = view.languageName = view.site = ""));
  keepingFocus(rows, () =>
    fill(
      rows,
      ...taskRows(shown, { open, ticked: draw, redraw: draw, clearFilters }),
      !all.complete && empty(text("tasks.incomplete")),
    ),
  );
  for (const { name, select } of choices) {
    const values = [...new Set([view[name], ...all.tasks.map((task) => task[name])])].filter(Boolean).sort();
    if (document.activeElement !== select)
      fill(
        select,
        ...["", ...values].map((value) => set(make("option", "", value || text(`tasks.any.${name}`)), { value })),
      );
    select.value = view[name];
    select.hidden = values.length < 2 && !view[name];
  }
  const ticked = shown.filter((task) => view.ticked.has(keyOf(task)));
  const done = async () => {
    view.ticked.clear();
    await load(true);
  };
  keepingFocus(footer, () =>
    fill(
      footer,
      ...(ticked.length > 0
        ? bulkButtons(ticked, all.revision, done)
        : [make("span", "help", icon("pi-check-square"), text("tasks.tickHint"))]),
    ),
  );
}

function open({ page, language }: Subject): void {
  const subject = (view.open = { page, language });
  noteOpened({ item: page, language });
  draw();
  rows.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  ask<Details>("task", subject).then(
    (details) => view.open === subject && showTask(subject, details, load),
    (error: unknown) => view.open === subject && showDetails([empty(Failure.of(error).message)]),
  );
}

/** After a step, a task that has left the list gives way to the one that followed it. */
async function load(moved: boolean): Promise<void> {
  const key = view.open && keyOf(view.open);
  const index = filtered(all.tasks).findIndex((task) => keyOf(task) === key);
  all = await ask<typeof all>("tasks", { countOnly: false });
  setTaskCount(all.forMe);
  draw();
  if (!moved) return;
  const shown = filtered(all.tasks);
  const stays = key && (index < 0 || shown.some((task) => keyOf(task) === key));
  openOrRest(stays ? view.open : (shown[index] ?? shown[0]));
}

function openOrRest(task: Subject | undefined): void {
  if (task) open(task);
  else {
    view.open = undefined;
    noteOpened({});
    showDetails([empty(text("tasks.rest"))]);
  }
}

function press(event: KeyboardEvent): void {
  if (document.querySelector("dialog[open]") || event.altKey) return;
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey))
    document.querySelector<HTMLElement>(".desk-actions .primary")?.click();
  const by = ({ j: 1, k: -1 } as Record<string, number>)[event.key];
  const typing =
    isTypedInto(event.target) && !(event.target instanceof HTMLInputElement && event.target.type === "checkbox");
  if (!by || event.ctrlKey || event.metaKey || typing || !memory.read<boolean>("single keys", true)) return;
  const shown = filtered(all.tasks);
  const next = shown[shown.findIndex((task) => view.open && keyOf(task) === keyOf(view.open)) + by];
  if (next) open(next);
}

export function startTasks(): void {
  words.removeAttribute("autofocus");
  const scopes = Object.keys(SCOPES).map((value) => ({ value, label: text(`tasks.scope.${value}`) }));
  const scope = segments(text("tasks.scope"), scopes, view.scope, (value) => {
    refilter(() => (view.scope = value));
    openOrRest(filtered(all.tasks)[0]);
  });
  showList(make("div", "task-filters", scope, search, ...choices.map(({ select }) => select)), rows, footer);
  fill(byId("desk-tools"), make("span", "help", text("tasks.keys")), make("kbd", "", "J"), make("kbd", "", "K"));
  if (opened("item")) view.open = { page: opened("item"), language: opened("language") || "en" };
  document.addEventListener("keydown", press);
  attempt(text("tasks.failed"), () => load(true))();
  // What is ticked must stay as it was seen. A failure here shows at the next thing that the user does.
  setInterval(() => document.hidden || view.ticked.size > 0 || load(false).catch(() => undefined), REFRESH_MS);
}
