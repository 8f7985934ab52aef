import { decodeHTML } from "entities/decode";
import type { HtmlText, Span } from "./tree";

export interface Character {
  readonly text: string;
  readonly span: Span | undefined;
}

/** An entity, a line end, a tag that the parser passed over, or one character. */
const PIECE = /&#?\w+;?|\r\n?|<\/?[a-z][^>]*>|[^]/giu;

/** The code points of a text node, each with the place where it is written. */
export function charactersOf(node: HtmlText, source: string): Character[] {
  const { startOffset, endOffset } = node.sourceCodeLocation ?? { startOffset: 0, endOffset: 0 };
  const characters: Character[] = [];
  let read = 0;
  for (const { 0: piece, index } of source.slice(startOffset, endOffset).matchAll(PIECE)) {
    const meant = piece.startsWith("&") ? decodeHTML(piece) : piece.replace(/\r\n?/, "\n");
    if (!node.value.startsWith(meant, read)) continue;
    read += meant.length;
    let start = startOffset + index;
    // In "&copyright", the first character takes all that the others don't.
    let surplus = piece.length - meant.length;
    for (const text of meant) {
      const end = start + text.length + surplus;
      characters.push({ text, span: { startOffset: start, endOffset: end } });
      start = end;
      surplus = 0;
    }
  }
  for (const text of node.value.slice(read)) characters.push({ text, span: undefined });
  return characters;
}
