import { make } from "../dom";
import { action, hideNotice, link, showNotice } from "./notices";
import { byId, text } from "./page";
import type { Edit, Saves } from "./saves";

/** Shows how saving stands: a word in the top bar, and a notice for what needs the author. */
export function showSaveState(saves: Saves): void {
  const unsaved = saves.unsaved();
  const failed = unsaved.find((edit) => edit.failure);
  const disputed = unsaved.find((edit) => edit.conflict);
  const state = (failed ?? disputed) ? "failed" : unsaved.length > 0 ? "saving" : "saved";
  const label = byId("save-state");
  if (label.dataset.state !== state) {
    label.dataset.state = state;
    label.textContent = text(`save.${state}`);
  }

  if (failed?.failure) {
    showNotice("save-failure", "danger", `${text("save.failed")}: ${nameOf(failed)}`, {
      body: [make("p", "", `${failed.failure.message} ${text("save.kept")}`)],
      actions: [
        ...(failed.failure.signedOut ? [link(text("save.signIn"), "/pando/login")] : []),
        action(text("save.retry"), () => void saves.saveNow()),
      ],
    });
  } else {
    hideNotice("save-failure");
  }

  if (disputed?.conflict) {
    showNotice("conflict", "warn", text("conflict.heading", nameOf(disputed)), {
      body: [side("mine", disputed, disputed.value), side("theirs", disputed, disputed.conflict.theirs)],
      actions: [
        action(text("conflict.keepMine"), () => saves.keepMine(disputed)),
        action(text("conflict.useTheirs"), () => saves.useTheirs(disputed)),
      ],
    });
  } else {
    hideNotice("conflict");
  }
}

function nameOf(edit: Edit): string {
  return text("field", edit.chrome.title, edit.chrome.item);
}

function side(whose: "mine" | "theirs", edit: Edit, value: string): HTMLElement {
  const words = edit.chrome.kind === "RICH_TEXT" ? wordsOf(value) : value;
  const quote = make("blockquote", "", words || text("conflict.empty"));
  quote.dir = "auto";
  return make("figure", `conflict-side ${whose}`, make("figcaption", "", text(`conflict.${whose}`)), quote);
}

/** A parsed document runs no script and loads nothing. */
function wordsOf(html: string): string {
  const body = new DOMParser().parseFromString(html, "text/html").body;
  for (const block of body.querySelectorAll("p, li, br, div, tr, h1, h2, h3, h4, h5, h6")) block.after("\n");
  return body.textContent.replace(/\s*\n\s*/g, "\n").trim();
}
