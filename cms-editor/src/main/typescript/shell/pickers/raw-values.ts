/** Sitecore's formats for ids, pictures, links, dates and pairs. */

export function braced(id: string): string {
  return `{${id.toUpperCase()}}`;
}

/** As rich text writes an id. */
export function bare(id: string): string {
  return id.replace(/[{}-]/g, "").toUpperCase();
}

export function idIn(text: string): string {
  const digits = /[0-9a-f]{32}/i.exec(text.replaceAll("-", ""))?.[0] ?? "";
  return digits.toLowerCase().replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** Attributes without a value are left out. */
export function element(tag: string, attributes: Record<string, string | undefined>): string {
  const made = document.implementation.createDocument(null, tag).documentElement;
  for (const [name, value] of Object.entries(attributes))
    if (value && /^[a-z_][\w.-]*$/i.test(name)) made.setAttribute(name, value);
  return new XMLSerializer().serializeToString(made).replace(/\/>$/, " />");
}

/** Of a value that the editor has written itself. The server reads all others, which may not be well-formed. */
export function attributesOf(value: string): Record<string, string> {
  const root = new DOMParser().parseFromString(value || "<none/>", "text/xml").documentElement;
  return Object.fromEntries(Array.from(root.attributes, ({ name, value }) => [name, value]));
}

/** For an input of the type date or datetime-local. The years 1 and 9999 stand for no date. */
export function dateForInput(raw: string, withTime: boolean): string {
  const [, year = "0001", month, day, hour = "00", minute = "00"] =
    /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d))?/.exec(raw) ?? [];
  if (year === "0001" || year === "9999") return "";
  return [year, month, day].join("-") + (withTime ? `T${hour}:${minute}` : "");
}

export function rawDate(typed: string): string {
  return typed && `${`${typed}T00:00`.slice(0, 16).replace(/[-:]/g, "")}00Z`;
}

export function pairsIn(raw: string): [string, string][] {
  return [...new URLSearchParams(raw)];
}

export function rawPairs(pairs: [string, string][]): string {
  return pairs
    .filter(([name]) => name)
    .map((pair) => pair.map(encodeURIComponent).join("="))
    .join("&");
}
