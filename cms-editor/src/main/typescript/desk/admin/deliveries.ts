/** The log of mail and webhook calls. */
import { make, set } from "../../dom";
import { ago, relative } from "../../review/times";
import { ask } from "../../shell/requests";
import { announce } from "../../shell/ui/notices";
import { button, empty, icon, iconButton, segments } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { attempt, heading } from "../parts";
import { keyed, show, verdict } from "./controls";
import { operate, place, reload } from "./session";

export const LOG = "deliveries";
const PAGE = 25;
const PAUSE_MS = 500;
/** A little longer than a target has to answer. */
const PATIENCE_MS = 20_000;
const TONES = { WAITING: "", RETRYING: "warn", DELIVERED: "live", FAILED: "danger" } as const;

interface Delivery {
  id: string;
  kind: "MAIL" | "WEBHOOK";
  event: string;
  name: string;
  target: string;
  state: keyof typeof TONES;
  attempts: number;
  result: string;
  detail: string;
  created: string;
  nextTry: string | null;
}

interface Log {
  total: number;
  rows: Delivery[];
}

let page = { failedOnly: false, offset: 0, limit: PAGE };
let latestLoad = 0;

export function stateOf({ state }: Delivery): HTMLElement {
  return verdict(text(`admin.delivery.${state}`), TONES[state]);
}

/** Waits until a delivery has had more attempts than before, or is no longer on the page. */
async function attempted(id: string, before: number, where: typeof page): Promise<Delivery | undefined> {
  for (let waited = 0; waited < PATIENCE_MS; waited += PAUSE_MS) {
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    const found = (await ask<Log>("admin/deliveries", where)).rows.find((row) => row.id === id);
    if (!found || found.attempts > before || found.state === "FAILED") return found;
  }
  return undefined;
}

export function firstAttempt(id: string): Promise<Delivery | undefined> {
  return attempted(id, 0, { failedOnly: false, offset: 0, limit: 100 });
}

async function retry(delivery: Delivery): Promise<void> {
  await operate("RETRY", delivery.id);
  announce(text("admin.log.retrying", delivery.name));
  const after = await attempted(delivery.id, delivery.attempts, page);
  if (after) announce(`${text(`admin.delivery.${after.state}`)}: ${after.result}`);
  await reload();
}

function rowOf(delivery: Delivery): HTMLElement {
  const { state, nextTry, attempts } = delivery;
  const tries = [
    attempts > 1 && counted("admin.log.attempts", attempts),
    state === "RETRYING" && nextTry && text("admin.log.next", relative(nextTry)),
  ];
  const help = (words: string) => words && make("p", "help", words);
  const again = button(
    text("admin.log.retry"),
    attempt(text("admin.log.notRetried"), () => retry(delivery)),
  );
  return make(
    "tr",
    "",
    make("td", "", ago(delivery.created, "short")),
    make(
      "td",
      "",
      make(
        "p",
        "what",
        icon(delivery.kind === "MAIL" ? "pi-envelope" : "pi-bolt", text(`admin.action.${delivery.kind}`)),
        delivery.name,
      ),
      help([delivery.event, delivery.target].filter(Boolean).join(" · ")),
    ),
    make("td", "", stateOf(delivery)),
    make("td", "", delivery.result, help(delivery.detail), help(tries.filter(Boolean).join(" · "))),
    make("td", "", (state === "FAILED" || state === "RETRYING") && keyed(delivery.id, again)),
  );
}

function turnTo(changed: Partial<typeof page>): void {
  page = { ...page, ...changed };
  showLog();
}

function pager({ total, rows }: Log): HTMLElement {
  const step = (key: string, offset: number) => {
    const possible = offset >= 0 && offset < total;
    return set(
      keyed(
        key,
        button(text(key), () => possible && turnTo({ offset })),
      ),
      { "aria-disabled": !possible },
    );
  };
  return make(
    "div",
    "pager",
    make("span", "help", text("admin.log.range", page.offset + 1, page.offset + rows.length, total)),
    total > PAGE && step("admin.log.newer", page.offset - PAGE),
    total > PAGE && step("admin.log.older", page.offset + PAGE),
  );
}

export const showLog = attempt(text("admin.notLoaded"), async () => {
  const load = ++latestLoad;
  const log = await ask<Log>("admin/deliveries", page);
  if (load !== latestLoad || place.entry !== LOG) return;
  if (log.rows.length === 0 && page.offset > 0) {
    turnTo({ offset: 0 });
    return;
  }
  const filters = ["all", "failed"].map((value) => ({ value, label: text(`admin.log.${value}`) }));
  const columns = ["when", "what", "state", "result"].map((key) => make("th", key, text(`admin.log.${key}`)));
  show(
    heading(
      text("admin.log"),
      text("admin.log.help"),
      segments(text("admin.log.show"), filters, page.failedOnly ? "failed" : "all", (value) =>
        turnTo({ failedOnly: value === "failed", offset: 0 }),
      ),
      iconButton("pi-refresh", text("admin.log.refresh"), attempt(text("admin.notLoaded"), reload)),
    ),
    log.total === 0
      ? empty(text(page.failedOnly ? "admin.log.noFailures" : "admin.log.none"))
      : make(
          "table",
          "delivery-log",
          make(
            "thead",
            "",
            make("tr", "", ...columns, make("th", "again", make("span", "spoken", text("admin.log.retry")))),
          ),
          make("tbody", "", ...log.rows.map(rowOf)),
        ),
    log.total > 0 && pager(log),
  );
});
