/** Moving and deleting from one cell to another. */
import { GapCursor } from "prosemirror-gapcursor";
import { type Command, Selection, TextSelection } from "prosemirror-state";
import { endOf } from "./around";
import { cellAround, gridAround } from "./grid";

/** From a cell's last or first line, browsers would go to the cell beside it. */
export function goToRow(step: 1 | -1): Command {
  return ({ doc, selection, tr }, dispatch, view) => {
    const { $from, empty } = selection;
    const grid = gridAround($from);
    if (!grid || !empty || !$from.parent.isTextblock || !view?.endOfTextblock(step > 0 ? "down" : "up")) return false;
    const { current, cells, table } = grid;
    const beyond = Selection.findFrom(doc.resolve(step > 0 ? $from.after() : $from.before()), step);
    if (beyond && beyond.from > current.pos && beyond.to < endOf(current)) return false;
    const row = step > 0 ? current.bottom : current.top - 1;
    const next = cells.find(
      (cell) => cell.top <= row && row < cell.bottom && cell.left <= current.left && current.left < cell.right,
    );
    const [above, below] = next ? [endOf(next), next.pos] : [table.pos, endOf(table)];
    const $edge = doc.resolve(step > 0 ? below : above);
    const outside = step > 0 ? $edge.nodeAfter : $edge.nodeBefore;
    dispatch?.(tr.setSelection(next || outside ? Selection.near($edge, step) : new GapCursor($edge)).scrollIntoView());
    return true;
  };
}

/** Fails beyond the first and the last cell, so that Tab leads out of the field from there. */
export function goToCell(step: 1 | -1): Command {
  return (state, dispatch) => {
    const grid = gridAround(state.selection.$from);
    const next = grid?.cells[grid.cells.indexOf(grid.current) + step];
    if (!next) return false;
    const content = TextSelection.between(state.doc.resolve(next.pos + 1), state.doc.resolve(endOf(next) - 1));
    dispatch?.(state.tr.setSelection(content).scrollIntoView());
    return true;
  };
}

/** Deletes a selection that starts or ends in a cell and goes beyond it, without joining cells. */
export const clearCells: Command = (state, dispatch) => {
  const { $from, $to, from, to } = state.selection;
  if (cellAround($from)?.pos === cellAround($to)?.pos) return false;
  const { tr } = state;
  state.doc.nodesBetween(from, to, (node, pos) => {
    const covered = from <= pos && pos + node.nodeSize <= to;
    if (covered && node.type.isInGroup("block")) tr.delete(tr.mapping.map(pos), tr.mapping.map(pos + node.nodeSize));
    else if (node.isInline) {
      tr.delete(tr.mapping.map(Math.max(pos, from)), tr.mapping.map(Math.min(pos + node.nodeSize, to)));
    } else return true;
    return false;
  });
  dispatch?.(tr.setSelection(Selection.near(tr.doc.resolve(from))));
  return true;
};
