/** The items that this author has edited on each page and not yet published. They outlast the tab and the session. */
import { memory } from "../memory";

const KEY = "edited ";

export function editedOn(page: string): string[] {
  return memory.read<string[]>(KEY + page, []);
}

export function noteEdited(page: string, item: string): void {
  memory.write(KEY + page, [...new Set([...editedOn(page), item])]);
}

/** Forgets items that have gone live, on whichever page they were edited. */
export function forgetEdited(items: string[]): void {
  for (const key of memory.keys(KEY)) {
    const rest = memory.read<string[]>(key, []).filter((item) => !items.includes(item));
    memory.write(key, rest.length > 0 ? rest : undefined);
  }
}
