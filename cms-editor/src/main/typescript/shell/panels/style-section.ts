/** A component's variants and parameters. The page follows each change as it is saved. */
import { fill, make, set } from "../../dom";
import type { Field } from "../../page-model";
import { text } from "../../texts";
import { looseRow } from "../fields/form";
import { newId } from "../page";
import { perform } from "../saving/outbox";
import { icon, keepingFocus, picture } from "../ui/parts";

const PAUSE_MS = 400;

export interface Style {
  parameters: Field[];
  variants: { name: string; title: string; picture: string; chosen: boolean }[];
}

/** The style that each section shows, with the author's own changes. */
const shown = new WeakMap<HTMLElement, Style>();

/** What comes back from the author's own change is there already, and its inputs stay. */
export function drawStyle(section: HTMLElement, uid: string, lock: string, style: Style): void {
  const isShown = section.hasChildNodes() && JSON.stringify(shown.get(section)) === JSON.stringify(style);
  if (isShown || section.querySelector(":is(input:not(.switch), textarea):focus")) return;
  const { parameters, variants } = style;
  shown.set(section, style);
  const change = (name: string, title: string, value: string, visit?: string) =>
    void perform({ type: "SetParameter", uid, name, value }, text("step.style", title), visit);
  const looks: HTMLElement[] = variants.map((variant) => {
    const look = variant.picture ? picture(variant.picture, "") : icon("pi-palette");
    const tile = set(make("button", "variant", make("span", "thumb", look), make("span", "cut", variant.title)), {
      type: "button",
      "aria-pressed": variant.chosen,
      disabled: lock ? "" : undefined,
    });
    tile.addEventListener("click", () => {
      for (const each of variants) each.chosen = each === variant;
      for (const each of looks) each.ariaPressed = String(each === tile);
      change("Variant", variant.title, variant.name);
    });
    return tile;
  });
  const rows = parameters.map((parameter) => {
    let visit = newId();
    let timer: number | undefined;
    const send = (value: string) => {
      if (value !== parameter.value) change(parameter.name, parameter.title, (parameter.value = value), visit);
    };
    return looseRow({ ...parameter, lock }, (value, settled) => {
      clearTimeout(timer);
      if (settled) send(value);
      else timer = setTimeout(() => send(value), PAUSE_MS);
      if (settled) visit = newId();
    });
  });
  section.hidden = looks.length + rows.length === 0;
  keepingFocus(section, () =>
    fill(section, make("h3", "", text("panel.style")), looks.length > 0 && make("div", "variants", ...looks), ...rows),
  );
}
