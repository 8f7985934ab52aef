import type { Mark } from "prosemirror-model";
import { type EditorState, TextSelection, type Transaction } from "prosemirror-state";
import type { TextLink } from "../contract";
import { fresh, markupOf, withAttributes } from "../html/markup";
import { markFor, schema, tagOf } from "../schema";
import { childrenOf, endOf } from "./around";
import { marksAtCaret } from "./formats";

interface Linked {
  readonly from: number;
  readonly to: number;
  readonly mark?: Mark;
}

export const isLink = (mark: Mark) => tagOf(mark) === "a";

/** The whole of the link that the selection lies in, or else the selection. */
export function linkedRange({ selection: { $from, from, to } }: EditorState): Linked {
  const siblings = childrenOf({ node: $from.parent, pos: $from.start() - 1 });
  for (const mark of [$from.nodeAfter, $from.nodeBefore].flatMap((node) => node?.marks.filter(isLink) ?? [])) {
    const others = siblings.filter(({ node }) => !mark.isInSet(node.marks));
    const start = Math.max($from.start(), ...others.map(endOf).filter((end) => end <= from));
    const end = Math.min($from.end(), ...others.map(({ pos }) => pos).filter((pos) => pos >= from));
    if (start < end && to <= end) return { from: start, to: end, mark };
  }
  return { from, to };
}

export function linkAt(state: EditorState): TextLink {
  const { from, to, mark } = linkedRange(state);
  const attributes = mark ? markupOf(mark).attributes : {};
  return {
    href: attributes.href ?? "",
    text: state.doc.textBetween(from, to, " ", ""),
    newTab: attributes.target === "_blank",
  };
}

export function setLink(state: EditorState, link: TextLink): Transaction {
  const { tr } = state;
  const range = linkedRange(state);
  const was = linkAt(state);
  const { from } = range;
  let { to } = range;
  const text = link.text || (from === to ? link.href : was.text);
  if (text !== was.text) {
    const marks = from === to ? marksAtCaret(state) : state.doc.nodeAt(from)?.marks;
    tr.replaceWith(from, to, schema.text(text, marks));
    to = tr.mapping.map(to);
  }
  tr.doc.nodesBetween(from, to, (node) => {
    for (const mark of node.marks.filter(isLink)) tr.removeMark(from, to, mark);
  });
  if (link.href) {
    const target = link.newTab === was.newTab ? {} : { target: link.newTab ? "_blank" : null };
    const markup = withAttributes(range.mark ? markupOf(range.mark) : fresh("a"), { href: link.href });
    tr.addMark(from, to, markFor(withAttributes(markup, target as Record<string, string | null>)));
  }
  return tr.setSelection(TextSelection.near(tr.doc.resolve(to), -1));
}

/** What is typed at either end of a link stays outside of it. */
export function marksOutsideLink(state: EditorState): readonly Mark[] | undefined {
  const { empty, $from } = state.selection;
  const marks = marksAtCaret(state);
  const goesOn = (mark: Mark) => [$from.nodeBefore, $from.nodeAfter].every((node) => mark.isInSet(node?.marks ?? []));
  const kept = marks.filter((mark) => !isLink(mark) || goesOn(mark));
  return empty && kept.length < marks.length ? kept : undefined;
}
