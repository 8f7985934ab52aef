/** What was done to the open item. See HistoryServlet.java. */
import { make, set, type Child } from "../../dom";
import { describe, type Difference } from "../../review/differences";
import { ago } from "../../review/times";
import { ask } from "../../shell/requests";
import { subject } from "../../shell/store";
import { button, icon } from "../../shell/ui/parts";
import { text } from "../../texts";
import { change, trying } from "../open-item";
import { pagesOf } from "../paging";

interface Happening {
  number: number;
  author: string;
  time: string;
  undoable: boolean;
  what: string;
  from: string;
  differences: Difference[];
}

function happening({ number, author, time, undoable, what, from, differences }: Happening): HTMLElement {
  const former = what === "RENAMED" ? from.slice(from.lastIndexOf("/") + 1) : from.slice(0, from.lastIndexOf("/"));
  const undo = text("history.undo");
  return make(
    "div",
    "happening",
    set(make("span", "avatar person", author.slice(0, 2).toUpperCase()), { "aria-hidden": true }),
    make(
      "div",
      "lines",
      make("p", "", make("strong", "", author), " ", text(`history.${what}`, former)),
      make("span", "note", ago(time)),
      ...differences.map(describe),
      undoable &&
        button(
          [icon("pi-undo"), undo],
          trying(undo, () => change({ type: "Undo", steps: [number] }, undo, text("history.undone"))),
          "quiet link",
        ),
    ),
  );
}

export async function historyTab(wanted: number, more: (wanted: number) => void): Promise<Child[]> {
  const of = subject();
  const { items, total } = await pagesOf<Happening>(wanted, (offset) => ask("content/history", { of, offset }));
  return [
    ...items.map(happening),
    total > items.length && button(text("picker.more"), () => more(items.length + 1), "quiet link"),
  ];
}
