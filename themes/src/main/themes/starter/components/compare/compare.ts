/** Lays two slots over each other, with a divider to drag. Its shadow parts are styled by compare.css. */

function part(names: string, ...content: Node[]): HTMLElement {
  const element = document.createElement("div");
  element.part.value = names;
  element.append(...content);
  return element;
}

function slot(name: string): HTMLSlotElement {
  return Object.assign(document.createElement("slot"), { name });
}

class Compare extends HTMLElement {
  connectedCallback(): void {
    // It is connected again when a dialog that holds it is moved.
    if (this.shadowRoot) return;
    const mirrored = this.matches(":dir(rtl)");
    const frame = part(
      "frame",
      part(mirrored ? "side right" : "side left", slot("first")),
      part(mirrored ? "side left" : "side right", slot("second")),
    );
    this.attachShadow({ mode: "open" }).append(frame);

    const slider = this.querySelector<HTMLInputElement>(":scope > input");
    if (!slider) return;
    const follow = () => {
      frame.style.setProperty("--divider", `${mirrored ? 100 - slider.valueAsNumber : slider.valueAsNumber}%`);
    };
    frame.part.add("overlaid");
    frame.append(part("divider"), slot("slider"));
    slider.hidden = false;
    slider.addEventListener("input", follow);
    follow();
  }
}

customElements.define("pando-compare", Compare);

// A custom element starts by itself, so the page editor need not load the page again.
document.addEventListener("pando:inserted", (event) => {
  if (event.target instanceof Element && event.target.matches(":has(> pando-compare)")) event.preventDefault();
});
