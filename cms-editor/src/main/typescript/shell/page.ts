/** Reads what the server has put into the shell's HTML. */
import { texts } from "../texts";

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

export function addressOf(page: string, language: string): string {
  return `/pando/edit?item=${page}&language=${language}`;
}

/** Not crypto.randomUUID, which a page without HTTPS lacks. */
export function newId(): string {
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0"));
  return digits.join("").replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

Object.assign(texts, JSON.parse(byId("shell").dataset.texts ?? "{}"));
