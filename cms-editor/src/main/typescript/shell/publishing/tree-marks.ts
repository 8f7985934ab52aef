/** The tree comes with each page's own status. That only its parts have changed takes longer to tell, and is added here. */
import { text } from "../../texts";
import { byId } from "../page";
import { ask } from "../requests";

/** Lets the page that is being opened go first. */
const PAUSE_MS = 1_000;

/** See MarksServlet.java. */
const AT_ONCE = 50;

/** The last answers, by language and page, so that marks don't blink when the tree is drawn again. */
const known = new Map<string, string>();

/** The rows that came as live. Only these can turn out otherwise. */
const unsure = new WeakSet<HTMLElement>();
let turn = 0;
let timer: number | undefined;

export function showMark(row: HTMLElement, status: string): void {
  const mark = row.querySelector<HTMLElement>(".status-mark");
  if (!mark) return;
  mark.dataset.status = status;
  mark.title = text(`status.${status}`);
}

function follow(): void {
  const rows = Array.from(
    byId("pages-panel").querySelectorAll<HTMLAnchorElement>("a.tree-row[data-item][aria-current=false]"),
  ).filter((row) => unsure.has(row) || row.querySelector("[data-status=LIVE]"));
  const language = rows[0] && new URL(rows[0].href).searchParams.get("language");
  turn++;
  clearTimeout(timer);
  if (!language) return;
  for (const row of rows) unsure.add(row);
  showKnown(rows, language);
  // Without an answer each page keeps its own status, until the tree is next drawn.
  timer = setTimeout(() => void refresh(rows, language).catch(() => undefined), PAUSE_MS);
}

function showKnown(rows: HTMLElement[], language: string): void {
  for (const row of rows) {
    const status = known.get(`${language} ${row.dataset.item ?? ""}`);
    if (status) showMark(row, status);
  }
}

async function refresh(rows: HTMLElement[], language: string): Promise<void> {
  const asked = turn;
  for (let from = 0; from < rows.length; from += AT_ONCE) {
    const some = rows.slice(from, from + AT_ONCE);
    const pages = some.map((row) => row.dataset.item);
    const statuses = await ask<Record<string, string>>("marks", { pages, language });
    if (asked !== turn) return;
    for (const [page, status] of Object.entries(statuses)) known.set(`${language} ${page}`, status);
    showKnown(some, language);
  }
}

export function watchTreeMarks(): void {
  new MutationObserver(follow).observe(byId("pages-panel"), { childList: true, subtree: true });
  follow();
}
