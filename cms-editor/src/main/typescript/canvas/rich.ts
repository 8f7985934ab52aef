/** The one rich-text editor that can be open in the page. Its dialogs are the shell's. */
import { loadRichText } from "../load-rich-text";
import type { Field } from "../page-model";
import type { Dialogs, RichTextEditor, RichTextModule } from "../rich-text/contract";
import { texts } from "../texts";
import { scaled } from "./boxes";
import { redraw, state, tell } from "./state";

export const rich = {
  element: undefined as HTMLElement | undefined,
  editor: undefined as RichTextEditor | undefined,
  /** How many of its dialogs are open. */
  asking: 0,
  /** What was typed while the editor was loading. */
  early: "",
};

const answers = new Map<number, (value: unknown) => void>();
let asked = 0;
let module: RichTextModule | undefined;

export async function preloadRichText(): Promise<void> {
  module ??= await loadRichText();
}

export async function openRichText(
  element: HTMLElement,
  field: () => Field,
  changed: (value: string) => void,
): Promise<void> {
  if (!module) await preloadRichText();
  if (!module || rich.element === element || state.element !== element) return;
  closeRichText();
  const { value, addresses = {}, profile = { tools: [], buttons: [] }, title } = field();
  rich.element = element;
  rich.editor = module.open(element, {
    value,
    addresses,
    profile,
    texts,
    label: title,
    dialogs: { link: asker("link"), picture: asker("picture"), source: asker("source"), button: asker("button") },
    changed,
    exhausted: (name) => tell({ type: "command", name }),
  });
  if (rich.early) rich.editor.type(rich.early);
  rich.early = "";
  redraw();
}

export function closeRichText(): void {
  rich.editor?.toolbar.remove();
  rich.editor?.close();
  rich.element = rich.editor = undefined;
}

export function answer(id: number, value: unknown): void {
  answers.get(id)?.(value);
  answers.delete(id);
}

function asker<Answer>(dialog: keyof Dialogs): (...given: unknown[]) => Promise<Answer> {
  return async (...given) => {
    const box = scaled((rich.element ?? document.body).getBoundingClientRect());
    rich.asking++;
    const value = await new Promise((resolve) => {
      answers.set(++asked, resolve);
      tell({ type: "ask", id: asked, dialog, given, box });
    });
    rich.asking--;
    window.focus();
    rich.editor?.focus();
    return value as Answer;
  };
}
