/** The template builder. A change of a field can touch every item, so nothing is saved until the author says so. */
import { fill, make, set, type Child } from "../../dom";
import { itemsFor } from "../../shell/commands/registry";
import { tabMemory } from "../../shell/memory";
import { pickItem } from "../../shell/pickers/item-picker";
import { Failure } from "../../shell/requests";
import { act, go } from "../../shell/saving/acting";
import type { Design, FieldDesign } from "../../shell/saving/item-edits";
import { askOfPage } from "../../shell/store";
import { announce } from "../../shell/ui/notices";
import { button, icon, iconButton, keepingFocus } from "../../shell/ui/parts";
import { text } from "../../texts";
import { theForm, trying, type Ref } from "../open-item";
import { loader, textBox, tick, type Shown } from "../parts";
import { visit } from "../route";
import { inheritanceDiagram, type Ancestor } from "./diagram";
import { fieldRows, named, newField } from "./field-rows";

/** See TemplateServlet.java. */
interface Described {
  design: Design;
  ancestors: Ancestor[];
  heirs: Ref[];
  defaults: string | null;
  packaged: boolean;
  types: string[];
}

interface Unsaved {
  design: Design;
  removed: string[];
  /** The names of bases that have been added since. */
  added: Ref[];
}

const fieldsIn = ({ sections }: Design) => sections.flatMap(({ fields }) => fields);

