/** Decides which chromes are on the layer. */
import { areaOf } from "../page-model";
import { boxOf, grown } from "./boxes";
import { checks } from "./checks";
import { drawComponent, drawHoveredComponent, drawLine, drawPlus } from "./component-chrome";
import { drag } from "./dragging";
import { drawField, drawFrame, drawHoveredField } from "./field-chrome";
import { fieldAt, fieldOf } from "./fields";
import { drawLayer, openLayer, outline } from "./layer";
import { drawMarks } from "./marks";
import { componentAt, regions } from "./regions";
import { frameAt, pointer, selectedElement } from "./selecting";
import { boundaryNear } from "./spots";
import { drawWith, listen, redraw, state } from "./state";

/** How near the pointer has to come to a boundary for a plus to show there. */
const REACH = 24;

/** The page's own script and styles can move things without any event. */
const LOOK_AGAIN_MS = 300;

export function openOverlay(): void {
  openLayer();
  drawWith(() => drawLayer(draw));
  for (const type of ["scroll", "resize", "input", "load", "focusin"] as const) listen(type, redraw);
  new ResizeObserver(redraw).observe(document.body);
  setInterval(redraw, LOOK_AGAIN_MS);
}

function draw(): void {
  drawMarks();
  const element = selectedElement();
  const field = fieldOf(element);
  const typing = element && field && !drag.uid ? drawField(element, field) : undefined;
  const toolbar = drawComponent(state.selection.component ?? "", typing);
  const pointed = checks.pointedAt && boxOf([checks.pointedAt]);
  if (pointed) outline("check", "selected round caution", grown(pointed, 6));
  if (drag.uid) {
    if (drag.to) drawLine(drag.to.box);
    return;
  }
  const frame = frameAt(pointer.target) ?? regions.frames.find(({ marker }) => marker === state.selection.frame);
  if (frame) drawFrame(frame.marker, frame.region, [toolbar, typing]);
  if (pointer.target?.isConnected) drawHover(pointer.target, element);
}

function drawHover(target: Element, selected: HTMLElement | undefined): void {
  const [element, uid] = [fieldAt(target), componentAt(target)];
  const field = fieldOf(element);
  if (element && field && element !== selected) drawHoveredField(element, field);
  else if (!element && uid !== state.selection.component) drawHoveredComponent(uid);
  const near = boundaryNear(target, pointer.x, pointer.y, (area) => !area.lock && area.components.length > 0);
  const members = areaOf(state.areas, state.selection.component ?? "");
  const hasPill =
    !selected &&
    near?.at.area === members?.id &&
    near?.at.before === (members?.components[members.components.indexOf(state.selection.component ?? "") + 1] ?? "");
  // Within any field but a picture, a plus would be in the way of a click.
  if (near && near.distance <= REACH && !hasPill && (!element || element instanceof HTMLImageElement))
    drawPlus("plus", near, false);
}
