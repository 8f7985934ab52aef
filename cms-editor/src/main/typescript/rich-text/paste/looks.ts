/** Which formats an element gives its text, by its name or, as in Google Docs, by its style. */
import { type Format, FORMATS } from "../commands/formats";
import { attributesOf, type HtmlElement } from "../html/tree";

export type Looks = Readonly<Partial<Record<Format, boolean>>>;

const STYLES: [Format, property: string, on: RegExp][] = [
  ["bold", "font-weight", /^(bold|[6-9]00)/],
  ["italic", "font-style", /^(italic|oblique)/],
  ["underline", "text-decoration(?:-line)?", /underline/],
  ["strike", "text-decoration(?:-line)?", /line-through/],
  ["sub", "vertical-align", /^sub/],
  ["sup", "vertical-align", /^super/],
];

export function styleOf(element: HtmlElement, property: string): string | undefined {
  const declaration = new RegExp(`(?:^|;)\\s*${property}\\s*:\\s*([^;]*)`, "i");
  return declaration.exec(attributesOf(element).style ?? "")?.[1]?.toLowerCase();
}

export function looksWithin(element: HtmlElement, outer: Looks): Looks {
  const looks = { ...outer };
  for (const [format, property, on] of STYLES) {
    const value = styleOf(element, property);
    // Only weight and slant can be taken back by an inner element.
    if (value !== undefined && (on.test(value) || property.startsWith("font"))) looks[format] = on.test(value);
  }
  for (const [format, tags] of Object.entries(FORMATS) as [Format, readonly string[]][]) {
    const overruled = format === "bold" && styleOf(element, "font-weight") !== undefined;
    if (tags.includes(element.tagName) && !overruled) looks[format] = true;
  }
  return looks;
}
