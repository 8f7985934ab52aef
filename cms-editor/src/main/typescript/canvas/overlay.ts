import chromes from "../../styles/chromes.css";
import fieldStyles from "../../styles/fields.css";
import tokens from "../../styles/tokens.css";
import { make } from "../dom";
import { isText } from "../protocol";
import { Chrome } from "./chrome";
import type { Field, Fields } from "./fields";

/** Floats above the page and shows the chromes of the field under the pointer and of the selected one. */
export class Overlay {
  private readonly hover = new Chrome("hover");
  private readonly selection = new Chrome("selected");
  private hovered?: Field;
  private selected?: Field;
  private scale = 1;
  private drawing = false;

  constructor(fields: Fields) {
    const host = make("div", "");
    host.dataset.pandoOverlay = "";
    const root = host.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet(tokens), sheet(chromes)];
    root.append(this.hover.element, this.selection.element);
    // Outside the body, no selector of the theme counts it as a child.
    document.documentElement.append(host);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet(fieldStyles)];
    document.fonts.add(new FontFace("Pando Inter", "url(/-/editor/inter-latin.woff2)", { weight: "100 900" }));

    const on = (type: string, handle: (event: Event) => void) => {
      const listener = (event: Event) => {
        handle(event);
        if (!this.drawing) this.draw();
      };
      window.addEventListener(type, listener, true);
    };
    on("pointerover", (event) => (this.hovered = fields.at(event.target)));
    on("pointerout", () => (this.hovered = undefined));
    on("pointerdown", (event) => (this.selected = fields.at(event.target)));
    on("focusin", (event) => (this.selected = fields.at(event.target) ?? this.selected));
    on("focusout", (event) => {
      if (fields.at(event.target) === this.selected) this.selected = undefined;
    });
  }

  /** The shell shows the page at this scale, which the chromes make up for. */
  zoom(scale: number): void {
    this.scale = scale;
  }

  /** Runs each frame while a chrome shows, since typing, scrolling and the page's own script all move fields. */
  private draw(): void {
    const chrome = this.hovered?.chrome;
    const hoverable = chrome && isText(chrome) && this.hovered !== this.selected;
    this.hover.follow(hoverable ? this.hovered : undefined, this.scale);
    this.selection.follow(this.selected, this.scale);
    this.drawing = Boolean(this.hovered ?? this.selected);
    if (this.drawing) requestAnimationFrame(() => this.draw());
  }
}

/** A constructed sheet needs no leave from the site's content security policy. */
function sheet(css: string): CSSStyleSheet {
  const made = new CSSStyleSheet();
  made.replaceSync(css);
  return made;
}
