/** What can be done to the selected component. */
import { make } from "../../dom";
import { areaOf, spotBeside, takes, type Area, type Spot } from "../../page-model";
import type { Box } from "../../protocol";
import { text } from "../../texts";
import { openItem } from "../fields/item-dialog";
import { openGallery } from "../gallery";
import { openPage } from "../navigation";
import { newId } from "../page";
import { pickContent } from "../pickers/item-picker";
import { act, go } from "../saving/acting";
import type { Edit } from "../saving/edits";
import { perform } from "../saving/outbox";
import { areas } from "../saving/pending";
import { frameCorner } from "../stage/frames";
import { select, selectedComponent, store } from "../store";
import { dialog, lacking } from "../ui/dialog";
import { openMenu } from "../ui/menu";
import { announce, speak } from "../ui/notices";
import { checkbox, input, labelled } from "../ui/parts";
import { clipboard, setClipboard } from "./clipboard";
import { itemsFor, register, run } from "./registry";

const uid = () => store.selection.component ?? "";
const title = () => selectedComponent()?.title ?? "";
const area = () => areaOf(areas(), uid());
const index = () => area()?.components.indexOf(uid()) ?? -1;
const own = () => !store.previewing && selectedComponent()?.lock === "";
const loose = () => own() && area()?.lock === "";

export function nameOf(area: Area): string {
  const owner = store.model?.components.get(area.owner);
  return owner ? text("area.in", area.title, owner.label || owner.title) : area.title;
}

/** After the selected component or in the selected area, and else at the end of the page's main area. */
function nextSpot(): Spot | undefined {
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

export function moveComponent(moved: string, at: Spot): void {
  const [component, to] = [store.model?.components.get(moved), areas().find((each) => each.id === at.area)];
  if (!component || component.lock || !to || !takes(areas(), to, moved, component.rendering)) return;
  void perform({ type: "Move", uid: moved, at }, text("step.move", component.title));
  select({ component: moved });
  const row = areaOf(areas(), moved)?.components ?? [];
  speak(text("component.position", component.title, row.indexOf(moved) + 1, row.length, nameOf(to)));
}

/** Makes a component, and selects it. */
export async function insert(edit: Edit & { uid: string }, label: string): Promise<boolean> {
  const outcome = await perform(edit, label);
  // The model follows the outcome within the same turn.
  await Promise.resolve();
  if (outcome && store.model?.components.has(edit.uid))
    select({ component: edit.uid }, !document.activeElement?.closest("#outline"));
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

function saveSection(): void {
  const name = input(selectedComponent()?.label.replace(/[\\/:?"<>|[\]]/g, "") ?? "");
  const choices = (area()?.components ?? []).flatMap((each) => {
    const component = store.model?.components.get(each);
    return component && !component.lock
      ? [{ uid: each, parts: checkbox([component.title, component.label].filter(Boolean).join(": "), each === uid()) }]
      : [];
  });
  const list = make(
    "fieldset",
    "field",
    make("legend", "field-label", text("section.components")),
    ...choices.map(({ parts }) => parts[0]),
  );
  dialog({
    title: text("section.title"),
    body: [labelled(text("name"), name, text("section.help")), list],
    confirm: text("section.save"),
    submit: async () => {
      if (!name.value.trim()) throw lacking("name.lacking");
      await act(
        {
          type: "KeepSection",
          name: name.value,
          uids: choices.filter(({ parts }) => parts[1].checked).map((each) => each.uid),
        },
        text("step.section"),
      );
      announce(text("section.saved", name.value));
    },
  });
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
    itemsFor(["hide", "saveSection", "remove"]),
  ]);
}

const change = (edit: Edit, step: string) => perform(edit, text(step, title()));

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
  openContent: {
    icon: "pi-arrow-up-right",
    available: () => selectedComponent()?.content,
    run: () => {
      const content = selectedComponent()?.content;
      return content && (content.page ? openPage(content.id) : openItem(content.id));
    },
  },
  chooseContent: {
    icon: "pi-folder-open",
    available: own,
    run: async ({ anchor }) => {
      const [of, item] = [uid(), await pickContent(selectedComponent()?.rendering ?? "", anchor)];
      if (item) await change({ type: "SetContent", uid: of, content: item.id }, "step.content");
    },
  },
  localCopy: {
    icon: "pi-file-plus",
    title: () => text(selectedComponent()?.content?.page === false ? "command.localCopy" : "command.newContent"),
    available: () => {
      const { content, takesContent } = selectedComponent() ?? {};
      return own() && (content && !content.page ? content.shared || store.usage : takesContent);
    },
    run: () => change({ type: "Localise", uid: uid() }, "step.content"),
  },
  clearContent: {
    icon: "pi-times-circle",
    available: () => own() && (selectedComponent()?.content ?? selectedComponent()?.problem),
    run: () => change({ type: "SetContent", uid: uid(), content: "" }, "step.content"),
  },
  menu: { available: selectedComponent, run: ({ anchor }) => menu(anchor ?? corner()) },
});
