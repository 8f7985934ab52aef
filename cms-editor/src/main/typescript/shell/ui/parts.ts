/** The small things that the shell's panels and dialogs are made of. */
import { make, set, type Child } from "../../dom";
import type { Box } from "../../protocol";

let ids = 0;

export function uniqueId(): string {
  return `part-${++ids}`;
}

export function icon(name: string, title?: string): HTMLElement {
  return set(make("i", `pi ${name}`), title ? { role: "img", "aria-label": title, title } : { "aria-hidden": true });
}

export function button(label: Child | Child[], run: (box: Box) => void, look = ""): HTMLButtonElement {
  const made = set(make("button", `button ${look}`, ...[label].flat()), { type: "button" });
  made.addEventListener("click", () => run(made.getBoundingClientRect()));
  return made;
}

export function iconButton(name: string, title: string, run: (box: Box) => void): HTMLButtonElement {
  return set(button(icon(name), run, "quiet icon"), { "aria-label": title, title });
}

/** Opens in a new tab, so that the editor stays as it is. */
export function link(label: string, address: string): HTMLElement {
  return set(make("a", "button", label, icon("pi-arrow-up-right")), {
    href: address,
    target: "_blank",
    rel: "noopener noreferrer",
  });
}

export function picture(address: string, className: string): HTMLElement {
  return set(make("img", className), { loading: "lazy", alt: "", src: address });
}

export function input(value: string, type = "text"): HTMLInputElement {
  const made = set(make("input", "input"), { type, dir: "auto", autocomplete: "off" });
  made.value = value;
  return made;
}

export function labelled(label: string, control: HTMLElement, help = ""): HTMLElement {
  control.id ||= uniqueId();
  return make(
    "div",
    "field",
    set(make("label", "field-label", label), { for: control.id }),
    control,
    help && make("p", "help", help),
  );
}

export function checkbox(label: string, checked: boolean, type = "checkbox"): [HTMLElement, HTMLInputElement] {
  const box = set(make("input", ""), { type });
  box.checked = checked;
  return [make("label", "check", box, label), box];
}

export function searchBox(label: string, typed: (words: string) => void): [HTMLElement, HTMLInputElement] {
  const box = set(make("input", ""), {
    type: "text",
    "aria-label": label,
    placeholder: label,
    maxlength: "200",
    autocomplete: "off",
    autofocus: "",
  });
  box.addEventListener("input", () => typed(box.value.trim()));
  return [make("div", "search", icon("pi-search"), box), box];
}

/** Whether each word is the start of one in the texts. Scripts without spaces have no starts to go by. */
export function matches(words: string, ...where: string[]): boolean {
  const plain = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ");
  const all = ` ${plain(where.join(" "))}`;
  return plain(words)
    .split(" ")
    .every((word) => all.includes(/^[a-z0-9]/.test(word) ? ` ${word}` : word));
}

/** One of a few, side by side. */
export function segments(
  label: string,
  options: { value: string; label: string }[],
  chosen: string,
  choose: (value: string) => void,
): HTMLElement {
  const group = set(make("div", "segments"), { role: "group", "aria-label": label });
  for (const option of options) {
    const segment = set(make("button", "", option.label), { type: "button", "aria-pressed": option.value === chosen });
    segment.addEventListener("click", () => {
      for (const other of group.children) other.ariaPressed = String(other === segment);
      choose(option.value);
    });
    group.append(segment);
  }
  return group;
}

export function empty(words: string, ...more: Child[]): HTMLElement {
  return make("div", "empty", make("p", "", words), ...more);
}

/** A parsed document runs no script and loads nothing. */
export function wordsOf(html: string): string {
  const body = new DOMParser().parseFromString(html, "text/html").body;
  for (const hidden of body.querySelectorAll("script, style")) hidden.remove();
  for (const block of body.querySelectorAll("p, li, br, div, tr, td, h1, h2, h3, h4, h5, h6")) block.after("\n");
  return body.textContent.replace(/\s*\n\s*/g, "\n").trim();
}

/** Replaces an element's content, and keeps the keyboard on the control that stands where the focused one stood. */
export function keepingFocus(element: HTMLElement, change: () => void): void {
  const controls = () => Array.from(element.querySelectorAll<HTMLElement>("button, a, input, select, textarea"));
  const at = controls().findIndex((control) => control === document.activeElement);
  change();
  if (at >= 0 && !element.contains(document.activeElement)) (controls()[at] ?? controls().at(-1))?.focus();
}
