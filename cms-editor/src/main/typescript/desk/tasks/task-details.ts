/** One task: how it differs from what is live, its parts, its comments, and the next step. */
import { fill, make, set, type Child } from "../../dom";
import { changeList, changeRow, warnings, type Change } from "../../review/changes";
import { composer, entryRows, type Thread } from "../../review/comments";
import { describe, framed, type Difference } from "../../review/differences";
import { assign } from "../../review/people";
import { previewAddress, publish } from "../../review/published";
import { askReview, isOpenComment, type Command, type Review, type Subject } from "../../review/review";
import { runStep } from "../../review/step-dialog";
import { whenAndWhere } from "../../review/times";
import { addressOf } from "../../shell/page";
import { announce } from "../../shell/ui/notices";
import { button, icon, keepingFocus, segments } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { attempt, heading, me, showDetails } from "../parts";

/** At this width most themes still show their columns, and the text stays readable in half the screen. */
const COMPARED_WIDTH = 820;

/** See TaskServlet.java. */
export interface Details {
  revision: number;
  name: string;
  kind: string;
  place: string;
  languageName: string;
  version: number;
  liveVersion: number;
  shownOn: string;
  liveAddress: string;
  draftAddress: string;
  sandboxed: boolean;
  differences: Difference[];
  parts: Change[];
  findings: string[];
  review: Review;
}

let comparing = "pages";

function stepper({ states, state, waits }: Review): Child {
  const at = states.indexOf(state);
  const steps = states.map((name, index) =>
    index === at
      ? set(
          make(
            "li",
            "",
            set(make("span", "pill plain", icon(waits ? "pi-hourglass" : "pi-check"), name), {
              "data-status": waits ? "CHANGED" : "LIVE",
            }),
          ),
          { "aria-current": "step" },
        )
      : make("li", "", name),
  );
  return at >= 0 && set(make("ol", "stepper", ...steps), { "aria-label": text("tasks.states") });
}

function comparison(task: Details): Child {
  const { liveAddress, draftAddress, sandboxed, differences, liveVersion } = task;
  if (!draftAddress && differences.length === 0) return undefined;
  const body = make("div", "comparison-body");
  const frame = (title: string, address: string, version: number) =>
    framed(
      { title, address, sandboxed, width: liveAddress ? COMPARED_WIDTH : undefined },
      version > 0 && make("span", "help", text("versions.number", version)),
    );
  const show = (mode: string) => {
    body.dataset.mode = mode;
    if (mode === "fields") fill(body, ...differences.map(describe));
    else
      fill(
        body,
        liveAddress && frame(text("tasks.liveNow"), liveAddress, liveVersion),
        frame(text("tasks.proposed"), draftAddress, task.version),
      );
    set(body, { tabindex: mode === "fields" ? "0" : undefined });
  };
  const modes = [draftAddress && "pages", differences.length > 0 && "fields"]
    .filter((mode) => typeof mode === "string")
    .filter(Boolean);
  const mode = modes.includes(comparing) ? comparing : (modes[0] ?? "");
  show(mode);
  const options = modes.map((value) => ({ value, label: text(`tasks.mode.${value}`) }));
  const title = liveVersion === 0 ? text("tasks.notLive") : counted("tasks.changes", differences.length);
  return make(
    "section",
    "comparison",
    make(
      "div",
      "comparison-top",
      make("h3", "", title),
      modes.length > 1 && segments(text("tasks.mode"), options, mode, (value) => show((comparing = value))),
    ),
    body,
  );
}

function standing({ assignee, lock, goesLive }: Review): string[] {
  return [
    assignee && text("tasks.with", assignee),
    lock && text(lock.mine ? "lock.mine" : "lock.theirs", lock.owner),
    goesLive && text("review.goesLive", whenAndWhere(goesLive)),
  ].filter((words): words is string => Boolean(words));
}

/** `changed` loads the list again, and with `moved` the task too. */
export function showTask(subject: Subject, task: Details, changed: (moved: boolean) => Promise<void>): void {
  const { review, name } = task;
  const page = { page: task.shownOn, language: subject.language };
  const comments = make("section", "thread");
  const thread: Thread = {
    subject: () => subject,
    changed: (next) => {
      keepingFocus(comments, () => showComments(next));
      attempt(text("tasks.failed"), () => changed(false))();
    },
    pinOf: ({ id, component, field }) =>
      (component || field) &&
      task.shownOn &&
      set(make("a", "button quiet link pin", icon("pi-map-marker"), field || text("comment.onPage")), {
        href: `${addressOf(task.shownOn, subject.language)}#comment-${id}`,
      }),
  };
  const showComments = ({ entries }: Review) => {
    const open = entries.filter(isOpenComment).length;
    fill(
      comments,
      make("h3", "", text("comment.title"), open > 0 && make("span", "tally", String(open))),
      entries.length > 0
        ? make("ul", "entries", ...entryRows(entries, thread).reverse())
        : make("p", "help", text("comment.noneYet")),
    );
  };
  showComments(review);
  const { element, area } = composer(thread, () => ({}));

  const after = (label: string, work: () => Promise<unknown>) =>
    attempt(text("edit.failed", label), async () => {
      if (await work()) await changed(true);
    });
  const step = async (command: Command) => {
    const onRefusal = attempt(text("tasks.failed"), () => changed(true));
    const done = await runStep({ subject, name, command, comment: area.value, seen: task.revision, onRefusal });
    if (done) announce(done);
    return done;
  };
  const steps = review.commands.map((command, index) =>
    set(
      button(
        `${command.title}…`,
        after(command.title, () => step(command)),
        index === 0 && review.waits && !command.back ? "primary" : "",
      ),
      {
        "data-step": command.title,
      },
    ),
  );
  const publishing = () =>
    void publish({ subject: page, name, edited: [subject.page], languages: [] }, () => changed(true));

  showDetails(
    [
      heading(
        name,
        [
          task.place ? text("tasks.place", task.kind, task.place) : task.kind,
          task.languageName,
          ...standing(review),
        ].join(" · "),
        stepper(review),
        review.writable &&
          button(
            [icon("pi-user"), text("command.assign")],
            after(text("command.assign"), () => assign(subject, name, review.assignee)),
          ),
        review.lock &&
          (review.lock.mine || me.administrator) &&
          button(
            [icon("pi-lock-open"), text("command.checkIn")],
            after(text("command.checkIn"), () => askReview(subject, "CHECK_IN")),
          ),
        task.shownOn &&
          set(make("a", "button", icon("pi-eye"), text("command.preview")), {
            href: previewAddress(page),
            target: "_blank",
          }),
        task.shownOn &&
          set(make("a", "button", icon("pi-pen-to-square"), text("tasks.edit")), {
            href: addressOf(task.shownOn, subject.language),
          }),
      ),
      warnings(review.trouble),
      comparison(task),
      make(
        "div",
        "task-columns",
        make(
          "div",
          "task-parts",
          changeList(
            text("tasks.parts"),
            "",
            task.parts.map((part) => changeRow(part)),
          ),
          task.findings.length > 0
            ? warnings(task.findings)
            : make("p", "help", icon("pi-check-circle live"), text("tasks.checksPass")),
        ),
        comments,
      ),
    ],
    [
      element,
      ...steps.reverse(),
      me.publisher &&
        !review.waits &&
        task.shownOn &&
        set(button(text("command.publish"), publishing, "primary"), { id: "publish" }),
    ],
  );
}
