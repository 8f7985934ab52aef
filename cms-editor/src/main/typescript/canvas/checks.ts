/** Looks through the page, as it is now, for what would hinder its readers. */
import type { Check } from "../protocol";
import { fieldAt, fieldOf } from "./fields";
import { componentAt } from "./regions";
import { choose, reveal } from "./selecting";
import { listen, tell } from "./state";

const PAUSE_MS = 400;
const MAX_CHECKS = 200;

export const checks = { pointedAt: undefined as Element | undefined };

let found: { element: Element; check: Check }[] = [];
let timer: number | undefined;

export function checkSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    found = [...headings(), ...pictures(), ...links()].slice(0, MAX_CHECKS);
    tell({ type: "checks", checks: found.map(({ check }) => check) });
  }, PAUSE_MS);
}

export function pointAt(index: number): void {
  const element = found[index]?.element;
  if (!element || element === document.body) return;
  const place = fieldAt(element);
  choose({ component: componentAt(element) || undefined, field: place?.dataset.pandoField }, place);
  checks.pointedAt = element;
  reveal([element]);
}

export function watchChecks(): void {
  listen("input", checkSoon);
  listen("pointerdown", () => (checks.pointedAt = undefined));
}

function fault(element: Element, kind: Check["kind"], ...words: string[]) {
  return { element, check: { kind, words, component: componentAt(element) } };
}

/** Visitors don't get an empty field's element, and an empty picture field is only a prompt. */
function seen(selector: string): Element[] {
  return Array.from(document.body.querySelectorAll(selector)).filter(
    (element) => !element.closest("[aria-hidden=true]") && fieldOf(fieldAt(element))?.value !== "",
  );
}

function headings() {
  const all = seen("h1, h2, h3, h4, h5, h6").filter((heading) => heading.textContent.trim());
  const levelOf = (heading: Element | undefined) => Number(heading?.localName[1] ?? 0);
  const title = all.find((heading) => levelOf(heading) === 1);
  const faults = all.flatMap((heading, index) => {
    const [level, before, words] = [levelOf(heading), levelOf(all[index - 1]), heading.textContent.trim().slice(0, 60)];
    if (level === 1 && heading !== title) return fault(heading, "secondTitle", words);
    return before > 0 && level > before + 1 ? fault(heading, "headingOrder", words, String(level), String(before)) : [];
  });
  return title ? faults : [fault(document.body, "noTitle"), ...faults];
}

/** The server judges picture fields, whose empty text may or may not mean decoration. */
function pictures() {
  return seen("img:not([alt], [data-pando-field], .ProseMirror-separator)").map((picture) => fault(picture, "noAlt"));
}

function links() {
  return seen("a:not([name], [id]), a[href]").flatMap((link) => {
    const words = link.textContent.trim();
    const named =
      words ||
      link.matches("[aria-label], [aria-labelledby], [title]") ||
      link.querySelector("img[alt]:not([alt='']), svg title");
    const leads = /^(?!#?$)/.test(link.getAttribute("href")?.trim() ?? "");
    return (named && leads) || link.querySelector("[data-pando-field]:empty")
      ? []
      : fault(link, "emptyLink", words.slice(0, 60));
  });
}
