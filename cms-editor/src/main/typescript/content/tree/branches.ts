/** The parts of the tree that are open, as the server last listed them. See TreeServlet.java. */
import { ask, Failure } from "../../shell/requests";
import { subject } from "../../shell/store";
import { inLibrary, LIBRARY, ROOT, type Ref, type Sort } from "../open-item";

const PAGE_SIZE = 50;

export interface TreeNode {
  item: Ref;
  sort: Sort;
  opens: boolean;
  linked: boolean;
}

export interface Branch {
  rows: TreeNode[];
  offset: number;
  total: number;
}

export const TOP = inLibrary ? LIBRARY : ROOT;

export const branches = new Map<string, Branch>();

function page(parent: string, offset: number, around = ""): Promise<Branch> {
  return ask<Branch>("content/tree", {
    under: { page: parent, language: subject().language },
    folders: inLibrary,
    offset,
    around,
  });
}

/** Opens it at the page that has a certain child, unless that shows already. */
export async function expand(parent: string, around = ""): Promise<void> {
  const known = branches.get(parent);
  if (!known || (around && !known.rows.some(({ item }) => item.id === around)))
    branches.set(parent, await page(parent, 0, around));
}

export async function extend(parent: string, earlier: boolean): Promise<void> {
  const known = branches.get(parent);
  if (!known) return;
  const more = await page(parent, earlier ? known.offset - PAGE_SIZE : known.offset + known.rows.length);
  const fresh = more.rows.filter((row) => !known.rows.some(({ item }) => item.id === row.item.id));
  branches.set(parent, {
    total: more.total,
    offset: Math.min(known.offset, more.offset),
    rows: earlier ? [...fresh, ...known.rows] : [...known.rows, ...fresh],
  });
}

/** Lists again all that is open, as far as it was. A branch that can't be listed any more is closed. */
export async function relist(): Promise<void> {
  await Promise.all(
    Array.from(branches, async ([parent, { offset, rows }]) => {
      const starts = Array.from(
        { length: Math.max(1, Math.ceil(rows.length / PAGE_SIZE)) },
        (_, at) => offset + at * PAGE_SIZE,
      );
      try {
        const pages = await Promise.all(starts.map((start) => page(parent, start)));
        if (branches.has(parent))
          branches.set(parent, { offset, total: pages[0]?.total ?? 0, rows: pages.flatMap((each) => each.rows) });
      } catch (error) {
        if (Failure.of(error).status === 404) branches.delete(parent);
      }
    }),
  );
}
