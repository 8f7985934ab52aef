/** An item's fields in their sections. Each is saved as it is changed. */
import { make, set } from "../../dom";
import { itemsFor } from "../../shell/commands/registry";
import { boundRow, rawRow } from "../../shell/fields/form";
import { memory } from "../../shell/memory";
import { fieldOf } from "../../shell/saving/pending";
import { button, empty, icon } from "../../shell/ui/parts";
import { text } from "../../texts";
import { inLibrary, theForm } from "../open-item";
import { arrange, type Shown } from "../parts";

export const switches = memory.read("form switches", { standard: false, raw: false });

function definitionLink(marker: string): HTMLElement {
  const words = text("form.definition", fieldOf(marker)?.title ?? "");
  return set(make("a", "definition", icon("pi-cog")), {
    href: `/pando/content?item=${marker.split("/")[1] ?? ""}`,
    title: words,
    "aria-label": words,
    "data-route": inLibrary ? undefined : true,
  });
}

/** `beside` gives what stands next to a field, as its source does for a translator. */
export function fieldsScreen(beside?: (marker: string) => HTMLElement | undefined): Shown {
  const element = make("div", beside ? "item-form side-by-side" : "item-form");
  const parts = new Map<string, HTMLElement>();
  const once = (key: string, build: () => HTMLElement) => {
    const part = parts.get(key) ?? build();
    parts.set(key, part);
    return part;
  };
  const row = (marker: string) =>
    once(marker, () => {
      const made = switches.raw ? rawRow(marker) : boundRow(marker);
      made.append(beside?.(marker) ?? definitionLink(marker));
      return made;
    });
  const section = (title: string, markers: string[]) => {
    const closed = () => memory.read<string[]>("closed sections", []);
    const details = once(`section ${title}`, () => {
      const made = set(
        make(
          "details",
          "form-section",
          make("summary", "", icon("pi-chevron-right"), make("h2", "", title)),
          make("div", "form-rows"),
        ),
        { open: closed().includes(title) ? undefined : "" },
      );
      made.addEventListener("toggle", () =>
        memory.write("closed sections", [
          ...closed().filter((other) => other !== title),
          ...(made.open ? [] : [title]),
        ]),
      );
      return made;
    });
    if (details.lastElementChild) arrange(details.lastElementChild, markers.map(row));
    return details;
  };
  const update = () => {
    const { sections, standard, sort } = theForm();
    const shown = (marker: string) => !beside || beside(marker) !== undefined;
    const options = standard.filter(
      (marker) =>
        sort === "DEFAULTS" &&
        !switches.standard &&
        ["__Masters", "__Display name", "__Default workflow"].includes(fieldOf(marker)?.name ?? ""),
    );
    const all = [
      ...sections.map(({ title, fields }) => ({ title: title || text("form.untyped"), fields })),
      { title: text("form.standard"), fields: switches.standard ? standard : options },
    ]
      .map(({ title, fields }) => ({ title, fields: fields.filter(shown) }))
      .filter(({ fields }) => fields.length > 0);
    const none = () =>
      empty(
        text(sort === "FOLDER" ? "form.folder" : "form.noFields"),
        make(
          "div",
          "choices",
          ...itemsFor(["insert", "importCsv", "bulkEdit"]).map((command) =>
            button([icon(command.icon ?? ""), command.title], (box) => command.run(box)),
          ),
        ),
      );
    arrange(element, all.length > 0 ? all.map(({ title, fields }) => section(title, fields)) : [once("none", none)]);
    for (const [key, part] of parts) if (!element.contains(part)) parts.delete(key);
  };
  update();
  return { element, update };
}
