import { type Format, FORMATS } from "../commands/formats";
import { BLOCKS, isUnseen, OPAQUE } from "../html/elements";
import { isSafeAddress } from "../html/inert";
import { escapeText, fresh, startTag } from "../html/markup";
import { attributesOf, type HtmlElement, type HtmlNode, isElement, isText, names, parseHtml } from "../html/tree";
import { isWordMarker, type Level, nestedLists, wordLevel } from "./lists";
import { type Looks, looksWithin, styleOf } from "./looks";

/** A line of inline markup that is yet to get its tag, an item of a list, or a finished block. */
interface Block {
  readonly html: string;
  readonly isLine?: boolean;
  readonly level?: Level;
}

interface Context {
  readonly looks: Looks;
  /** The start tag of the link around. */
  readonly link?: string;
  readonly level?: Level;
  readonly inHeading?: boolean;
  readonly inPre?: boolean;
}

const LOOKED_INTO = names("form hr picture");
const PICTURE_ADDRESS = /^(https?:\/\/|\/|[~-]\/media\/)/i;

/** Writes foreign HTML anew, with nothing but its text and what the given tools could have made. */
export function cleanPasted(html: string, tools: readonly string[]): string {
  const blocks = new Cleaner(tools).flow(parseHtml(html), { looks: {} });
  return snug(blocks);
}

class Cleaner {
  constructor(private readonly tools: readonly string[]) {}

  flow(nodes: HtmlNode[], context: Context): Block[] {
    const blocks: Block[] = [];
    let line = "";
    const endLine = () => {
      if (/<img|[^\s]/.test(line.replace(/<(?!img)[^>]*>|&nbsp;/g, ""))) blocks.push({ html: line, isLine: true });
      line = "";
    };
    const visit = (node: HtmlNode, outer: Context) => {
      if (isText(node)) line += this.formatted(textHtml(node.value, outer), outer);
      if (!isElement(node) || isDropped(node)) return;
      const inner = this.within(node, outer);
      if (node.tagName === "br") line += "<br>";
      else if (node.tagName === "img") line += this.picture(node, outer);
      else if (BLOCKS.has(node.tagName)) {
        endLine();
        blocks.push(...this.block(node, inner));
      } else for (const child of node.childNodes) visit(child, inner);
    };
    for (const node of nodes) visit(node, context);
    endLine();
    return blocks;
  }

  private within(element: HtmlElement, outer: Context): Context {
    const { tagName: tag } = element;
    const { href = "" } = attributesOf(element);
    const links = tag === "a" && href !== "" && isSafeAddress(href) && this.has("link");
    const isList = tag === "ul" || tag === "ol";
    return {
      looks: looksWithin(element, outer.looks),
      link: links
        ? tagWith(element, "a", "href", ...(attributesOf(element).target === "_blank" ? ["target"] : []))
        : outer.link,
      level: isList ? { depth: (outer.level?.depth ?? 0) + 1, tag } : outer.level,
      inHeading: outer.inHeading === true || (this.has(tag) && /^h\d$/.test(tag)),
      inPre: outer.inPre === true || tag === "pre",
    };
  }

  private block(element: HtmlElement, context: Context): Block[] {
    const { tagName: tag } = element;
    if (tag === "hr") return this.has("rule") ? [{ html: "<hr>" }] : [];
    if (tag === "table" && this.has("table")) return [{ html: this.tablePart(element, context) }];
    const blocks = this.flow(element.childNodes, context);
    if (/^h\d$/.test(tag) && this.has(tag)) {
      return blocks.map((block) => (block.isLine ? { html: `<${tag}>${block.html}</${tag}>` } : block));
    }
    if (tag === "blockquote" && this.has("quote") && blocks.length) {
      return [{ html: `<blockquote>${joined(blocks)}</blockquote>` }];
    }
    const level = tag === "li" ? itemLevel(element, context) : wordLevel(element);
    const allowed = level && this.allowed(level);
    if (!allowed) return blocks;
    const own = blocks.filter((block) => !block.level);
    return [...(own.length ? [{ html: snug(own), level: allowed }] : []), ...blocks.filter((block) => block.level)];
  }

