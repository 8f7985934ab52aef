import { Fragment, type Node, type ResolvedPos, Slice } from "prosemirror-model";
import { types } from "../schema";

/** Makes blocks ready to go in at a position. Bare text at their ends flows into the text there, as may paragraphs. */
export function sliceOf(blocks: Node[], $at: ResolvedPos, paragraphsFlow: boolean): Slice {
  const content = Fragment.from(blocks);
  const inItem = $at.depth > 1 && $at.node(-1).type === types.item;
  if (inItem && blocks.every((node) => node.type === types.list)) return Slice.maxOpen(content, false);
  const open = (node: Node | null) =>
    Number(node?.type === types.bare || (paragraphsFlow && node?.type === types.paragraph));
  return new Slice(content, open(content.firstChild), open(content.lastChild));
}
