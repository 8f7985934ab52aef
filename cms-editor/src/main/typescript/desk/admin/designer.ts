/** One workflow: its diagram, beside the details of what is chosen in it. */
import { around, make } from "../../dom";
import { button, empty } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { heading } from "../parts";
import { addButton, focusOn, show } from "./controls";
import { diagram } from "./diagram";
import { adding, form, nameRow, renaming } from "./form";
import { inspector } from "./inspector";
import type { Overview, Workflow } from "./model";
import { deleteNow, go, place } from "./session";

export async function newWorkflow(): Promise<void> {
  const id = await form({
    title: text("admin.workflow.new"),
    confirm: text("admin.add"),
    rows: [nameRow("")],
    more: [make("p", "help", text("admin.workflow.new.help"))],
    edit: (name) => [{ type: "start", name }, text("admin.added", name)],
  });
  if (id) go(id);
}

async function newState(workflow: Workflow): Promise<void> {
  const id = await adding("STATE", workflow.id, text("admin.state.add"), [nameRow("")]);
  if (!id) return;
  go(workflow.id, id);
  focusOn(id);
}

export function summaryOf(workflow: Workflow, { types }: Overview): string {
  const used = types.filter((type) => type.workflow === workflow.id).length;
  return `${counted("admin.states", workflow.states.length)} · ${used > 0 ? counted("admin.types", used) : text("admin.unused")}`;
}

export function showWorkflow(workflow: Workflow, overview: Overview): void {
  // Choosing what is chosen goes into its details, which the keyboard would otherwise reach only past all the rest.
  const choose = (id: string) => (id === place.part ? focusOn("inspector") : go(workflow.id, id));
  const canvas = make(
    "div",
    "diagram",
    workflow.states.length > 0 ? diagram(workflow, place.part, choose) : empty(text("admin.state.none")),
  );
  canvas.addEventListener("click", (event) => around(event, "[role=button]") ?? go(workflow.id));
  const designer = make("div", "designer", canvas, inspector(workflow, overview));
  designer.addEventListener("keydown", (event) => {
    const part = place.part;
    if (event.key !== "Escape" || !part) return;
    if (around(event, ".diagram")) go(workflow.id);
    focusOn(part);
  });
  show(
    heading(
      workflow.name,
      summaryOf(workflow, overview),
      button(text("admin.rename"), () => renaming(workflow), "quiet"),
      button(text("admin.workflow.delete"), () => deleteNow(workflow), "quiet"),
      addButton(text("admin.state.add"), () => void newState(workflow)),
    ),
    designer,
  );
}
