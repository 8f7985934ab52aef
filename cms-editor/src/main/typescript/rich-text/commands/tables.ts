import type { Node } from "prosemirror-model";
import { type Command, Selection, type Transaction } from "prosemirror-state";
import { markupOf, renamed, withAttributes } from "../html/markup";
import { attrsFor, tagOf, types } from "../schema";
import { endOf, type Placed } from "./around";
import { type Cell, type Grid, gridAround } from "./grid";

export const insertTable: Command = (state, dispatch) => {
  const row = (tag: string) => types.row.create(null, [tag, tag, tag].map(emptyCell));
  const table = types.table.create(null, [
    types.section.create(attrsFor("thead"), row("th")),
    types.section.create(null, [row("td"), row("td")]),
  ]);
  const tr = state.tr.replaceSelectionWith(table, false);
  tr.doc.descendants((node, pos) => {
    if (node === table) caretNear(tr, pos);
  });
  dispatch?.(tr.scrollIntoView());
  return true;
};

export const addRowAbove = inTable((tr, grid) => addRow(tr, grid, grid.current.top, grid.current.top));
export const addRowBelow = inTable((tr, grid) => addRow(tr, grid, grid.current.bottom, grid.current.bottom - 1));
export const addColumnBefore = inTable((tr, grid) => addColumn(tr, grid, grid.current.left));
export const addColumnAfter = inTable((tr, grid) => addColumn(tr, grid, grid.current.right));
export const removeTable = inTable((tr, { table }) => remove(tr, table));

export const removeRow = inTable((tr, grid) => {
  const { top } = grid.current;
  const row = grid.rows[top];
  if (!row || grid.rows.length === 1) return remove(tr, grid.table);
  for (const cell of grid.cells.filter((cell) => cell.top <= top && top < cell.bottom && height(cell) > 1)) {
    const markup = spanning(cell, "rowspan", height(cell) - 1);
    if (cell.top < top) tr.setNodeAttribute(tr.mapping.map(cell.pos), "markup", markup);
    else tr.insert(tr.mapping.map(slot(grid, top + 1, cell.left)), types.cell.create({ markup }, cell.node.content));
  }
  return remove(tr, row.section.node.childCount === 1 ? row.section : row);
});

export const removeColumn = inTable((tr, { table, cells, current: { left } }) => {
  if (cells.every((cell) => cell.right <= 1)) return remove(tr, table);
  for (const cell of cells.filter((cell) => cell.left <= left && left < cell.right)) {
    if (width(cell) === 1) remove(tr, cell);
    else tr.setNodeAttribute(tr.mapping.map(cell.pos), "markup", spanning(cell, "colspan", width(cell) - 1));
  }
  return tr;
});

export function hasHeaderRow({ cells }: Grid): boolean {
  return cells.every((cell) => cell.top > 0 || tagOf(cell.node) === "th");
}

export const toggleHeaderRow = inTable((tr, grid) => {
  const on = !hasHeaderRow(grid);
  for (const { node, pos } of grid.cells.filter((cell) => cell.top === 0)) {
    tr.setNodeAttribute(pos, "markup", withAttributes(renamed(markupOf(node), on ? "th" : "td"), { scope: null }));
  }
  const section = grid.rows[0]?.section;
  if (section?.node.childCount === 1 && grid.rows.length > 1) {
    tr.setNodeAttribute(section.pos, "markup", renamed(markupOf(section.node), on ? "thead" : "tbody"));
  }
  return tr;
});

function inTable(change: (tr: Transaction, grid: Grid) => Transaction): Command {
  return (state, dispatch) => {
    const grid = gridAround(state.selection.$from);
    if (grid) dispatch?.(change(state.tr, grid).scrollIntoView());
    return grid !== undefined;
  };
}

/** The new row gets this index, and is modelled on its neighbour. One below the heading starts the body. */
function addRow(tr: Transaction, grid: Grid, index: number, neighbour: number): Transaction {
  const [beside, next] = [grid.rows[neighbour], grid.rows[index]];
  if (!beside) return tr;
  const startsBody = next !== undefined && next.section !== beside.section && tagOf(beside.section.node) === "thead";
  const model = grid.cells.filter((cell) => cell.top <= neighbour && neighbour < cell.bottom);
  const hasRowHeaders = model.some((cell) => tagOf(cell.node) === "td");
  const inHead = !startsBody && tagOf(beside.section.node) === "thead";
  const cells: Node[] = [];
  for (const cell of model.sort((a, b) => a.left - b.left)) {
    if (cell.top < index && index < cell.bottom) {
      tr.setNodeAttribute(cell.pos, "markup", spanning(cell, "rowspan", height(cell) + 1));
    } else {
      const tag = hasRowHeaders || inHead ? tagOf(cell.node) : "td";
      cells.push(...Array.from({ length: width(cell) }, () => emptyCell(tag)));
    }
  }
  const pos = next && (startsBody || next === beside) ? next.pos : endOf(beside);
  return caretNear(tr.insert(pos, types.row.create(null, cells)), pos);
}

function addColumn(tr: Transaction, grid: Grid, column: number): Transaction {
  grid.rows.forEach((_, row) => {
    const cells = grid.cells.filter((cell) => cell.top <= row && row < cell.bottom);
    const crossing = cells.find((cell) => cell.left < column && column < cell.right);
    if (!crossing) {
      const pos = tr.mapping.map(slot(grid, row, column));
      tr.insert(pos, emptyCell(cells.every((cell) => tagOf(cell.node) === "th") ? "th" : "td"));
      if (row === grid.current.top) caretNear(tr, pos);
    } else if (crossing.top === row) {
      tr.setNodeAttribute(tr.mapping.map(crossing.pos), "markup", spanning(crossing, "colspan", width(crossing) + 1));
    }
  });
  return tr;
}

/** Where a cell goes that is to be in this row and column. */
function slot({ rows, cells, table }: Grid, row: number, column: number): number {
  return cells.find((cell) => cell.top === row && cell.left >= column)?.pos ?? endOf(rows[row] ?? table) - 1;
}

function remove(tr: Transaction, part: Placed): Transaction {
  return tr.delete(tr.mapping.map(part.pos), tr.mapping.map(endOf(part)));
}

function caretNear(tr: Transaction, pos: number): Transaction {
  return tr.setSelection(Selection.near(tr.doc.resolve(pos)));
}

function emptyCell(tag: string): Node {
  return types.cell.create(attrsFor(tag), types.bare.create());
}

function spanning(cell: Cell, name: "colspan" | "rowspan", count: number) {
  return withAttributes(markupOf(cell.node), { [name]: count > 1 ? String(count) : null });
}

function width(cell: Cell): number {
  return cell.right - cell.left;
}

function height(cell: Cell): number {
  return cell.bottom - cell.top;
}
