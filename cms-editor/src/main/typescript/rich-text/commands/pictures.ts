import { type EditorState, NodeSelection, type Transaction } from "prosemirror-state";
import type { TextPicture } from "../contract";
import { addressOf, learnAddresses } from "../html/inert";
import { fresh, markupOf, withAttributes } from "../html/markup";
import { types } from "../schema";

export function selectedPicture({ selection: { $from, from, to } }: EditorState) {
  return to === from + 1 && $from.nodeAfter?.type === types.picture ? $from.nodeAfter : undefined;
}

export function pictureAt(state: EditorState): TextPicture {
  const picture = selectedPicture(state);
  const { src = "", alt = null } = picture ? markupOf(picture).attributes : {};
  return { src, alt, address: addressOf(src) };
}

export function setPicture(state: EditorState, { src, alt, address }: TextPicture): Transaction {
  const { tr, selection } = state;
  const picture = selectedPicture(state);
  if (!src) return picture ? tr.deleteSelection() : tr;
  learnAddresses({ [src]: address });
  if (!picture)
    return tr.replaceSelectionWith(types.picture.create({ markup: withAttributes(fresh("img"), { src, alt }) }));
  let markup = markupOf(picture);
  // These describe the former file, and would distort or hide the new one.
  if (markup.attributes.src !== src) markup = withAttributes(markup, { width: null, height: null, srcset: null });
  tr.setNodeAttribute(selection.from, "markup", withAttributes(markup, { src, alt }));
  return tr.setSelection(NodeSelection.create(tr.doc, selection.from));
}
