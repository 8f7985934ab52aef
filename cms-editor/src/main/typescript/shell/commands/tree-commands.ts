/** Makes, renames, moves and deletes pages. Each can be undone from the notice that follows it. */
import { make } from "../../dom";
import { text } from "../../texts";
import { describeItem } from "../fields/item-dialog";
import { openPage, refreshShell, refreshTree } from "../navigation";
import { pickPage } from "../pickers/item-picker";
import { act } from "../saving/acting";
import type { Edit, Outcome } from "../saving/edits";
import { languageName, store } from "../store";
import { dialog, lacking } from "../ui/dialog";
import { announce, complain, hideNotice } from "../ui/notices";
import { checkbox, empty, input, labelled } from "../ui/parts";
import { showDeletedPages } from "./deleted-pages";
import { copiesChoice, countCopies } from "./linked-copies";
import { register, type Call, type Command } from "./registry";
import { warnStillLive } from "./still-live";

interface Row {
  id: string;
  name: string;
  live: boolean;
  /** Empty for the site's start page. */
  parent: string;
}

/** The row that a menu was opened for, or else the open page's. */
function rowFor({ detail }: Call = {}): Row | undefined {
  const element = document.querySelector<HTMLElement>(
    `.tree-row[data-item="${CSS.escape(detail ?? store.page?.id ?? "")}"]`,
  );
  const above = element?.closest("li")?.parentElement?.closest("li")?.querySelector<HTMLElement>(".tree-row");
  return element
    ? {
        id: element.dataset.item ?? "",
        name: element.querySelector(".cut")?.textContent ?? "",
        live: !element.querySelector("[data-status=NOT_LIVE], [data-status=TAKEN_OFF]"),
        parent: above?.dataset.item ?? "",
      }
    : undefined;
}

function isAboveOpenPage(id: string): boolean {
  return Boolean(
    document.querySelector(`.tree-row[data-item="${id}"]`)?.closest("li")?.querySelector("[aria-current=true]"),
  );
}

/** After an undo the editor goes back to the page that was open. */
function offerUndo(words: string, { step }: Outcome, back = store.page?.id ?? ""): void {
  const undo = async () => {
    await act({ type: "Undo", steps: [step] });
    hideNotice("still-live");
    await openPage(back);
  };
  announce(
    words,
    step > 0
      ? {
          [text("command.undo")]: () =>
            void undo().catch((error: unknown) => complain(text("undo.failed", words), error)),
        }
      : {},
  );
}

async function create(parent: Row): Promise<void> {
  const { options } = await describeItem(parent.id);
  const name = input("");
  const kinds = options.map((option, index) => {
    const [label, radio] = checkbox("", index === 0, "radio");
    radio.name = "kind";
    label.classList.add("kind");
    label.append(
      make(
        "span",
        "",
        make("strong", "", option.title),
        option.starter && make("span", "pill plain", text("page.starter")),
        make("span", "help", option.description),
      ),
    );
    return { option, label, radio };
  });
  const title = text("page.new", parent.name);
  if (kinds.length === 0) {
    dialog({ title, body: [empty(text("page.nothingToAdd", languageName()))], confirm: text("close") });
    return;
  }
  dialog({
    title,
    body: [
      labelled(text("name"), name, text("page.nameHelp")),
      make("fieldset", "field", make("legend", "field-label", text("page.kind")), ...kinds.map(({ label }) => label)),
    ],
    confirm: text("page.create"),
    submit: async () => {
      if (!name.value.trim()) throw lacking("name.lacking");
      const template = kinds.find(({ radio }) => radio.checked)?.option.id ?? "";
      const outcome = await act({ type: "Create", parent: parent.id, template, name: name.value, last: false });
      offerUndo(text("page.created", name.value), outcome);
      await openPage(outcome.item);
    },
  });
}

async function rename(row: Row): Promise<void> {
  const name = input((await describeItem(row.id)).item.name);
  dialog({
    title: text("page.rename", row.name),
    body: [labelled(text("name"), name, text("page.renameHelp"))],
    confirm: text("page.renameIt"),
    submit: async () => {
      offerUndo(text("page.renamed", name.value), await act({ type: "Rename", item: row.id, name: name.value }));
      await refreshShell();
    },
  });
  name.select();
}

export async function relocate(
  item: string,
  where: Extract<Edit, { type: "Relocate" }>["where"],
  other: string,
): Promise<void> {
  const [name, isOpen] = [rowFor({ detail: item })?.name ?? "", isAboveOpenPage(item)];
  offerUndo(text("page.moved", name), await act({ type: "Relocate", item, where, other }));
  await (isOpen ? refreshShell() : refreshTree());
}

async function move(row: Row): Promise<void> {
  const place = await pickPage(text("page.move", row.name));
  if (place) await relocate(row.id, place.where, place.item.id);
}

async function copy(row: Row): Promise<void> {
  const outcome = await act({ type: "Copy", item: row.id });
  offerUndo(text("page.copied", row.name), outcome);
  await openPage(outcome.item);
}

/** It asks only if the page has linked copies, since all else is one click to undo. */
async function askToRemove(row: Row): Promise<void> {
  const count = await countCopies(row.id);
  if (count === 0) return remove(row, false);
  const copies = copiesChoice(count);
  dialog({
    title: text("delete.title", row.name),
    className: "narrow",
    body: [copies.element],
    confirm: text("command.delete"),
    submit: () => remove(row, copies.chosen()),
  });
}

async function remove(row: Row, copies: boolean): Promise<void> {
  const [open, isOpen, mayPublish] = [store.page?.id, isAboveOpenPage(row.id), document.getElementById("publish")];
  if (isOpen) await openPage(row.parent);
  const outcome = await act({ type: "Delete", item: row.id, copies }).catch(async (error: unknown) => {
    if (isOpen && open) await openPage(open);
    throw error;
  });
  offerUndo(text("page.deleted", row.name), outcome, open);
  await refreshTree();
  if (row.live) warnStillLive(row.name, [row.id], Boolean(mayPublish), text("page.stillLiveHelp"));
}

function onRow(icon: string, run: (row: Row) => Promise<void>, needsParent = true): Command {
  return {
    icon,
    available: (call) => (needsParent ? rowFor(call)?.parent : rowFor(call)),
    run: (call) => Promise.all([rowFor(call) ?? []].flat().map(run)),
  };
}

register({
  newPage: onRow("pi-plus", create, false),
  renamePage: onRow("pi-pencil", rename, false),
  movePage: onRow("pi-arrows-alt", move),
  copyPage: onRow("pi-clone", copy),
  deletePage: onRow("pi-trash", askToRemove),
  deletedPages: { icon: "pi-inbox", run: showDeletedPages },
});
