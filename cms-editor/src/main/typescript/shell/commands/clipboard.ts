import { memory } from "../memory";
import { emit } from "../store";

/** A component that has been copied or cut. It stays where it is until it is pasted, in any tab. */
export interface Clip {
  page: string;
  language: string;
  uid: string;
  title: string;
  cut: boolean;
}

export function clipboard(): Clip | undefined {
  return memory.read<Clip | undefined>("clipboard", undefined);
}

export function setClipboard(clip: Clip | undefined): void {
  memory.write("clipboard", clip);
  emit("view");
}
