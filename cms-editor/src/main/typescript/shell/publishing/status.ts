/** How the open page stands to the live site, and in each language. */
import { text } from "../../texts";
import { byId } from "../page";
import { inForms } from "../requests";
import { askOfPage, emit, on, store, type Language } from "../store";
import { editedOn, forgetEdited, noteEdited } from "./edited-items";
import { showMark } from "./tree-marks";

/** It takes a rehearsal of a publish to tell, so a run of edits asks once. */
const PAUSE_MS = 250;

interface Standing {
  status: string;
  waiting: string[];
  languages: Language[];
}

/** Counts what makes an answer out of date while it is on its way. */
let events = 0;
let timer: number | undefined;

export async function refreshStatus(): Promise<void> {
  const page = store.page?.id;
  if (!page) return;
  const [asked, edited] = [++events, editedOn(page)];
  // With no answer the status is unknown, which is better shown than one that may be wrong.
  const standing = await askOfPage<Standing>("status", { edited }).catch(() => undefined);
  if (asked !== events) return;
  byId("live-status").hidden = !standing;
  if (!standing) return;
  const live = edited.filter((item) => !standing.waiting.includes(item));
  forgetEdited(standing.status === "LIVE" ? [...live, page] : live);
  show(page, standing);
  if (!inForms) store.languages = standing.languages;
  emit("languages");
  emit("status");
}

function show(page: string, { status, waiting }: Standing): void {
  const pill = byId("live-status");
  if (pill.dataset.status !== status) pill.textContent = text(`status.${status}`);
  pill.dataset.status = status;
  for (const row of document.querySelectorAll<HTMLElement>(".tree-row[data-item]")) {
    const item = row.dataset.item ?? "";
    const mark = row.querySelector<HTMLElement>(".status-mark");
    const changed = waiting.includes(item) && mark?.dataset.status === "LIVE";
    if (item === page || changed) showMark(row, item === page ? status : "CHANGED");
  }
}

export function watchStatus(): void {
  on("page", () => {
    events++;
    if (store.page) void refreshStatus();
    else store.languages = [];
    if (!store.page) emit("languages");
  });
  on("written", (page, item) => {
    events++;
    // The page's next publish wouldn't take the item along if it is another page.
    if (item) noteEdited(page, item);
    clearTimeout(timer);
    timer = setTimeout(() => void refreshStatus(), PAUSE_MS);
  });
}
