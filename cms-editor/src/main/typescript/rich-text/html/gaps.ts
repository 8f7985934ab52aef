import type { Places } from "./places";
import type { Token } from "./tokens";

/** Source between two tokens, which is in no node. Stray pieces are tags that the parser ignored or moved. */
export type Gap = readonly { readonly kind: "unseen" | "space" | "break" | "stray"; readonly html: string }[];

/** Gives a function that cuts gaps out of the source, from first to last. */
export function gapCutter(places: Places): (start: number, end: number) => Gap {
  const unseen = [...places.unseen].sort((a, b) => b.startOffset - a.startOffset);
  const between = (startOffset: number, endOffset: number): Gap =>
    (places.text({ startOffset, endOffset }).match(/\s+|<[^>]*>?|[^\s<]+/g) ?? []).map((html) => ({
      kind: /^\s/.test(html) ? "space" : /^<\/?br\b/i.test(html) ? "break" : "stray",
      html,
    }));
  return (start, end) => {
    const gap: Gap[number][] = [];
    for (let next = unseen.at(-1); next && next.startOffset < end; next = unseen.at(-1)) {
      unseen.pop();
      if (next.startOffset < start || next.endOffset > end) continue;
      gap.push(...between(start, next.startOffset), { kind: "unseen", html: places.text(next) });
      start = next.endOffset;
    }
    return start < end ? [...gap, ...between(start, end)] : gap;
  };
}

/** Writes a gap before the token at the index, without any space or line break that would begin to show there. */
export function gapHtml(gap: Gap, tokens: Token[], index: number, withStrays: boolean): string {
  if (!gap.length) return "";
  const before = shownFrom(tokens, index - 1, -1);
  const after = shownFrom(tokens, index, 1);
  const keeps = {
    unseen: true,
    stray: withStrays,
    space: [before, after].some((token) => !token || token.endsLine || token.html === " "),
    break: !after || (after.endsLine && !/^<br\b/i.test(after.html)),
  };
  return gap.map(({ kind, html }) => (keeps[kind] ? html : "")).join("");
}

export function isContent(token: Token): boolean {
  return token.kind === "character" || token.kind === "leaf";
}

/** The nearest token in one direction that is no inline tag. */
export function shownFrom(tokens: Token[], index: number, step: number): Token | undefined {
  let token = tokens[index];
  while (token && !token.endsLine && !isContent(token)) token = tokens[(index += step)];
  return token;
}
