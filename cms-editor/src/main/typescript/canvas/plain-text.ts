import { command, type TextEditor } from "./text-editor";

/** Single-line and multi-line text. The element keeps its white space while it is typed in, so spaces stay spaces. */
export class PlainText implements TextEditor {
  constructor(
    private readonly element: HTMLElement,
    private readonly multiLine: boolean,
  ) {}

  read(): string {
    return textOf(this.element);
  }

  write(value: string): void {
    this.element.replaceChildren(...(value ? [value] : []));
    this.element.dataset.pandoTyped = "";
  }

  beforeInput(event: InputEvent): void {
    if (event.inputType.startsWith("format")) {
      event.preventDefault();
    } else if (event.inputType === "insertParagraph" || event.inputType === "insertLineBreak") {
      event.preventDefault();
      if (this.multiLine) command("insertLineBreak");
      else this.element.blur();
    }
  }

  insert(text: string): void {
    const lines = this.multiLine ? text.split(/\r\n?|\n/) : [text.replace(/[\r\n]+$/, "").replace(/[\r\n]+/g, " ")];
    lines.forEach((line, index) => {
      if (index > 0) command("insertLineBreak");
      if (line) command("insertText", line);
    });
  }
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
