import type { RichTextModule } from "./rich-text/contract";

let loading: Promise<RichTextModule> | undefined;

/** A browser remembers that an address failed, so each new attempt has its own. */
let attempts = 0;

export function loadRichText(): Promise<RichTextModule> {
  const address = new URL(`rich-text.js${attempts ? `?${attempts}` : ""}`, import.meta.url).href;
  loading ??= (import(address) as Promise<RichTextModule>).catch((error: unknown) => {
    loading = undefined;
    attempts++;
    throw error;
  });
  return loading;
}
