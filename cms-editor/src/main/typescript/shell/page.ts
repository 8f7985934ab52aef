/** Reads what the server has put into the shell's HTML. */

export interface Page {
  id: string;
  language: string;
  /** The address of its draft, or empty if it has no version in the language. */
  frame: string;
  sandboxed: boolean;
}

export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The shell has no element ${id}.`);
  return element;
}

export function stagedPage(): Page | undefined {
  const { page, language = "", frame = "", sandboxed } = byId("stage").dataset;
  return page ? { id: page, language, frame, sandboxed: sandboxed === "true" } : undefined;
}

const texts = JSON.parse(byId("shell").dataset.texts ?? "{}") as Record<string, string>;

/** A text of the editor's bundle, by its key less "script.". */
export function text(key: string, ...values: string[]): string {
  return (texts[key] ?? key).replace(/\{(\d)\}/g, (_, index: string) => values[Number(index)] ?? "");
}
