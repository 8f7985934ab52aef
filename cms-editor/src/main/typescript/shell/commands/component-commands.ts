/** What can be done to the selected component. */
import { areaOf, isText, spotBeside, takes, type Area, type Spot } from "../../page-model";
import type { Box } from "../../protocol";
import { text } from "../../texts";
import { openGallery } from "../gallery";
import { newId } from "../page";
import { go } from "../saving/acting";
import type { Edit } from "../saving/edits";
import { perform } from "../saving/outbox";
import { areas } from "../saving/pending";
import { frameCorner } from "../stage/frames";
import { select, selectedComponent, store } from "../store";
import { openMenu } from "../ui/menu";
import { announce, speak } from "../ui/notices";
import { clipboard, setClipboard } from "./clipboard";
import "./content-commands";
import { itemsFor, register, run } from "./registry";
import { saveSection } from "./section-dialog";
import { area, change, index, loose, nextSpot, own, title, uid } from "./selected";

export function nameOf(area: Area): string {
  const owner = store.model?.components.get(area.owner);
  return owner ? text("area.in", area.title, owner.label || owner.title) : area.title;
}

export function moveComponent(moved: string, at: Spot): void {
  const [component, to] = [store.model?.components.get(moved), areas().find((each) => each.id === at.area)];
  if (!component || component.lock || !to || !takes(areas(), to, moved, component.rendering)) return;
  void perform({ type: "Move", uid: moved, at }, text("step.move", component.title));
  select({ component: moved });
  const row = areaOf(areas(), moved)?.components ?? [];
  speak(text("component.position", component.title, row.indexOf(moved) + 1, row.length, nameOf(to)));
}

/** Makes a component, and selects it. A new one invites typing, so its first empty text gets the caret. */
export async function insert(edit: Edit & { uid: string }, label: string): Promise<boolean> {
  const outcome = await perform(edit, label);
  // The model follows the outcome within the same turn.
  await Promise.resolve();
  const made = outcome && store.model?.components.get(edit.uid);
  const onPage = !document.activeElement?.closest("#outline");
  const field = made?.fields.find((marker) => {
    const each = store.model?.fields.get(marker);
    return onPage && edit.type === "Add" && each?.shown && isText(each) && !each.value && !each.lock;
  });
  if (made) select({ component: edit.uid, field }, onPage);
  return outcome !== undefined;
}

function shift(by: number): void {
  const [from, neighbour] = [area(), area()?.components[index() + by]];
  if (from && neighbour) moveComponent(uid(), spotBeside(from, neighbour, by > 0));
}

function remove(): void {
  const [removed, name, from, at] = [uid(), title(), area(), index()];
  const next = from?.components[at + 1] ?? from?.components[at - 1];
  void perform({ type: "Remove", uid: removed }, text("step.remove", name));
  select(next ? { component: next } : { area: from?.id });
  announce(text("component.removed", name), { [text("command.undo")]: () => go("undo") });
}

function clip(cut: boolean): void {
  setClipboard(store.page && { page: store.page.id, language: store.page.language, uid: uid(), title: title(), cut });
  announce(text(cut ? "component.cut" : "component.copied", title()));
}

export async function paste(at: Spot): Promise<void> {
  const clipped = clipboard();
  if (!clipped) return;
  const { page, language, uid: original, cut } = clipped;
  if (cut && page === store.page?.id) moveComponent(original, at);
  else if (
    !(await insert(
      { type: "Paste", uid: newId(), original, page, language, cut, at },
      text("step.paste", clipped.title),
    ))
  )
    return;
  if (cut) setClipboard(undefined);
}

function moveTo(anchor: Box): void {
  const [moved, rendering, all] = [uid(), selectedComponent()?.rendering ?? "", areas()];
  const others = all.filter((each) => !each.components.includes(moved) && takes(all, each, moved, rendering));
  if (others.length === 0) announce(text("component.nowhereElse", title()));
  else
    openMenu(text("command.moveTo"), anchor, [
      others.map((each) => ({
        title: nameOf(each),
        icon: "pi-stop",
        run: () => moveComponent(moved, { area: each.id, before: "" }),
      })),
    ]);
}

function corner(): Box {
  const { left, top } = frameCorner();
  return { left: left + 24, right: left + 24, top: top + 24, bottom: top + 24 };
}

function menu(anchor: Box): void {
  const buttons = (selectedComponent()?.buttons ?? []).map(({ id, title }) => ({
    title,
    icon: "pi-bolt",
    run: () => run("button", { anchor, detail: id }),
  }));
  openMenu(title(), anchor, [
    buttons,
    itemsFor(["duplicate", "copy", "cut", "paste"]),
    itemsFor(["up", "down", "moveTo", "container"]),
    itemsFor(["openContent", "chooseContent", "localCopy", "clearContent"]),
    itemsFor(["comment", "hide", "saveSection", "remove"]),
  ]);
}

register({
  add: {
    icon: "pi-plus",
    available: nextSpot,
    run: ({ anchor }) => Promise.all([nextSpot() ?? []].flat().map((at) => openGallery(at, anchor))),
  },
  up: { icon: "pi-arrow-up", available: () => loose() && index() > 0, run: () => shift(-1) },
  down: { icon: "pi-arrow-down", available: () => loose() && area()?.components.at(-1) !== uid(), run: () => shift(1) },
  moveTo: { icon: "pi-arrows-alt", available: loose, run: ({ anchor }) => moveTo(anchor ?? corner()) },
  container: {
    icon: "pi-arrow-up-left",
    available: () => area()?.owner,
    run: () => select({ component: area()?.owner }),
  },
  duplicate: {
    icon: "pi-clone",
    available: loose,
    run: () => insert({ type: "Duplicate", uid: newId(), original: uid() }, text("step.duplicate", title())),
  },
  copy: { icon: "pi-copy", available: own, run: () => clip(false) },
  cut: { icon: "pi-file-export", available: loose, run: () => clip(true) },
  paste: {
    icon: "pi-clipboard",
    title: () => text("command.paste", clipboard()?.title ?? ""),
    available: () => clipboard() && nextSpot(),
    run: ({ fromCanvas }) => {
      const at = nextSpot();
      // Pasting from another page changes or reveals that one, which no script of this page may bring about.
      if (at)
        return fromCanvas && store.page?.sandboxed && clipboard()?.page !== store.page.id ? openGallery(at) : paste(at);
      return undefined;
    },
  },
  hide: {
    icon: "pi-eye-slash",
    title: () => text(selectedComponent()?.hidden ? "command.show" : "command.hide"),
    available: own,
    run: () =>
      change(
        { type: "Hide", uid: uid(), hidden: !selectedComponent()?.hidden },
        selectedComponent()?.hidden ? "step.show" : "step.hide",
      ),
  },
  remove: { icon: "pi-trash", available: loose, run: remove },
  saveSection: { icon: "pi-bookmark", available: own, run: saveSection },
  menu: { available: selectedComponent, run: ({ anchor }) => menu(anchor ?? corner()) },
});
