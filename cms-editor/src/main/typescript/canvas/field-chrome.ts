/** The chromes of fields and of edit frames. */
import { clamp, make, set } from "../dom";
import { isText, type Field } from "../page-model";
import type { Box } from "../protocol";
import { text } from "../texts";
import { boxOf, grown, scaled, screen } from "./boxes";
import { icon } from "./icons";
import { button, isInView, label, outline, overlaps, pin, put } from "./layer";
import type { Region } from "./regions";
import { rich } from "./rich";
import { pick } from "./selecting";
import { state, tell } from "./state";

const PADDING = 4;
const GAP = 5;

export function fieldBox(element: HTMLElement): Box {
  return grown(scaled(element.getBoundingClientRect()), element instanceof HTMLImageElement ? 0 : PADDING);
}

function toneOf(field: Field): string {
  return field.lock ? "locked" : field.findings.some((finding) => finding.blocking) ? "danger" : "field";
}

export function drawHoveredField(element: HTMLElement, field: Field): void {
  const [box, tone] = [fieldBox(element), toneOf(field)];
  outline("hover", `round ${tone}`, box);
  const name = put("hover name", [tone, field.title], () => label(`tag ${tone}`, field.title));
  pin(name, box.left, Math.max(0, box.top - name.offsetHeight - 2));
}

/** Gives the box that the field takes with its chrome. */
export function drawField(element: HTMLElement, field: Field): Box | undefined {
  const box = fieldBox(element);
  if (!isInView(box)) return undefined;
  outline("field", `selected round ${toneOf(field)}`, box);
  const says = [state.selection, field.title, field.item, field.lock, field.origin, !field.value, isCroppable(field)];
  const bar = put("field toolbar", says, () => make("div", "stack", fieldLabel(element, field)));
  const tools = element === rich.element ? rich.editor?.toolbar : undefined;
  if (tools && tools.parentNode !== bar) bar.append(tools);
  const rtl = element.matches(":dir(rtl)");
  bar.classList.toggle("from-end", rtl);
  bar.style.maxWidth = `${screen().right - screen().left - 2 * GAP}px`;
  const height = bar.offsetHeight;
  let top = box.top - height - GAP;
  if (!isText(field) && box.bottom - box.top > 110) top = Math.min(box.bottom, screen().bottom) - height - GAP;
  // Below the field if there is no room above, so that it never covers the caret.
  else if (top < 0) top = Math.min(box.bottom + GAP, caretIsLow() ? GAP : screen().bottom - height - GAP);
  const place = pin(bar, rtl ? box.right : Math.max(box.left + (isText(field) ? 0 : GAP), GAP), top, rtl ? 1 : 0);
  const finding = field.findings[0];
  if (finding) {
    const sentence = put("finding", finding, () =>
      set(label(`sentence ${finding.blocking ? "danger" : "warn"}`, icon("warning"), finding.message), {
        role: "status",
      }),
    );
    pin(
      sentence,
      rtl ? box.right : box.left,
      clamp(box.bottom, top > box.top ? place.bottom : 0, screen().bottom - 32) + GAP,
      rtl ? 1 : 0,
    );
  }
  return isText(field)
    ? {
        left: Math.min(box.left, place.left),
        top: Math.min(box.top, place.top),
        right: Math.max(box.right, place.right),
        bottom: Math.max(box.bottom, place.bottom),
      }
    : place;
}

function isCroppable({ control, targets }: Field): boolean {
  return control === "PICTURE" && targets[0]?.resizable === true;
}

function caretIsLow(): boolean {
  const selection = getSelection();
  return Boolean(selection?.rangeCount && selection.getRangeAt(0).getBoundingClientRect().top > innerHeight / 2);
}

function fieldLabel(element: HTMLElement, field: Field): HTMLElement {
  const { lock, origin } = field;
  const reset = () => tell({ type: "command", name: "reset" });
  return set(
    label(
      `card ${lock ? "locked" : "field"}`,
      make("span", "title", field.title),
      make("span", "item", field.item),
      lock && make("span", "origin", icon("lock"), lock),
      !lock &&
        origin.text &&
        make("span", origin.inherited ? "origin inherited" : "origin", origin.inherited && icon("linked"), origin.text),
      !lock && origin.overrides && button(text("field.reset"), "", false, reset),
      !lock &&
        !isText(field) &&
        button(text(field.value ? "field.change" : "field.choose"), "edit", false, () =>
          pick(state.element ?? element),
        ),
      !lock &&
        isCroppable(field) &&
        button(text("retouch.short"), "crop", false, () => tell({ type: "command", name: "retouch" })),
    ),
    { role: "group", "aria-label": field.title },
  );
}

/** Its buttons stand at the top right, or below another toolbar that is there. */
export function drawFrame(marker: string, region: Region, clearOf: (Box | undefined)[]): void {
  const [frame, box] = [state.frames[marker], boxOf(region.elements())];
  if (!frame?.sets.length || !isInView(box)) return;
  outline("frame", "dashed component", box);
  const bar = put("frame toolbar", [marker, frame], () =>
    label(
      "card frame",
      ...frame.sets.map(({ title }, index) =>
        button(title, "edit", false, (box) =>
          tell({ type: "command", name: "frame", detail: `${index} ${marker}`, box }),
        ),
      ),
    ),
  );
  const small = box.bottom - box.top < 80;
  const place = pin(bar, box.right - (small ? 0 : GAP), small ? box.bottom : Math.max(box.top, 0) + GAP, 1);
  const other = clearOf.find((each) => each && overlaps(each, place));
  if (other) pin(bar, box.right, other.bottom + GAP, 1);
}
