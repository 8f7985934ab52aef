/** One scheduled task. */
import { make, set } from "../../dom";
import { relative, whenAndWhere, zone } from "../../review/times";
import { speak } from "../../shell/ui/notices";
import { button, icon, input, uniqueId } from "../../shell/ui/parts";
import { text } from "../../texts";
import { attempt, heading } from "../parts";
import { facts, flag, keyed, select, show, toggle, verdict } from "./controls";
import { adding, editing, nameRow, required, row, type Row } from "./form";
import type { Overview, Task, Values } from "./model";
import { deleteNow, go, operate, reload, saveNow } from "./session";

const TONES = { NONE: "", SUCCEEDED: "live", FAILED: "danger", INTERRUPTED: "warn", CANNOT_RUN: "danger" } as const;

export function outcomeOf(task: Task): HTMLElement {
  return task.running
    ? verdict(text("admin.task.running"), "warn")
    : verdict(text(`admin.outcome.${task.outcome}`), TONES[task.outcome]);
}

function zoneRow(chosen: string): Row {
  const zones = set(make("datalist", "", ...Intl.supportedValuesOf("timeZone").map((name) => new Option(name))), {
    id: uniqueId(),
  });
  const made = row("Time Zone", text("admin.task.zone"), set(input(chosen), { list: zones.id, placeholder: "UTC" }));
  made.element.append(zones);
  return made;
}

function rowsOf({ name, fields }: Omit<Values, "id">, { commands }: Overview): Row[] {
  const options = commands.map((command): [string, string] => [command.path, command.name]);
  const chosen = fields.Command ?? "";
  if (!options.some(([path]) => path === chosen)) options.unshift([chosen, chosen]);
  return [
    nameRow(name),
    row("Command", text("admin.task.command"), required(select(options, chosen))),
    row("Schedule", text("admin.task.schedule"), input(fields.Schedule ?? ""), text("admin.task.schedule.help")),
    zoneRow(fields["Time Zone"] ?? ""),
    row("Items", text("admin.task.items"), input(fields.Items ?? ""), text("admin.task.items.help")),
    row(
      "Parameters",
      text("admin.task.parameters"),
      input(fields.Parameters ?? ""),
      text("admin.task.parameters.help"),
    ),
  ];
}

export async function newSchedule(overview: Overview): Promise<void> {
  const fields = {
    Command: overview.commands[0]?.path ?? "",
    "Time Zone": zone(),
  };
  const id = await adding("SCHEDULE", "", text("admin.task.new"), rowsOf({ name: "", fields }, overview));
  if (id) go(id);
}

function timeOf(time: string | null, otherwise: string): (HTMLElement | string)[] {
  return time ? [whenAndWhere(time), make("span", "help", relative(time))] : [otherwise];
}

export function showTask(task: Task, overview: Overview): void {
  const { item } = task;
  const run = attempt(text("admin.task.notRun"), async () => {
    await operate("RUN_TASK", item.id);
    speak(text("admin.task.started", item.name));
    await reload();
  });
  const given = (["Items", "Parameters"] as const).flatMap((field): [string, string][] =>
    item.fields[field] ? [[text(`admin.task.${field.toLowerCase()}`), item.fields[field]]] : [],
  );
  show(
    heading(
      item.name,
      text("admin.task"),
      button(text("admin.delete"), () => deleteNow(item), "quiet"),
      keyed(
        "edit",
        button(text("admin.edit"), () => editing(item, item.name, rowsOf(item, overview))),
      ),
      keyed("run", button([icon("pi-play"), text("admin.task.run")], run, "primary")),
    ),
    facts(
      [text("admin.task.command"), task.command],
      ...given,
      [text("admin.task.schedule"), task.schedule, item.fields.Schedule && make("span", "help", task.zone)],
      [text("admin.task.next"), ...timeOf(task.nextRun, text(task.enabled ? "admin.task.noNext" : "admin.off"))],
      [text("admin.task.last"), ...timeOf(task.lastRun, text("admin.task.never"))],
      [text("admin.task.result"), outcomeOf(task), !task.running && task.message],
    ),
    toggle("admin.task.enabled", task.enabled, (on) => saveNow(item, { Disabled: flag(!on) })),
  );
}
