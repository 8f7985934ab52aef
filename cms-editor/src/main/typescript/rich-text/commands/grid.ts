import type { ResolvedPos } from "prosemirror-model";
import { markupOf } from "../html/markup";
import { types } from "../schema";
import { around, childrenOf, type Placed } from "./around";

/** Right and bottom are the first column and row beyond it. */
export interface Cell extends Placed {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** A table as rows and columns, whatever its sections and its merged cells. */
export interface Grid {
  readonly table: Placed;
  readonly rows: (Placed & { readonly section: Placed })[];
  readonly cells: Cell[];
  readonly current: Cell;
}

export function cellAround($pos: ResolvedPos): Placed | undefined {
  return around($pos, (node) => node.type === types.cell);
}

export function gridAround($pos: ResolvedPos): Grid | undefined {
  const table = around($pos, (node) => node.type === types.table);
  if (!table) return undefined;
  const rows = childrenOf(table)
    .filter(({ node }) => node.type === types.section)
    .flatMap((section) => childrenOf(section).map((row) => ({ ...row, section })));
  const cells: Cell[] = [];
  rows.forEach((row, top) => {
    const fromAbove = cells.filter((cell) => cell.bottom > top);
    const rowsLeft = rows.slice(top).filter(({ section }) => section === row.section).length;
    let left = 0;
    for (const cell of childrenOf(row)) {
      while (fromAbove.some((other) => other.left <= left && left < other.right)) left++;
      const right = left + span(cell, "colspan");
      cells.push({ ...cell, left, right, top, bottom: top + Math.min(span(cell, "rowspan"), rowsLeft) });
      left = right;
    }
  });
  const pos = cellAround($pos)?.pos;
  const current = cells.find((cell) => cell.pos === pos);
  return current && { table, rows, cells, current };
}

function span({ node }: Placed, name: string): number {
  return Math.min(Math.max(parseInt(markupOf(node).attributes[name] ?? "") || 1, 1), 1000);
}
