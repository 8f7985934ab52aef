/** The table of items and rights. */
import { around, make, set, type Child } from "../../dom";
import { icon, iconButton } from "../../shell/ui/parts";
import { text } from "../../texts";
import { keyed } from "../admin/controls";
import { view, type Cell, type Grid, type Row } from "./model";

const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
const SYMBOLS = { ALLOWED: "pi-check", DENIED: "pi-times", NONE: "pi-minus" };

export function rightTitle(right: string): string {
  return text(`access.right.${right.replace(":", ".")}`);
}

function mark({ state, here, languages }: Cell): HTMLElement {
  const shown = languages.length > 2 ? `${languages[0] ?? ""} +${languages.length - 1}` : languages.join(" ");
  return set(make("span", here ? "mark here" : "mark", state === "SOME" ? shown : icon(SYMBOLS[state])), {
    "data-state": state,
  });
}

function wordsOf({ state, here, languages }: Cell): string {
  return text(`access.state.${state}${here && state !== "SOME" ? ".here" : ""}`, languages.join(", "));
}

function answer(row: Row, right: string, cell: Cell, changed: () => void): HTMLElement {
  const chosen = view.chosen?.item === row.id && view.chosen.right === right;
  const made = set(make("button", "answer", mark(cell)), {
    type: "button",
    tabindex: "-1",
    "aria-pressed": chosen,
    "aria-label": `${rightTitle(right)}, ${row.name}: ${wordsOf(cell)}`,
    title: wordsOf(cell),
  });
  made.addEventListener("click", () => {
    view.chosen = { item: row.id, right };
    changed();
  });
  return keyed(`${row.id} ${right}`, made);
}

function nameCell(row: Row, changed: () => void): HTMLElement {
  const isOpen = view.open.includes(row.id);
  const toggle = () => {
    view.open = isOpen ? view.open.filter((id) => id !== row.id) : [...view.open, row.id];
    changed();
  };
  const opener = iconButton(isOpen ? "pi-chevron-down" : "pi-chevron-right", text("access.children", row.name), toggle);
  const line = make(
    "span",
    "item-name",
    row.parent ? keyed(row.id, set(opener, { "aria-expanded": isOpen, tabindex: "-1" })) : make("span", "no-opener"),
    set(make("span", "cut", row.name), { title: row.path }),
    row.stops && make("span", "pill plain", text("access.stops")),
    row.hidden > 0 && make("span", "note", text("access.hidden", row.hidden.toLocaleString("en"))),
  );
  line.style.setProperty("--depth", String(row.depth));
  return set(make("th", "", line), { scope: "row" });
}

/** The table is one stop for Tab, and the arrow keys move within it. */
function moveOn(event: KeyboardEvent, body: HTMLTableSectionElement): void {
  const [cell, move] = [around(event, "td, th"), MOVES[event.key]];
  if (!move || !(cell instanceof HTMLTableCellElement && cell.parentElement instanceof HTMLTableRowElement)) return;
  event.preventDefault();
  let [down, across] = [cell.parentElement.sectionRowIndex, cell.cellIndex];
  for (let next; (next = body.rows[(down += move[0])]?.cells[(across += move[1])]);) {
    const control = next.querySelector("button");
    if (control) {
      control.focus();
      return;
    }
  }
}

export function gridOf({ rights, rows }: Grid, changed: () => void): HTMLElement {
  const heads = [text("access.item"), ...rights.map(rightTitle)].map((title) =>
    set(make("th", "", title), { scope: "col" }),
  );
  const lines = rows.map((row) => {
    const cells = row.cells.map((cell, at) => make("td", "", cell && answer(row, rights[at] ?? "", cell, changed)));
    return set(make("tr", view.chosen?.item === row.id ? "chosen" : "", nameCell(row, changed), ...cells), {
      "data-path": row.path,
    });
  });
  const body = make("tbody", "", ...lines);
  const stopAt = (control: Element | null) => {
    body.querySelector('[tabindex="0"]')?.setAttribute("tabindex", "-1");
    control?.setAttribute("tabindex", "0");
  };
  stopAt(body.querySelector("[aria-pressed=true]") ?? body.querySelector("button"));
  body.addEventListener("focusin", (event) => stopAt(around(event, "button")));
  body.addEventListener("keydown", (event) => moveOn(event, body));
  return make(
    "div",
    "rights-scroller",
    set(make("table", "rights", make("thead", "", make("tr", "", ...heads)), body), { "data-area": view.tab }),
  );
}

export function legend(): HTMLElement {
  const kinds: [Cell["state"], boolean][] = [
    ["ALLOWED", true],
    ["DENIED", true],
    ["ALLOWED", false],
    ["DENIED", false],
    ["NONE", false],
  ];
  const entries = kinds.map(([state, here]): Child => {
    const cell = { state, here, languages: [] };
    return make("span", "", mark(cell), wordsOf(cell));
  });
  return make("p", "legend", ...entries, !view.chosen && make("span", "legend-hint", text("access.hint")));
}
