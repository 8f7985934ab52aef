import { byId } from "./page";

/**
 * The items that this author has edited on each page and not yet published. The browser stores them, so they outlast
 * a reload, the session and the server. Where it refuses to, they last as long as the tab.
 */
export class EditedItems {
  private readonly unstored = new Map<string, string[]>();

  on(page: string): string[] {
    try {
      return this.unstored.get(page) ?? localStorage.getItem(keyOf(page))?.split(" ") ?? [];
    } catch {
      return [];
    }
  }

  add(page: string, item: string): void {
    this.set(page, [...new Set([...this.on(page), item])]);
  }

  /** Forgets items that have gone live, on whichever page they were edited. */
  forget(items: string[]): void {
    for (const page of this.pages()) {
      const rest = this.on(page).filter((item) => !items.includes(item));
      this.set(page, rest);
    }
  }

  private pages(): string[] {
    try {
      const stored = Object.keys(localStorage).filter((key) => key.startsWith(keyOf("")));
      return [...this.unstored.keys(), ...stored.map((key) => key.slice(keyOf("").length))];
    } catch {
      return [...this.unstored.keys()];
    }
  }

  private set(page: string, items: string[]): void {
    try {
      if (items.length > 0) localStorage.setItem(keyOf(page), items.join(" "));
      else localStorage.removeItem(keyOf(page));
      this.unstored.delete(page);
    } catch {
      this.unstored.set(page, items);
    }
  }
}

function keyOf(page: string): string {
  return `pando.edited|${byId("shell").dataset.user ?? ""}|${page}`;
}
