import { liftListItem, sinkListItem, wrapRangeInList } from "prosemirror-schema-list";
import type { Command, EditorState } from "prosemirror-state";
import { fresh, markupOf, renamed, startTag, withAttributes } from "../html/markup";
import { attrsFor, tagOf, types } from "../schema";
import { around, childrenOf, type Placed } from "./around";

export function listAround({ selection }: EditorState): Placed | undefined {
  const nearest = around(selection.$from, (node) => node.type === types.list || node.type === types.cell);
  return nearest?.node.type === types.list ? nearest : undefined;
}

export function toggleList(tag: "ul" | "ol"): Command {
  return (state, dispatch) => {
    const list = listAround(state);
    if (list && tagOf(list.node) === tag) return outdent(state, dispatch);
    const { tr, selection } = state;
    if (list) {
      const markup = withAttributes(renamed(markupOf(list.node), tag), { type: null, start: null, reversed: null });
      tr.setNodeAttribute(list.pos, "markup", markup);
    } else {
      const range = selection.$from.blockRange(selection.$to);
      if (!range || !wrapRangeInList(tr, range, types.list, attrsFor(tag))) return false;
      const node = tr.doc.nodeAt(range.start);
      for (const text of node ? childrenOf({ node, pos: range.start }).flatMap(childrenOf) : []) {
        const plain = text.node.type === types.bare || /^<p\s*>$/i.test(startTag(markupOf(text.node)));
        if (plain) tr.setNodeMarkup(text.pos, types.bare, { loose: false });
      }
    }
    dispatch?.(tr.scrollIntoView());
    return true;
  };
}

export const outdent = liftListItem(types.item);

/** The list that this makes is of the same kind as the one around it. */
export const indent: Command = (state, dispatch) =>
  sinkListItem(types.item)(state, (tr) => {
    const outer = listAround(state);
    const inner = around(tr.selection.$from, (node) => node.type === types.list);
    if (outer && inner && markupOf(inner.node) === types.list.create().attrs.markup) {
      tr.setNodeAttribute(inner.pos, "markup", fresh(tagOf(outer.node)));
    }
    dispatch?.(tr);
  });
