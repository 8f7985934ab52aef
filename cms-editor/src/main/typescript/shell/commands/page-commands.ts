/** What can be done with the open page as a whole, and with the way it is shown. */
import { around } from "../../dom";
import { text } from "../../texts";
import { showKeys } from "../keys-dialog";
import { openPalette } from "../palette";
import { focusPanel, togglePanel } from "../panels/layout";
import { mayBeLive } from "../publishing/publish";
import { act, canGo, go, settle } from "../saving/acting";
import { perform } from "../saving/outbox";
import { reloadFrame } from "../stage/frames";
import { showDevice } from "../stage/sheet";
import { emit, languageName, select, store, subject } from "../store";
import { openMenu } from "../ui/menu";
import { announce } from "../ui/notices";
import { openVersions } from "../versions";
import { itemsFor, register } from "./registry";

const shown = () => store.page?.frame;
const writable = () => store.model?.page.lock === "";

async function togglePreview(): Promise<void> {
  await settle();
  store.previewing = !store.previewing;
  select({});
  emit("view");
  reloadFrame();
}

/** Browsers open a tab only during the click, so it opens first and is led on when all is saved. */
async function previewInTab(): Promise<void> {
  const tab = window.open();
  if (!tab) return;
  tab.opener = null;
  await settle();
  tab.location.replace(
    new URL(`/pando/preview?item=${store.page?.id ?? ""}&language=${store.page?.language ?? ""}`, location.href),
  );
}

async function discard(): Promise<void> {
  const { step } = await act({ type: "Discard" }, text("step.discard"));
  announce(
    text(step > 0 ? "discard.done" : "discard.nothing"),
    step > 0 ? { [text("command.undo")]: () => go("undo") } : {},
  );
}

register({
  undo: { icon: "pi-undo", available: () => canGo("undo"), run: () => go("undo") },
  redo: { icon: "pi-refresh", available: () => canGo("redo"), run: () => go("redo") },
  preview: {
    icon: "pi-eye",
    title: () => text(store.previewing ? "command.edit" : "command.preview"),
    available: shown,
    run: togglePreview,
  },
  previewInTab: { icon: "pi-external-link", available: shown, run: previewInTab },
  inContent: {
    icon: "pi-sitemap",
    available: () => store.page,
    run: () => location.assign(`/pando/content?item=${subject().page}&language=${subject().language}`),
  },
  versions: { icon: "pi-history", available: () => store.model, run: openVersions },
  discard: {
    icon: "pi-replay",
    available: () => writable() && mayBeLive(),
    run: discard,
  },
  shareLayout: {
    icon: "pi-globe",
    title: () => text("command.shareLayout", languageName()),
    available: () => writable() && store.model?.page.differs,
    run: () => perform({ type: "ShareLayout" }, text("step.shareLayout", languageName())),
  },
  highlight: {
    icon: "pi-sun",
    available: () => store.model && !store.previewing,
    run: () => {
      store.highlight = !store.highlight;
      emit("view");
    },
  },
  reload: { icon: "pi-sync", available: shown, run: reloadFrame },
  desktop: { icon: "pi-desktop", available: shown, run: () => showDevice("desktop") },
  tablet: { icon: "pi-tablet", available: shown, run: () => showDevice("tablet") },
  phone: { icon: "pi-mobile", available: shown, run: () => showDevice("phone") },
  leftPanel: { icon: "pi-bars", run: () => togglePanel("left") },
  rightPanel: { icon: "pi-sliders-h", run: () => togglePanel("right") },
  nextPanel: { run: () => focusPanel(1) },
  previousPanel: { run: () => focusPanel(-1) },
  palette: { run: openPalette },
  keys: { icon: "pi-question-circle", run: showKeys },
  pageMenu: {
    run: ({ anchor }) =>
      anchor &&
      openMenu(text("command.pageMenu"), anchor, [
        itemsFor(["versions", "translate", "previewInTab", "share", "inContent"]),
        itemsFor(["publish", "dates", "bundle", "unpublish"]),
        itemsFor(["assign", "checkOut", "checkIn"]),
        itemsFor(["newPage", "renamePage", "movePage", "copyPage"]),
        itemsFor(["shareLayout", "discard", "deletePage", "deletedPages"]),
      ]),
  },
});

document.addEventListener("change", (event) => {
  const choice = around(event, "#layout-scope");
  if (choice instanceof HTMLSelectElement) store.allLanguages = choice.value === "all";
});
