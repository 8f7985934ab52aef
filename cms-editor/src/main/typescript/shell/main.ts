/** The shell's script. It alone writes: the canvas tells it what the author does, and it saves and publishes. */
import { fill, set } from "../dom";
import { text } from "../texts";
import "./commands/page-commands";
import { watchCommands } from "./commands/registry";
import "./commands/selection-commands";
import { watchLanguages } from "./languages";
import { adoptStage, watchNavigation } from "./navigation";
import { byId } from "./page";
import { watchDetails } from "./panels/details";
import { watchLayout } from "./panels/layout";
import { watchOutline } from "./panels/outline";
import { watchPageTree } from "./panels/page-tree";
import { watchPresence } from "./presence";
import { watchPublishing } from "./publishing/publish";
import { watchStatus } from "./publishing/status";
import { watchTreeMarks } from "./publishing/tree-marks";
import { watchWorkflow } from "./publishing/workflow-bar";
import { settle } from "./saving/acting";
import { adoptLeftovers, outbox, sendAll, sendInParting } from "./saving/outbox";
import { watchSaveState } from "./saving/save-state";
import { stagePage, watchFrames } from "./stage/frames";
import { hear } from "./stage/hearing";
import { tellAll, watchForCanvas } from "./stage/telling";
import { on, store } from "./store";
import { hideNotice } from "./ui/notices";
import { icon } from "./ui/parts";
import { watchViewing } from "./view-as";

function showMode(): void {
  const { previewing, highlight, page } = store;
  byId("shell").classList.toggle("previewing", previewing);
  byId("shell").classList.toggle("without-page", !page?.frame);
  set(byId("highlight"), { "aria-pressed": highlight });
  const words = text(previewing ? "command.edit" : "command.preview");
  if (byId("preview").textContent !== words) fill(byId("preview"), icon(previewing ? "pi-pencil" : "pi-eye"), words);
}

on("page", stagePage);
on("page", showMode);
on("page", () => ["complaint", "follow"].forEach(hideNotice));
on("view", showMode);
watchFrames({ started: tellAll, heard: hear });
watchForCanvas();
watchNavigation(settle);
watchCommands();
watchLayout();
watchPageTree();
watchOutline();
watchDetails();
watchLanguages();
watchStatus();
watchTreeMarks();
watchPublishing();
watchWorkflow();
watchSaveState();
watchPresence();
adoptStage();
adoptLeftovers();

const signOut = byId("account-menu") as HTMLFormElement;
signOut.addEventListener("submit", (event) => {
  event.preventDefault();
  void settle().then(() => signOut.submit());
});

// The author may be back from signing in, in another tab.
for (const event of ["focus", "online"]) window.addEventListener(event, () => outbox.blocked && void sendAll());
document.addEventListener("visibilitychange", () => void sendAll());

window.addEventListener("pagehide", sendInParting);

window.addEventListener("beforeunload", (event) => {
  if (outbox.entries.length === 0) return;
  void sendAll();
  // What the browser keeps is sent when the editor is next opened, but the author should know that it isn't saved.
  if (!outbox.kept || outbox.blocked || outbox.entries.some((entry) => entry.refusal ?? entry.conflict))
    event.preventDefault();
});
watchViewing();
