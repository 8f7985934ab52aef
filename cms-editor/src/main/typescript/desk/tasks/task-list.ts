/** The list of tasks: whose, filtered, and by state. */
import { make, set, type Child } from "../../dom";
import type { Subject } from "../../review/review";
import { ago, when } from "../../review/times";
import { button, empty, icon, matches } from "../../shell/ui/parts";
import { text } from "../../texts";
import { entry, group } from "../parts";

const ROWS_AT_FIRST = 100;

/** See TasksServlet.java. */
export interface Task extends Subject {
  languageName: string;
  name: string;
  site: string;
  state: string;
  approved: boolean;
  live: boolean;
  order: number;
  isNew: boolean;
  author: string;
  step: string;
  said: string;
  since: string;
  assignee: string;
  comments: number;
  forMe: boolean;
  byMe: boolean;
  locked: boolean;
  lockedByMe: boolean;
  goesLive: string;
  commands: string[];
}

export const SCOPES: Record<string, (task: Task) => boolean> = {
  forMe: (task) => task.forMe,
  byMe: (task) => task.byMe,
  all: (task) => Boolean(task.state) || task.forMe,
  locked: (task) => task.lockedByMe,
};

export const view = {
  scope: "forMe",
  words: "",
  languageName: "",
  site: "",
  rows: ROWS_AT_FIRST,
  open: undefined as Subject | undefined,
  ticked: new Set<string>(),
};

export function keyOf({ page, language }: Subject): string {
  return `${page} ${language}`;
}

function titleOf({ state, approved, live }: Task): string {
  return approved ? text(live ? "tasks.live" : "tasks.approved", state) : state || text("tasks.other");
}

/** In the order in which they show. */
export function filtered(tasks: Task[]): Task[] {
  return tasks
    .filter((task) => SCOPES[view.scope]?.(task))
    .filter((task) => [task.languageName, ""].includes(view.languageName) && [task.site, ""].includes(view.site))
    .filter((task) => matches(view.words, task.name, task.author, task.assignee, task.state))
    .sort((one, other) => one.order - other.order || titleOf(one).localeCompare(titleOf(other)));
}

function noteOn(task: Task): string {
  if (task.said) return text("tasks.said", task.author, task.said);
  const parts = [
    task.author,
    task.languageName,
    task.isNew && text("tasks.new"),
    task.assignee && text("tasks.with", task.assignee),
  ];
  return parts.filter(Boolean).join(" · ");
}

function marksOn({ goesLive, comments, locked }: Task): Child {
  return make(
    "span",
    "marks",
    goesLive && make("span", "due", icon("pi-clock", text("tasks.goesLive")), when(goesLive).replace(/ \d{4}/, "")),
    comments > 0 && make("span", "", icon("pi-comment", text("comment.title")), String(comments)),
    locked && icon("pi-lock", text("tasks.locked")),
  );
}

export interface ListActions {
  open(task: Task): void;
  ticked(): void;
  redraw(): void;
  clearFilters(): void;
}

export function taskRows(tasks: Task[], actions: ListActions): Child[] {
  if (tasks.length === 0) {
    const filters = view.words || view.languageName || view.site;
    return [
      empty(
        text(filters ? "tasks.noHits" : `tasks.none.${view.scope}`),
        filters && button(text("tasks.clear"), () => actions.clearFilters()),
      ),
    ];
  }
  const tick = (some: Task[], label: string) => {
    const box = set(make("input", ""), { type: "checkbox", "aria-label": text("tasks.tick", label) });
    box.checked = some.every((task) => view.ticked.has(keyOf(task)));
    box.addEventListener("change", () => {
      for (const task of some) view.ticked[box.checked ? "add" : "delete"](keyOf(task));
      actions.ticked();
    });
    return make("label", "check", box);
  };
  const rows = tasks.slice(0, view.rows).flatMap((task, index) => {
    const title = titleOf(task);
    const previous = tasks[index - 1];
    const fellows = previous && titleOf(previous) === title ? [] : tasks.filter((each) => titleOf(each) === title);
    const symbol = task.approved
      ? "pi-check-circle live"
      : !task.state
        ? "pi-inbox"
        : task.order < 0
          ? "pi-hourglass warn"
          : "pi-pencil";
    const isOpen = view.open !== undefined && keyOf(view.open) === keyOf(task);
    return [
      fellows.length > 0 &&
        make("div", "task-row task-group", tick(fellows, title), group(title, symbol, fellows.length)),
      make(
        "div",
        "task-row",
        tick([task], task.name),
        entry(isOpen, () => actions.open(task), [task.name, ago(task.since, "narrow")], [noteOn(task), marksOn(task)]),
      ),
    ];
  });
  const more = () => {
    view.rows *= 2;
    actions.redraw();
  };
  return [...rows, tasks.length > view.rows && button(text("picker.more"), more)];
}
