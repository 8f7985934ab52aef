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

/** Where only spaces are the same, a sentence has been replaced, and reads better whole. */
function inStretches(parts: Difference["parts"]): Difference["parts"] {
  const result: Difference["parts"] = [];
  const stretch = { REMOVED: "", ADDED: "" };
  const close = () => {
    for (const fate of ["REMOVED", "ADDED"] as const) {
      if (stretch[fate].trim() || (stretch[fate] && !stretch.REMOVED.trim() && !stretch.ADDED.trim()))
        result.push({ fate, text: stretch[fate] });
    }
    stretch.REMOVED = stretch.ADDED = "";
  };
  parts.forEach((part, index) => {
    if (part.fate !== "SAME") stretch[part.fate] += part.text;
    else if (!part.text.trim() && index > 0 && index < parts.length - 1) {
      stretch.REMOVED += part.text;
      stretch.ADDED += part.text;
    } else {
      close();
      result.push(part);
    }
  });
  close();
  return result;
}

/** With no item, a field goes by its own name. */
export function describe({ item, field, parts }: Difference): HTMLElement {
  if (parts.length === 0) return make("p", "difference", make("strong", "", item), text("versions.rearranged"));
  if (!field)
    return make(
      "p",
      "difference",
      make("strong", "", item),
      parts[0]?.fate === "ADDED" ? make("ins", "", text("versions.added")) : make("del", "", text("versions.removed")),
    );
  const words = inStretches(parts).map(({ fate, text: said }) => {
    if (fate !== "SAME") return make(fate === "ADDED" ? "ins" : "del", "", said);
    return said.length > 2 * CONTEXT ? `${said.slice(0, CONTEXT)} … ${said.slice(-CONTEXT)}` : said;
  });
  return make(
    "p",
    "difference",
    make("strong", "", item ? text("field", field, item) : field),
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
  // The page opens at its first change, and a browser scrolls all around the frame to that place too.
  // It does so until the frame after the load has been laid out.
  const back = () => sheet.closest(".desk-body, .dialog-body")?.scrollTo({ top: 0 });
  frame.addEventListener("load", () => requestAnimationFrame(() => requestAnimationFrame(back)), { once: true });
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
