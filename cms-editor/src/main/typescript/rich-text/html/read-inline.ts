import type { Mark, Node, NodeType } from "prosemirror-model";
import { markFor, schema, types } from "../schema";
import { charactersOf } from "./characters";
import { isUnseen, OPAQUE } from "./elements";
import type { Markup } from "./markup";
import type { Places } from "./places";
import { type HtmlElement, type HtmlNode, type HtmlText, isElement, isText, type Span } from "./tree";

interface Part {
  readonly content: string | Node;
  readonly marks: readonly Mark[];
  span?: Span;
}

/** Reads a run of inline markup as a browser shows it: white space collapses, and a last line break adds no line. */
export function readInline(nodes: HtmlNode[], places: Places, preformatted: boolean): Node[] {
  const parts: Part[] = [];
  const last = () => parts.at(-1)?.content;
  const endsInBreak = () => parts.length > 0 && typeof last() !== "string" && (last() as Node).type === types.lineBreak;

  function trim(): void {
    if (!preformatted && last() === " ") parts.pop();
  }

  function leaf(type: NodeType, markup: Markup, marks: readonly Mark[]): void {
    parts.push({ content: type.create({ markup }, null, marks), marks });
  }

  function text(node: HtmlText, marks: readonly Mark[]): void {
    for (const { text, span } of charactersOf(node, places.source)) {
      const before = parts.at(-1);
      if (preformatted || !" \t\n\r\f".includes(text)) parts.push({ content: text, marks, span });
      else if (before?.content === " ") {
        if (span && before.span?.endOffset === span.startOffset) {
          before.span = { startOffset: before.span.startOffset, endOffset: span.endOffset };
        }
      } else if (before && !endsInBreak()) parts.push({ content: " ", marks, span });
    }
  }

  function element(node: HtmlElement, marks: readonly Mark[]): void {
    if (node.tagName === "br") {
      trim();
      leaf(types.lineBreak, places.tags(node), marks);
    } else if (node.tagName === "img") leaf(types.picture, places.tags(node), marks);
    else {
      const count = parts.length;
      const isEmpty = node.childNodes.every(isUnseen);
      if (OPAQUE.has(node.tagName) || isEmpty) leaf(types.opaqueInline, places.whole(node), marks);
      else visit(node.childNodes, [...marks, markFor(places.tags(node))]);
      if (parts.length === count && !node.childNodes.some(isElement)) places.passOver(node);
    }
  }

  function visit(children: HtmlNode[], marks: readonly Mark[]): void {
    for (const node of children) {
      if (isUnseen(node)) places.passOver(node);
      else if (isText(node)) text(node, marks);
      else if (isElement(node)) element(node, marks);
    }
  }

  visit(nodes, []);
  trim();
  if (endsInBreak()) parts.pop();
  return joined(parts, places);
}

function joined(parts: Part[], places: Places): Node[] {
  const nodes: Node[] = [];
  let text = "";
  parts.forEach(({ content, marks, span }, index) => {
    if (typeof content !== "string") {
      nodes.push(content);
      return;
    }
    places.characters.push(span);
    text += content;
    const next = parts[index + 1];
    if (typeof next?.content !== "string" || next.marks !== marks) {
      nodes.push(schema.text(text, marks));
      text = "";
    }
  });
  return nodes;
}
