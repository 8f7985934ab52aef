/** The question whether the linked copies of what is deleted go too. */
import { make } from "../../dom";
import { counted, text } from "../../texts";
import { ask } from "../requests";
import { subject } from "../store";
import { checkbox } from "../ui/parts";

/** See UsesServlet.java. */
export async function countCopies(page: string): Promise<number> {
  const { copies } = await ask<{ copies: unknown[] }>("content/links", { of: { ...subject(), page }, subtree: false });
  return copies.length;
}

export function copiesChoice(count: number): { element: HTMLElement; chosen(): boolean } {
  const [label, box] = checkbox(counted("delete.copies", count), false);
  return {
    element: make("div", "field", label, make("p", "help", text("delete.copies.help"))),
    chosen: () => box.checked,
  };
}
