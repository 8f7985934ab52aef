/** The script of the content editor and the media library. It saves, undoes and publishes as the page editor does. */
import { REPORT } from "../review/published";
import { watchCommands } from "../shell/commands/registry";
import { byId } from "../shell/page";
import { watchPresence } from "../shell/presence";
import { watchStatus } from "../shell/publishing/status";
import { watchWorkflow } from "../shell/publishing/workflow-bar";
import { watchLeaving } from "../shell/saving/leaving";
import { adoptLeftovers } from "../shell/saving/outbox";
import { watchSaveState } from "../shell/saving/save-state";
import { on, store } from "../shell/store";
import { hideNotice } from "../shell/ui/notices";
import { watchViewing } from "../shell/view-as";
import { texts } from "../texts";
import { registerCommands } from "./commands/commands";
import { watchFinding } from "./finding";
import { watchDrops } from "./library/library";
import { openForm } from "./open-item";
import { showAddressed, watchRoute } from "./route";
import { watchScreens } from "./screens/screens";
import { watchSide } from "./side/side";
import { watchGestures } from "./tree/gestures";
import { watchTree } from "./tree/tree";
import "../shell/page";

// Where the page editor says "page", this one says "item".
for (const [key, words] of Object.entries(texts))
  if (key.startsWith("inForms.")) texts[key.slice("inForms.".length)] = words;

on("page", () => {
  for (const notice of ["complaint", REPORT, "made"]) hideNotice(notice);
  byId("live-status").hidden = true;
});
watchRoute();
watchScreens();
watchTree();
watchGestures();
watchFinding();
watchSide();
watchDrops();
watchCommands();
watchStatus();
watchWorkflow();
registerCommands();
on("review", () => (byId("publish").hidden = !openForm()?.may.publish || store.review?.publishable === false));
watchSaveState();
watchPresence();
watchLeaving();
watchViewing();
void showAddressed(false).then(adoptLeftovers);
