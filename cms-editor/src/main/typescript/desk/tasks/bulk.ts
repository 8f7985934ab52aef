/** What can be done to several tasks at once. */
import { make, type Child } from "../../dom";
import { askReview } from "../../review/review";
import { commentField, runOn, type Refused } from "../../review/step-dialog";
import { dialog } from "../../shell/ui/dialog";
import { announce, showNotice } from "../../shell/ui/notices";
import { button, icon } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { attempt } from "../parts";
import { keyOf, type Task } from "./task-list";

/** See StepServlet.java. */
const AT_ONCE = 200;

async function step(tasks: Task[], command: string, revision: number, done: () => Promise<void>): Promise<void> {
  const [first] = tasks;
  if (!first) return;
  const [field, comment] = commentField({ page: first.page, language: first.language });
  const names = tasks.map(({ name, languageName }) =>
    make(
      "li",
      "change",
      make("div", "change-line", icon("pi-file"), make("strong", "cut", name), make("span", "cut", languageName)),
    ),
  );
  const refused = await dialog<Refused[]>({
    title: text("stepping.title", command, counted("tasks.count", tasks.length)),
    note: text("tasks.withParts"),
    className: "stepping",
    body: [make("section", "changes", make("ul", "", ...names)), field],
    confirm: `${command} ${counted("tasks.count", tasks.length)}`,
    submit: async () => {
      const all: Refused[] = [];
      for (let from = 0; from < tasks.length; from += AT_ONCE) {
        const items = tasks.slice(from, from + AT_ONCE).map(({ page, language }) => ({ page, language }));
        all.push(...(await runOn(items, command, { comment: comment.value, revision })));
      }
      return all;
    },
  }).answer;
  if (!refused) return;
  await done();
  if (refused.length < tasks.length) announce(counted("tasks.moved", tasks.length - refused.length));
  if (refused.length > 0)
    showNotice("complaint", "danger", counted("tasks.refused", refused.length), {
      body: refused.map((each) =>
        make("p", "", `${tasks.find((task) => keyOf(task) === keyOf(each))?.name ?? ""}: ${each.reason}`),
      ),
      closable: true,
    });
}

/** @param revision that of the list. What has changed since is refused, since nobody has seen it */
export function bulkButtons(tasks: Task[], revision: number, done: () => Promise<void>): Child[] {
  const commands = tasks[0]?.commands.filter((command) => tasks.every((task) => task.commands.includes(command))) ?? [];
  const checkIn = async () => {
    for (const { page, language } of tasks) await askReview({ page, language }, "CHECK_IN");
    await done();
  };
  const locked = tasks.every((task) => task.lockedByMe);
  return [
    make("span", "help", text(commands.length > 0 || locked ? "tasks.ticked" : "tasks.noCommon", tasks.length)),
    locked && button(text("command.checkIn"), attempt(text("lock.failed"), checkIn)),
    ...commands.map((command) =>
      button(
        `${command}…`,
        attempt(text("edit.failed", command), () => step(tasks, command, revision, done)),
      ),
    ),
  ];
}
