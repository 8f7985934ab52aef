import { make } from "../dom";
import type { FieldChrome } from "../protocol";
import type { Field } from "./fields";

/** In pixels on the author's screen. */
const PADDING = 5;
const GAP = 5;

/** An outline around a field, and a label that names it. */
export class Chrome {
  readonly element: HTMLElement;
  private readonly outline = make("div", "outline");
  private readonly label = make("div", "label");
  private said?: FieldChrome;

  constructor(state: "hover" | "selected") {
    this.element = make("div", `chrome ${state}`, this.outline, this.label);
    this.element.hidden = true;
  }

  follow(field: Field | undefined, scale: number): void {
    this.element.hidden = !field?.chrome;
    if (!field?.chrome) return;
    if (field.chrome !== this.said) this.say(field.chrome);

    // The chrome is scaled back up as a whole, so all within it is measured in the screen's pixels.
    this.element.style.scale = String(1 / scale);
    const box = field.element.getBoundingClientRect();
    const pageWidth = document.documentElement.clientWidth * scale;
    const left = Math.max(0, box.left * scale - PADDING);
    const right = Math.min(pageWidth, box.right * scale + PADDING);
    const top = box.top * scale - PADDING;
    const bottom = box.bottom * scale + PADDING;
    this.outline.style.translate = `${left}px ${top}px`;
    this.outline.style.width = `${right - left}px`;
    this.outline.style.height = `${bottom - top}px`;

    const { offsetWidth: width, offsetHeight: height } = this.label;
    const start = getComputedStyle(field.element).direction === "rtl" ? right - width : left;
    const x = Math.max(GAP, Math.min(start, pageWidth - width - GAP));
    // Below the field if there is no room above, so that it never covers the caret.
    const y = top - height - GAP >= 0 ? top - height - GAP : bottom + GAP;
    this.label.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  }

  private say(chrome: FieldChrome): void {
    this.said = chrome;
    this.element.classList.toggle("locked", Boolean(chrome.lock));
    this.label.replaceChildren(make("span", "title", chrome.title), make("span", "item", chrome.item));
    if (chrome.lock) this.label.append(make("span", "lock", make("span", "padlock"), chrome.lock));
    else if (chrome.origin) this.label.append(make("span", "origin", chrome.origin));
  }
}