  /** A list of a kind that the profile lacks becomes one of the other kind, or else paragraphs. */
  private allowed(level: Level): Level | undefined {
    const tags = (["ul", "ol"] as const).filter((tag) => this.has(tag === "ul" ? "bullets" : "numbers"));
    const tag = tags.includes(level.tag) ? level.tag : tags[0];
    return tag && { ...level, tag };
  }

  private tablePart(element: HtmlElement, outer: Context): string {
    const { tagName: tag, childNodes } = element;
    const context = { looks: looksWithin(element, outer.looks), inHeading: tag === "th" };
    const content = /^(td|th|caption)$/.test(tag)
      ? snug(this.flow(childNodes, context))
      : childNodes
          .filter(isElement)
          .filter((child) => /^(caption|thead|tbody|tfoot|tr|td|th)$/.test(child.tagName))
          .map((child) => this.tablePart(child, context))
          .join("");
    const spans = ["colspan", "rowspan"].filter((name) => Number(attributesOf(element)[name]) > 1);
    return `${tagWith(element, tag, ...spans)}${content}</${tag}>`;
  }

  /** Pictures on the author's own disk, and those within the clipboard, belong in the library first. */
  private picture(element: HtmlElement, { link }: Context): string {
    if (!this.has("picture") || !PICTURE_ADDRESS.test(attributesOf(element).src ?? "")) return "";
    return this.formatted(tagWith(element, "img", "src", "alt"), { looks: {}, link });
  }

  /** Headings are bold and links are underlined as it is. */
  private formatted(html: string, { looks, link, inHeading }: Context): string {
    const shown = { ...looks, bold: looks.bold && !inHeading, underline: looks.underline && !link };
    for (const format of Object.keys(FORMATS) as Format[]) {
      const [tag] = FORMATS[format];
      if (shown[format] && this.has(format)) html = `<${tag}>${html}</${tag}>`;
    }
    return link ? `${link}${html}</a>` : html;
  }

  private has(tool: string): boolean {
    return this.tools.includes(tool);
  }
}

function isDropped(element: HtmlElement): boolean {
  const { tagName: tag } = element;
  return (
    isUnseen(element) ||
    (OPAQUE.has(tag) && !LOOKED_INTO.has(tag)) ||
    /^(xml|[vw]:.*)$/.test(tag) ||
    isWordMarker(element) ||
    styleOf(element, "display")?.trim() === "none" ||
    attributesOf(element).class === "Apple-interchange-newline"
  );
}

/** Word in the browser gives each item a list of its own, and says its depth in an attribute. */
function itemLevel(item: HtmlElement, { level }: Context): Level {
  return { depth: Number(attributesOf(item)["data-aria-level"]) || (level?.depth ?? 1), tag: level?.tag ?? "ul" };
}

function textHtml(text: string, { inPre }: Context): string {
  return inPre ? escapeText(text).replaceAll("\n", "<br>") : escapeText(text.replace(/\u00a0+(?= )|^\u00a0+$/g, " "));
}

function tagWith(element: HtmlElement, tag: string, ...kept: string[]): string {
  return startTag(
    fresh(tag, Object.fromEntries(Object.entries(attributesOf(element)).filter(([name]) => kept.includes(name)))),
  );
}

/** A single line needs no paragraph. */
function snug(blocks: Block[]): string {
  return blocks.length === 1 && blocks[0]?.isLine ? blocks[0].html : joined(blocks);
}

function joined(blocks: Block[]): string {
  let result = "";
  let items: { level: Level; html: string }[] = [];
  for (const { html, isLine, level } of blocks) {
    if (level) items.push({ level, html });
    else {
      result += nestedLists(items) + (isLine ? `<p>${html}</p>` : html);
      items = [];
    }
  }
  return result + nestedLists(items);
}
