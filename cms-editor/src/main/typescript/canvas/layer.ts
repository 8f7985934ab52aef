/** The layer above the page. Each frame says what is on it; an element is made again only when what it says changes. */
import chromes from "../../styles/chromes.css";
import fieldStyles from "../../styles/fields.css";
import tokens from "../../styles/tokens.css";
import { clamp, make, set, type Child } from "../dom";
import type { Box } from "../protocol";
import { text } from "../texts";
import { screen } from "./boxes";
import { icon, type IconName } from "./icons";
import { listen, state } from "./state";

const GAP = 4;

const host = make("div", "");
const layer = make("div", "layer");
const kept = new Map<string, { says: string; element: HTMLElement }>();
const used = new Set<string>();

export function isOverlay(target: EventTarget | null): boolean {
  return target === host;
}

export function openLayer(): void {
  set(host, { "data-pando-overlay": "" });
  set(layer, { role: "region", "aria-label": text("canvas.tools"), lang: "en" });
  const root = host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [sheet(tokens), sheet(chromes)];
  root.append(layer);
  // A chrome that appears under the pointer must not take the click that made it appear.
  listen("pointerdown", (event) => layer.classList.toggle("pressed", !isOverlay(event.target)));
  for (const type of ["pointerup", "pointercancel"] as const) listen(type, () => layer.classList.remove("pressed"));
  // Outside the body, no selector of the theme counts it as a child.
  document.documentElement.append(host);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet(fieldStyles)];
  document.fonts.add(
    new FontFace("Pando Inter", `url(${new URL("inter-latin.woff2", import.meta.url).href})`, { weight: "100 900" }),
  );
}

/** A constructed sheet needs no leave from the site's content security policy. */
function sheet(css: string): CSSStyleSheet {
  const made = new CSSStyleSheet();
  made.replaceSync(css);
  return made;
}

/** Takes away all that the drawing doesn't ask for. The layer is scaled back up, so all on it is in the screen's pixels. */
export function drawLayer(drawing: () => void): void {
  used.clear();
  state.gutter = host.getBoundingClientRect().left;
  layer.style.translate = `${-state.gutter}px`;
  layer.style.scale = String(1 / state.view.scale);
  drawing();
  for (const [key, { element }] of kept) {
    if (used.has(key)) continue;
    element.remove();
    kept.delete(key);
  }
}

export function put(key: string, says: unknown, build: () => HTMLElement): HTMLElement {
  const known = kept.get(key);
  const signature = JSON.stringify(says);
  used.add(key);
  // A button that is made anew between press and release gets no click.
  if (known && (known.says === signature || known.element.matches(":active"))) return known.element;
  const element = build();
  known?.element.remove();
  layer.append(element);
  kept.set(key, { says: signature, element });
  return element;
}

export function isInView(box: Box | undefined): box is Box {
  return box !== undefined && box.bottom >= 0 && box.top <= screen().bottom;
}

/** Stretches an element over a box, as far as that is within the page's width. */
export function cover(element: HTMLElement, box: Box): void {
  const left = Math.max(screen().left, box.left);
  element.style.translate = `${left}px ${box.top}px`;
  element.style.width = `${Math.min(screen().right, box.right) - left}px`;
  element.style.height = `${box.bottom - box.top}px`;
}

export function outline(key: string, look: string, box: Box): void {
  cover(
    put(key, look, () => make("div", `outline ${look}`)),
    box,
  );
}

/** Puts an element's corner at a point, or as near as keeps it within the page's width. Gives where it is. */
export function pin(element: HTMLElement, x: number, y: number, alignX = 0, alignY = 0): Box {
  const { offsetWidth: width, offsetHeight: height } = element;
  const left = Math.round(
    clamp(x - width * alignX, screen().left + (x > screen().left ? GAP : 0), screen().right - width - GAP),
  );
  const top = Math.round(y - height * alignY);
  element.style.translate = `${left}px ${top}px`;
  return { left, top, right: left + width, bottom: top + height };
}

export function overlaps(one: Box, other: Box): boolean {
  return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}

export function label(look: string, ...children: Child[]): HTMLElement {
  return make("div", `label ${look}`, ...children);
}

/** With an icon and `bare`, the title is only read out and shown on hover. It never takes the caret from a text. */
export function button(title: string, look: IconName | "", bare: boolean, run: (box: Box) => void): HTMLButtonElement {
  const made = make("button", "", look && icon(look), !bare && title);
  if (bare) set(made, { "aria-label": title, title });
  made.addEventListener("mousedown", (event) => event.preventDefault());
  made.addEventListener("click", () => {
    const { left, top, right, bottom } = made.getBoundingClientRect();
    const { scale } = state.view;
    run({ left: left * scale, top: top * scale, right: right * scale, bottom: bottom * scale });
  });
  return made;
}
