/** Keeps the canvas up to date. It hears only of the fields that the page shows. */
import type { Field } from "../../page-model";
import { isOpenComment } from "../../review/review";
import { text } from "../../texts";
import { clipboard } from "../commands/clipboard";
import { UNCHANGED, type Changed } from "../model";
import { areas, fieldOf, waitingSave } from "../saving/pending";
import { emit, languageName, on, store } from "../store";
import { reloadFrame, tellCanvas } from "./frames";
import { view } from "./sheet";

let toldAreas = "";
let toldFrames = "";
let refusals: string[] = [];

function tellChanges({ components, fields, news, markup }: Changed): void {
  const model = store.model;
  if (!model) return;
  const shown = fields.flatMap((marker): [string, Field][] => {
    const field = fieldOf(marker);
    return field?.shown ? [[marker, field]] : [];
  });
  const now = areas();
  const [areasNow, framesNow] = [JSON.stringify(now), JSON.stringify(model.page.frames)];
  // The canvas looks through the whole page after each message.
  const parts = components.length + shown.length + Object.keys(markup).length;
  if (parts === 0 && areasNow === toldAreas && framesNow === toldFrames) return;
  [toldAreas, toldFrames] = [areasNow, framesNow];
  tellCanvas({
    type: "changes",
    areas: now,
    frames: model.page.frames,
    components: Object.fromEntries(Array.from(model.components).filter(([uid]) => components.includes(uid))),
    markup,
    fields: Object.fromEntries(shown),
    forced: news,
  });
}

function tellView(): void {
  const { highlight, singleKeys, usage, adding, people, page } = store;
  const cut = clipboard();
  tellCanvas({
    type: "view",
    view: {
      scale: view.scale,
      highlight,
      singleKeys,
      usage,
      adding,
      people,
      commented: (store.review?.entries ?? []).filter(isOpenComment).map(({ component }) => component),
      differs: text("layout.differs", languageName()),
      cut: cut?.cut && cut.page === page?.id ? cut.uid : "",
    },
  });
}

/** Tells a canvas that has just started all there is, with what the author has typed and not yet saved. */
export function tellAll(): void {
  const model = store.model;
  if (!model) return;
  const fields = [...model.fields.keys()];
  toldAreas = "";
  tellView();
  tellChanges({ ...UNCHANGED, components: [...model.components.keys()], fields, news: fields.filter(waitingSave) });
  tellCanvas({ type: "select", selection: store.selection, focus: false });
  emit("model", UNCHANGED);
}

export function watchForCanvas(): void {
  on("model", (changed) => {
    tellChanges({ ...changed, news: changed.news.filter((marker) => !waitingSave(marker)) });
    const visible =
      changed.fields.length > 0 || Object.keys(changed.markup).length > 0 || changed.components.length > 0;
    if (changed.layout || (store.previewing && visible)) reloadFrame();
  });
  on("field", (marker, fromCanvas) => {
    if (!fromCanvas) tellChanges({ ...UNCHANGED, fields: [marker], news: [marker] });
  });
  on("outbox", () => {
    const refused = [...(store.model?.fields.keys() ?? [])].filter((marker) => waitingSave(marker)?.refusal);
    if (JSON.stringify(areas()) !== toldAreas || String(refused) !== String(refusals))
      tellChanges({ ...UNCHANGED, fields: refused });
    refusals = refused;
  });
  on("selection", (from, focus) => {
    if (from === "shell") tellCanvas({ type: "select", selection: store.selection, focus });
  });
  on("view", tellView);
  on("languages", tellView);
}
