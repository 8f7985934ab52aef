/** How the editor treats each kind of element. */
import { type HtmlNode, isElement, isText, names } from "./tree";

/** Visitors see nothing of these, so they stay in the source, out of the caret's way. */
export const UNSEEN = names("base embed input link meta param script style svg template title");

/** Shown and kept whole, but not edited. */
export const OPAQUE = names(`applet area audio button canvas col colgroup form hr iframe listing map math noembed
  noframes noscript object picture plaintext select source textarea track video wbr xmp`);

export const VOID = names("area base br col embed hr img input link meta param source track wbr");

/** Blocks that are edited as a paragraph if they hold only text. */
export const PARAGRAPHS = names("address caption dd div dt figcaption h1 h2 h3 h4 h5 h6 legend p pre summary");

export const BLOCKS = names(`${[...PARAGRAPHS].join(" ")} article aside blockquote center colgroup details dialog dir dl
  fieldset figure footer form header hgroup hr li main menu nav ol section table tbody td tfoot th thead tr ul`);

export function isUnseen(node: HtmlNode): boolean {
  if (!isElement(node)) return !isText(node);
  const anchor = node.tagName === "a" && !node.childNodes.length && !node.attrs.some(({ name }) => name === "class");
  return anchor || UNSEEN.has(node.tagName);
}

/** An inline element around blocks counts as one too. */
export function isBlock(node: HtmlNode): boolean {
  if (!isElement(node) || isUnseen(node)) return false;
  return BLOCKS.has(node.tagName) || (!OPAQUE.has(node.tagName) && node.childNodes.some(isBlock));
}

export function isBlank(node: HtmlNode): boolean {
  return isText(node) ? !/[^ \t\n\r\f]/.test(node.value) : isUnseen(node);
}
