/** The shell's script. It alone writes: the canvas tells it what was typed, and it saves and publishes. */
import { around } from "../dom";
import { Frame } from "./frame";
import { watchNavigation } from "./navigation";
import { byId, stagedPage } from "./page";
import { watchPanels } from "./panels";
import { Publishing } from "./publishing";
import { showSaveState } from "./save-state";
import { Saves } from "./saves";

let frame: Frame | undefined;

const publishing = new Publishing(settle);
const saves: Saves = new Saves({
  typed: () => publishing.withdrawReport(),
  changed: () => showSaveState(saves),
  saved: (edit) => {
    publishing.remember(edit);
    frame?.renew(edit);
    void publishing.refreshStatus();
  },
  replaced: (edit) => frame?.show(edit),
});

/** Takes what is being typed and saves it. Tells whether all is saved. */
async function settle(): Promise<boolean> {
  await frame?.flush();
  return saves.saveNow();
}

function stage(): void {
  frame?.close();
  const page = stagedPage();
  frame = page?.frame ? new Frame(page, saves) : undefined;
  publishing.open(page);
}

watchNavigation(settle, stage);
watchPanels();
stage();

document.addEventListener("click", (event) => {
  if (around(event, "#publish")) {
    void publishing.publish();
  } else if (around(event, "#preview") && saves.unsaved().length > 0) {
    event.preventDefault();
    // Browsers open a tab only during the click.
    const tab = window.open();
    const address = byId("preview").getAttribute("href") ?? "";
    if (!tab) return;
    tab.opener = null;
    void settle().then(() => tab.location.replace(new URL(address, location.href)));
  }
});

const signOut = byId("account-menu") as HTMLFormElement;
signOut.addEventListener("submit", (event) => {
  event.preventDefault();
  void settle().then(() => signOut.submit());
});

// The author may be back from signing in, in another tab.
window.addEventListener("focus", () => saves.retryIfSignedOut());
document.addEventListener("visibilitychange", () => void saves.saveNow());
window.addEventListener("beforeunload", (event) => {
  if (saves.unsaved().length === 0) return;
  // The save may arrive after this page has gone.
  for (const edit of saves.unsaved()) if (!edit.conflict) publishing.remember(edit);
  void saves.saveNow();
  event.preventDefault();
});
