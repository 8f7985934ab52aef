/** Asks what a picker offers. See BrowseServlet.java. */
import type { Field, Item } from "../../page-model";
import { askOfPage } from "../store";

const SEARCH_PAUSE_MS = 150;

export interface Shelf {
  scope: "PAGES" | "PICTURES" | "FILES" | "CONTENT" | "FIELD" | "ITEMS" | "TYPES" | "COMPONENTS" | "LAYOUTS";
  holder?: string;
  type?: string;
  source?: string;
}

export interface Entry {
  item: Item;
  site: string;
  selectable: boolean;
  opens: boolean;
  takesUploads: boolean;
}

export interface Listing {
  entries: Entry[];
  total: number;
}

/** What a picker gives: a field's raw value, and the items that it names. */
export interface Picked {
  value: string;
  targets: Item[];
}

export function shelfOf({ holder, type, source }: Field): Shelf {
  return { scope: "FIELD", holder, type, source };
}

export function browse(
  shelf: Shelf,
  where: { under?: string; search?: string; offset?: number } = {},
): Promise<Listing> {
  return askOfPage("browse", {
    holder: "",
    type: "",
    source: "",
    under: "",
    search: "",
    offset: 0,
    ...shelf,
    ...where,
  });
}

export function afterPause(search: (words: string) => void): (words: string) => void {
  let timer: number | undefined;
  return (words) => {
    clearTimeout(timer);
    timer = setTimeout(() => search(words), SEARCH_PAUSE_MS);
  };
}
