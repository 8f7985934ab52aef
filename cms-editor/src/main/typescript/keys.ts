/** The editor's keys, which work alike in the shell and in the page. Ctrl is Cmd on a Mac. */
export const KEYS: Record<string, string> = {
  "Ctrl K": "palette",
  "Ctrl Z": "undo",
  "Ctrl Shift Z": "redo",
  "Ctrl Y": "redo",
  "Ctrl Enter": "primary",
  F6: "nextPanel",
  "Shift F6": "previousPanel",
  Escape: "out",
  Enter: "in",
  ArrowUp: "previous",
  ArrowDown: "next",
  "Alt ArrowUp": "up",
  "Alt ArrowDown": "down",
  "Ctrl C": "copy",
  "Ctrl X": "cut",
  "Ctrl V": "paste",
  "Shift F10": "menu",
  A: "add",
  D: "duplicate",
  Delete: "remove",
  P: "preview",
  "?": "keys",
};

const WHILE_TYPING = ["palette", "undo", "redo", "primary", "nextPanel", "previousPanel", "out"];

/** The command that a key stands for, if any. */
export function commandFor(event: KeyboardEvent, typing: boolean, singleKeys: boolean): string | undefined {
  if (event.isComposing || !event.key) return undefined;
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  const name = [
    (event.ctrlKey || event.metaKey) && "Ctrl",
    event.altKey && "Alt",
    event.shiftKey && key !== "?" && "Shift",
    key === "Backspace" ? "Delete" : key,
  ]
    .filter(Boolean)
    .join(" ");
  const command = KEYS[name];
  if (!command || (name.length === 1 && !singleKeys)) return undefined;
  if ((command === "copy" || command === "cut") && getSelection()?.toString()) return undefined;
  return !typing || WHILE_TYPING.includes(command) ? command : undefined;
}

export function isTypedInto(target: EventTarget | null | undefined): boolean {
  return target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"));
}
