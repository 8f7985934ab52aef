/** Edits one text field's element. It leaves the element as it is until the author types. */
export interface TextEditor {
  /** The value as it is to be saved. */
  read(): string;

  /** Shows a value that came from elsewhere. */
  write(value: string): void;

  /** Sees each input before the browser carries it out, and may take it over. */
  beforeInput(event: InputEvent): void;

  /** Puts plain text at the caret. */
  insert(text: string): void;
}

/** Edits as the browser does. Nothing else keeps the browser's own undo working. */
export function command(name: string, value?: string): void {
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  document.execCommand(name, false, value);
}
