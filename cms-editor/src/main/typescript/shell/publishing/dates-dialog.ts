/** When a page, and its latest version, may be live. */
import { make, type Child } from "../../dom";
import { timeField, type TimeField } from "../../review/times";
import { text } from "../../texts";
import { act } from "../saving/acting";
import { askOfPage, languageName, store } from "../store";
import { dialog, lacking } from "../ui/dialog";
import { announce } from "../ui/notices";
import { checkbox } from "../ui/parts";

/** See DatesServlet.java. */
interface Dates {
  never: boolean;
  from: string;
  until: string;
  version: number;
  hidden: boolean;
  versionFrom: string;
  versionUntil: string;
}

function span(from: TimeField, until: TimeField): [string, string] {
  const [start, end] = [from.value(), until.value()];
  if (Date.parse(end) <= Date.parse(start)) throw lacking("dates.order");
  return [start, end];
}

function section(title: string, from: TimeField, until: TimeField, last: Child): HTMLElement {
  return make("fieldset", "dates-section", make("legend", "", title), from.element, until.element, last);
}

export async function openDates(): Promise<void> {
  const dates = await askOfPage<Dates>("dates");
  const [from, until] = [timeField(text("dates.from"), dates.from), timeField(text("dates.until"), dates.until)];
  const [start, end] = [
    timeField(text("dates.from"), dates.versionFrom),
    timeField(text("dates.until"), dates.versionUntil),
  ];
  const [neverLabel, never] = checkbox(text("dates.never"), dates.never);
  const [hiddenLabel, hidden] = checkbox(text("dates.hidden"), dates.hidden);
  dialog({
    title: text("dates.title", store.model?.page.name ?? ""),
    note: text("dates.help"),
    className: "dates",
    body: [
      section(text("dates.page"), from, until, neverLabel),
      dates.version > 0 && section(text("dates.version", dates.version, languageName()), start, end, hiddenLabel),
    ],
    confirm: text("dates.save"),
    submit: async () => {
      const [page, version] = [span(from, until), span(start, end)];
      const { step } = await act(
        {
          type: "SetDates",
          never: never.checked,
          from: page[0],
          until: page[1],
          hidden: hidden.checked,
          versionFrom: version[0],
          versionUntil: version[1],
        },
        text("step.dates"),
      );
      if (step > 0) announce(text("dates.saved"));
    },
  });
}
