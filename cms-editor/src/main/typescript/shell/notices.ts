import { make } from "../dom";
import { byId, text } from "./page";

interface Content {
  body?: HTMLElement[];
  actions?: HTMLElement[];
  closable?: boolean;
}

/** Shows a card above the canvas, in place of the one with the same id. */
export function showNotice(id: string, tone: "live" | "warn" | "danger", heading: string, content: Content): void {
  const notice = make("section", `notice ${tone}`, make("h2", "", heading), ...(content.body ?? []));
  notice.id = id;
  if (content.actions?.length) notice.append(make("div", "choices", ...content.actions));
  if (content.closable) {
    const close = make("button", "button quiet notice-close", make("i", "pi pi-times"));
    close.ariaLabel = text("close");
    close.addEventListener("click", () => hideNotice(id));
    notice.append(close);
  }
  const old = document.getElementById(id);
  // A button that is replaced between press and release gets no click.
  if (old?.isEqualNode(notice)) return;
  if (old) old.replaceWith(notice);
  else byId("notices").append(notice);
}

export function hideNotice(id: string): void {
  document.getElementById(id)?.remove();
}

export function action(label: string, run: () => void): HTMLElement {
  const button = make("button", "button", label);
  button.addEventListener("click", run);
  return button;
}

/** Opens in a new tab, so that the editor stays as it is. */
export function link(label: string, address: string): HTMLElement {
  const anchor = make("a", "button", label, make("i", "pi pi-arrow-up-right"));
  anchor.href = address;
  anchor.target = "_blank";
  anchor.rel = "noopener";
  return anchor;
}
