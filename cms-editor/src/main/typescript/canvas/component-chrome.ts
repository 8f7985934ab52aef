/** The outline and the toolbar of the selected component, and the ways to add another. */
import { clamp, make, set } from "../dom";
import { areaOf, type Area, type Component } from "../page-model";
import type { Box } from "../protocol";
import { text } from "../texts";
import { boxOf, componentBox, grown, screen } from "./boxes";
import { drag, makeHandle } from "./dragging";
import { icon, type IconName } from "./icons";
import { button, cover, isInView, label, outline, overlaps, pin, put } from "./layer";
import { regions } from "./regions";
import { boundariesOf, type Boundary } from "./spots";
import { state, tell } from "./state";

/** With the menu, these make five. */
const BUTTONS = 4;

/** Keeps an outline off the text of a component, unless that spans the page. */
const MARGIN = 4;

function outerBox(uid: string): Box | undefined {
  const box = componentBox(uid);
  return box && grown(box, box.left > screen().left + MARGIN ? MARGIN : 0);
}

/** The page's own content is shared too if other pages use it, which is known only of the selected component. */
export function toneOf(component: Component): string {
  const isUsedElsewhere = state.view.usage && component === state.components[state.selection.component ?? ""];
  return component.lock ? "locked" : component.content?.shared || isUsedElsewhere ? "shared" : "component";
}

/** The toolbar keeps clear of a box in which the author is typing. Gives where it is. */
export function drawComponent(uid: string, clearOf: Box | undefined): Box | undefined {
  const [component, area, box] = [state.components[uid], areaOf(state.areas, uid), outerBox(uid)];
  if (!component || !area || !isInView(box)) return undefined;
  outline("component", `selected ${toneOf(component)}`, box);
  const index = area.components.indexOf(uid);
  const says = [uid, component, area.lock, index, area.components.length, state.view.usage];
  const bar = put("component toolbar", says, () => toolbar(uid, component, area));
  const height = bar.offsetHeight;
  const above = box.top - height;
  const within = box.bottom - box.top > 160 ? [clamp(0, box.top, box.bottom - height)] : [];
  const corner = { left: box.left, right: box.left + bar.offsetWidth, top: box.top, bottom: box.top + height };
  const tops = hasTextIn(uid, corner) ? [above, ...within, box.bottom] : [...within, above, box.bottom];
  if (clearOf) tops.push(clearOf.top - height - 4, clearOf.bottom + 4);
  const fits = (top: number) =>
    top >= 0 &&
    top + height <= screen().bottom &&
    !(clearOf && overlaps(clearOf, { left: box.left, right: box.left + bar.offsetWidth, top, bottom: top + height }));
  const place = pin(bar, box.left, tops.find(fits) ?? above);
  const below = boundariesOf(area, uid)[1];
  if (below && !area.lock && !drag.uid && !clearOf) drawPlus("add here", below, true);
  return place;
}

/** The toolbar must not hide a heading at the component's very top. */
function hasTextIn(uid: string, corner: Box): boolean {
  return (regions.components.get(uid)?.elements() ?? []).some((element) => {
    const first = element.querySelector("[data-pando-field]:not(img)");
    const box = first && boxOf([first]);
    return box && overlaps(box, corner);
  });
}

function toolbar(uid: string, component: Component, area: Area): HTMLElement {
  const lock = component.lock || area.lock;
  const index = area.components.indexOf(uid);
  const standard = (name: IconName, enabled = true) =>
    set(
      button(text(`command.${name}`), name, true, (box) => tell({ type: "command", name, box })),
      {
        "data-command": name,
        disabled: enabled ? undefined : "",
      },
    );
  const own = component.buttons
    .slice(0, 2)
    .map(({ id, title }) =>
      button(title, "", false, (box) => tell({ type: "command", name: "button", detail: id, box })),
    );
  const moves = [standard("up", index > 0), standard("down", index < area.components.length - 1)];
  const buttons = lock
    ? own
    : [...own, ...moves, ...(own.length > 0 ? [] : [standard("duplicate")]), standard("remove")];
  const name = make("span", "name", icon(lock ? "lock" : "move"), component.title);
  const note = lock || state.view.usage || (component.content?.shared ? text("content.shared") : "");
  const bar = make(
    "div",
    `toolbar ${toneOf(component)}`,
    lock ? name : makeHandle(set(name, { title: text("canvas.drag") }), uid),
  );
  bar.append(...(note ? [make("span", "note", note)] : []), ...buttons.slice(0, BUTTONS), standard("menu"));
  return set(bar, { role: "group", "aria-label": component.title });
}

export function drawHoveredComponent(uid: string): void {
  const [component, box] = [state.components[uid], outerBox(uid)];
  if (!component || !box) return;
  const tone = toneOf(component);
  outline("hover", tone, box);
  const name = put("hover name", [tone, component.title], () => label(`tag ${tone}`, component.title));
  pin(name, box.left, Math.max(0, box.top - name.offsetHeight));
}

export function drawPlus(key: string, { at, box }: Boundary, worded: boolean): void {
  const plus = put(key, at, () => {
    const made = button(text("canvas.addHere"), "plus", !worded, (box) => tell({ type: "add", at, box }));
    made.className = worded ? "plus worded" : "plus";
    return made;
  });
  if (!worded) drawLine(box);
  const y = (box.top + box.bottom) / 2;
  pin(
    plus,
    (box.left + box.right) / 2,
    y > screen().bottom + 1 || y < -1 ? y : clamp(y, 14, screen().bottom - 14),
    0.5,
    0.5,
  );
}

export function drawLine(box: Box): void {
  cover(
    put("line", "", () => make("div", "line")),
    box,
  );
}