export function builderScreen(): Shown {
  const element = make("div", "builder");
  const load = loader(element);
  const { item, lock } = theForm();
  // It outlasts a look at another item, and a reload.
  const key = `design ${item.id}`;

  function editor(described: Described): Child[] {
    const { ancestors, heirs, packaged, types } = described;
    const draft = tabMemory.read<Unsaved | null>(key, null);
    const work = draft ?? { design: structuredClone(described.design), removed: [], added: [] };
    const { design } = work;
    if (design.sections.length === 0) {
      design.sections.push({ id: "", name: text("builder.firstSection"), fields: [newField()] });
      // A new type's items would otherwise be missing in every other language.
      design.fallsBack ||= !draft && design.bases.length + heirs.length === 0 && described.defaults === null;
    }
    const body = set(make("fieldset", "builder-body"), { disabled: lock ? "" : undefined });
    const problem = set(make("div", "form-error"), { role: "alert" });
    const changed = () => {
      tabMemory.write(key, work);
      bar.hidden = false;
    };
    const rearrange = (edit: () => unknown) => () => {
      edit();
      changed();
      keepingFocus(body, draw);
    };

    async function save(acceptLoss: boolean): Promise<void> {
      const sections = design.sections
        .map((section) => ({ ...section, fields: named(section.fields) }))
        .filter(({ id, fields }) => id || fields.length > 0);
      try {
        await act(
          { type: "Build", template: item.id, design: { ...design, sections }, removed: work.removed, acceptLoss },
          text("builder.step", item.label),
        );
        announce(text("builder.saved", item.label), { [text("command.undo")]: () => go("undo") });
        discard();
      } catch (error) {
        const { message, refusal } = Failure.of(error);
        fill(
          problem,
          make("p", "", message),
          refusal === "WouldLoseValues" && button(text("builder.anyway"), () => void save(true)),
        );
      }
    }

    function section(part: Design["sections"][number], at: number): HTMLElement {
      const name = textBox(
        part.name,
        (value) => {
          part.name = value;
          changed();
        },
        text("builder.section"),
      );
      const handOver = (field: FieldDesign, by: number) => {
        const other = design.sections[at + by];
        if (other)
          rearrange(() =>
            other.fields.splice(
              by < 0 ? other.fields.length : 0,
              0,
              ...part.fields.splice(part.fields.indexOf(field), 1),
            ),
          )();
        return Boolean(other);
      };
      const shift = (by: number) =>
        rearrange(() => design.sections.splice(Math.max(0, at + by), 0, ...design.sections.splice(at, 1)));
      const remove = rearrange(() => {
        design.sections.splice(at, 1);
        work.removed.push(...[part, ...part.fields].map(({ id }) => id).filter(Boolean));
      });
      return make(
        "div",
        "builder-section",
        make(
          "div",
          "builder-section-top",
          name,
          make(
            "div",
            "row-tools",
            iconButton("pi-arrow-up", text("list.up", part.name), shift(-1)),
            iconButton("pi-arrow-down", text("list.down", part.name), shift(1)),
            iconButton("pi-trash", text("list.remove", part.name), remove),
          ),
        ),
        fieldRows(part.fields, {
          types,
          changed,
          handOver,
          removed: (id) => work.removed.push(id),
          others: () => [design, ...ancestors.map((each) => each.design)].flatMap(fieldsIn),
        }),
      );
    }

    function inherited({ item: base, design: theirs }: Ancestor): Child {
      const shown = ({ id, name }: FieldDesign) =>
        tick(name, !design.hidden.includes(id), (on) => {
          design.hidden = [...design.hidden.filter((other) => other !== id), ...(on ? [] : [id])];
          changed();
        });
      return (
        fieldsIn(theirs).length > 0 &&
        make(
          "div",
          "inherited-fields",
          make("h3", "field-label", text("builder.from", base.label)),
          make("div", "choices", ...fieldsIn(theirs).map(shown)),
        )
      );
    }

    function draw(): void {
      const bases = design.bases.map(
        (id) =>
          [...ancestors.map((each) => each.item), ...work.added].find((each) => each.id === id) ?? {
            id,
            label: text("list.unknown"),
            path: "",
          },
      );
      const all = [
        ...ancestors,
        ...work.added
          .filter(({ id }) => !ancestors.some((each) => each.item.id === id))
          .map((base) => ({ item: base, design: { bases: [], hidden: [], sections: [], fallsBack: false } })),
      ];
      const addBase = () =>
        void pickItem({ title: text("builder.addBase"), shelf: { scope: "TYPES" } }).then(
          (base) =>
            base &&
            !design.bases.includes(base.id) &&
            rearrange(() => {
              design.bases.push(base.id);
              work.added.push(base);
            })(),
        );
      fill(
        body,
        ...design.sections.map(section),
        button(
          [icon("pi-plus"), text("builder.addSection")],
          rearrange(() =>
            design.sections.push({
              id: "",
              name: text("builder.newSection", design.sections.length + 1),
              fields: [newField()],
            }),
          ),
          "quiet link",
        ),
        make("h2", "", text("builder.languages")),
        tick(text("builder.fallsBack"), design.fallsBack, (on) => {
          design.fallsBack = on;
          changed();
        }),
        make("h2", "", text("builder.inheritance")),
        make(
          "div",
          "choices",
          ...bases.map((base) =>
            make(
              "span",
              "chip",
              base.label,
              iconButton(
                "pi-times",
                text("list.remove", base.label),
                rearrange(() => design.bases.splice(design.bases.indexOf(base.id), 1)),
              ),
            ),
          ),
          button([icon("pi-plus"), text("builder.addBase")], addBase, "quiet link"),
        ),
        bases.length + heirs.length > 0 && inheritanceDiagram({ item, design }, all, heirs),
        ...ancestors.map(inherited),
      );
    }

    const bar = make(
      "div",
      "builder-bar",
      problem,
      make("p", "help", text("builder.unsaved")),
      button(text("builder.discard"), discard),
      button(text("builder.save"), () => void save(false), "primary"),
    );
    bar.hidden = !draft;
    draw();
    const defaults = text("builder.defaults");
    const openDefaults = async () =>
      visit(described.defaults ?? (await act({ type: "Apply", item: item.id, deed: "DEFAULTS" }, defaults)).item, {
        language: "en",
      });
    return [
      make(
        "div",
        "choices",
        (described.defaults ?? !lock) && button([icon("pi-sliders-h"), defaults], trying(defaults, openDefaults)),
        ...itemsFor(["makeStarter", "newComponent"]).map((command) =>
          button([icon(command.icon ?? ""), command.title], (box) => command.run(box)),
        ),
      ),
      packaged && make("div", "item-notice", icon("pi-info-circle"), make("p", "", text("builder.packaged"))),
      body,
      bar,
    ];
  }

  function refresh(): void {
    void load(async () => editor(await askOfPage<Described>("content/template")));
  }

  function discard(): void {
    tabMemory.write(key, undefined);
    refresh();
  }

  refresh();
  return { element, refresh: () => tabMemory.read<Unsaved | null>(key, null) ?? refresh() };
}
