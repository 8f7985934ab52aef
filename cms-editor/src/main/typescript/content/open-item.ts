/** The item that the content editor has open. See FormJson.java. */
import type { Item } from "../page-model";
import type { Kept } from "../page-model";
import { byId } from "../shell/page";
import { act, go } from "../shell/saving/acting";
import type { Edit, Outcome } from "../shell/saving/edits";
import { remember } from "../shell/saving/steps";
import { sync } from "../shell/saving/syncing";
import { emit, store, subject } from "../shell/store";
import { lacking } from "../shell/ui/dialog";
import { announce, complain } from "../shell/ui/notices";
import { text } from "../texts";

export interface Ref {
  id: string;
  label: string;
  path: string;
}

export const ICONS = {
  PAGE: "pi-file",
  FOLDER: "pi-folder",
  MEDIA_FOLDER: "pi-folder",
  PICTURE: "pi-image",
  FILE: "pi-paperclip",
  TEMPLATE: "pi-box",
  STARTER: "pi-sitemap",
  DEFAULTS: "pi-sliders-h",
  FIELD: "pi-minus",
  COMPONENT: "pi-th-large",
  ITEM: "pi-align-left",
};

export type Sort = keyof typeof ICONS;

export interface MediaFile {
  item: Item;
  address: string;
  mimeType: string;
  size: string;
  focus: string;
  versioned: boolean;
  twins: Ref[];
}

export interface FormLanguage {
  code: string;
  name: string;
  has: boolean;
  shows: string;
  used: boolean;
  writable: boolean;
  publishable: boolean;
}

export interface Form {
  item: Ref;
  name: string;
  type: string;
  lock: string;
  sort: Sort;
  version: number;
  template: Ref | null;
  trail: Ref[];
  onPage: boolean;
  url: string;
  may: Record<"create" | "rename" | "delete" | "publish" | "build", boolean>;
  languages: FormLanguage[];
  sections: { title: string; fields: string[] }[];
  standard: string[];
  original: Ref | null;
  policy: string;
  notices: { key: string; message: string }[];
  starter: Ref | null;
  followsStarter: boolean;
  bucket: boolean;
  file: MediaFile | null;
  kept: Kept | null;
}

export const ROOT = "11111111-1111-1111-1111-111111111111";
export const CONTENT = "0de95ae4-41ab-4d01-9eb0-67441b7c2450";
export const LIBRARY = "3d6658d8-a0bf-4e75-b3e2-d050fabcf4e1";

export const inLibrary = byId("shell").dataset.app === "media";

/** The server puts it where a page's model has the page. */
export function openForm(): Form | undefined {
  return store.model?.page as Form | undefined;
}

/** For what is only offered while an item is open. */
export function theForm(): Form {
  const form = openForm();
  if (!form) throw lacking("picker.chooseOne");
  return form;
}

/** Makes an edit that can be undone, and says so. Throws a Failure. */
export async function change(edit: Edit, label: string, done = label): Promise<Outcome> {
  const outcome = await act(edit, label);
  announce(
    outcome.step > 0 ? done : text("content.unchanged"),
    outcome.step > 0 ? { [text("command.undo")]: () => go("undo") } : {},
  );
  return outcome;
}

/** For a change set that another request has made. */
export async function changedBy(step: number, label: string): Promise<void> {
  remember(subject().page, label, step);
  await sync().finally(() => emit("written", subject().page, ""));
}

/** For a button: runs the work, and says under this heading if it fails. */
export function trying(heading: string, work: () => Promise<unknown>): () => void {
  return () => void work().catch((error: unknown) => complain(text("edit.failed", heading), error));
}

/** What stands in for a language that the item lacks. */
export function noteOn({ has, shows }: FormLanguage): string {
  if (has) return "";
  return shows ? text("language.shows", shows) : text("language.missing");
}
