/** What the shell and the canvas say to each other. A field goes by its marker, "ITEM-ID/FIELD-ID". */

/** All that a field's chrome says. The server words it. */
export interface FieldChrome {
  /** One of the server's FieldKind names. */
  kind: string;
  title: string;
  item: string;
  origin: string;
  prompt: string;
  /** Why the field can't be typed into, or empty if it can. */
  lock: string;
}

export type FromCanvas =
  | { type: "ready"; page: string; revision: number }
  | { type: "edited"; field: string; before: string; value: string }
  /** The author has left a field, so there is no reason to wait with saving it. */
  | { type: "left" }
  | { type: "flushed" };

export type FromShell =
  | { type: "described"; chromes: Record<string, FieldChrome> }
  | { type: "show"; field: string; value: string }
  | { type: "zoom"; scale: number }
  /** Asks for all that is typed but not yet reported. The answer is "flushed". */
  | { type: "flush" };

export function isText(chrome: FieldChrome): boolean {
  return ["TEXT", "MULTI_LINE", "RICH_TEXT"].includes(chrome.kind);
}
