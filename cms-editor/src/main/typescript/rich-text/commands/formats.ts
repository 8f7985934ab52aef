/** Bold, italic and the other inline formats. */
import type { Mark } from "prosemirror-model";
import type { Command, EditorState, Transaction } from "prosemirror-state";
import { fresh, markupOf } from "../html/markup";
import { markFor, tagOf } from "../schema";

/** The elements that mean each format. The first is the one that the editor writes. */
export const FORMATS = {
  bold: ["strong", "b"],
  italic: ["em", "i"],
  underline: ["u"],
  strike: ["s", "strike", "del"],
  sub: ["sub"],
  sup: ["sup"],
  code: ["code"],
} as const;

export type Format = keyof typeof FORMATS;

const OPPOSITES: Partial<Record<Format, Format>> = { sub: "sup", sup: "sub" };
const LOOKS: string[] = [...Object.values(FORMATS).flat(), "big", "font", "mark", "small", "tt"];

export function hasFormat(state: EditorState, format: Format): boolean {
  const { empty, from, to } = state.selection;
  if (empty) return marksAtCaret(state).some(means(format));
  const texts: boolean[] = [];
  state.doc.nodesBetween(from, to, (node) => {
    if (node.text?.trim()) texts.push(node.marks.some(means(format)));
  });
  return texts.length > 0 && !texts.includes(false);
}

export function toggleFormat(format: Format): Command {
  return (state, dispatch) => {
    const { tr, selection } = state;
    const on = hasFormat(state, format);
    const unwanted = on ? format : OPPOSITES[format];
    if (unwanted) removeMarks(state, tr, means(unwanted));
    const mark = markFor(fresh(FORMATS[format][0]));
    if (!on && selection.empty) tr.addStoredMark(mark);
    else if (!on) {
      state.doc.nodesBetween(selection.from, selection.to, (node, pos) => {
        if (!node.isInline || node.marks.some(means(format))) return;
        tr.addMark(Math.max(pos, selection.from), Math.min(pos + node.nodeSize, selection.to), mark);
      });
    }
    dispatch?.(tr);
    return true;
  };
}

/** Links stay, and so do elements that say what the text is, such as a span with a language. */
export const clearFormats: Command = (state, dispatch) => {
  const isLook = (mark: Mark) => {
    const { tag, attributes } = markupOf(mark);
    return tag === "span" ? Object.keys(attributes).every((name) => /^(style|class)$/.test(name)) : LOOKS.includes(tag);
  };
  dispatch?.(removeMarks(state, state.tr, isLook));
  return true;
};

export function marksAtCaret(state: EditorState): readonly Mark[] {
  return state.storedMarks ?? state.selection.$from.marks();
}

function means(format: Format): (mark: Mark) => boolean {
  return (mark) => FORMATS[format].some((tag) => tag === tagOf(mark));
}

function removeMarks(state: EditorState, tr: Transaction, test: (mark: Mark) => boolean): Transaction {
  const { empty, from, to } = state.selection;
  if (empty) return tr.setStoredMarks(marksAtCaret(state).filter((mark) => !test(mark)));
  state.doc.nodesBetween(from, to, (node) => {
    for (const mark of node.marks.filter(test)) tr.removeMark(from, to, mark);
  });
  return tr;
}
