/** Makes a component with the types of its content and of its style, or copies one. See WizardServlet.java. */
import { make, set } from "../../dom";
import { ask } from "../../shell/requests";
import type { FieldDesign } from "../../shell/saving/item-edits";
import { dialog, lacking } from "../../shell/ui/dialog";
import { showNotice } from "../../shell/ui/notices";
import { input, labelled, segments } from "../../shell/ui/parts";
import { text } from "../../texts";
import { changedBy, theForm } from "../open-item";
import { dropDown, itemChooser, worded } from "../parts";
import { visit } from "../route";
import { fieldRows, named, newField } from "./field-rows";

const BLANK = { name: "", folder: "", fields: [], parameters: [], entries: "", like: "", theme: "" };

export async function openWizard(): Promise<void> {
  const { themes, types } = await ask<{ themes: string[]; types: string[] }>("content/component", {
    ...BLANK,
    act: "ASK",
  });
  const { item, sort } = theForm();
  const [name, folder] = [set(input(""), { autofocus: "" }), input(text("wizard.folderName"))];
  const [fields, parameters]: [FieldDesign[], FieldDesign[]] = [[newField(text("wizard.heading"))], []];
  let entries = sort === "TEMPLATE" || sort === "STARTER" ? item : undefined;
  let like = sort === "COMPONENT" ? item : undefined;
  let kind = like ? "copy" : entries ? "list" : "one";
  const setting = { types, changed: () => undefined };
  const part = (title: string, content: HTMLElement) => make("div", "field", make("h3", "field-label", title), content);
  const listing = labelled(
    text("wizard.entries"),
    itemChooser(
      text("wizard.entries"),
      { scope: "TYPES", source: "starters" },
      entries,
      (chosen) => (entries = chosen),
    ),
    text("wizard.entriesHelp"),
  );
  const copying = labelled(
    text("wizard.like"),
    itemChooser(text("wizard.like"), { scope: "COMPONENTS" }, like, (chosen) => (like = chosen)),
    text("wizard.likeHelp"),
  );
  const own = make(
    "div",
    "field",
    part(text("wizard.fields"), fieldRows(fields, setting)),
    part(text("wizard.parameters"), fieldRows(parameters, setting)),
  );
  const choose = (value: string) => {
    kind = value;
    [listing.hidden, copying.hidden, own.hidden] = [kind !== "list", kind !== "copy", kind === "copy"];
  };
  choose(kind);
  const theme = dropDown(
    [...themes.map((each): [string, string] => [each, each]), ["", text("wizard.noView")]],
    themes[0] ?? "",
  );
  dialog({
    title: text("wizard.title"),
    className: "wide",
    confirm: text("wizard.confirm"),
    body: [
      make("div", "field-row", labelled(text("name"), name), labelled(text("wizard.folder"), folder)),
      segments(
        text("wizard.kind"),
        worded("wizard.kind", ["one", "list", "copy"]).map(([value, label]) => ({ value, label })),
        kind,
        choose,
      ),
      listing,
      copying,
      own,
      themes.length > 0 ? labelled(text("wizard.theme"), theme) : make("p", "help", text("wizard.generic")),
    ],
    submit: async () => {
      if (!name.value.trim()) throw lacking("insert.noName");
      if ((kind === "list" && !entries) || (kind === "copy" && !like)) throw lacking("picker.chooseOne");
      const made = await ask<{ item: string; step: number; file: string }>("content/component", {
        act: "CREATE",
        name: name.value,
        folder: folder.value,
        fields: named(fields),
        parameters: named(parameters),
        entries: (kind === "list" && entries?.id) || "",
        like: (kind === "copy" && like?.id) || "",
        theme: theme.value,
      });
      await changedBy(made.step, text("step.add", name.value));
      await visit(made.item);
      showNotice("made", "live", text("page.created", name.value.trim()), {
        body: [
          make("p", "", text("wizard.next")),
          ...(made.file ? [make("p", "help", text("wizard.file", made.file))] : []),
        ],
        closable: true,
      });
    },
  });
}
