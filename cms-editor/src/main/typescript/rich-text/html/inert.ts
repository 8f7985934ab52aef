/** The only way from markup into the browser's DOM. It builds from an allow-list, much as the server does for pages. */
import { UNSEEN } from "./elements";
import type { Markup } from "./markup";
import { attributesOf, type HtmlNode, isElement, isText, names, parseHtml } from "./tree";

const TAGS = names(`a abbr address article aside audio b bdi bdo blockquote br button caption center cite code col
  colgroup dd del details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hr i iframe img ins kbd
  li mark nav ol p picture pre q s samp section small source span strike strong sub summary sup table tbody td tfoot th
  thead time tr u ul var video wbr`);

/** Without id, name and data-*, by which content could pass for a part of the editor. */
const ATTRIBUTES = names(`abbr align alt aria-hidden aria-label border cellpadding cellspacing class color colspan
  controls datetime dir face frameborder height hspace lang open reversed role rowspan scope size span start target title
  type valign value vspace width`);

const ADDRESSES = names("href poster src");

/** Shared by all fields, so that a picture still shows when it is copied from one to another. */
const mediaAddresses = new Map<string, string>();

export function learnAddresses(addresses: Record<string, string>): void {
  for (const [stored, address] of Object.entries(addresses)) mediaAddresses.set(stored, address);
}

export function addressOf(stored: string): string {
  return mediaAddresses.get(stored) ?? stored.replace(/^\/?[~-]\/media\//i, "/-/media/");
}

export function isSafeAddress(address: string): boolean {
  // Browsers pass over control characters and spaces before they look for a scheme.
  const scheme = /^([a-z][a-z0-9+.-]*):/i.exec(address.replace(/[^!-\uffff]/g, ""))?.[1];
  return scheme === undefined || /^(https?|mailto|tel|sms|ftp)$/i.test(scheme);
}

/** An element that pages leave out becomes the stand-in, without attributes. */
export function inertElement({ tag, attributes }: Pick<Markup, "tag" | "attributes">, standIn: string): HTMLElement {
  if (!TAGS.has(tag)) return document.createElement(standIn);
  const element = document.createElement(tag);
  if (tag === "iframe") element.setAttribute("sandbox", "");
  for (const [name, value] of Object.entries(attributes)) {
    // A strict policy refuses the style attribute, but not the object model.
    if (name === "style") element.style.cssText = value;
    else if (ATTRIBUTES.has(name)) element.setAttribute(name, value);
    else if (ADDRESSES.has(name) && mayLoad(tag, value)) {
      element.setAttribute(name, name === "href" ? value : addressOf(value));
    }
  }
  if (tag === "button") element.setAttribute("type", "button");
  return element;
}

export function inertFragment(html: string): DocumentFragment {
  const fragment = document.createDocumentFragment();
  append(fragment, parseHtml(html));
  return fragment;
}

function mayLoad(tag: string, address: string): boolean {
  if (tag === "iframe") return /^(https?:)?\/\//i.test(address);
  return isSafeAddress(address) || (tag === "img" && /^data:image\/(png|gif|jpeg|webp);/i.test(address));
}

function append(parent: ParentNode, nodes: HtmlNode[]): void {
  for (const node of nodes) {
    if (isText(node)) parent.append(node.value);
    if (!isElement(node) || UNSEEN.has(node.tagName)) continue;
    const shown = TAGS.has(node.tagName)
      ? parent.appendChild(inertElement({ tag: node.tagName, attributes: attributesOf(node) }, "span"))
      : parent;
    append(shown, node.childNodes);
  }
}
