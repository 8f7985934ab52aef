/** The open item's versions in its language. See ComparisonServlet.java. */
import { make, set, type Child } from "../../dom";
import { describe, type Difference } from "../../review/differences";
import { ago } from "../../review/times";
import { ask } from "../../shell/requests";
import type { Edit } from "../../shell/saving/edits";
import { subject } from "../../shell/store";
import { dialog } from "../../shell/ui/dialog";
import { button, empty, labelled } from "../../shell/ui/parts";
import { text } from "../../texts";
import { change, openForm, theForm, trying } from "../open-item";
import { dropDown, loader } from "../parts";

interface Versions {
  versions: { number: number; time: string; author: string; live: boolean }[];
  isLive: boolean;
  differences: Difference[];
}

function compared(from: number, to: number): Promise<Versions> {
  return ask<Versions>("content/versions", { of: subject(), from, to });
}

function openComparison({ versions, isLive }: Versions, from: number): void {
  const options = versions.map(({ number }): [string, string] => [String(number), text("versions.number", number)]);
  if (isLive) options.push(["0", text("status.LIVE")]);
  const list = make("div", "compared");
  const load = loader(list);
  const show = () =>
    void load(async () => {
      const { differences } = await compared(Number(older.value), Number(newer.value));
      return differences.length > 0
        ? differences.map((each) => describe({ ...each, item: each.field ? "" : each.item }))
        : [empty(text("compare.same"))];
    });
  const [older, newer] = [dropDown(options, String(from), show), dropDown(options, options[0]?.[0] ?? "", show)];
  show();
  dialog({
    title: text("versions.title", theForm().item.label),
    className: "wide",
    confirm: text("close"),
    body: [make("div", "field-row", labelled(text("compare.from"), older), labelled(text("compare.to"), newer)), list],
  });
}

export async function versionsTab(): Promise<Child[]> {
  const all = await compared(0, 0);
  const writable = !openForm()?.lock;
  const doing = (words: string, edit: Edit, done: string, look = "quiet link") =>
    writable &&
    button(
      words,
      trying(words, () => change(edit, words, done)),
      look,
    );
  const comparing = (from: number) => button(text("compare.open"), () => openComparison(all, from), "quiet link");
  return [
    all.versions.length > 0
      ? doing(text("versions.keep"), { type: "NewVersion" }, text("versions.kept"), "")
      : make("p", "help", text("compare.none")),
    ...all.versions.map(({ number, time, author, live }, at) =>
      make(
        "div",
        "use lines",
        make(
          "p",
          "",
          make("strong", "", text("versions.number", number)),
          " ",
          live && set(make("span", "pill", text("status.LIVE")), { "data-status": "LIVE" }),
        ),
        make("span", "note", author, author && " · ", ago(time)),
        make(
          "div",
          "choices",
          at > 0 ? comparing(number) : all.isLive && comparing(0),
          at > 0 &&
            doing(text("bin.restore"), { type: "Restore", version: number }, text("versions.restoredFrom", number)),
          doing(
            text("picker.remove"),
            { type: "DropVersion", version: number },
            text(live ? "versions.droppedLive" : "versions.dropped", number),
          ),
        ),
      ),
    ),
  ];
}
