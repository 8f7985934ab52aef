/** The actions of a state or a command. */
import { make, set, type Child } from "../../dom";
import { openMenu } from "../../shell/ui/menu";
import { button, checkbox, icon, iconButton, input } from "../../shell/ui/parts";
import { text } from "../../texts";
import { contentAddress } from "../parts";
import { addButton, keyed, section, select, warning } from "./controls";
import { adding, editing, nameRow, required, row, type Row } from "./form";
import type { ActionKind, Command, Fields, Overview, State, Step } from "./model";
import { deleteNow } from "./session";
import { secretAndTest, urlRow } from "./webhooks";

const ICONS = {
  VALIDATE: "pi-verified",
  MAIL: "pi-envelope",
  WEBHOOK: "pi-bolt",
  PUBLISH: "pi-send",
  EXTENSION: "pi-code",
  UNKNOWN: "pi-ban",
};
const KINDS: ActionKind[] = ["VALIDATE", "MAIL", "WEBHOOK", "PUBLISH"];
const LEVELS = ["Valid", "Warning", "Error"];

export function actionList(holder: State | Command, help: string, overview: Overview): HTMLElement {
  const add = (kind: ActionKind) => {
    const rows = [nameRow(text(`admin.action.${kind}`)), ...rowsOf(kind, {})];
    void adding(kind, holder.id, text("admin.action.addTo", holder.name), rows, notesOf(kind, overview));
  };
  const choices = KINDS.map((kind) => ({
    title: text(`admin.action.${kind}`),
    icon: ICONS[kind],
    run: () => add(kind),
  }));
  return section(
    text("admin.actions"),
    make("p", "help", help),
    ...holder.actions.map((step) => actionRow(step, overview)),
    addButton(text("admin.action.add"), (box) => openMenu(text("admin.action.add"), box, [choices]), "quiet link"),
  );
}

function actionRow(step: Step, overview: Overview): HTMLElement {
  const { kind, fields } = step;
  const note = kind === "UNKNOWN" ? text("admin.action.UNKNOWN") : (fields.To ?? fields.URL ?? fields.Type ?? "");
  const words = [
    icon(ICONS[kind]),
    make("span", "lines", make("span", "cut", step.name), make("span", "help cut", note)),
  ];
  const edit = (known: ActionKind) =>
    editing(
      step,
      step.name,
      [nameRow(step.name), ...rowsOf(known, fields)],
      [...notesOf(known, overview), known === "WEBHOOK" && secretAndTest(step)],
    );
  return make(
    "div",
    "part-row",
    kind === "UNKNOWN"
      ? set(make("span", "name passed", ...words), { title: fields.Type })
      : keyed(
          step.id,
          button(
            words,
            () => (kind === "EXTENSION" ? location.assign(contentAddress(step.id)) : edit(kind)),
            "quiet name",
          ),
        ),
    iconButton("pi-trash", text("admin.delete.title", step.name), () => deleteNow(step)),
  );
}

function notesOf(kind: ActionKind, overview: Overview): Child[] {
  return [kind === "MAIL" && !overview.sendsMail && warning(text("admin.mail.noServer"))];
}

function rowsOf(kind: ActionKind, fields: Fields): Row[] {
  switch (kind) {
    case "VALIDATE":
      return [levelRow(fields["Max Result"] ?? "")];
    case "MAIL":
      return [
        row("To", text("admin.mail.to"), required(input(fields.To ?? "")), text("admin.mail.to.help")),
        row("From", text("admin.mail.from"), input(fields.From ?? ""), text("admin.mail.from.help")),
        row("Subject", text("admin.mail.subject"), input(fields.Subject ?? text("admin.mail.subject.first"))),
        row(
          "Message",
          text("admin.mail.message"),
          make("textarea", "input", fields.Message ?? text("admin.mail.message.first")),
          text("admin.mail.tokens"),
        ),
      ];
    case "WEBHOOK":
      return [urlRow(fields)];
    case "PUBLISH":
      return [publishRow(fields.Parameters ?? "")];
  }
}

function levelRow(stored: string): Row {
  const options = LEVELS.map((level): [string, string] => [level, text(`admin.level.${level}`)]);
  const chosen = LEVELS.find((level) => level.toLowerCase() === stored.toLowerCase()) ?? (stored || "Warning");
  if (!LEVELS.includes(chosen)) options.push([chosen, text("admin.level.other", chosen)]);
  return row("Max Result", text("admin.level"), select(options, chosen), text("admin.level.help"));
}

/** Parameters that Pando doesn't read stay as they are. */
function publishRow(stored: string): Row {
  const pairs = stored
    .split("&")
    .map((pair) => pair.trim())
    .filter(Boolean);
  const choices = ["deep", "alllanguages", "clones"].map((name) => {
    const [label, box] = checkbox(
      text(`admin.publish.${name}`),
      pairs.some((pair) => pair.toLowerCase() === `${name}=1`),
    );
    return { name, label, box };
  });
  const others = pairs.filter((pair) => !choices.some(({ name }) => pair.toLowerCase().startsWith(`${name}=`)));
  return {
    field: "Parameters",
    element: make("div", "field", ...choices.map(({ label }) => label), make("p", "help", text("admin.publish.help"))),
    value: () => [...choices.filter(({ box }) => box.checked).map(({ name }) => `${name}=1`), ...others].join("&"),
  };
}
