/** Rich text that is edited where it stands in a form. */
import { fill, make, set } from "../../dom";
import { loadRichText } from "../../load-rich-text";
import type { Field } from "../../page-model";
import type { RichTextEditor } from "../../rich-text/contract";
import { Failure } from "../requests";
import type { Binding } from "./controls";
import { richTextOptions } from "./rich-dialogs";

const editors = new Map<HTMLElement, RichTextEditor>();

export function inlineRichText(field: Field, binding: Binding): HTMLElement {
  const [tools, area] = [make("div", "rich-tools"), set(make("div", "rich-area"), { dir: "auto", role: "textbox" })];
  const box = make("div", field.lock ? "rich-inline locked" : "rich-inline", tools, area);
  const changed = (value: string) => {
    box.dataset.holds = value;
    binding.typed(value);
  };
  loadRichText().then(
    (module) => {
      for (const [old, editor] of editors) if (!old.isConnected && editors.delete(old)) editor.close();
      if (field.lock) {
        set(area, { "aria-readonly": true, tabindex: "0" }).append(
          module.render({ value: field.value, addresses: field.addresses ?? {} }),
        );
        return;
      }
      const editor = module.open(area, { ...richTextOptions(field, changed), inForm: true });
      box.dataset.holds = field.value;
      editors.set(box, editor);
      tools.append(editor.toolbar);
    },
    (error: unknown) => fill(area, Failure.of(error).message),
  );
  area.addEventListener("blur", () => binding.settled());
  return box;
}
