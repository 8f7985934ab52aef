/** What the browser keeps for this author. Where it refuses to, that lasts as long as the tab. */
import { byId } from "./page";

const prefix = `pando|${byId("shell").dataset.user ?? ""}|`;

export class Memory {
  private readonly unstored = new Map<string, unknown>();

  constructor(private readonly storage: () => Storage) {}

  read<T>(key: string, otherwise: T): T {
    try {
      return (this.unstored.get(key) ?? JSON.parse(this.storage().getItem(prefix + key) ?? "null") ?? otherwise) as T;
    } catch {
      return otherwise;
    }
  }

  /** Undefined forgets. Tells whether the browser has taken it. */
  write(key: string, value: unknown): boolean {
    try {
      this.unstored.delete(key);
      if (value === undefined) this.storage().removeItem(prefix + key);
      else this.storage().setItem(prefix + key, JSON.stringify(value));
      return true;
    } catch {
      this.unstored.set(key, value);
      return false;
    }
  }

  keys(start: string): string[] {
    const own = [...this.unstored.keys()].filter((key) => key.startsWith(start));
    try {
      const stored = Object.keys(this.storage()).filter((key) => key.startsWith(prefix + start));
      return [...own, ...stored.map((key) => key.slice(prefix.length))];
    } catch {
      return own;
    }
  }
}

/** What an administrator tries while viewing as an author must not be there when that author signs in. */
function unlessViewing(storage: () => Storage): () => Storage {
  return () => {
    if (document.getElementById("viewing")) throw new Error("Nothing is stored while viewing as another user.");
    return storage();
  };
}

export const memory = new Memory(unlessViewing(() => localStorage));
export const tabMemory = new Memory(unlessViewing(() => sessionStorage));
