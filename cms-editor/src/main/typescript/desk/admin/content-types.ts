/** The content types that use a workflow. */
import { fill, make } from "../../dom";
import { dialog } from "../../shell/ui/dialog";
import { button, checkbox, empty, matches, searchBox } from "../../shell/ui/parts";
import { text } from "../../texts";
import { keyed, section } from "./controls";
import type { ContentType, Overview, Workflow } from "./model";
import { change } from "./session";

export function typeList(workflow: Workflow, overview: Overview): HTMLElement {
  const used = overview.types.filter((type) => type.workflow === workflow.id);
  return section(
    text("admin.usedBy"),
    used.length > 0
      ? make("p", "", used.map((type) => type.name).join(", "))
      : make("p", "help", text("admin.usedBy.none")),
    keyed(
      "types",
      button(text("admin.usedBy.choose"), () => choose(workflow, overview), "quiet link"),
    ),
  );
}

function choose(workflow: Workflow, { types, workflows }: Overview): void {
  const uses = (type: ContentType) => type.workflow === workflow.id;
  const rows = [...types.filter(uses), ...types.filter((type) => !uses(type))].map((type) => {
    const [label, box] = checkbox("", uses(type));
    const other = workflows.find((each) => each.id === type.workflow && each !== workflow);
    label.append(
      make("span", "", type.name),
      make(
        "span",
        "help cut",
        other ? text("admin.usedBy.other", other.name) : type.folder.replace(/^\/templates\/?/, ""),
      ),
    );
    return { type, label, box };
  });
  const list = make("div", "type-list");
  const filter = (words: string) => {
    const found = rows.filter(({ type }) => matches(words, type.name, type.folder)).map(({ label }) => label);
    fill(list, ...found, found.length === 0 && empty(text("admin.usedBy.noMatch")));
  };
  filter("");
  const turned = (on: boolean) =>
    rows.filter(({ type, box }) => box.checked === on && uses(type) !== on).map(({ type }) => type.id);
  dialog({
    title: text("admin.usedBy.title", workflow.name),
    className: "admin-form",
    body: [searchBox(text("admin.usedBy.search"), filter)[0], list, make("p", "help", text("admin.usedBy.help"))],
    confirm: text("admin.save"),
    submit: () =>
      change(
        { type: "use", workflow: workflow.id, added: turned(true), removed: turned(false) },
        text("admin.usedBy.saved", workflow.name),
      ),
  });
}
