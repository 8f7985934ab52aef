/** An item's comments and steps, and the box for a new comment. */
import { make, set, type Child } from "../dom";
import { Failure } from "../shell/requests";
import { complain } from "../shell/ui/notices";
import { button, icon } from "../shell/ui/parts";
import { text } from "../texts";
import { mentionsFor } from "./people";
import { askReview, type Entry, type Review, type Subject } from "./review";
import { ago } from "./times";

export const LONGEST_COMMENT = "4000";

export interface Thread {
  subject: () => Subject;
  changed: (review: Review) => void;
  /** Says what a comment is pinned to, and may lead there. */
  pinOf: (entry: Entry) => Child;
}

function deedOf({ kind, to, assignee }: Entry): string {
  if (kind === "COMMENT") return "";
  if (kind === "ASSIGNMENT") return assignee ? text("entry.assigned", assignee) : text("entry.unassigned");
  return assignee ? text("entry.movedFor", to, assignee) : text("entry.moved", to);
}

export function entryRows(entries: Entry[], thread: Thread): HTMLElement[] {
  return entries.map((entry) => {
    const settle = () =>
      void askReview(thread.subject(), entry.resolvedBy ? "REOPEN" : "RESOLVE", { comment: entry.id }).then(
        thread.changed,
        (error: unknown) => complain(text("comment.notChanged"), error),
      );
    const words = entry.text
      .split(/((?<![\p{L}\p{N}])@[\p{L}\p{N}_.-]*[\p{L}\p{N}_])/u)
      .map((part, index) => (index % 2 ? make("b", "", part) : part));
    return make(
      "li",
      entry.resolvedBy ? "entry resolved" : "entry",
      set(make("span", entry.mine ? "avatar" : "avatar person", entry.author.slice(0, 2).toUpperCase()), {
        "aria-hidden": true,
      }),
      make(
        "div",
        "lines",
        make(
          "p",
          "help",
          make("strong", "", entry.mine ? text("entry.you") : entry.author),
          ` ${deedOf(entry)} · `,
          ago(entry.time),
        ),
        entry.text && set(make("p", "said", ...words), { dir: "auto" }),
        entry.kind === "COMMENT" &&
          make(
            "div",
            "entry-tools",
            thread.pinOf(entry),
            entry.resolvedBy && make("span", "help", icon("pi-check"), text("comment.resolvedBy", entry.resolvedBy)),
            button(text(entry.resolvedBy ? "comment.reopen" : "comment.resolve"), settle, "quiet link"),
          ),
      ),
    );
  });
}

export interface Composer {
  element: HTMLElement;
  area: HTMLTextAreaElement;
}

/** Enter sends, and Shift Enter starts a line. What is typed stays if it can't be sent. */
export function composer(
  thread: Thread,
  pin: () => { component?: string; marker?: string },
  ...tools: Child[]
): Composer {
  const area = set(make("textarea", "input"), {
    "aria-label": text("comment.add"),
    placeholder: text("comment.prompt"),
    maxlength: LONGEST_COMMENT,
    dir: "auto",
    rows: "1",
  });
  const problem = set(make("p", "form-error"), { role: "alert" });
  const sender = set(make("button", "button", text("comment.send")), { type: "submit" });
  const element = make(
    "form",
    "composer",
    problem,
    mentionsFor(area, thread.subject),
    area,
    make("div", "composer-tools", ...tools, sender),
  );
  const send = async () => {
    const said = area.value;
    if (!said.trim() || sender.ariaBusy) return;
    sender.ariaBusy = "true";
    try {
      const review = await askReview(thread.subject(), "COMMENT", { text: said, ...pin() });
      area.value = area.value.replace(said, "");
      problem.textContent = "";
      thread.changed(review);
    } catch (error) {
      problem.textContent = Failure.of(error).message;
    } finally {
      sender.ariaBusy = null;
    }
  };
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    void send();
  });
  area.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.shiftKey || event.ctrlKey || event.metaKey || event.isComposing) return;
    event.preventDefault();
    void send();
  });
  return { element, area };
}
