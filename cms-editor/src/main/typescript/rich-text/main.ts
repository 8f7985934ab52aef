/** The rich-text editor. Values are read and written in html/, starting at original.ts. */
import type { RichTextModule } from "./contract";
import { Editor } from "./editor";
import { inertFragment, learnAddresses } from "./html/inert";

export const open: RichTextModule["open"] = (element, options) => new Editor(element, options);

export const render: RichTextModule["render"] = ({ value, addresses }) => {
  learnAddresses(addresses);
  return inertFragment(value);
};
