/** What can be sent to /pando/api/change. The Java package changes says what each does. */
import type { Field, Spot } from "../../page-model";
import type { Update } from "../model";
import type { ItemEdit } from "./item-edits";

export interface Save {
  type: "Save";
  field: string;
  value: string;
  /** The step of the draft at which the author saw the field. */
  revision: number;
  own: string[];
}

export type Edit =
  | Save
  | { type: "Reset"; field: string }
  | { type: "Add"; uid: string; entry: string; content: string; at: Spot }
  | { type: "Move"; uid: string; at: Spot }
  | { type: "Remove" | "Localise"; uid: string }
  | { type: "Hide"; uid: string; hidden: boolean }
  | { type: "Duplicate"; uid: string; original: string }
  | { type: "Paste"; uid: string; original: string; page: string; language: string; cut: boolean; at: Spot }
  | { type: "SetParameter"; uid: string; name: string; value: string }
  | { type: "SetContent"; uid: string; content: string }
  | { type: "KeepSection"; name: string; uids: string[] }
  | { type: "ShareLayout" | "Confirm" | "Discard" | "NewVersion" }
  | { type: "Translate"; to: string; from: string; copy: boolean }
  | { type: "Restore"; version: number }
  | { type: "Undo"; steps: number[] }
  | { type: "Create"; parent: string; template: string; name: string; last: boolean }
  | { type: "Rename"; item: string; name: string }
  | { type: "Relocate"; item: string; where: "UNDER" | "BEFORE" | "AFTER"; other: string }
  | {
      type: "SetDates";
      never: boolean;
      from: string;
      until: string;
      hidden: boolean;
      versionFrom: string;
      versionUntil: string;
    }
  | { type: "Copy" | "Undelete"; item: string }
  | { type: "Delete"; item: string; copies: boolean }
  | ItemEdit;

export interface Outcome {
  step: number;
  revision: number;
  item: string;
  conflict: boolean;
  field: Field | null;
  update: Update | null;
}

/** An edit with where it was made, since it may be sent when another page is open. */
export interface Addressed<E extends Edit = Edit> {
  page: string;
  language: string;
  allLanguages: boolean;
  /** Whether it was made in the content editor. */
  form?: boolean;
  edit: E;
}
