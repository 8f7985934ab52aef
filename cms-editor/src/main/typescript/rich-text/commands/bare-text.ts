import type { Node } from "prosemirror-model";
import { Plugin, type Transaction } from "prosemirror-state";
import { fresh, markupOf } from "../html/markup";
import { tagOf, types } from "../schema";

/** Decides after each change which text has a paragraph around it, and which has none. */
export const bareText = new Plugin({
  appendTransaction(transactions, old, state) {
    if (!transactions.some((tr) => tr.docChanged)) return null;
    const { tr } = state;
    if (wasTypedOver(old.doc, state.doc)) tr.setNodeMarkup(0, types.bare, { loose: true });
    else addParagraphs(tr);
    return tr.docChanged ? tr.setStoredMarks(state.storedMarks) : null;
  },
});

/** A value that was all bare text stays so, where ProseMirror would fill the emptied document with a paragraph. */
function wasTypedOver(old: Node, doc: Node): boolean {
  const only = doc.child(0);
  const filledIn = doc.childCount === 1 && tagOf(only) === "p" && markupOf(only).origin === 0;
  return filledIn && old.childCount === 1 && old.child(0).type === types.bare;
}

/** For bare text that has left its list item, or would run into other bare text once it is stored. */
function addParagraphs(tr: Transaction): void {
  tr.doc.descendants((node, pos, parent, index) => {
    if (node.type !== types.bare || !parent) return !node.isTextblock;
    const atHome = node.attrs.loose === true || parent.type === types.item || parent.type === types.cell;
    const crowded = [index - 1, index + 1].some((beside) => parent.maybeChild(beside)?.type === types.bare);
    if (crowded || !atHome) tr.setNodeMarkup(pos, types.paragraph, { markup: fresh("p") });
    return false;
  });
}
