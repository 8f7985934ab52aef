/**
 * Acts on what the canvas says. A theme's script can say the same, so it gets no further than the fields and components
 * that the page shows. All else opens something in the shell, where the author has to go on.
 */
import { isText, type Spot } from "../../page-model";
import type { Box, FromCanvas } from "../../protocol";
import { text } from "../../texts";
import { moveComponent } from "../commands/component-commands";
import { run } from "../commands/registry";
import { richTextDialogs } from "../fields/rich-dialogs";
import { openGallery } from "../gallery";
import { openPage } from "../navigation";
import { areas, endVisit, setField } from "../saving/pending";
import { askOfPage, emit, store } from "../store";
import { complain, showNotice } from "../ui/notices";
import { link } from "../ui/parts";
import { frameCorner, tellCanvas } from "./frames";

const FOR_THE_CANVAS = (
  "up down duplicate remove menu add pick retouch reset frame button undo redo copy cut paste " +
  "in out previous next palette preview keys primary nextPanel previousPanel"
).split(" ");

export function hear(message: FromCanvas): void {
  switch (message.type) {
    case "selected":
      choose(message.selection);
      break;
    case "edited":
      edit(message.field, message.value, message.before);
      break;
    case "typing":
      if (!message.typing) endVisit();
      break;
    case "command":
      if (FOR_THE_CANVAS.includes(message.name))
        run(message.name, { anchor: message.box && inShell(message.box), detail: message.detail, fromCanvas: true });
      break;
    case "add":
      if (isOpen(message.at)) void openGallery(message.at, inShell(message.box));
      break;
    case "move":
      if (isOpen(message.at)) moveComponent(message.uid, message.at);
      break;
    case "ask":
      void answer(message);
      break;
    case "follow":
      follow(message.address).catch((error: unknown) => complain(text("follow.failed"), error));
      break;
    case "checks":
      store.checks = message.checks;
      emit("checks");
      break;
  }
}

function choose({ component = "", area, field = "", frame }: typeof store.selection): void {
  const model = store.model;
  store.selection = {
    component: model?.components.has(component) ? component : undefined,
    area: areas().find((each) => each.id === area)?.id,
    field: model?.fields.get(field)?.shown ? field : undefined,
    frame,
  };
  emit("selection", "canvas", false);
}

function edit(marker: string, value: unknown, before: unknown): void {
  const field = store.model?.fields.get(marker);
  if (field?.shown && isText(field) && typeof value === "string" && typeof before === "string")
    setField(marker, value, before, true);
}

function isOpen(at: Spot): boolean {
  return areas().some((area) => area.id === at.area && !area.lock);
}

function inShell(box: Box): Box {
  const { left, top } = frameCorner();
  return { left: box.left + left, right: box.right + left, top: box.top + top, bottom: box.bottom + top };
}

async function answer({ id, dialog, given, box }: Extract<FromCanvas, { type: "ask" }>): Promise<void> {
  const field = store.model?.fields.get(store.selection.field ?? "");
  const dialogs = field?.control === "RICH" && !field.lock ? richTextDialogs(field, inShell(box), true) : undefined;
  let value: unknown;
  try {
    value = await (dialogs?.[dialog] as ((...given: unknown[]) => Promise<unknown>) | undefined)?.(...given);
  } finally {
    tellCanvas({ type: "answer", id, value });
  }
}

async function follow(address: string): Promise<void> {
  const found = await askOfPage<{ page: string; language: string }>("locate", { address });
  if (found.page) await openPage(found.page, found.language);
  else if (/^(https?|mailto|tel):/.test(address))
    showNotice("follow", "warn", text("follow.elsewhere"), {
      actions: [link(text("follow.open"), address)],
      closable: true,
    });
}
