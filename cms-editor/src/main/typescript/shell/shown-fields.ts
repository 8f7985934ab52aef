import type { FieldChrome } from "../protocol";
import { text, type Page } from "./page";
import { ask, Failure } from "./requests";

/**
 * The fields that a page shows, with their chromes. The shell reads the markers in a copy of its own, in which no
 * script has run, because a theme's script could name any field in the canvas's place.
 */
export async function fieldsOn(page: Page): Promise<Map<string, FieldChrome>> {
  const { pathname, search } = new URL(page.frame);
  const draft = await fetch(location.origin + pathname + search);
  if (!draft.ok) throw new Failure(draft.status, text("frame.silent"));
  const copy = new DOMParser().parseFromString(await draft.text(), "text/html");
  const markers = Array.from(copy.querySelectorAll<HTMLElement>("[data-pando-field]"), (it) => it.dataset.pandoField);
  const question = { language: page.language, fields: [...new Set(markers)] };
  return new Map(Object.entries(await ask<Record<string, FieldChrome>>("fields", question)));
}
