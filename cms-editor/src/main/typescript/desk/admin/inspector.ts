/** The details of a workflow, or of the state or command that is chosen in it. */
import { make, set, type Child } from "../../dom";
import { dialog } from "../../shell/ui/dialog";
import { button, checkbox, icon, iconButton, labelled } from "../../shell/ui/parts";
import { text } from "../../texts";
import { actionList } from "./actions";
import { typeList } from "./content-types";
import { addButton, flag, focusOn, keyed, section, select, toggle, warning } from "./controls";
import { adding, nameRow, renaming, row } from "./form";
import { inOrder } from "./layout";
import type { Command, Named, Overview, State, Workflow } from "./model";
import { changeNow, deleteNow, go, place, saveNow } from "./session";

export function inspector(workflow: Workflow, overview: Overview): HTMLElement {
  const state = workflow.states.find((each) => each.id === place.part);
  const command = workflow.states.flatMap((each) => each.commands).find((each) => each.id === place.part);
  const content = state
    ? ofState(state, workflow, overview)
    : command
      ? ofCommand(command, workflow, overview)
      : ofWorkflow(workflow, overview);
  return set(keyed("inspector", make("section", "inspector", ...content)), {
    "aria-label": text("admin.details"),
    tabindex: "-1",
  });
}

function open(workflow: Workflow, part: string): void {
  go(workflow.id, part);
  focusOn(part);
  focusOn("inspector");
}

function ofWorkflow(workflow: Workflow, overview: Overview): Child[] {
  const parts: Named[] = workflow.states.flatMap((state) => [state, ...state.commands]);
  const faults = workflow.faults.map(({ kind, at }) => {
    const part = parts.find((each) => each.id === at);
    const words = text(`admin.fault.${kind}`, part?.name ?? "");
    return warning(part ? button(words, () => open(workflow, at), "quiet worded") : words);
  });
  return [
    section(
      text("admin.faults"),
      ...(faults.length > 0 ? faults : [make("p", "sound", icon("pi-check-circle"), text("admin.faults.none"))]),
      make("p", "help", text("admin.choose")),
    ),
    typeList(workflow, overview),
    section(
      text("admin.rules"),
      toggle("admin.fourEyes", workflow.fourEyes, (on) => saveNow(workflow, { "Four eyes": flag(on) })),
    ),
  ];
}

function top(kind: string, part: Named, workflow: Workflow): HTMLElement {
  return make(
    "div",
    "admin-section",
    make(
      "div",
      "inspector-top",
      make("div", "lines", make("span", "help", kind), make("h3", "", part.name)),
      keyed(
        "rename",
        iconButton("pi-pencil", text("admin.rename.title", part.name), () => renaming(part)),
      ),
      iconButton("pi-trash", text("admin.delete.title", part.name), () => deleteNow(part)),
      iconButton("pi-times", text("admin.back"), () => open(workflow, "")),
    ),
    ...workflow.faults
      .filter((fault) => fault.at === part.id)
      .map((fault) => warning(text(`admin.fault.${fault.kind}`, part.name))),
  );
}

function nextStates(workflow: Workflow, chosen: string): HTMLSelectElement {
  const options = inOrder(workflow).map((state): [string, string] => [state.id, state.name]);
  options.push(["", text("admin.next.none")]);
  if (!options.some(([id]) => id === chosen)) options.push([chosen, text("admin.next.gone")]);
  return select(options, chosen);
}

async function newCommand(state: State, workflow: Workflow): Promise<void> {
  const order = inOrder(workflow);
  const likely = order[order.indexOf(state) + 1] ?? order[0] ?? state;
  const rows = [nameRow(""), row("Next state", text("admin.next"), nextStates(workflow, likely.id))];
  const id = await adding("COMMAND", state.id, text("admin.command.addTo", state.name), rows);
  if (id) open(workflow, id);
}

/** A publish doesn't wait for an Undo, so this one change asks first. */
async function makeFinal(state: State): Promise<void> {
  const sure = await dialog({
    title: text("admin.final.title", state.name),
    body: [warning(text("admin.final.warning", state.name))],
    confirm: text("admin.final.confirm"),
    submit: () => true,
  }).answer;
  if (sure) saveNow(state, { Final: flag(true) });
  else go(place.entry, place.part);
}

function ofState(state: State, workflow: Workflow, overview: Overview): Child[] {
  const commands = state.commands.map((command) => {
    const next = workflow.states.find((each) => each.id === command.next);
    const note = command.hidden ? text("admin.command.hidden") : next ? text("admin.command.to", next.name) : "";
    return make(
      "div",
      "part-row",
      button(
        [make("span", "cut", command.name), make("span", "help cut", note)],
        () => open(workflow, command.id),
        "quiet name",
      ),
    );
  });
  return [
    top(text("admin.state"), state, workflow),
    make(
      "div",
      "admin-section",
      toggle("admin.initial", state.id === workflow.initial, (on) =>
        saveNow(workflow, { "Initial state": on ? state.id : "" }),
      ),
      toggle("admin.final", state.isFinal, (on) =>
        on ? void makeFinal(state) : saveNow(state, { Final: flag(false) }),
      ),
    ),
    section(
      text("admin.commands"),
      ...commands,
      addButton(text("admin.command.add"), () => void newCommand(state, workflow), "quiet link"),
    ),
    actionList(state, text("admin.actions.state"), overview),
  ];
}

function shortName(account: string): string {
  return account === "sitecore\\Everyone" ? text("admin.everyAuthor") : account.replace(/^sitecore\\/i, "");
}

function ofCommand(command: Command, workflow: Workflow, overview: Overview): Child[] {
  const from = workflow.states.find((state) => state.commands.includes(command));
  const next = keyed("next", nextStates(workflow, command.next ?? ""));
  next.addEventListener("change", () => saveNow(command, { "Next state": next.value }));
  const roles = overview.roles.map((role) => {
    const [label, box] = checkbox(shortName(role), command.roles.includes(role));
    keyed(role, box).addEventListener("change", () =>
      changeNow(
        { type: "allow", command: command.id, role, allowed: box.checked },
        text(box.checked ? "admin.allowed" : "admin.stopped", shortName(role), command.name),
      ),
    );
    return label;
  });
  return [
    top(text("admin.command.in", from?.name ?? ""), command, workflow),
    make(
      "div",
      "admin-section",
      command.hidden && make("p", "help", text("admin.command.hidden.help")),
      labelled(text("admin.next"), next),
      toggle("admin.comment", command.asksForComment, (on) => saveNow(command, { "Suppress Comment": flag(!on) })),
    ),
    section(
      text("admin.roles"),
      set(make("div", "role-list", ...roles), { role: "group", "aria-label": text("admin.roles") }),
      command.others.length > 0 &&
        make("p", "help", text("admin.roles.others", command.others.map(shortName).join(", "))),
      make("p", "help", text("admin.roles.help")),
    ),
    actionList(command, text("admin.actions.command"), overview),
  ];
}
