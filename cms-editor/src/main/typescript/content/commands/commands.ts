/** The content editor's own commands. The items below /system/Settings/Content Editor Commands make a menu of them. */
import { make } from "../../dom";
import { publish } from "../../review/published";
import { keyOf, register, type Command } from "../../shell/commands/registry";
import { addressOf, byId } from "../../shell/page";
import { addToBundle } from "../../shell/publishing/bundle-dialog";
import { openDates } from "../../shell/publishing/dates-dialog";
import { refreshStatus } from "../../shell/publishing/status";
import { canGo, go, requireSaved, settle } from "../../shell/saving/acting";
import type { Deed } from "../../shell/saving/item-edits";
import { subject } from "../../shell/store";
import { dialog } from "../../shell/ui/dialog";
import { announce } from "../../shell/ui/notices";
import { text } from "../../texts";
import { openWizard } from "../builder/wizard";
import { openFavourites, openItemPalette } from "../finding";
import { openLayoutDetails } from "../layout-details";
import { noteOn, change, inLibrary, openForm, theForm, type Form } from "../open-item";
import { route, showView, visit } from "../route";
import { openTranslation } from "../screens/translation";
import { TREE_KEYS } from "../tree/gestures";
import { doubtMarks } from "../tree/marks";
import { chosenItems, picked } from "../tree/tree";
import { openInsert } from "./inserting";
import { menuGroups, openItemMenu } from "./menu";
import { clipboard, deleteItems, namesOf, openPlacing, openRename, openSorting, place } from "./placing";
import { openPolicy, openRetyping, openSync } from "./relations";

/** For a command that is about the one open item. */
function when(test: (form: Form) => unknown): () => unknown {
  return () => {
    const form = openForm();
    return form && route.view !== "bin" && test(form);
  };
}

const writable = when(({ lock }) => !lock);
const movable = when(({ may, trail }) => picked.size > 0 || (may.delete && trail.length > 0));
const belowTop = when(({ trail }) => picked.size > 0 || trail.length > 0);

function deed(
  look: string,
  name: string,
  test: (form: Form) => unknown,
  what: (form: Form) => Deed,
): Record<string, Command> {
  const title = () =>
    text(`command.${{ LEAVE_STARTER: "branchUnlink", UNBUCKET: "unbucket" }[what(theForm()) as string] ?? name}`);
  const apply = async () => {
    const { item } = theForm();
    const outcome = await change(
      { type: "Apply", item: item.id, deed: what(theForm()) },
      title(),
      name === "makeStarter" ? text("starter.made") : text("content.done", title()),
    );
    if (outcome.item && outcome.item !== item.id) await visit(outcome.item);
  };
  return { [name]: { icon: look, title, available: when(test), run: apply } };
}

function clip(how: "MOVE" | "COPY"): void {
  Object.assign(clipboard, { how, items: chosenItems() });
  announce(text("clipboard.help", namesOf(clipboard.items)));
}

async function openPublish(extent: "PAGE" | "UNPUBLISH"): Promise<void> {
  await requireSaved();
  const { item, languages, sort } = theForm();
  const whole = extent === "PAGE" && ["FOLDER", "MEDIA_FOLDER", "TEMPLATE"].includes(sort);
  await publish(
    {
      subject: subject(),
      name: item.label,
      edited: [],
      extent: whole ? "BRANCH" : extent,
      languages: languages.filter(({ used }) => used).map((language) => ({ ...language, note: noteOn(language) })),
      fix: ({ id, language }) => void visit(id, { language }),
    },
    async () => {
      doubtMarks();
      await refreshStatus();
    },
  );
}

function showTreeKeys(): void {
  const all = {
    ...Object.fromEntries(["palette", "undo", "redo"].map((name) => [text(`key.${name}`), keyOf(name)])),
    ...Object.fromEntries(Object.entries(TREE_KEYS).map(([name, key]) => [text(`tree.key.${name}`), key])),
  };
  const rows = Object.entries(all).map(([words, key]) =>
    make("div", "", make("dt", "", words), make("dd", "", make("kbd", "", key))),
  );
  dialog({ title: text("command.keys"), className: "keys", body: [make("dl", "", ...rows)], confirm: text("done") });
}

