/** Shows what a workflow command takes along, and runs it. */
import { make, set, type Child } from "../dom";
import { ask, Failure } from "../shell/requests";
import { dialog } from "../shell/ui/dialog";
import { checkbox, labelled } from "../shell/ui/parts";
import { counted, text } from "../texts";
import { changeList, changeRow, warnings, type Change } from "./changes";
import { LONGEST_COMMENT } from "./comments";
import { mentionsFor, personField } from "./people";
import type { Command, Subject } from "./review";

/** See StepJson.java. */
interface Step {
  revision: number;
  to: string;
  approves: boolean;
  publishes: boolean;
  moving: Change[];
  along: Change[];
  staying: Change[];
  obstacles: string[];
}

export interface Refused extends Subject {
  reason: string;
}

export interface Stepping {
  subject: Subject;
  name: string;
  command: Command;
  comment?: string;
  /** The revision of what the author has been looking at, if that doesn't follow the draft by itself. */
  seen?: number;
  /** Lets that view catch up when the step is refused. */
  onRefusal?: () => void;
}

export function runOn(items: Subject[], command: string, more: object): Promise<Refused[]> {
  return ask<Refused[]>("step", { items, command, comment: "", assignee: "", revision: 0, leftOut: [], ...more });
}

export function commentField(subject: Subject, said = ""): [HTMLElement, HTMLTextAreaElement] {
  const area = set(make("textarea", "input"), { maxlength: LONGEST_COMMENT, dir: "auto", autofocus: "" });
  area.value = said;
  const field = labelled(text("stepping.comment"), area);
  field.append(mentionsFor(area, () => subject));
  return [field, area];
}

/** Gives a sentence about what was done, or undefined if the author has left. */
export async function runStep({
  subject,
  name,
  command,
  comment,
  seen,
  onRefusal,
}: Stepping): Promise<string | undefined> {
  const step = await ask<Step>("step-plan", { of: subject, command: command.id });
  const [commenting, said] = commentField(subject, comment);
  const [assigning, assignee] = personField(subject, text("stepping.assignee"), "");
  const taken = new Map<string, HTMLInputElement>();
  const choice = (change: Change): Child => {
    if (!change.reach || change.id === subject.page) return undefined;
    const [label, box] = checkbox(text("stepping.take"), true);
    taken.set(change.id, box);
    return label;
  };
  const rows = (changes: Change[]) => changes.map((change) => changeRow(change));
  const consequence = step.publishes ? "stepping.publishes" : step.approves ? "stepping.approves" : "";
  return dialog<string>({
    title: text("stepping.title", command.title, name),
    className: "stepping",
    body: [
      warnings(step.obstacles, "danger"),
      changeList(
        text("stepping.moving", step.to),
        "",
        step.moving.map((change) => changeRow(change, choice(change))),
      ),
      !command.back &&
        changeList(
          text("stepping.along"),
          "",
          rows(step.along),
          undefined,
          make("span", "help", text("stepping.alongNote")),
        ),
      changeList(
        text("stepping.staying"),
        "pi-pause-circle warn",
        rows(step.staying),
        undefined,
        make("span", "help", text("stepping.stayingNote")),
      ),
      (command.asksForComment || Boolean(comment)) && commenting,
      !step.approves && assigning,
    ],
    extras: () => [consequence && make("span", "help", text(consequence))],
    confirm:
      step.moving.length > 1 ? `${command.title} ${counted("stepping.items", step.moving.length)}` : command.title,
    submit: async () => {
      const [refused] = await runOn([subject], command.id, {
        comment: said.value,
        assignee: assignee.value,
        revision: seen ?? step.revision,
        leftOut: [...taken].filter(([, box]) => !box.checked).map(([id]) => id),
      });
      if (refused) {
        onRefusal?.();
        throw new Failure(409, refused.reason);
      }
      return text("stepping.done", name, step.to);
    },
  }).answer;
}
