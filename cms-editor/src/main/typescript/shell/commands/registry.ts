/** All that an author can ask for. Buttons, keys, menus and the palette each run these by name. */
import { around } from "../../dom";
import { commandFor, isTypedInto, KEYS } from "../../keys";
import type { Box } from "../../protocol";
import { text } from "../../texts";
import { store } from "../store";
import type { MenuItem } from "../ui/menu";
import { complain } from "../ui/notices";

export interface Call {
  anchor?: Box;
  detail?: string;
  /** Whether the page asked, and so perhaps its script and not the author. */
  fromCanvas?: boolean;
}

export interface Command {
  /** One without an icon isn't listed anywhere. */
  icon?: string;
  /** Else the text "command.NAME". */
  title?: () => string;
  available?: (call: Call) => unknown;
  run(call: Call): unknown;
}

const commands = new Map<string, Command>();

export function register(more: Record<string, Command>): void {
  for (const [name, command] of Object.entries(more)) commands.set(name, command);
}

function titleOf(name: string): string {
  return commands.get(name)?.title?.() ?? text(`command.${name}`);
}

function isAvailable(name: string, call: Call): boolean {
  const command = commands.get(name);
  return command !== undefined && (!command.available || Boolean(command.available(call)));
}

export function run(name: string, call: Call = {}): void {
  if (!isAvailable(name, call)) return;
  const title = titleOf(name);
  (async () => await commands.get(name)?.run(call))().catch((error: unknown) =>
    complain(text("edit.failed", title.replace("…", "")), error),
  );
}

export function keyOf(name: string): string | undefined {
  return Object.keys(KEYS)
    .find((key) => KEYS[key] === name && (key.length > 1 || store.singleKeys))
    ?.replace("ArrowUp", "↑")
    .replace("ArrowDown", "↓")
    .replace("Escape", "Esc")
    .replace("Ctrl", navigator.userAgent.includes("Mac") ? "⌘" : "Ctrl");
}

/** Those of the commands that can be run now. */
export function itemsFor(names: string[], detail?: string): (MenuItem & { name: string })[] {
  return names
    .filter((name) => isAvailable(name, { detail }))
    .map((name) => ({
      name,
      title: titleOf(name),
      icon: commands.get(name)?.icon,
      note: keyOf(name),
      run: (anchor) => run(name, { anchor, detail }),
    }));
}

export function listedCommands(): string[] {
  return [...commands].filter(([, command]) => command.icon).map(([name]) => name);
}

/** Keys that a focused control of the shell may need for itself. */
const OF_THE_SELECTION = ["in", "out", "previous", "next", "up", "down", "remove", "menu"];

export function watchCommands(): void {
  document.addEventListener("click", (event) => {
    const control = around(event, "[data-command]");
    if (control) run(control.dataset.command ?? "", { anchor: control.getBoundingClientRect() });
  });
  document.addEventListener("keydown", (event) => {
    const name = commandFor(event, isTypedInto(event.target), store.singleKeys);
    const { target } = event;
    if (!name || event.defaultPrevented || document.querySelector("dialog[open]")) return;
    // A key that stands for nothing here is the browser's, as Ctrl V is in the content editor.
    if (!commands.has(name)) return;
    if (OF_THE_SELECTION.includes(name) && target !== document.body && !around(event, "#outline")) return;
    // What has been typed into an input is undone there first.
    const typed =
      (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) &&
      target.value !== (target.dataset.entered ?? target.value);
    if (typed && (name === "undo" || name === "redo")) return;
    event.preventDefault();
    run(name);
  });
}
