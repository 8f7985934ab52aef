/** The content editor's edits. ItemEdits.java and LayerEdits.java say what each does. */

export interface Destination {
  where: "UNDER" | "BEFORE" | "AFTER";
  reference: string;
}

export interface FieldDesign {
  id: string;
  name: string;
  title: string;
  type: string;
  source: string;
  scope: string;
  help: string;
  required: boolean;
  shownWhen: string;
  shownFor: string;
}

export interface Design {
  bases: string[];
  hidden: string[];
  sections: { id: string; name: string; fields: FieldDesign[] }[];
  fallsBack: boolean;
}

export interface LayerPlace {
  layer: string;
  device: string;
}

export type Deed =
  | "UNLINK"
  | "UNPARENT"
  | "KEEP_ONLY"
  | "EXPAND_TOKENS"
  | "FOLLOW_STARTER"
  | "LEAVE_STARTER"
  | "BUCKET"
  | "UNBUCKET"
  | "DEFAULTS"
  | "STARTER";

export type ItemEdit =
  | { type: "Insert"; at: Destination; template: string; name: string; linked: boolean }
  | { type: "Place"; items: string[]; how: "MOVE" | "COPY" | "LINK"; at: Destination; policy: string }
  | { type: "Trash"; items: string[]; links: string; copies: boolean }
  | { type: "Recover"; item: string; parent: string; name: string }
  | { type: "Retype"; items: string[]; template: string }
  | { type: "Order"; item: string; by: string }
  | { type: "Follow"; item: string; policy: string }
  | { type: "Answer"; item: string; notice: string; accept: boolean }
  | { type: "Sync"; item: string; preview: string }
  | { type: "Apply"; item: string; deed: Deed }
  | { type: "AddLanguage"; from: string }
  | { type: "DropVersion"; version: number }
  | { type: "Build"; template: string; design: Design; removed: string[]; acceptLoss: boolean }
  | { type: "Label"; items: string[]; added: string[]; removed: string[] }
  | { type: "Retouch"; item: string; edits: Record<string, string> }
  | { type: "LayerUse"; where: LayerPlace; layout: string }
  | { type: "LayerAdd"; where: LayerPlace; rendering: string; placeholder: string }
  | {
      type: "LayerChange";
      where: LayerPlace;
      uid: string;
      placeholder: string;
      datasource: string;
      parameters: Record<string, string>;
    }
  | { type: "LayerMove"; where: LayerPlace; uid: string; other: string; before: boolean }
  | { type: "LayerRemove"; where: LayerPlace; uid: string }
  | { type: "LayerReset"; where: LayerPlace };
