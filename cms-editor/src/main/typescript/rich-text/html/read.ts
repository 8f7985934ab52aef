import type { Node, NodeType } from "prosemirror-model";
import { types } from "../schema";
import { isBlank, isBlock, isUnseen, OPAQUE, PARAGRAPHS } from "./elements";
import { Places } from "./places";
import { readInline } from "./read-inline";
import { type HtmlElement, type HtmlNode, isElement, parseHtml } from "./tree";

const TABLE = /^(caption )?(colgroup )*((thead|tbody|tfoot) )+$/;

/** Any HTML gives blocks. What the schema has no better type for becomes a container, or is kept whole. */
export function read(html: string): { blocks: Node[]; places: Places } {
  const places = new Places(html);
  return { blocks: new Reader(places).flow(parseHtml(html), true), places };
}

class Reader {
  constructor(private readonly places: Places) {}

  flow(nodes: HtmlNode[], loose: boolean): Node[] {
    const blocks: Node[] = [];
    let run: HtmlNode[] = [];
    for (const node of nodes) {
      if (isElement(node) && isBlock(node)) {
        blocks.push(...this.bare(run, loose), this.block(node));
        run = [];
      } else run.push(node);
    }
    return [...blocks, ...this.bare(run, loose)];
  }

  private bare(run: HtmlNode[], loose: boolean): Node[] {
    const inline = readInline(run, this.places, false);
    if (inline.length) return [types.bare.create({ loose }, inline)];
    const spacer = run.filter(isElement).find((node) => node.tagName === "br");
    return spacer && loose ? [this.whole(types.opaqueBlock, spacer)] : [];
  }

  private block(element: HtmlElement): Node {
    const { tagName: tag, childNodes: children } = element;
    if (OPAQUE.has(tag)) return this.whole(types.opaqueBlock, element);
    if (tag === "table") return this.table(element);
    if (children.every(isBlank) && !/^(p|h\d|pre)$/.test(tag)) return this.whole(types.opaqueBlock, element);
    if (PARAGRAPHS.has(tag) && !children.some(isBlock)) {
      return this.textblock(tag === "pre" ? types.pre : types.paragraph, element);
    }
    if ((tag === "ul" || tag === "ol") && /^(li )+$/.test(outline(element))) {
      return this.parent(types.list, element, (item) => this.holder(types.item, item));
    }
    return tag === "pre" ? this.whole(types.opaqueBlock, element) : this.holder(types.container, element);
  }

  private table(table: HtmlElement): Node {
    const sections = partsOf(table).filter((part) => part.tagName.startsWith("t"));
    const regular =
      TABLE.test(outline(table)) &&
      sections.every((section) => /^(tr )+$/.test(outline(section))) &&
      sections.flatMap(partsOf).every((row) => /^(t[dh] )*$/.test(outline(row)));
    if (!regular) return this.whole(types.opaqueBlock, table);
    return this.parent(types.table, table, (part) => {
      if (part.tagName === "caption") return this.textblock(types.caption, part);
      if (part.tagName === "colgroup") return this.whole(types.columns, part);
      return this.parent(types.section, part, (row) =>
        this.parent(types.row, row, (cell) => this.holder(types.cell, cell)),
      );
    });
  }

  private parent(type: NodeType, element: HtmlElement, readPart: (part: HtmlElement) => Node): Node {
    for (const node of element.childNodes.filter(isUnseen)) this.places.passOver(node);
    return type.create({ markup: this.places.tags(element) }, partsOf(element).map(readPart));
  }

  private holder(type: NodeType, element: HtmlElement): Node {
    const loose = type === types.container;
    const markup = this.places.tags(element);
    const blocks = this.flow(element.childNodes, loose);
    return type.create({ markup }, blocks.length ? blocks : types.bare.create({ loose }));
  }

  private textblock(type: NodeType, element: HtmlElement): Node {
    const markup = this.places.tags(element);
    return type.create({ markup }, readInline(element.childNodes, this.places, type === types.pre));
  }

  private whole(type: NodeType, element: HtmlElement): Node {
    return type.create({ markup: this.places.whole(element) });
  }
}

function partsOf(element: HtmlElement): HtmlElement[] {
  return element.childNodes.filter(isElement).filter((node) => !isUnseen(node));
}

/** The names of the children that count, each followed by a space. */
function outline(element: HtmlElement): string {
  return element.childNodes.map((node) => (isBlank(node) ? "" : `${node.nodeName} `)).join("");
}
