/** Strokes on a grid of 16. */
const PATHS: Record<string, string> = {
  bold: "M4.5 8h4.2a2.5 2.5 0 0 1 0 5H4.5V3h3.6a2.5 2.5 0 0 1 0 5",
  italic: "M7 3h5M4 13h5M9.5 3l-3 10",
  underline: "M4.5 2.5v5a3.5 3.5 0 0 0 7 0v-5M3.5 13.5h9",
  strike: "M2.5 8h11M11 4.8C10.7 3.6 9.6 3 8 3 6.2 3 5 3.9 5 5.3M5 11c.3 1.3 1.4 2 3 2 1.9 0 3.1-.9 3.1-2.4",
  sub: "M2.5 4l6 7M8.5 4l-6 7M11 10.5c.5-1.2 2.8-1 2.8.4 0 1-2.8 1.7-2.8 3.1h3",
  sup: "M2.5 6l6 7M8.5 6l-6 7M11 3c.5-1.2 2.8-1 2.8.4 0 1-2.8 1.7-2.8 3.1h3",
  code: "M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5",
  link: "M6.3 9.7l3.4-3.4M7.3 4.4l1.1-1.1a3 3 0 0 1 4.3 4.3l-1.1 1.1M8.7 11.6l-1.1 1.1a3 3 0 0 1-4.3-4.3l1.1-1.1",
  bullets: "M6.5 4H14M6.5 8H14M6.5 12H14M2.5 4H3M2.5 8H3M2.5 12H3",
  numbers: "M7.5 4H14M7.5 8H14M7.5 12H14M2.2 3.3l1.2-.8v4M2 10c.4-1 2.4-.9 2.4.3C4.4 11.2 2 11.8 2 13h2.6",
  picture:
    "M3.5 3h9A1.5 1.5 0 0 1 14 4.5v7a1.5 1.5 0 0 1-1.5 1.5h-9A1.5 1.5 0 0 1 2 11.5v-7A1.5 1.5 0 0 1 3.5 3zM2.3 11l3.4-3.5L11 13M10.5 6.3h.3",
  table:
    "M3.5 3h9A1.5 1.5 0 0 1 14 4.5v7a1.5 1.5 0 0 1-1.5 1.5h-9A1.5 1.5 0 0 1 2 11.5v-7A1.5 1.5 0 0 1 3.5 3zM2 6.5h12M2 9.7h12M6.5 6.5V13",
  rule: "M2 8h12",
  clear: "M3 3h9M7.8 3L5.5 13M10 9.5l3.5 3.5M13.5 9.5L10 13",
  source: "M4.5 5L1.5 8l3 3M11.5 5l3 3-3 3M9.2 3L6.8 13",
  more: "M5 6.5l3 3 3-3",
  chosen: "M3.5 8.5l3 3 6-7",
};

const SVG = "http://www.w3.org/2000/svg";

export function icon(name: string): SVGElement {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("aria-hidden", "true");
  svg.setAttribute("class", `icon-${name}`);
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", PATHS[name] ?? "");
  return svg;
}
