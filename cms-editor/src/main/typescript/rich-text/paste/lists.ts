/** Word, Google Docs and web pages each nest lists in their own way, so lists are taken apart and built again. */
import { type HtmlElement, type HtmlNode, isElement, textOf } from "../html/tree";
import { styleOf } from "./looks";

export interface Level {
  /** 1 for the outermost list. */
  readonly depth: number;
  readonly tag: "ul" | "ol";
}

/** Word writes an item as a paragraph that begins with its bullet or number. */
export function wordLevel(paragraph: HtmlElement): Level | undefined {
  const depth = /level(\d)/.exec(styleOf(paragraph, "mso-list") ?? "")?.[1];
  if (!depth) return undefined;
  return { depth: Number(depth), tag: /^\(?(\d|[a-z]+[.)])/i.test(markerIn(paragraph).trim()) ? "ol" : "ul" };
}

export function isWordMarker(element: HtmlElement): boolean {
  return styleOf(element, "mso-list")?.trim() === "ignore";
}

export function nestedLists(items: { level: Level; html: string }[]): string {
  const open: Level[] = [];
  let html = "";
  const closeWhile = (test: (level: Level) => boolean) => {
    for (let last = open.at(-1); last && test(last); last = open.at(-1)) {
      html += `</li></${last.tag}>`;
      open.pop();
    }
  };
  for (const { level, html: content } of items) {
    closeWhile(({ depth, tag }) => depth > level.depth || (depth === level.depth && tag !== level.tag));
    if (open.at(-1)?.depth === level.depth) html += "</li>";
    else {
      open.push(level);
      html += `<${level.tag}>`;
    }
    html += `<li>${content}`;
  }
  closeWhile(() => true);
  return html;
}

function markerIn(node: HtmlNode): string {
  if (!isElement(node)) return "";
  return isWordMarker(node) ? textOf(node) : node.childNodes.map(markerIn).join("");
}
