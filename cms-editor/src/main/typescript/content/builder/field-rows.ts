/** The rows in which fields are named and given their types. */
import { fill, make, set } from "../../dom";
import { pickItem } from "../../shell/pickers/item-picker";
import type { FieldDesign } from "../../shell/saving/item-edits";
import { button, icon, iconButton, keepingFocus, labelled } from "../../shell/ui/parts";
import { text } from "../../texts";
import { dropDown, textBox, tick, worded } from "../parts";
import { itemLink } from "../route";

const TYPES = [
  "Single-Line Text",
  "Multi-Line Text",
  "Rich Text",
  "Image",
  "File",
  "General Link",
  "Checkbox",
  "Integer",
  "Number",
  "Date",
  "Datetime",
  "Droplist",
  "Droplink",
  "Droptree",
  "Internal Link",
  "Checklist",
  "Multilist",
  "Treelist",
  "Name Value List",
];

const WITH_SOURCE = /^(drop|grouped|.*list(ex| with search)?$|internal link|rich text|tags)/i;
const CAN_DECIDE = /^(checkbox|(grouped )?drop(list|link)|droptree)$/i;

export interface RowSetting {
  /** The types that extensions add. */
  types: string[];
  /** The fields on which one may depend. Without it, rows have no further settings. */
  others?: () => FieldDesign[];
  changed(): void;
  removed?(id: string): void;
  /** Takes a field that has been moved past the list's start or end. Tells whether it did. */
  handOver?(field: FieldDesign, by: number): boolean;
}

export function newField(name = "", type = "Single-Line Text"): FieldDesign {
  return {
    id: "",
    name,
    title: "",
    type,
    source: "",
    scope: "VERSIONED",
    help: "",
    required: false,
    shownWhen: "",
    shownFor: "",
  };
}

function settingsOf(field: FieldDesign, setting: RowSetting): HTMLElement {
  const change =
    <K extends keyof FieldDesign>(key: K) =>
    (value: FieldDesign[K]) => {
      field[key] = value;
      setting.changed();
    };
  const deciding = (setting.others?.() ?? []).filter(
    (other) => other !== field && other.name && (CAN_DECIDE.test(other.type) || other.name === field.shownWhen),
  );
  const values = make("div", "");
  const drawValues = () => {
    const isCheckbox = /^checkbox$/i.test(deciding.find(({ name }) => name === field.shownWhen)?.type ?? "");
    const states: [string, string][] = [
      ["", text("builder.ticked")],
      ["0", text("builder.unticked")],
    ];
    fill(
      values,
      field.shownWhen &&
        (isCheckbox
          ? labelled(text("builder.shownFor"), dropDown(states, field.shownFor === "0" ? "0" : "", change("shownFor")))
          : labelled(
              text("builder.shownFor"),
              textBox(field.shownFor, change("shownFor")),
              text("builder.shownForHelp", "|"),
            )),
    );
  };
  drawValues();
  return make(
    "div",
    "field-settings",
    labelled(text("builder.title"), textBox(field.title, change("title"))),
    labelled(text("builder.help"), textBox(field.help, change("help"))),
    labelled(
      text("builder.scope"),
      dropDown(worded("builder.scope", ["VERSIONED", "UNVERSIONED", "SHARED"]), field.scope, change("scope")),
    ),
    tick(text("builder.required"), field.required, change("required")),
    labelled(
      text("builder.shownWhen"),
      dropDown(
        [["", text("builder.always")], ...deciding.map(({ name }): [string, string] => [name, name])],
        field.shownWhen,
        (name) => {
          change("shownWhen")(name);
          drawValues();
        },
      ),
    ),
    values,
    field.id && itemLink({ id: field.id, label: text("builder.rules"), path: "/templates" }),
  );
}

export function fieldRows(fields: FieldDesign[], setting: RowSetting): HTMLElement {
  const list = make("div", "field-rows");
  const rearrange = (work: () => unknown) => () => {
    work();
    setting.changed();
    keepingFocus(list, draw);
  };
  const move = (at: number, by: number) =>
    rearrange(() => {
      const field = fields[at];
      if (field && fields[at + by]) fields.splice(at + by, 0, ...fields.splice(at, 1));
      else if (field) setting.handOver?.(field, by);
    });

  function row(field: FieldDesign, at: number): HTMLElement {
    const label = field.name || text("builder.newField");
    const edited = (key: "name" | "type" | "source") => (value: string) => {
      field[key] = value;
      showSource();
      setting.changed();
    };
    const sourceLabel = () => text(/^rich text$/i.test(field.type) ? "builder.toolbar" : "builder.source");
    const showSource = () => {
      sourceBox.hidden = !WITH_SOURCE.test(field.type) && !field.source;
      set(source, { placeholder: sourceLabel(), "aria-label": sourceLabel() });
    };
    const source = textBox(field.source, edited("source"), sourceLabel());
    const choose = () =>
      void pickItem({ title: sourceLabel(), shelf: { scope: "ITEMS" } }).then(
        (item) => item && edited("source")((source.value = item.path)),
      );
    const sourceBox = make("div", "with-button", source, iconButton("pi-folder-open", text("field.choose"), choose));
    showSource();
    const types = [
      ...new Set([...TYPES, ...setting.types.map((type) => type.charAt(0).toUpperCase() + type.slice(1)), field.type]),
    ].map((type): [string, string] => [type, type || TYPES[0] || ""]);
    const name = set(textBox(field.name, edited("name"), text("builder.name")), {
      placeholder: text("builder.name"),
      maxlength: "100",
    });
    name.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      add();
    });
    const more = set(
      iconButton("pi-sliders-h", text("builder.more", label), () => {
        more.ariaExpanded = String(more.ariaExpanded === "false");
        if (more.ariaExpanded === "true") made.append(settingsOf(field, setting));
        else made.querySelector(".field-settings")?.remove();
      }),
      { "aria-expanded": false },
    );
    const made = make(
      "div",
      "builder-row",
      name,
      dropDown(types, field.type, edited("type"), text("builder.type")),
      make("div", "", sourceBox),
      make(
        "div",
        "row-tools",
        setting.others && more,
        iconButton("pi-arrow-up", text("list.up", label), move(at, -1)),
        iconButton("pi-arrow-down", text("list.down", label), move(at, 1)),
        iconButton(
          "pi-trash",
          text("list.remove", label),
          rearrange(() => {
            fields.splice(at, 1);
            if (field.id) setting.removed?.(field.id);
          }),
        ),
      ),
    );
    return made;
  }

  function add(): void {
    fields.push(newField());
    draw();
    Array.from(list.querySelectorAll<HTMLElement>(".builder-row > input")).at(-1)?.focus();
  }

  function draw(): void {
    fill(list, ...fields.map(row), button([icon("pi-plus"), text("builder.add")], add, "quiet link"));
  }

  draw();
  return list;
}

/** A row that was added and left empty is no field. */
export function named(fields: FieldDesign[]): FieldDesign[] {
  return fields.filter(({ id, name }) => id || name.trim());
}
