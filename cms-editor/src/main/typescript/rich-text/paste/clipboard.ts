import { deleteSelection } from "prosemirror-commands";
import { Fragment, type Node, Slice } from "prosemirror-model";
import { Plugin } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { clearCells } from "../commands/cells";
import { fresh, markupOf } from "../html/markup";
import { read } from "../html/read";
import { htmlOf, tokensOf } from "../html/tokens";
import { markFor, schema, types } from "../schema";
import { cleanPasted } from "./clean";
import { sliceOf } from "./slice";

/** What is moved within one text stays as it is. All else is cleaned, and never meets the browser's parser. */
export function clipboard(tools: readonly string[]): Plugin {
  let copied: { html: string; slice: Slice } | undefined;
  let arriving: Slice | undefined;

  function copy(view: EditorView, event: ClipboardEvent): boolean {
    const { selection } = view.state;
    if (selection.empty || !event.clipboardData) return false;
    const slice = selection.content();
    copied = { slice, html: `<!--${Math.random()}-->${htmlOf(tokensOf(innermost(slice)))}` };
    event.clipboardData.setData("text/html", copied.html);
    event.clipboardData.setData("text/plain", slice.content.textBetween(0, slice.content.size, "\n\n"));
    event.preventDefault();
    if (event.type === "cut" && !clearCells(view.state, view.dispatch)) deleteSelection(view.state, view.dispatch);
    return true;
  }

  return new Plugin({
    props: {
      handleDOMEvents: { copy, cut: copy },
      transformPastedHTML(html, view) {
        arriving =
          copied && html.includes(copied.html)
            ? copied.slice
            : sliceOf(blocksOf(cleanPasted(html, tools)), view.state.selection.$from, true);
        return "";
      },
      transformPasted(slice) {
        const result = arriving ?? slice;
        arriving = undefined;
        return result;
      },
      clipboardTextParser(text, $at) {
        const lines = text.split(/[\r\n]+/).map((line) => (line ? schema.text(line, $at.marks()) : null));
        const type = lines.length === 1 ? types.bare : types.paragraph;
        return new Slice(Fragment.from(lines.map((line) => type.create(null, line))), 1, 1);
      },
      // The browser would open a dropped file in place of the page.
      handleDrop: (_view, _event, slice) => !slice.size,
      handlePaste(view, _event, slice) {
        // With nothing left of it, the selection stays.
        if (slice.size) clearCells(view.state, view.dispatch);
        return !slice.size;
      },
    },
  });
}

/** Words from within one block are copied without the list or the table around them. */
function innermost({ content, openStart, openEnd }: Slice): Fragment {
  let inner = content;
  for (let depth = Math.min(openStart, openEnd); depth > 0 && inner.childCount === 1; depth--) {
    if (inner.child(0).isTextblock) return inner.child(0).content;
    inner = inner.child(0).content;
  }
  return content;
}

/** A few words keep the space at their ends, which reading drops. */
function blocksOf(clean: string): Node[] {
  const blocks = read(clean).blocks.map(merged);
  const [only] = blocks;
  if (blocks.length > 1 || only?.type !== types.bare) return blocks;
  const text = clean.replace(/<[^>]*>|^[\r\n]+|[\r\n]+$/g, "");
  const spaceIf = (edge: RegExp) => Fragment.from(edge.test(text) ? schema.text(" ") : null);
  return [only.copy(spaceIf(/^ \S/).append(only.content).append(spaceIf(/\S $/)))];
}

/** The cleaner formats each piece of text by itself. Without their origins, like marks join. */
function merged(node: Node): Node {
  if (!node.isInline) return node.copy(Fragment.fromArray(node.children.map(merged)));
  return node.mark(node.marks.map(markupOf).map(({ tag, attributes }) => markFor(fresh(tag, attributes))));
}
