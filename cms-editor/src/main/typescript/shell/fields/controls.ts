/** The input for each kind of field. */
import { fill, make, set, type Child } from "../../dom";
import type { Field } from "../../page-model";
import { counted, text } from "../../texts";
import { browse, shelfOf, type Picked } from "../pickers/browsing";
import { retouchField } from "../pickers/image-editor";
import { braced, dateForInput, idIn, pairsIn, rawDate, rawPairs } from "../pickers/raw-values";
import { pickValue } from "../pickers/value-pickers";
import { Failure, inForms } from "../requests";
import { on } from "../store";
import { complain } from "../ui/notices";
import { button, icon, iconButton, input, keepingFocus, picture, segments, wordsOf } from "../ui/parts";
import { inlineRichText } from "./inline-rich-text";
import { editRichText } from "./rich-dialogs";

/** More choices than this, or more letters in all, don't fit side by side. */
const SEGMENTS = { most: 4, letters: 24 };

export interface Binding {
  /** The author is typing, and more may follow. */
  typed(value: string): void;
  /** The author has left the input, or has chosen a value. */
  settled(picked?: Picked): void;
}

type Option = NonNullable<Field["options"]>[number];

const knownOptions = new Map<string, Option[]>();
on("page", () => knownOptions.clear());

export function controlFor(field: Field, binding: Binding): HTMLElement {
  const choose = (value: string) => binding.settled({ value, targets: [] });
  if (field.options || field.control === "NAME" || field.control === "CHOICE") return choice(field, choose);
  switch (field.control) {
    case "TEXT":
      return typing(input(field.value), field, binding);
    case "NUMBER":
      return typing(set(input(field.value), { inputmode: "decimal" }), field, {
        // A comma that can't be one between thousands is a decimal sign.
        typed: (value) => binding.typed(value.replace(/^([+-]?\d*),(\d{1,2}|\d{4,})$/, "$1.$2")),
        settled: () => binding.settled(),
      });
    case "LINES":
    case "RAW":
      return typing(
        set(make("textarea", field.control === "RAW" ? "input source" : "input", field.value), {
          dir: "auto",
          rows: "2",
        }),
        field,
        binding,
      );
    case "DATE":
    case "DATETIME":
      return date(field, binding);
    case "CHECKBOX":
      return toggle(field, choose);
    case "PAIRS":
      return pairs(field, binding);
    case "PICTURE":
      return make(
        "div",
        "picture-control",
        chooser(field, binding),
        !field.lock &&
          field.targets[0]?.resizable &&
          iconButton("pi-expand", text("retouch.open"), () => {
            retouchField(field).then(
              (picked) => picked && binding.settled(picked),
              (error: unknown) => complain(field.title, error),
            );
          }),
      );
    case "RICH":
      if (inForms) return inlineRichText(field, binding);
      return card(
        field,
        [make("span", field.value ? "excerpt" : "note", wordsOf(field.value).slice(0, 300) || text("field.write"))],
        async () => {
          await editRichText(field, (value) => binding.typed(value));
          binding.settled();
        },
      );
    default:
      return chooser(field, binding);
  }
}

function chooser(field: Field, binding: Binding): HTMLElement {
  return card(field, summaryOf(field), async (anchor) => {
    const picked = await pickValue(field, anchor);
    if (picked) binding.settled(picked);
  });
}

function typing(control: HTMLInputElement | HTMLTextAreaElement, field: Field, binding: Binding): HTMLElement {
  control.readOnly = Boolean(field.lock);
  control.addEventListener("focus", () => (control.dataset.entered = control.value));
  control.addEventListener("input", () => binding.typed(control.value));
  control.addEventListener("blur", () => binding.settled());
  return control;
}

function date(field: Field, binding: Binding): HTMLElement {
  const withTime = field.control === "DATETIME";
  const control = set(input(dateForInput(field.value, withTime), withTime ? "datetime-local" : "date"), {
    max: withTime ? "9998-12-31T23:59" : "9998-12-31",
  });
  // While a year is being typed, the input holds years such as 0020.
  const isWhole = () => !control.validity.badInput && !control.value.startsWith("0");
  return typing(control, field, {
    typed: (value) => isWhole() && binding.typed(rawDate(value)),
    settled: () => binding.settled(),
  });
}

function toggle(field: Field, choose: (value: string) => void): HTMLElement {
  const box = set(make("input", "switch"), { type: "checkbox", role: "switch" });
  box.checked = field.value.trim() === "1";
  box.disabled = Boolean(field.lock);
  box.addEventListener("change", () => choose(box.checked ? "1" : ""));
  return box;
}

