/** What a node or a mark remembers of its element. */
export interface Markup {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** Tells apart the elements that were read. It is 0 for one that the editor made. */
  readonly origin: number;
  /** The start tag as it was written, or all of an element that can't be edited. A change of attributes drops it. */
  readonly written?: string;
}

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\u00a0": "&nbsp;" };

export function fresh(tag: string, attributes: Record<string, string> = {}): Markup {
  return { tag, attributes, origin: 0 };
}

export function markupOf(owner: { attrs: Record<string, unknown> }): Markup {
  return owner.attrs.markup as Markup;
}

export function renamed({ attributes, origin }: Markup, tag: string): Markup {
  return { tag, attributes, origin };
}

/** Null removes an attribute. */
export function withAttributes(markup: Markup, changes: Record<string, string | null>): Markup {
  if (Object.entries(changes).every(([name, value]) => (markup.attributes[name] ?? null) === value)) return markup;
  const kept = Object.entries({ ...markup.attributes, ...changes }).filter(
    (entry): entry is [string, string] => entry[1] !== null,
  );
  return { tag: markup.tag, attributes: Object.fromEntries(kept), origin: markup.origin };
}

export function startTag(markup: Markup): string {
  if (markup.written !== undefined) return markup.written;
  const attributes = Object.entries(markup.attributes).map(
    ([name, value]) => ` ${name}="${value.replace(/[&<>"\u00a0]/g, escape)}"`,
  );
  return `<${markup.tag}${attributes.join("")}>`;
}

export function escapeText(text: string): string {
  return text.replace(/[&<>\u00a0]/g, escape);
}

function escape(character: string): string {
  return ESCAPES[character] ?? character;
}
