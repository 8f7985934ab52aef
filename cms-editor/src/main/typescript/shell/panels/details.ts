/** The right panel: its tabs follow the selection, and a new author gets a hint or two there. */
import { fill, make } from "../../dom";
import { text } from "../../texts";
import { memory } from "../memory";
import { byId } from "../page";
import { on, store } from "../store";
import { button } from "../ui/parts";
import { watchChecksPanel } from "./checks-panel";
import { watchComponentPanel } from "./component-panel";
import { watchPagePanel } from "./page-panel";

declare function PF(
  widget: "details",
): { select(index: number, silent: boolean): void; getActiveIndex(): number } | undefined;

const TABS = { component: 0, page: 1, checks: 2 };
const HINTS = ["type", "arrange"];

function showTab(index: number): void {
  if (PF("details")?.getActiveIndex() !== index) PF("details")?.select(index, true);
}

function showHint(): void {
  const seen = memory.read("hints seen", 0);
  const next = () => {
    memory.write("hints seen", seen + 1);
    showHint();
  };
  const hint = store.page?.frame && HINTS[seen];
  fill(
    byId("hint"),
    hint && make("p", "", text(`hint.${hint}`)),
    hint && button(text(seen < HINTS.length - 1 ? "hint.next" : "hint.done"), next),
  );
}

export function watchDetails(): void {
  watchComponentPanel();
  watchPagePanel();
  watchChecksPanel();
  on("page", showHint);
  on("page", () => document.readyState === "complete" && showTab(TABS.page));
  on("selection", () => {
    const { component, area } = store.selection;
    // Someone who is working through the checks stays with them.
    if (PF("details")?.getActiveIndex() !== TABS.checks) showTab((component ?? area) ? TABS.component : TABS.page);
  });
}
