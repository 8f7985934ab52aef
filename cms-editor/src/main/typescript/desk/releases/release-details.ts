/** One release: what it changed, and the two ways back. */
import { make } from "../../dom";
import { changeList, changeRow, type Change } from "../../review/changes";
import { describe, type Difference } from "../../review/differences";
import { when, whenAndWhere } from "../../review/times";
import { work } from "../../review/work";
import { ask } from "../../shell/requests";
import { dialog } from "../../shell/ui/dialog";
import { announce } from "../../shell/ui/notices";
import { button, icon } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { attempt, heading, me, showDetails } from "../parts";
import { browseButton, sizeOf, type Context, type Overview, type Release } from "./overview";

const LISTED_AS_UNDONE = 100;

/** See ReleaseServlet.java. */
export interface Details {
  release: Release;
  next: number;
  rows: { change: Change; differences: Difference[] }[];
}

async function revert(number: number, context: Context, place?: HTMLElement): Promise<void> {
  const made = await work<number>("rollback", { number, whole: false, seen: 0 }, place);
  await finish(made, number, text("releases.reverted", number), context);
}

/** The release stays open. With the new one in its place, a double click would roll the rollback back. */
async function finish(made: number, open: number, words: string, context: Context): Promise<void> {
  await context.reload({ release: String(open) });
  if (made === 0) announce(text("releases.same"));
  else announce(words, { [text("command.undo")]: attempt(text("releases.notReverted"), () => revert(made, context)) });
}

async function restore({ number }: Release, context: Context): Promise<void> {
  const { total, releases } = await ask<Overview>("releases", { limit: LISTED_AS_UNDONE });
  const rows = releases
    .filter((each) => each.number > number)
    .map((each) =>
      make(
        "li",
        "change",
        make(
          "div",
          "change-line",
          icon("pi-send"),
          make("strong", "cut", each.title),
          make("span", "cut", [each.author, when(each.time), sizeOf(each)].join(" · ")),
        ),
      ),
    );
  const progress = make("div", "");
  const made = await dialog<number>({
    title: text("releases.restoreTitle", number),
    note: text("releases.restoreHelp"),
    className: "stepping",
    body: [changeList(text("releases.undone"), "pi-replay warn", rows, total - number)],
    extras: () => [progress],
    confirm: counted("releases.restoreIt", total - number),
    submit: () => work<number>("rollback", { number, whole: true, seen: total }, progress),
  }).answer;
  if (made !== undefined) await finish(made, number, text("releases.restored", number), context);
}

export function showRelease({ release, next, rows }: Details, context: Context): void {
  const { number } = release;
  const list = rows.map(({ change, differences }) =>
    changeRow(
      change,
      undefined,
      differences.length > 0 &&
        make(
          "div",
          "change-differences",
          ...differences.map((each) =>
            describe(each.field && each.item === change.name && each.parts.length > 0 ? { ...each, item: "" } : each),
          ),
        ),
    ),
  );
  const more = async () => {
    const later = await ask<Details>("release", { number, offset: next });
    showRelease({ ...later, rows: [...rows, ...later.rows] }, context);
  };
  const progress = make("div", "");
  const isLive = number === context.overview.total;
  showDetails(
    [
      heading(
        release.title,
        [text("releases.number", number), release.author, whenAndWhere(release.time), release.languages.join(", ")]
          .filter(Boolean)
          .join(" · "),
        browseButton(context.overview, text("releases.browse"), { release: String(number) }),
      ),
      changeList(text("releases.what"), "", list, release.published + release.removed),
      next > 0 && make("div", "choices", button(text("picker.more"), attempt(text("releases.failed"), more))),
    ],
    me.administrator
      ? [
          make("span", "help", text("releases.revertHelp")),
          progress,
          !isLive &&
            button(
              text("releases.restore"),
              attempt(text("releases.notReverted"), () => restore(release, context)),
            ),
          button(
            [icon("pi-replay"), text("releases.revert")],
            attempt(text("releases.notReverted"), () => revert(number, context, progress)),
          ),
        ]
      : [make("span", "help", text("releases.forAdministrators"))],
  );
}
