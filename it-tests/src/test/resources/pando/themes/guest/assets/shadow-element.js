const sheet = new CSSStyleSheet();
sheet.replaceSync(":host { display: block }");

customElements.define(
  "shadow-card",
  class extends HTMLElement {
    constructor() {
      super();
      const root = this.attachShadow({ mode: "open" });
      root.adoptedStyleSheets = [sheet];
      root.innerHTML = '<header><slot name="heading"></slot></header><output>0</output><slot></slot>';
      root.querySelector("header").addEventListener("click", () => root.querySelector("output").textContent++);
    }
  },
);
