/** Chooses items by a query, and sets a field of theirs, replaces words in them, or gives them as a table. */
import { fill, make, set } from "../../dom";
import { isText, type Field } from "../../page-model";
import { looseRow } from "../../shell/fields/form";
import { afterPause } from "../../shell/pickers/browsing";
import { ask } from "../../shell/requests";
import { subject } from "../../shell/store";
import { button, icon, keepingFocus, labelled, segments } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { namesOf } from "../commands/placing";
import { theForm, trying, type Ref } from "../open-item";
import { download, dropDown, loader, textBox, tick, titled, worded, type Shown } from "../parts";
import { showView } from "../route";
import { BulkPreview } from "./preview";

const SCOPES: Record<string, string> = { children: "./*", all: ".//*", self: "descendant-or-self::*" };

/** See SelectionServlet.java. */
interface Found {
  total: number;
  some: string[];
  fields: Field[];
}

let handedOver: Ref[] = [];

/** Opens the screen for these items, in place of those that a query finds. */
export function editInBulk(items: Ref[]): Promise<void> {
  handedOver = [...items];
  return showView("bulk");
}

export function bulkScreen(): Shown {
  const { item } = theForm();
  const from = subject();
  const chosen = handedOver.splice(0);
  const title = chosen.length > 0 ? text("bulk.titleChosen", namesOf(chosen)) : text("bulk.title", item.label);
  const preview = new BulkPreview(title, () => undefined);
  const job = { kind: "Fill", field: "", value: "", reset: false, find: "", replacement: "", matchCase: false };
  let fields: Field[] = [];
  const change =
    <K extends keyof typeof job>(key: K, redraw = false) =>
    (value: (typeof job)[K]) => {
      job[key] = value;
      preview.clear();
      if (redraw) keepingFocus(inputs, drawInputs);
    };
  const select = <T>(shape: string) => ask<T>("content/selection", { from, query: query.value, shape, target: "" });

  const found = set(make("div", "help"), { role: "status" });
  const load = loader(found);
  const look = () =>
    void load(async () => {
      const answer = await select<Found>("FIELDS");
      fields = answer.fields;
      keepingFocus(inputs, drawInputs);
      return [
        counted("list.count", answer.total),
        answer.total > 0 && `: ${answer.some.join(", ")}${answer.total > answer.some.length ? " …" : ""}`,
      ];
    });
  const lookSoon = afterPause(look);
  const query = textBox(chosen.map(({ id }) => id).join("|") || (SCOPES.children ?? ""), (typed) => {
    scope.value = Object.keys(SCOPES).find((name) => SCOPES[name] === typed) ?? "own";
    preview.clear();
    lookSoon(typed);
  });
  query.classList.add("source");
  const scope = dropDown(worded("bulk.scope", [...Object.keys(SCOPES), "own"]), "children", (name) => {
    query.value = SCOPES[name] ?? `.//*[@@templatename = '${theForm().type}']`;
    preview.clear();
    look();
  });

  const inputs = make("div", "bulk-inputs");
  function drawInputs(): void {
    const filling = job.kind === "Fill";
    const offered = fields
      .filter((field) => filling || isText(field))
      .map(({ name, title }): [string, string] => [name, title]);
    const options: [string, string][] = filling ? offered : [["", text("bulk.allText")], ...offered];
    if (!options.some(([name]) => name === job.field)) [job.field, job.value] = [options[0]?.[0] ?? "", ""];
    const field = fields.find(({ name }) => name === job.field);
    const chooser = labelled(
      text("bulk.field"),
      dropDown(options, job.field, (name) => {
        job.value = "";
        change("field", true)(name);
      }),
    );
    fill(
      inputs,
      ...(filling
        ? [
            chooser,
            field &&
              !job.reset &&
              looseRow(
                { ...field, title: text("bulk.value"), help: "", value: job.value },
                (value) => value !== job.value && change("value")(value),
              ),
            tick(text("bulk.reset"), job.reset, change("reset", true)),
          ]
        : [
            make(
              "div",
              "field-row",
              labelled(text("bulk.find"), textBox(job.find, change("find"))),
              labelled(text("bulk.replacement"), textBox(job.replacement, change("replacement"))),
            ),
            chooser,
            tick(text("bulk.matchCase"), job.matchCase, change("matchCase")),
          ]),
    );
  }

  const wanted = () => {
    const { kind, field, value, reset, find, replacement, matchCase } = job;
    return Promise.resolve({
      type: kind,
      query: query.value,
      field,
      ...(kind === "Fill" ? { value, reset } : { find, replacement, matchCase }),
    });
  };
  const exporting = text("bulk.export");
  look();
  return {
    element: make(
      "div",
      "headed bulk",
      titled(
        title,
        text("bulk.help"),
        button(
          [icon("pi-download"), exporting],
          trying(exporting, async () =>
            download(`${item.label}.csv`, "text/csv", (await select<{ text: string }>("CSV")).text),
          ),
        ),
        button([icon("pi-upload"), text("command.importCsv")], () => void showView("import")),
      ),
      make(
        "div",
        "field",
        chosen.length === 0 &&
          make("div", "field-row", labelled(text("bulk.which"), scope), labelled(text("bulk.query"), query)),
        found,
      ),
      segments(
        text("bulk.what"),
        worded("bulk.kind", ["Fill", "Replace"]).map(([value, label]) => ({ value, label })),
        job.kind,
        (kind) => {
          job.field = "";
          change("kind", true)(kind);
        },
      ),
      inputs,
      make(
        "div",
        "choices",
        button(text("bulk.preview"), () => void preview.show(wanted)),
      ),
      preview.element,
    ),
  };
}