export function registerCommands(): void {
  register({
    insert: { icon: "pi-plus", available: when(({ may, file }) => may.create || file), run: () => openInsert(false) },
    insertAfter: {
      icon: "pi-plus",
      available: when(({ trail, file }) => trail.length > 0 && !file),
      run: () => openInsert(true),
    },
    duplicateItem: {
      icon: "pi-copy",
      available: belowTop,
      run: async () =>
        visit(
          (
            await change(
              { type: "Copy", item: subject().page },
              text("step.duplicate", theForm().item.label),
              text("page.copied", theForm().item.label),
            )
          ).item,
        ),
    },
    copyTo: { icon: "pi-copy", available: belowTop, run: () => openPlacing("COPY") },
    cloneTo: { icon: "pi-clone", available: belowTop, run: () => openPlacing("LINK") },
    moveItemTo: { icon: "pi-arrow-right", available: movable, run: () => openPlacing("MOVE") },
    cutItems: { icon: "pi-eraser", available: movable, run: () => clip("MOVE") },
    copyItems: { icon: "pi-clipboard", available: belowTop, run: () => clip("COPY") },
    pasteItems: {
      icon: "pi-download",
      title: () => text("command.pasteItems", namesOf(clipboard.items)),
      available: when(({ may }) => may.create && clipboard.items.length > 0),
      run: () => place(clipboard.how, clipboard.items, { where: "UNDER", reference: subject().page }),
    },
    rename: { icon: "pi-pencil", available: when(({ may, trail }) => may.rename && trail.length > 0), run: openRename },
    sort: { icon: "pi-sort-alpha-down", available: when(({ lock, file }) => !lock && !file), run: openSorting },
    delete: { icon: "pi-trash", available: movable, run: () => deleteItems() },
    retemplate: {
      icon: "pi-box",
      available: when(({ lock, trail }) => picked.size > 0 || (!lock && trail.length > 0)),
      run: openRetyping,
    },
    clonePolicy: { icon: "pi-clone", available: when(({ original, lock }) => original && !lock), run: openPolicy },
    syncBranch: { icon: "pi-sync", available: when(({ sort }) => sort === "STARTER"), run: openSync },
    ...deed(
      "pi-clone",
      "unclone",
      ({ original }) => original,
      () => "UNLINK",
    ),
    ...deed(
      "pi-sitemap",
      "branchLink",
      ({ starter, lock }) => starter && !lock,
      ({ followsStarter }) => (followsStarter ? "LEAVE_STARTER" : "FOLLOW_STARTER"),
    ),
    ...deed(
      "pi-sitemap",
      "makeStarter",
      ({ sort, may }) => sort === "TEMPLATE" && may.build,
      () => "STARTER",
    ),
    ...deed(
      "pi-dollar",
      "expandTokens",
      ({ lock, item }) => !lock && item.path.startsWith("/content/"),
      () => "EXPAND_TOKENS",
    ),
    ...deed(
      "pi-inbox",
      "bucket",
      ({ lock, item }) => !lock && item.path.startsWith("/content/"),
      ({ bucket }) => (bucket ? "UNBUCKET" : "BUCKET"),
    ),
    ...deed(
      "pi-angle-double-left",
      "unparent",
      ({ trail, file, may }) => trail.length > 0 && !file && may.delete,
      () => "UNPARENT",
    ),
    ...deed(
      "pi-filter",
      "keepOnly",
      ({ trail, may }) => trail.length > 0 && may.delete,
      () => "KEEP_ONLY",
    ),
    publish: { icon: "pi-send", available: when(({ may }) => may.publish), run: () => openPublish("PAGE") },
    unpublish: {
      icon: "pi-minus-circle",
      available: when(
        ({ may }) => may.publish && !["NOT_LIVE", "TAKEN_OFF"].includes(byId("live-status").dataset.status ?? ""),
      ),
      run: () => openPublish("UNPUBLISH"),
    },
    dates: { icon: "pi-calendar", available: writable, run: openDates },
    bundle: { icon: "pi-box", available: when(() => true), run: addToBundle },
    editOnPage: {
      icon: "pi-pen-to-square",
      available: when(({ onPage }) => onPage),
      run: () => settle().then(() => location.assign(addressOf(subject().page, subject().language))),
    },
    layout: {
      icon: "pi-objects-column",
      available: when(({ lock, item }) => !lock && /^\/(content|templates)\//.test(item.path)),
      run: openLayoutDetails,
    },
    searchBelow: {
      icon: "pi-search",
      title: () => text("command.searchBelow"),
      available: when(({ file }) => !file),
      run: () => showView("search"),
    },
    reports: {
      icon: "pi-chart-bar",
      title: () => text("command.reports"),
      available: when(() => true),
      run: () => settle().then(() => location.assign(`/pando/reports?part=${subject().page}`)),
    },
    bulkEdit: { icon: "pi-list-check", available: when(({ file }) => !file), run: () => showView("bulk") },
    importCsv: {
      icon: "pi-table",
      available: when(({ file, may, lock }) => !file && (may.create || !lock)),
      run: () => showView("import"),
    },
    translateItem: {
      icon: "pi-language",
      available: when(({ languages }) => languages.length > 1),
      run: openTranslation,
    },
    newComponent: {
      icon: "pi-th-large",
      available: when(({ may }) => may.build && !inLibrary),
      run: openWizard,
    },
    bin: { icon: "pi-trash", run: () => showView("bin") },
    undo: { icon: "pi-undo", available: () => canGo("undo"), run: () => go("undo") },
    redo: { icon: "pi-refresh", available: () => canGo("redo"), run: () => go("redo") },
    keys: { icon: "pi-question-circle", run: showTreeKeys },
    favourites: { run: ({ anchor }) => anchor && openFavourites(anchor) },
    itemMenu: { available: when(() => true), run: openItemMenu },
    // Without the extensions' commands it still has all others.
    palette: {
      run: () =>
        void menuGroups()
          .catch(() => undefined)
          .then(openItemPalette),
    },
  });
  menuGroups().catch(() => undefined);
}
