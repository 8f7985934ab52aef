/** Single-line and multi-line text. The element keeps its white space while it is typed in, so spaces stay spaces. */

/** Edits as the browser does. Nothing else keeps the browser's own undo working. */
export function command(name: string, value?: string): void {
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  document.execCommand(name, false, value);
}

export function insert(text: string, multiLine: boolean): void {
  const lines = multiLine ? text.split(/\r\n?|\n/) : [text.replace(/[\r\n]+$/, "").replace(/[\r\n]+/g, " ")];
  lines.forEach((line, index) => {
    if (index > 0) command("insertLineBreak");
    if (line) command("insertText", line);
  });
}

export function write(element: HTMLElement, value: string): void {
  element.replaceChildren(...(value ? [value] : []));
  element.dataset.pandoTyped = "";
  if (element === document.activeElement && document.hasFocus()) caretToEnd(element);
}

export function caretToEnd(element: HTMLElement): void {
  getSelection()?.collapse(element, element.childNodes.length);
}

/** Not innerText, which would carry a theme's text-transform into the value. */
export function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof HTMLBRElement) return "\n";
  return Array.from(node.childNodes, textOf).join("");
}

/** A browser holds an empty last line open with a line break of its own. The value ends as it did before. */
export function withEndOf(before: string, typed: string): string {
  const text = typed.replace(/\n+$/, "");
  return text && text + (/\n*$/.exec(before)?.[0] ?? "");
}
