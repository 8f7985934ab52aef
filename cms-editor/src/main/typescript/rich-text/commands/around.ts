import type { Node, ResolvedPos } from "prosemirror-model";

export interface Placed {
  readonly node: Node;
  /** The position before it. */
  readonly pos: number;
}

/** The innermost node around a position that passes the test. */
export function around($pos: ResolvedPos, test: (node: Node) => boolean): Placed | undefined {
  for (let depth = $pos.depth; depth > 0; depth--) {
    if (test($pos.node(depth))) return { node: $pos.node(depth), pos: $pos.before(depth) };
  }
  return undefined;
}

export function childrenOf(parent: Placed): Placed[] {
  const children: Placed[] = [];
  parent.node.forEach((node, offset) => children.push({ node, pos: parent.pos + 1 + offset }));
  return children;
}

export function endOf({ node, pos }: Placed): number {
  return pos + node.nodeSize;
}
