/** Sends one file to the media library. See UploadServlet.java. */
import type { Item } from "../../page-model";
import { text } from "../../texts";
import { ask, Failure, sendFile } from "../requests";
import { subject } from "../store";

export interface Uploaded {
  item: Item;
  files: number;
  step: number;
  twins: { id: string; label: string; path: string }[];
}

/** Asks first whether such a file is taken at all, since a browser hears no refusal until it has sent everything. */
export async function upload(
  file: File,
  about: Record<string, string>,
  sent: (share: number) => void,
  signal?: AbortSignal,
): Promise<Uploaded> {
  await ask("upload-check", { name: file.name, size: file.size });
  if (signal?.aborted) throw new Failure(0, text("upload.broken"));
  return sendFile<Uploaded>("upload", file, { ...subject(), name: file.name, ...about }, sent, signal);
}
