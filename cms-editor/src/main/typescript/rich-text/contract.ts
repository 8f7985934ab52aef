/** What the canvas and the shell know of the rich-text editor, which they load on demand from /-/editor/rich-text.js. */

export interface Profile {
  /** Of: h1 to h6, quote, bold, italic, underline, strike, sub, sup, code, link, bullets, numbers, picture, table, rule, clear, source. */
  tools: string[];
  /** A site's own buttons. */
  buttons: { id: string; title: string }[];
}

/** Addresses are as they are stored, such as ~/link.aspx?_id=ID&_z=z and -/media/ID.ashx. */
export interface TextLink {
  /** Empty for a link that is yet to be made, and in an answer for one that is to be removed. */
  href: string;
  text: string;
  newTab: boolean;
}

export interface TextPicture {
  /** Empty for a picture that is yet to be chosen. */
  src: string;
  /** Empty for decoration, and null if nobody has said. */
  alt: string | null;
  /** Where the browser gets it. */
  address: string;
}

/** The dialogs belong to the shell. Each gives undefined if the author cancels. */
export interface Dialogs {
  link(now: TextLink): Promise<TextLink | undefined>;
  picture(now: TextPicture): Promise<TextPicture | undefined>;
  source(html: string): Promise<string | undefined>;
  /** Gives the HTML that a site's button inserts. */
  button(id: string, selectedText: string): Promise<string | undefined>;
}

export interface Stored {
  /** The field's raw value. */
  value: string;
  /** Where the browser gets each picture, film or sound that the value names by an internal address. */
  addresses: Record<string, string>;
}

export interface Options extends Stored {
  profile: Profile;
  /** The editor's bundle. The keys of rich text start with "rich.". */
  texts: Record<string, string>;
  /** The accessible name of the text. */
  label: string;
  /** Whether it is one field among others, and so must not take the keyboard as it opens. */
  inForm?: boolean;
  dialogs: Dialogs;
  /** Hears the whole new raw value after each change by the author, and never else. */
  changed(value: string): void;
  /** Hears an undo or a redo for which the editor itself has no step left. */
  exhausted(direction: "undo" | "redo"): void;
}

export interface RichTextEditor {
  /** Brings its own styles in a shadow root. The caller places it, and removes it. */
  readonly toolbar: HTMLElement;
  /** Shows a value that came from elsewhere, keeps the caret where it can, and forgets its own undo steps. */
  show(stored: Stored): void;
  /** Types plain text at the caret. */
  type(text: string): void;
  focus(): void;
  /** Leaves the element with its own attributes, showing the last value as plain markup. */
  close(): void;
}

export interface RichTextModule {
  /** Edits within the element itself. It takes over a selection that lies in it, and else puts the caret at the end. */
  open(element: HTMLElement, options: Options): RichTextEditor;
  /** A value as inert markup, for a second place that shows the same field. */
  render(stored: Stored): DocumentFragment;
}
