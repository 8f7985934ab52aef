import { serializeOuter } from "parse5";
import { VOID } from "./elements";
import type { Markup } from "./markup";
import { attributesOf, type HtmlElement, type HtmlNode, type Span } from "./tree";

let lastOrigin = 0;

/** Where in its source each part of a document was read. Tags that the source only implies have no place. */
export class Places {
  readonly starts = new Map<number, Span | undefined>();
  readonly ends = new Map<number, Span | undefined>();
  /** One for each code point of the document's text, in order. */
  readonly characters: (Span | undefined)[] = [];
  /** Comments, scripts and the like, which are in no node. */
  readonly unseen: Span[] = [];

  constructor(readonly source: string) {}

  /** For an element whose content is edited. */
  tags(element: HtmlElement): Markup {
    const { startTag, endTag } = element.sourceCodeLocation ?? {};
    const markup = this.note(element, startTag, startTag && this.text(startTag));
    this.ends.set(markup.origin, endTag);
    return markup;
  }

  /** For an element that is kept whole. One that was never closed gets its end tag, in case it is moved. */
  whole(element: HtmlElement): Markup {
    const span = element.sourceCodeLocation ?? undefined;
    const closed = span && (span.endTag !== undefined || VOID.has(element.tagName));
    return this.note(element, span, closed ? this.text(span) : serializeOuter(element));
  }

  passOver(node: HtmlNode): void {
    if (node.sourceCodeLocation) this.unseen.push(node.sourceCodeLocation);
  }

  text(span: Span): string {
    return this.source.slice(span.startOffset, span.endOffset);
  }

  private note(element: HtmlElement, span: Span | undefined, written: string | undefined): Markup {
    const origin = ++lastOrigin;
    this.starts.set(origin, span);
    return { tag: element.tagName, attributes: attributesOf(element), origin, written };
  }
}
