/** The page's comments and steps. A new comment is pinned to what is selected. */
import { fill, make, set, type Child } from "../../dom";
import { warnings } from "../../review/changes";
import { composer, entryRows, type Thread } from "../../review/comments";
import { isOpenComment, type Entry } from "../../review/review";
import { text } from "../../texts";
import { byId } from "../page";
import { showReview } from "../publishing/workflow-bar";
import { emit, on, select, selectedComponent, store, subject } from "../store";
import { button, checkbox, empty, icon, keepingFocus } from "../ui/parts";

const list = make("ul", "entries");
const [pinLabel, pinned] = checkbox("", true);
const pinWords = make("span", "cut");
let drawn = "";

function pinOf({ component, marker, field }: Entry): Child {
  const title = store.model?.components.get(component)?.title;
  const shown = store.model?.fields.get(marker)?.shown;
  const words = [field, title].filter(Boolean).join(" · ");
  if (!title && !shown)
    return (component || field) && make("span", "help", icon("pi-map-marker"), field || text("comment.gone"));
  const go = () => select({ component: title && component, field: shown ? marker : undefined });
  return button([icon("pi-map-marker"), make("span", "cut", words)], go, "quiet link pin");
}

const thread: Thread = { subject, changed: showReview, pinOf };

function draw(): void {
  const { entries = [], trouble = [] } = store.review ?? {};
  const says = JSON.stringify([
    entries,
    trouble,
    entries.map(({ component }) => store.model?.components.has(component)),
  ]);
  if (says === drawn) return;
  drawn = says;
  const open = entries.filter(isOpenComment).length;
  byId("comments-count").textContent = open + trouble.length > 0 ? String(open + trouble.length) : "";
  const rows = [
    trouble.length > 0 && make("li", "", warnings(trouble)),
    ...entryRows(entries, thread).reverse(),
    entries.length === 0 && make("li", "", empty(text("comment.none"))),
  ];
  keepingFocus(list, () => fill(list, ...rows));
  emit("view");
}

function showPin(): void {
  const words = [store.model?.fields.get(store.selection.field ?? "")?.title, selectedComponent()?.title].filter(
    Boolean,
  );
  pinLabel.hidden = words.length === 0;
  pinWords.textContent = text("comment.pinTo", words.join(" · "));
}

export function watchCommentsPanel(): HTMLTextAreaElement {
  pinLabel.append(pinWords);
  const pin = () =>
    pinned.checked ? { component: store.selection.component ?? "", marker: store.selection.field ?? "" } : {};
  const { element, area } = composer(thread, pin, pinLabel);
  fill(byId("comments-panel"), element, set(list, { "aria-label": text("comment.title") }));
  for (const event of ["review", "model"] as const) on(event, draw);
  for (const event of ["page", "selection"] as const) on(event, showPin);
  return area;
}
