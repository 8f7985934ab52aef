/** The small things that Admin's screens share. */
import { make, set, type Child } from "../../dom";
import { byId } from "../../shell/page";
import { button, checkbox, icon, uniqueId } from "../../shell/ui/parts";
import { text } from "../../texts";
import { showDetails } from "../parts";
import { place } from "./session";

const SCROLLERS = ".desk-body, .diagram, .inspector";
let shown = "";

/** Marks a control so that the keyboard finds it again after a redraw. */
export function keyed<E extends Element>(key: string, element: E): E {
  return set(element, { "data-key": key });
}

export function focusOn(key: string): void {
  document.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus();
}

/** Shows the details, and keeps the focus and, while the same entry is open, the scrolling. */
export function show(...body: Child[]): void {
  const details = byId("desk-details");
  const key = document.activeElement?.getAttribute("data-key");
  const scrolls = Array.from(details.querySelectorAll(SCROLLERS), (each) => ({
    top: each.scrollTop,
    left: each.scrollLeft,
  }));
  showDetails(body);
  if (shown === place.entry)
    details.querySelectorAll(SCROLLERS).forEach((each, index) => each.scrollTo(scrolls[index]));
  shown = place.entry;
  if (key) focusOn(key);
}

export function addButton(label: string, run: Parameters<typeof button>[1], look = ""): HTMLElement {
  return keyed(label, button([icon("pi-plus"), label], run, look));
}

/** A checkbox that acts at once. Its texts are the key's, and the key's with ".help". */
export function toggle(key: string, checked: boolean, changed: (checked: boolean) => void): HTMLElement {
  const [label, box] = checkbox(text(key), checked);
  const help = set(make("p", "help", text(`${key}.help`)), { id: uniqueId() });
  set(keyed(key, box), { "aria-describedby": help.id }).addEventListener("change", () => changed(box.checked));
  return make("div", "toggle", label, help);
}

export function select(options: [value: string, label: string][], chosen: string): HTMLSelectElement {
  return make("select", "input", ...options.map(([value, label]) => new Option(label, value, false, value === chosen)));
}

export function section(title: string, ...content: Child[]): HTMLElement {
  return make("section", "admin-section", make("h3", "", title), ...content);
}

export function facts(...rows: [label: string, ...value: Child[]][]): HTMLElement {
  return make(
    "dl",
    "admin-facts",
    ...rows.map(([label, ...value]) => make("div", "", make("dt", "", label), make("dd", "", ...value))),
  );
}

export function verdict(words: string, tone: "live" | "warn" | "danger" | ""): HTMLElement {
  return make("span", `pill verdict ${tone}`, words);
}

export function warning(words: Child): HTMLElement {
  return make("p", "finding", icon("pi-exclamation-triangle"), words);
}

export function flag(on: boolean): string {
  return on ? "1" : "";
}
