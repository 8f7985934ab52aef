/** Carries a selection from one rendering of a value to another, by counting what both of them show. */
import { type Selection, TextSelection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";

/** A character other than white space, a picture, or a block with nothing in it. */
interface Landmark {
  readonly node: Node;
  readonly from: number;
  readonly to: number;
}

interface Point {
  /** How many landmarks lie before it. */
  readonly passed: number;
  /** It belongs to the next landmark, and not to the last one. */
  readonly leading: boolean;
}

export interface Caret {
  readonly anchor: Point;
  readonly head: Point;
}

const BLOCKS = "p, li, td, th, h1, h2, h3, h4, h5, h6, div, pre, blockquote, dt, dd, caption, figcaption";

export function caretIn(element: HTMLElement): Caret | undefined {
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = element.ownerDocument.getSelection() ?? {};
  if (!anchorNode || !focusNode || !(element.contains(anchorNode) || element.contains(focusNode))) return undefined;
  const landmarks = landmarksIn(element);
  return { anchor: pointAt(anchorNode, anchorOffset, landmarks), head: pointAt(focusNode, focusOffset, landmarks) };
}

export function selectionAt(caret: Caret, view: EditorView): Selection {
  const landmarks = landmarksIn(view.dom);
  const { doc } = view.state;
  const resolve = ({ passed, leading }: Point) => {
    const next = leading || !passed ? landmarks[passed] : undefined;
    const last = landmarks[Math.min(passed, landmarks.length) - 1];
    if (next) return doc.resolve(view.posAtDOM(next.node, next.from));
    return doc.resolve(last ? view.posAtDOM(last.node, last.to) : 0);
  };
  // A triple click ends at the start of the next block, which is not meant to be part of it.
  const spills = caret.head.passed > caret.anchor.passed && resolve(caret.head).parentOffset === 0;
  const head = spills ? { ...caret.head, leading: false } : caret.head;
  return TextSelection.between(resolve(caret.anchor), resolve(head), 1);
}

function pointAt(node: Node, offset: number, landmarks: Landmark[]): Point {
  const range = new Range();
  range.setStart(node, offset);
  const found = landmarks.findIndex(
    (landmark) =>
      range.comparePoint(landmark.node, landmark.to) > 0 || (isEmpty(landmark) && landmark.node.contains(node)),
  );
  const passed = found < 0 ? landmarks.length : found;
  const [last, next] = [landmarks[passed - 1], landmarks[passed]];
  const touchesLast = last?.node === node && last.to === offset;
  return { passed, leading: !touchesLast && next !== undefined && blockOf(next.node) === blockOf(node) };
}

function landmarksIn(root: HTMLElement): Landmark[] {
  const landmarks: Landmark[] = [];
  const visit = (parent: Node) => {
    parent.childNodes.forEach((node, index) => {
      if (node instanceof Text) {
        for (const { index: from } of node.data.matchAll(/[^ \t\n\r\f]/g)) landmarks.push({ node, from, to: from + 1 });
      } else if (node instanceof HTMLImageElement) {
        if (!node.matches(".ProseMirror-separator")) landmarks.push({ node: parent, from: index, to: index + 1 });
      } else {
        const count = landmarks.length;
        visit(node);
        if (landmarks.length === count && blockOf(node) === node) landmarks.push({ node, from: 0, to: 0 });
      }
    });
  };
  visit(root);
  return landmarks;
}

function isEmpty({ from, to }: Landmark): boolean {
  return from === to;
}

function blockOf(node: Node): Element | null | undefined {
  return (node instanceof Element ? node : node.parentElement)?.closest(BLOCKS);
}
