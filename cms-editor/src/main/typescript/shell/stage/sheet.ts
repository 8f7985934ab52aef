/** Fits the page on the stage. It keeps its real width, and is scaled down if there is less room. */
import { make } from "../../dom";
import { text } from "../../texts";
import { byId } from "../page";
import { emit } from "../store";

/** A desktop is at least this wide, so that a theme keeps its wide layout. */
const WIDTHS: Record<string, number> = { desktop: 1200, tablet: 768, phone: 390 };

export const sheet = make("div", "sheet");
export const view = { device: "desktop", scale: 1 };

export function showDevice(device: string): void {
  view.device = device;
  for (const segment of byId("devices").children)
    segment.ariaPressed = String(segment.getAttribute("data-command") === device);
  fit();
}

export function fit(): void {
  const wanted = WIDTHS[view.device] ?? 0;
  sheet.style.maxWidth = view.device === "desktop" ? "" : `${wanted}px`;
  const { clientWidth: room, clientHeight: height } = sheet;
  if (room === 0) return;
  const width = Math.max(room, wanted);
  const scale = room / width;
  sheet.style.setProperty("--page-width", `${width}px`);
  sheet.style.setProperty("--page-height", `${height / scale}px`);
  sheet.style.setProperty("--page-scale", scale < 1 ? String(scale) : "none");
  byId("zoom").textContent = text("zoom", width, Math.round(scale * 100));
  if (scale === view.scale) return;
  view.scale = scale;
  emit("view");
}

new ResizeObserver(fit).observe(sheet);
