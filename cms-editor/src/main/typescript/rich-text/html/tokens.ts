import type { Fragment, Mark, Node } from "prosemirror-model";
import { tagOf, types } from "../schema";
import { escapeText, type Markup, markupOf, startTag, withAttributes } from "./markup";

/** The smallest part of a value that is kept or written anew: a tag, a character, or an element that is kept whole. */
export interface Token {
  readonly kind: "start" | "end" | "leaf" | "character";
  readonly html: string;
  /** Of its element, and else 0. */
  readonly origin: number;
  /** White space beside it doesn't show. */
  readonly endsLine: boolean;
}

export function tokensOf(content: Fragment): Token[] {
  const tokens: Token[] = [];
  const ids = new Set<string>();

  function start(kind: "start" | "leaf", markup: Markup, endsLine: boolean): void {
    // Of the halves of a split element, only the first keeps the id.
    const id = `${markup.origin} ${markup.attributes.id ?? ""}`;
    const html = startTag(kind === "start" && ids.has(id) ? withAttributes(markup, { id: null }) : markup);
    if ("id" in markup.attributes) ids.add(id);
    tokens.push({ kind, html, origin: markup.origin, endsLine });
  }

  function end({ tag, origin }: Markup, endsLine: boolean): void {
    tokens.push({ kind: "end", html: `</${tag}>`, origin, endsLine });
  }

  function node(child: Node): void {
    if (child.isText) {
      for (const text of child.textContent) {
        tokens.push({ kind: "character", html: escapeText(text), origin: 0, endsLine: false });
      }
    } else if (child.isLeaf) start("leaf", markupOf(child), child.isBlock || child.type === types.lineBreak);
    else if (child.type === types.bare) children(child.content);
    else {
      start("start", markupOf(child), true);
      children(child.content);
      end(markupOf(child), true);
    }
  }

  function children({ content: siblings }: Fragment): void {
    const open: Mark[] = [];
    const closeFrom = (depth: number) => {
      for (const mark of open.splice(depth).reverse()) end(markupOf(mark), false);
    };
    siblings.forEach((child, index) => {
      const ended = open.findIndex((mark) => !mark.isInSet(child.marks));
      if (ended >= 0) closeFrom(ended);
      const starting = child.marks.filter((mark) => !mark.isInSet(open));
      for (const mark of outermostFirst(starting, siblings, index)) {
        start("start", markupOf(mark), false);
        open.push(mark);
      }
      node(child);
    });
    closeFrom(0);
  }

  children(content);
  return tokens;
}

export function htmlOf(tokens: Token[]): string {
  return tokens.map((token) => token.html).join("");
}

/** The mark that reaches furthest goes outside. Among equals, those that were read keep their order. */
function outermostFirst(marks: Mark[], siblings: readonly Node[], index: number): Mark[] {
  const reach = (mark: Mark) => {
    let end = index;
    while (mark.isInSet(siblings[end]?.marks ?? [])) end++;
    return end;
  };
  const age = (mark: Mark) => markupOf(mark).origin || Number.MAX_SAFE_INTEGER - (tagOf(mark) === "a" ? 1 : 0);
  return marks.sort((a, b) => reach(b) - reach(a) || age(a) - age(b));
}
