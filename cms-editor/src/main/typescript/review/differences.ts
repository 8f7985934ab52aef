/** Shows how two states of a page differ: in words, and as the pages themselves. */
import { make, set, type Child } from "../dom";
import { text } from "../texts";

const PAGE_WIDTH = 1200;

/** Of the words that are the same, how many letters are shown on each side of a change. */
const CONTEXT = 60;

/** See PageHistory.Difference. */
export interface Difference {
  item: string;
  field: string;
  parts: { fate: "SAME" | "REMOVED" | "ADDED"; text: string }[];
}

export function describe({ item, field, parts }: Difference): HTMLElement {
  if (parts.length === 0) return make("p", "difference", make("strong", "", item), text("versions.rearranged"));
  if (!field)
    return make(
      "p",
      "difference",
      make("strong", "", item),
      parts[0]?.fate === "ADDED" ? make("ins", "", text("versions.added")) : make("del", "", text("versions.removed")),
    );
  const words = parts.map(({ fate, text: said }) => {
    if (fate !== "SAME") return make(fate === "ADDED" ? "ins" : "del", "", said);
    return said.length > 2 * CONTEXT ? `${said.slice(0, CONTEXT)} … ${said.slice(-CONTEXT)}` : said;
  });
  return make(
    "p",
    "difference",
    make("strong", "", text("field", field, item)),
    set(make("span", "", ...words), { dir: "auto" }),
  );
}

export interface Framing {
  title: string;
  address: string;
  /** Whether drafts load from an origin of their own. */
  sandboxed: boolean;
  /** The page is laid out this wide, and scaled to fit. */
  width?: number;
}

export function framed({ title, address, sandboxed, width = PAGE_WIDTH }: Framing, aside?: Child): HTMLElement {
  const frame = set(make("iframe", ""), {
    title,
    src: address,
    sandbox: sandboxed ? "allow-scripts allow-same-origin" : undefined,
  });
  const sheet = make("div", "sheet", frame);
  new ResizeObserver(() => {
    const scale = Math.min(1, sheet.clientWidth / width);
    Object.assign(frame.style, {
      width: `${sheet.clientWidth / scale}px`,
      height: `${sheet.clientHeight / scale}px`,
      scale: String(scale),
    });
  }).observe(sheet);
  return make("div", "versions-page", make("div", "versions-caption", make("h3", "", title), aside), sheet);
}
