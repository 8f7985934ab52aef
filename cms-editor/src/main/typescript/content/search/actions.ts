/** What can be done to the chosen hits, all at once. */
import { make } from "../../dom";
import { publish } from "../../review/published";
import { refreshStatus } from "../../shell/publishing/status";
import { requireSaved } from "../../shell/saving/acting";
import { subject } from "../../shell/store";
import { dialog } from "../../shell/ui/dialog";
import { button, icon } from "../../shell/ui/parts";
import { text } from "../../texts";
import { editInBulk } from "../bulk/bulk-edit";
import { deleteItems, namesOf, openPlacing } from "../commands/placing";
import { trying, type Ref } from "../open-item";
import { visit } from "../route";
import { doubtMarks } from "../tree/marks";
import { topsOf } from "../tree/tree";

async function publishAll(items: Ref[]): Promise<void> {
  await requireSaved();
  await publish(
    {
      subject: subject(),
      name: namesOf(items),
      edited: items.map(({ id }) => id),
      extent: "CHOSEN",
      languages: [],
      fix: ({ id, language }) => void visit(id, { language }),
    },
    async () => {
      doubtMarks();
      await refreshStatus();
    },
  );
}

/** Hits may lie anywhere, and most are out of sight. */
async function confirmDeleting(items: Ref[]): Promise<void> {
  const paths = items.slice(0, 50).map(({ path }) => make("p", "cut", path));
  const sure = await dialog({
    title: text("delete.title", namesOf(items)),
    note: text("search.delete.note"),
    body: [make("div", "short-list", ...paths)],
    confirm: text("command.delete"),
    submit: () => true,
  }).answer;
  if (sure) await deleteItems(items);
}

export function actionsFor(items: Ref[]): HTMLElement[] {
  const tops = topsOf(items);
  const actions: [string, string, () => Promise<unknown>][] = [
    ["pi-send", text("search.publish"), () => publishAll(items)],
    ["pi-list-check", text("search.edit"), () => editInBulk(items)],
    ["pi-arrow-right", text("search.move"), () => openPlacing("MOVE", tops)],
    ["pi-trash", text("search.delete"), () => confirmDeleting(tops)],
  ];
  return actions.map(([look, words, run]) => button([icon(look), words], trying(words, run), "quiet"));
}
