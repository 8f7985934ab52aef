/** The selected component, as commands ask about it. */
import { areaOf, spotBeside, type Spot } from "../../page-model";
import { text } from "../../texts";
import type { Edit } from "../saving/edits";
import { perform } from "../saving/outbox";
import { areas } from "../saving/pending";
import { selectedComponent, store } from "../store";

export const uid = () => store.selection.component ?? "";
export const title = () => selectedComponent()?.title ?? "";
export const area = () => areaOf(areas(), uid());
export const index = () => area()?.components.indexOf(uid()) ?? -1;
export const own = () => !store.previewing && selectedComponent()?.lock === "";
export const loose = () => own() && area()?.lock === "";

export const change = (edit: Edit, step: string) => perform(edit, text(step, title()));

/** After the selected component or in the selected area, and else at the end of the page's main area. */
export function nextSpot(): Spot | undefined {
  const open = store.previewing ? [] : areas().filter((each) => !each.lock);
  const beside = areaOf(open, uid());
  if (beside) return spotBeside(beside, uid(), true);
  const outermost = open
    .filter((each) => !each.owner)
    .sort((one, other) => other.components.length - one.components.length);
  const chosen =
    open.find((each) => each.id === store.selection.area) ??
    outermost.find((each) => /main|content/.test(each.name)) ??
    outermost[0];
  return chosen && { area: chosen.id, before: "" };
}
