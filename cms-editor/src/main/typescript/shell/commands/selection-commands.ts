/** Moves the selection by keyboard, and acts on the selected field or frame. */
import { areaOf, type Field } from "../../page-model";
import type { Selection } from "../../protocol";
import { text } from "../../texts";
import { runButton } from "../fields/command-dialog";
import { openChildren, openFields } from "../fields/item-dialog";
import type { Picked } from "../pickers/browsing";
import { retouchField } from "../pickers/image-editor";
import { pickValue } from "../pickers/value-pickers";
import { areas, endVisit, fieldOf, resetField, setField } from "../saving/pending";
import { emit, on, select, selectedComponent, store } from "../store";
import { speak } from "../ui/notices";
import { nameOf } from "./component-commands";
import { register, run, type Call } from "./registry";

/** The components and the empty areas, as they follow each other in the page. */
function stops(owner = ""): Selection[] {
  return areas()
    .filter((area) => area.owner === owner)
    .flatMap((area) =>
      area.components.length === 0
        ? [{ area: area.id }]
        : area.components.flatMap((uid) => [{ component: uid }, ...stops(uid)]),
    );
}

function step(by: number): void {
  const { component, area } = store.selection;
  const all = stops();
  const next = all[all.findIndex((stop) => stop.component === component && stop.area === area) + by];
  if (next) select(next);
}

function goIn(): void {
  const { component, area } = store.selection;
  const field = selectedComponent()?.fields.find((marker) => fieldOf(marker)?.shown);
  const inner = component ? stops(component)[0] : undefined;
  if (area) run("add");
  else if (field) select({ component, field }, true);
  else if (inner) select(inner);
}

function goOut(): void {
  const { component = "", area, field } = store.selection;
  const around = areaOf(areas(), component) ?? areas().find((each) => each.id === area);
  select({ component: (field ? component : around?.owner) || undefined });
}

async function change(picking: (field: Field, marker: string) => Promise<Picked | undefined>): Promise<void> {
  const marker = store.selection.field ?? "";
  const field = fieldOf(marker);
  if (!field) return;
  const picked = await picking(field, marker);
  if (picked) setField(marker, picked.value, field.value);
  endVisit();
}

async function openFrame({ anchor, detail = "" }: Call): Promise<void> {
  const frame = store.model?.page.frames[detail.slice(detail.indexOf(" ") + 1)];
  const set = frame?.sets[parseInt(detail)];
  if (frame && set)
    await (set.children ? openChildren(frame.item, set.title, anchor) : openFields(set.title, set.fields, anchor));
}

async function press(call: Call): Promise<void> {
  const component = selectedComponent();
  if (component?.buttons.some(({ id }) => id === call.detail))
    await runButton(call.detail ?? "", component.content?.id, call);
}

function describeSelection(): string {
  const [component, area] = [selectedComponent(), areas().find((each) => each.id === store.selection.area)];
  return area ? text("area.empty", nameOf(area)) : [component?.title, component?.label].filter(Boolean).join(": ");
}

const editing = () => store.model && !store.previewing;
const unlockedField = () => fieldOf(store.selection.field ?? "")?.lock === "";

register({
  previous: { available: editing, run: () => step(-1) },
  next: { available: editing, run: () => step(1) },
  in: { available: editing, run: goIn },
  out: { available: editing, run: goOut },
  pick: {
    available: unlockedField,
    run: ({ anchor }) =>
      change((field, marker) => pickValue(field, anchor) ?? openFields(field.title, [marker], anchor)),
  },
  retouch: {
    icon: "pi-expand",
    available: () => unlockedField() && fieldOf(store.selection.field ?? "")?.control === "PICTURE",
    run: () => change(retouchField),
  },
  reset: {
    icon: "pi-replay",
    available: () => unlockedField() && fieldOf(store.selection.field ?? "")?.origin.overrides,
    run: () => resetField(store.selection.field ?? ""),
  },
  frame: { available: editing, run: openFrame },
  button: { available: editing, run: press },
});

on("selection", (from) => from === "shell" && speak(describeSelection()));

// What is selected may have been removed by an undo, or by someone else.
on("model", () => {
  const { component, area } = store.selection;
  const gone = component
    ? !store.model?.components.has(component)
    : area && !areas().some((each) => each.id === area && each.components.length === 0);
  if (!gone) return;
  store.selection = {};
  emit("selection", "shell", false);
});
