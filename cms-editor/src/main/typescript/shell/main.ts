/** The shell's script. It alone writes: the canvas tells it what the author does, and it saves and publishes. */
import { fill, set } from "../dom";
import { text } from "../texts";
import { watchCommands } from "./commands/registry";
import { watchLanguages } from "./languages";
import { adoptStage, refreshShell, watchNavigation } from "./navigation";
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
import { host, settle } from "./saving/acting";
import { watchLeaving } from "./saving/leaving";
import { adoptLeftovers } from "./saving/outbox";
import { watchSaveState } from "./saving/save-state";
import { flushCanvas, stagePage, watchFrames } from "./stage/frames";
import { hear } from "./stage/hearing";
import { tellAll, watchForCanvas } from "./stage/telling";
import { on, store } from "./store";
import { hideNotice } from "./ui/notices";
import { icon } from "./ui/parts";
import { watchViewing } from "./view-as";
import "./commands/page-commands";
import "./commands/selection-commands";

function showMode(): void {
  const { previewing, highlight, page } = store;
  byId("shell").classList.toggle("previewing", previewing);
  byId("shell").classList.toggle("without-page", !page?.frame);
  set(byId("highlight"), { "aria-pressed": highlight });
  const words = text(previewing ? "command.edit" : "command.preview");
  if (byId("preview").textContent !== words) fill(byId("preview"), icon(previewing ? "pi-pencil" : "pi-eye"), words);
}

Object.assign(host, { flush: flushCanvas, reload: refreshShell });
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

watchLeaving();
watchViewing();
