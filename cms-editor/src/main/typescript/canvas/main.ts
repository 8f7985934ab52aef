/** The canvas script: runs in the page's draft, draws the chromes, and tells the shell what the author does. It never writes. */
import type { Changes, FromShell } from "../protocol";
import { texts } from "../texts";
import { checkSoon, pointAt, watchChecks } from "./checks";
import { describe, refreshFields, typedInto } from "./fields";
import { watchLinks } from "./links";
import { openOverlay } from "./overlay";
import { followPage, patch } from "./patching";
import { answer } from "./rich";
import { select, watchSelecting } from "./selecting";
import { watchShortcuts } from "./shortcuts";
import { watchListenersForLoad } from "./starting";
import { given, listen, redraw, state, tell } from "./state";
import { flush, forgetOwnSteps, watchTyping } from "./typing";

const RESCAN_MS = 80;

const previewing = given.pandoMode === "preview";
let rescan: number | undefined;

/** Follows what the page's own script does to it. */
const mutations = new MutationObserver((records) => {
  const typing = typedInto();
  if (records.every(({ target }) => typing?.contains(target))) return;
  rescan ??= setTimeout(() => {
    rescan = undefined;
    followPage();
    settle();
  }, RESCAN_MS);
});

function settle(forced: string[] = []): void {
  refreshFields(forced);
  mutations.takeRecords();
  redraw();
}

function apply(changes: Changes): void {
  Object.assign(state, { areas: changes.areas, frames: changes.frames });
  Object.assign(state.components, changes.components);
  describe(changes.fields);
  patch(changes.markup);
  settle(changes.forced);
  if (changes.forced.includes(typedInto()?.dataset.pandoField ?? "")) forgetOwnSteps();
  checkSoon();
  tell({ type: "applied" });
}

function startEditing(): void {
  openOverlay();
  watchSelecting();
  watchChecks();
  watchListenersForLoad();
  watchTyping(() => {
    patch({});
    settle();
  });
  mutations.observe(document.body, { childList: true, subtree: true });
}

function hear(message: FromShell): void {
  switch (message.type) {
    case "start":
      Object.assign(texts, message.texts);
      if (message.scroll) scrollTo({ top: message.scroll, behavior: "instant" });
      if (previewing) tell({ type: "applied" });
      else startEditing();
      break;
    case "changes":
      apply(message);
      break;
    case "view":
      state.view = message.view;
      redraw();
      break;
    case "select":
      select(message.selection, message.focus);
      break;
    case "reveal":
      pointAt(message.check);
      break;
    case "answer":
      answer(message.id, message.value);
      break;
    case "flush":
      flush();
      tell({ type: "flushed" });
      break;
  }
}

if (given.pandoEditor && given.pandoPage && window.parent !== window) {
  watchLinks(previewing);
  watchShortcuts(previewing);
  listen("scrollend", () => tell({ type: "scrolled", top: scrollY }));
  window.addEventListener("message", (event: MessageEvent<FromShell>) => {
    if (event.origin === given.pandoEditor && event.source === window.parent) hear(event.data);
  });
  tell({ type: "ready", page: given.pandoPage, revision: Number(given.pandoRevision) });
}
