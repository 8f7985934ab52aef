/** Node types say how a thing is edited. Which element it is, with all its attributes, is in its markup. */
import { type Attrs, type Mark, type Node, type NodeSpec, Schema } from "prosemirror-model";
import { inertElement, inertFragment } from "./html/inert";
import { fresh, type Markup, markupOf, startTag } from "./html/markup";

/** The first choice is what a new list item or cell starts with. */
const SNUG = "(bare | block)+";

function element(tag: string, spec: NodeSpec): NodeSpec {
  return {
    attrs: { markup: { default: fresh(tag) } },
    toDOM: (node) => {
      const dom = inertElement(markupOf(node), "pando-group");
      // Folded, its text would be out of reach.
      if (dom instanceof HTMLDetailsElement) dom.open = true;
      return node.isLeaf ? dom : { dom, contentDOM: dom };
    },
    ...spec,
  };
}

function opaque(node: Node): HTMLElement {
  const shown = inertFragment(startTag(markupOf(node)));
  const only = shown.childNodes.length === 1 ? shown.firstChild : null;
  if (only instanceof HTMLElement && only.localName !== "br") return only;
  const wrapper = document.createElement(node.isInline ? "span" : "pando-text");
  wrapper.append(shown);
  return wrapper;
}

export const schema = new Schema({
  nodes: {
    doc: { content: "block+", attrs: { original: { default: null } } },
    paragraph: element("p", { group: "block", content: "inline*", defining: true, parseDOM: [{ tag: "p" }] }),
    /** Text with no element of its own. Loose text was read outside of a list item or a cell, and may stay so. */
    bare: { group: "block", content: "inline*", attrs: { loose: { default: false } }, toDOM: () => ["pando-text", 0] },
    pre: element("pre", { group: "block", content: "inline*", code: true, defining: true }),
    container: element("blockquote", { group: "block", content: "block+", defining: true }),
    list: element("ul", { group: "block", content: "item+" }),
    item: element("li", { content: SNUG, defining: true }),
    table: element("table", { group: "block", content: "caption? columns* section+", isolating: true }),
    caption: element("caption", { content: "inline*", isolating: true }),
    columns: element("colgroup", { selectable: false, toDOM: columns }),
    section: element("tbody", { content: "row+", allowGapCursor: false }),
    row: element("tr", { content: "cell*", allowGapCursor: false }),
    cell: element("td", { content: SNUG, isolating: true }),
    opaqueBlock: element("hr", { group: "block", toDOM: opaque }),
    text: { group: "inline" },
    picture: element("img", { group: "inline", inline: true, draggable: true }),
    lineBreak: element("br", {
      group: "inline",
      inline: true,
      selectable: false,
      leafText: () => "\n",
      parseDOM: [{ tag: "br" }],
    }),
    opaqueInline: element("wbr", { group: "inline", inline: true, toDOM: opaque }),
  },
  marks: {
    /** One type for all inline elements, as ProseMirror would otherwise nest them in the order of their types. */
    inline: { attrs: { markup: {} }, excludes: "", toDOM: (mark) => inertElement(markupOf(mark), "span") },
  },
});

export const types = schema.nodes;

export function markFor(markup: Markup): Mark {
  return schema.marks.inline.create({ markup });
}

export function attrsFor(tag: string): Attrs {
  return { markup: fresh(tag) };
}

/** Empty for text, bare text and the document. */
export function tagOf(owner: Node | Mark): string {
  return "markup" in owner.attrs ? markupOf(owner).tag : "";
}

/** Outside of a table, the parser would drop them. */
function columns(node: Node): HTMLElement {
  const table = inertFragment(`<table>${startTag(markupOf(node))}</table>`);
  return table.querySelector("colgroup") ?? document.createElement("colgroup");
}