function pairs(field: Field, binding: Binding): HTMLElement {
  const all = pairsIn(field.value);
  const list = set(make("fieldset", "pairs"), { disabled: field.lock ? "" : undefined });
  const cell = (pair: [string, string], side: 0 | 1) =>
    typing(set(input(pair[side]), { "aria-label": text(side ? "pairs.value" : "pairs.name") }), field, {
      typed: (value) => {
        pair[side] = value;
        binding.typed(rawPairs(all));
      },
      settled: () => binding.settled(),
    });
  const change = (edit: () => unknown) => () => {
    edit();
    keepingFocus(list, draw);
    binding.typed(rawPairs(all));
  };
  const row = (pair: [string, string], at: number) =>
    make(
      "div",
      "list-row",
      cell(pair, 0),
      cell(pair, 1),
      iconButton(
        "pi-times",
        text("list.remove", pair[0]),
        change(() => all.splice(at, 1)),
      ),
    );
  const draw = () =>
    fill(
      list,
      ...all.map(row),
      button(
        [icon("pi-plus"), text("pairs.add")],
        change(() => all.push(["", ""])),
        "quiet link",
      ),
    );
  draw();
  return list;
}

function choice(field: Field, choose: (value: string) => void): HTMLElement {
  const holder = set(make("fieldset", "choice"), { disabled: field.lock ? "" : undefined });
  const key = [field.control, field.source, field.source.startsWith("/") || field.holder].join();
  const chosen = field.control === "CHOICE" && field.value ? braced(idIn(field.value)) : field.value;
  const draw = (options: Option[]) => {
    const fits =
      options.length <= SEGMENTS.most && options.map(({ label }) => label).join("").length <= SEGMENTS.letters;
    const isOffered = options.some(({ value }) => value === chosen);
    if (options.length === 0 && !chosen)
      fill(holder, make("p", "help", text(field.options ? "field.noneOnPage" : "picker.nothing")));
    else if (fits && options.length > 1 && isOffered) fill(holder, segments(field.title, options, chosen, choose));
    else
      fill(
        holder,
        dropList(
          field,
          [
            { value: "", label: text("field.none") },
            ...(isOffered || !chosen ? [] : [{ value: chosen, label: field.targets[0]?.label ?? chosen }]),
            ...options,
          ],
          chosen,
          choose,
        ),
      );
  };
  const known = field.options ?? knownOptions.get(key);
  if (known) draw(known);
  else
    optionsOf(field).then(
      (options) => draw(knownOptions.set(key, options).get(key) ?? []),
      (error: unknown) => fill(holder, make("p", "help", Failure.of(error).message)),
    );
  return holder;
}

async function optionsOf(field: Field): Promise<Option[]> {
  const options: Option[] = [];
  for (let total = field.source ? 1 : 0; options.length < total;) {
    const listing = await browse(shelfOf(field), { offset: options.length });
    options.push(
      ...listing.entries.map(({ item }) => ({
        value: field.control === "NAME" ? item.name : braced(item.id),
        label: item.label,
      })),
    );
    total = listing.total;
  }
  return options;
}

function dropList(field: Field, options: Option[], chosen: string, choose: (value: string) => void): HTMLElement {
  const list = set(
    make("select", "input", ...options.map(({ label, value }) => new Option(label, value, false, value === chosen))),
    { "aria-label": field.title },
  );
  list.addEventListener("change", () => choose(list.value));
  return list;
}

function card(field: Field, content: Child[], open: (anchor: DOMRect) => Promise<void>): HTMLElement {
  const made = set(make("button", "value-card", ...content, icon(field.lock ? "pi-lock" : "pi-pencil")), {
    type: "button",
    disabled: field.lock ? "" : undefined,
  });
  made.addEventListener(
    "click",
    () => void open(made.getBoundingClientRect()).catch((error: unknown) => complain(field.title, error)),
  );
  return made;
}

function summaryOf({ control, value, targets, attributes = {} }: Field): Child[] {
  const first = targets[0];
  const lines = (main: string, note = "") =>
    make("span", "lines", make("span", "cut", main), note && make("span", "cut note", note));
  if (!value.trim()) return [make("span", "note", text("field.choose"))];
  if (control === "CUSTOM" && !first) return [lines(value)];
  if (control === "LIST")
    return [lines(targets.map(({ label }) => label).join(", "), counted("list.count", targets.length))];
  if (control === "LINK") {
    const to = first?.label ?? (attributes.url || attributes.anchor || text("list.unknown"));
    return [icon("pi-link"), lines(attributes.text || to, attributes.text && to)];
  }
  return [first?.picture && picture(first.thumb, "thumb"), lines(first?.label ?? text("list.unknown"), first?.detail)];
}
