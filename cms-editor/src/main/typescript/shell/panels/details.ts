/** The right panel: its tabs follow the selection, and a new author gets a hint or two there. */
import { fill, make } from "../../dom";
import { text } from "../../texts";
import { register } from "../commands/registry";
import { memory } from "../memory";
import { byId } from "../page";
import { on, select, store } from "../store";
import { button } from "../ui/parts";
import { watchChecksPanel } from "./checks-panel";
import { watchCommentsPanel } from "./comments-panel";
import { watchComponentPanel } from "./component-panel";
import { watchPagePanel } from "./page-panel";

declare function PF(
  widget: "details",
): { select(index: number, silent: boolean): void; getActiveIndex(): number } | undefined;

const TABS = { component: 0, page: 1, checks: 2, comments: 3 };
const HINTS = ["type", "arrange"];

function showTab(index: number): void {
  if (PF("details")?.getActiveIndex() !== index) PF("details")?.select(index, true);
}

/** A task's comment leads here, to what it is pinned to. */
function followLinkToComment(): void {
  const entry = store.review?.entries.find(({ id }) => location.hash === `#comment-${id}`);
  if (!entry || !store.model) return;
  history.replaceState(null, "", location.pathname + location.search);
  showTab(TABS.comments);
  select({
    component: store.model.components.has(entry.component) ? entry.component : undefined,
    field: store.model.fields.get(entry.marker)?.shown ? entry.marker : undefined,
  });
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
  const commentBox = watchCommentsPanel();
  const comment = () => {
    showTab(TABS.comments);
    commentBox.focus();
  };
  register({ comment: { icon: "pi-comment", available: () => store.review, run: comment } });
  for (const event of ["review", "model"] as const) on(event, followLinkToComment);
  on("page", showHint);
  on("page", () => document.readyState === "complete" && showTab(TABS.page));
  on("selection", () => {
    const { component, area } = store.selection;
    // Someone who is working through the checks or the comments stays with them.
    if ((PF("details")?.getActiveIndex() ?? 0) < TABS.checks) showTab((component ?? area) ? TABS.component : TABS.page);
  });
}
