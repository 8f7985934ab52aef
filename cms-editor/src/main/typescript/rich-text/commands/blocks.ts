/** Paragraphs, headings, quotes and lines. */
import { splitBlockAs } from "prosemirror-commands";
import type { Node } from "prosemirror-model";
import { type Command, type EditorState, Selection, type Transaction } from "prosemirror-state";
import { findWrapping } from "prosemirror-transform";
import { fresh, markupOf, renamed } from "../html/markup";
import { tagOf, types } from "../schema";
import { around, childrenOf, endOf, type Placed } from "./around";

const isQuote = (node: Node) => tagOf(node) === "blockquote";

/** One of p, h1 to h6, and quote. */
export function blockStyle({ selection: { $from } }: EditorState): string {
  const tag = tagOf($from.parent);
  if (/^h\d$/.test(tag)) return tag;
  return around($from, isQuote) ? "quote" : "p";
}

export function setBlockStyle(style: string): Command {
  return (state, dispatch) => {
    const { tr, selection } = state;
    const quote = around(selection.$from, isQuote);
    if (style === "quote" && !quote) {
      const range = selection.$from.blockRange(
        selection.$to,
        (node) => node.type.contentMatch.matchType(types.container) !== null,
      );
      const wrapping = range && findWrapping(range, types.container);
      if (!range || !wrapping) return false;
      tr.wrap(range, wrapping);
    } else if (quote && (style === "quote" || blockStyle(state) + style === "quotep")) unwrap(tr, quote);
    else rename(tr, style);
    dispatch?.(tr.scrollIntoView());
    return true;
  };
}

/** A heading is followed by a paragraph, and both halves of bare text become paragraphs. */
export const splitParagraph = splitBlockAs((node, atEnd) => {
  if (node.type === types.bare) return { type: types.bare };
  return atEnd && !/^(div|dd|dt)$/.test(tagOf(node)) ? { type: types.paragraph } : null;
});

export const breakLine: Command = (state, dispatch) => {
  const { parent } = state.selection.$from;
  if (!parent.inlineContent) return false;
  const tr =
    parent.type === types.pre ? state.tr.insertText("\n") : state.tr.replaceSelectionWith(types.lineBreak.create());
  dispatch?.(tr.scrollIntoView());
  return true;
};

export const insertRule: Command = (state, dispatch) => {
  const tr = state.tr.replaceSelectionWith(types.opaqueBlock.create());
  if (!tr.selection.$from.parent.inlineContent) {
    const { to } = tr.selection;
    tr.insert(to, types.paragraph.create()).setSelection(Selection.near(tr.doc.resolve(to)));
  }
  dispatch?.(tr.scrollIntoView());
  return true;
};

function unwrap(tr: Transaction, container: Placed): void {
  const range = tr.doc.resolve(container.pos + 1).blockRange(tr.doc.resolve(endOf(container) - 1));
  for (const { node, pos } of childrenOf(container)) {
    if (node.type === types.bare) tr.setNodeAttribute(pos, "loose", false);
  }
  if (range) tr.lift(range, range.depth - 1);
}

function rename(tr: Transaction, tag: string): void {
  tr.doc.nodesBetween(tr.selection.from, tr.selection.to, (node, pos) => {
    if (node.type === types.bare) {
      if (tag !== "p") tr.setNodeMarkup(pos, types.paragraph, { markup: fresh(tag) });
    } else if ((node.type === types.paragraph || node.type === types.pre) && tagOf(node) !== tag) {
      tr.setNodeMarkup(pos, types.paragraph, { markup: renamed(markupOf(node), tag) });
    }
  });
}
