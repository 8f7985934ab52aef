import { Fragment, type Node } from "prosemirror-model";
import { types } from "../schema";
import { type Gap, gapCutter, gapHtml, isContent, shownFrom } from "./gaps";
import { commonRuns, type Run } from "./matching";
import type { Places } from "./places";
import { read } from "./read";
import { htmlOf, type Token, tokensOf } from "./tokens";

/** Reads a stored value. The document carries its original, so that undo brings back both. */
export function documentOf(value: string): Node {
  const { blocks, places } = read(value);
  const content = Fragment.from(blocks.length ? blocks : types.paragraph.create());
  return types.doc.create({ original: new Original(content, places) }, content);
}

/** The value to store: the original source, with only what differs written anew. */
export function valueOf(doc: Node): string {
  return (doc.attrs.original as Original).rewrite(doc);
}

/** A source cut into tokens and the gaps around them. Put together again, they are the source. */
class Original {
  // Private names keep ProseMirror, which compares attributes in depth, out of these.
  readonly #source: string;
  readonly #tokens: Token[];
  readonly #written: string[] = [];
  /** One before each token, and one after the last. */
  readonly #gaps: Gap[] = [];

  constructor(content: Fragment, places: Places) {
    this.#source = places.source;
    this.#tokens = tokensOf(content);
    const cut = gapCutter(places);
    let character = 0;
    const spans = this.#tokens.map(({ kind, origin }) =>
      kind === "character"
        ? places.characters[character++]
        : (kind === "end" ? places.ends : places.starts).get(origin),
    );
    let offset = 0;
    for (const [index, { kind, origin, html }] of this.#tokens.entries()) {
      // The parser moves what is wrongly nested. Such a token is left in the gap where it was written.
      const span = spans[index];
      const next = spans[index + 1]?.startOffset ?? Infinity;
      const inOrder = span !== undefined && span.startOffset >= offset && (next < offset || next >= span.startOffset);
      this.#gaps.push(inOrder ? cut(offset, span.startOffset) : []);
      this.#written.push(inOrder ? places.text(span) : kind !== "character" && !origin ? html : "");
      if (inOrder) offset = span.endOffset;
    }
    this.#gaps.push(cut(offset, places.source.length));
  }

  rewrite(doc: Node): string {
    const tokens = tokensOf(doc.content);
    const plain = htmlOf(tokens);
    if (plain === htmlOf(this.#tokens)) return this.#source;
    if (doc.childCount === 1 && doc.child(0).isTextblock && !doc.child(0).childCount) return "";
    const runs = commonRuns(this.#tokens.map(keyOf), tokens.map(keyOf));
    // Faulty markup may mean something else beside an edit, so each try is read back.
    for (const withFaults of [true, false]) {
      const html = this.#splice(tokens, runs, withFaults);
      const meaning = meaningOf(html);
      if (meaning === withoutSpace(plain) || meaning === meaningOf(plain)) return html;
    }
    return plain;
  }

  #splice(tokens: Token[], runs: Run[], withFaults: boolean): string {
    let html = "";
    let old = 0;
    let now = 0;
    const gap = (oldIndex: number, index: number) => gapHtml(this.#gaps[oldIndex] ?? [], tokens, index, withFaults);
    for (const run of [...runs, { old: this.#tokens.length, now: tokens.length, length: 0 }]) {
      const added = htmlOf(tokens.slice(now, run.now));
      const [leading, trailing] = this.#survivingGaps(old, run.old);
      html += leading.map((index) => gap(index, now)).join("") + added;
      html += trailing.map((index) => gap(index, run.now)).join("");
      tokens.slice(run.now, run.now + run.length).forEach((token, step) => {
        if (step) html += gap(run.old + step, run.now + step);
        html += this.#spelling(run.old + step, token, withFaults);
      });
      old = run.old + run.length;
      now = run.now + run.length;
    }
    return html;
  }

  /** Of the gaps around removed tokens, those that go before and after what is new. Any within removed text go too. */
  #survivingGaps(from: number, to: number): [number[], number[]] {
    const range = (start: number, end: number) => Array.from({ length: end - start + 1 }, (_, step) => start + step);
    const content = this.#tokens.slice(from, to).map(isContent);
    if (content.includes(true)) {
      return [range(from, from + content.indexOf(true)), range(from + content.lastIndexOf(true) + 1, to)];
    }
    if (from < to) return [range(from, to - 1), [to]];
    // The indent of a line stays at its start.
    const startsLine = shownFrom(this.#tokens, from - 1, -1)?.endsLine ?? true;
    return startsLine && this.#tokens[from]?.kind !== "end" ? [[from], []] : [[], [to]];
  }

  #spelling(index: number, token: Token, withFaults: boolean): string {
    const written = this.#written[index] ?? "";
    if (this.#tokens[index]?.html !== token.html) return token.html;
    const faulty = written === "" || written === "&" || written === "<" || token.kind === "leaf";
    return faulty && !withFaults ? token.html : written;
  }
}

/** An element stays the same one when its name or its attributes change. */
function keyOf({ kind, origin, html }: Token): string {
  return origin ? `${kind}${origin}` : html;
}

function meaningOf(html: string): string {
  return withoutSpace(htmlOf(tokensOf(Fragment.from(read(html).blocks))));
}

function withoutSpace(html: string): string {
  return html.replace(/\s|<br\b[^>]*>/gi, "");
}
