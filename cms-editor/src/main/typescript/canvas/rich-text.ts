import { make } from "../dom";
import { command, type TextEditor } from "./text-editor";

const HARD_SPACE = /\u00a0/g;
const MEDIA = "img, picture, video, audio, iframe, hr, table";

/** Rich text by the browser's own editing, less the markup that a browser adds for its own sake. */
export class RichText implements TextEditor {
  private givenNodes = new WeakMap<Node, string | null>();
  private givenStyles = new Set<string | null>();
  private givenText = "";

  constructor(private readonly element: HTMLElement) {
    this.remember();
  }

  read(): string {
    // A document without a window loads no pictures.
    const copy = document.implementation.createHTMLDocument().importNode(this.element, true);
    const copies = nodesIn(copy);
    const added = new Set<Node>();
    nodesIn(this.element).forEach((node, index) => {
      const twin = copies[index];
      if (twin && this.givenNodes.get(node) !== node.nodeValue) added.add(twin);
    });
    for (const node of added) {
      if (node instanceof Text) node.data = this.withSoftSpaces(node.data);
      else if (node instanceof HTMLElement) this.dropOwnStyle(node);
    }
    trimEnd(copy, added);
    return isBlank(copy) ? "" : copy.innerHTML;
  }

  write(value: string): void {
    this.element.innerHTML = value;
    this.remember();
  }

  beforeInput(event: InputEvent): void {
    command("defaultParagraphSeparator", "p");
    const holdsBlocks = this.element.matches("div, section, article, aside");
    if (event.inputType === "insertText" && holdsBlocks && !this.element.hasChildNodes()) {
      const paragraph = make("p", "", make("br", ""));
      this.element.append(paragraph);
      getSelection()?.collapse(paragraph, 0);
    }
  }

  insert(text: string): void {
    command("defaultParagraphSeparator", "p");
    command("insertText", text.replace(/(\r\n?|\n)+/g, "\n"));
  }

  private remember(): void {
    this.givenNodes = new WeakMap(nodesIn(this.element).map((node) => [node, node.nodeValue]));
    this.givenStyles = new Set(Array.from(this.element.querySelectorAll("[style]"), (it) => it.getAttribute("style")));
    this.givenText = this.element.textContent;
  }

  /** A browser types a hard space wherever a plain one wouldn't show. One that was there is known by its neighbours. */
  private withSoftSpaces(text: string): string {
    return text.replace(HARD_SPACE, (space, at: number) => {
      const contexts = [text.slice(Math.max(0, at - 4), at + 1), text.slice(at, at + 5)];
      return contexts.some((context) => context.length > 1 && this.givenText.includes(context)) ? space : " ";
    });
  }

  /** Joining two paragraphs makes a browser copy the theme's styles into the text. */
  private dropOwnStyle(element: HTMLElement): void {
    if (!element.hasAttribute("style") || this.givenStyles.has(element.getAttribute("style"))) return;
    element.removeAttribute("style");
    if (element.localName === "span" && !element.hasAttributes()) element.replaceWith(...element.childNodes);
  }
}

function nodesIn(parent: Node): Node[] {
  return Array.from(parent.childNodes).flatMap((child) => [child, ...nodesIn(child)]);
}

function isBlank(element: Element): boolean {
  return !element.textContent.trim() && !element.matches(MEDIA) && !element.querySelector(MEDIA);
}

/** Removes the line breaks and empty paragraphs that editing has left at the end. */
function trimEnd(parent: Element, added: Set<Node>): void {
  for (const last of Array.from(parent.childNodes).reverse()) {
    if (last instanceof Element && added.has(last) && isBlank(last)) {
      last.remove();
    } else if (last instanceof Element) {
      if (!isBlank(last)) trimEnd(last, added);
      return;
    } else if (last.textContent?.trim()) {
      return;
    }
  }
}
