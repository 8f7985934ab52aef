/** An item's layout as a list, one layer and one device at a time. See LayoutServlet.java. */
import { make, set } from "../dom";
import type { Field } from "../page-model";
import { looseRow } from "../shell/fields/form";
import { pickItem } from "../shell/pickers/item-picker";
import { ask, Failure } from "../shell/requests";
import { act, requireSaved } from "../shell/saving/acting";
import type { Edit } from "../shell/saving/edits";
import type { LayerPlace } from "../shell/saving/item-edits";
import { languageName, subject } from "../shell/store";
import { dialog } from "../shell/ui/dialog";
import { button, empty, icon, iconButton, input, labelled, segments, uniqueId } from "../shell/ui/parts";
import { text } from "../texts";
import { theForm, type Ref } from "./open-item";
import { dropDown, itemChooser, loader, table, tableRow, unseen } from "./parts";

interface Placed {
  uid: string;
  title: string;
  placeholder: string;
  datasource: string;
  content: Ref | null;
  parameters: Field[];
  here: boolean;
}

interface LayerView {
  devices: Ref[];
  device: string;
  layout: Ref | null;
  own: boolean;
  areas: string[];
  components: Placed[];
}

function areaBox(areas: string[], value: string): [HTMLElement, HTMLInputElement] {
  const list = set(make("datalist", "", ...areas.map((area) => new Option(area))), { id: uniqueId() });
  const box = set(input(value), { list: list.id });
  return [make("div", "", labelled(text("layers.area"), box), list), box];
}

export async function openLayoutDetails(): Promise<void> {
  await requireSaved();
  const where: LayerPlace = { layer: "SHARED", device: "" };
  const body = make("div", "layers");
  const problem = set(make("p", "form-error"), { role: "alert" });
  const load = loader(body);
  const title = text("layers.title", theForm().item.label);
  const apply = async (edit: Edit) => {
    problem.textContent = "";
    await act(edit, title);
    await show();
  };
  const quietly = (edit: Edit) =>
    void apply(edit).catch((error: unknown) => (problem.textContent = Failure.of(error).message));

  function add({ areas }: LayerView): void {
    const [more, area] = areaBox(areas, "main");
    void pickItem({
      title: text("command.add"),
      shelf: { scope: "COMPONENTS" },
      more,
      confirm: text("command.add"),
      use: ({ id }) => apply({ type: "LayerAdd", where, rendering: id, placeholder: area.value }),
    });
  }

  function edit({ uid, title, placeholder, datasource, content, parameters }: Placed, { areas }: LayerView): void {
    const [areaRow, area] = areaBox(areas, placeholder);
    const shown = /^\{?[0-9a-f-]{36}\}?$/i.test(datasource) && content ? content.path : datasource;
    const source = input(shown);
    const choose = () =>
      void pickItem({ title: text("layers.content"), shelf: { scope: "ITEMS" } }).then(
        (item) => item && (source.value = item.path),
      );
    const changed: Record<string, string> = {};
    dialog({
      title,
      confirm: text("layers.save"),
      body: [
        areaRow,
        make("div", "with-button", labelled(text("layers.content"), source), button(text("field.choose"), choose)),
        ...parameters.map((field) => looseRow(field, (value) => (changed[field.name] = value))),
      ],
      submit: () =>
        apply({
          type: "LayerChange",
          where,
          uid,
          placeholder: area.value === placeholder ? "" : area.value,
          datasource: source.value === shown ? datasource : source.value,
          parameters: changed,
        }),
    });
  }

  function row(component: Placed, view: LayerView): HTMLElement {
    const { uid, title, placeholder, datasource, content, here } = component;
    const siblings = view.components.filter((other) => other.placeholder === placeholder);
    const mover = (look: string, words: string, by: number) => {
      const other = siblings[siblings.indexOf(component) + by];
      return set(
        iconButton(
          look,
          words,
          () => other && quietly({ type: "LayerMove", where, uid, other: other.uid, before: by < 0 }),
        ),
        { "aria-disabled": !other },
      );
    };
    return tableRow(
      button(title, () => edit(component, view), "quiet link"),
      set(make("span", "", placeholder.replace(/-\{?[0-9a-f-]{36}\}?-\d+/gi, "")), { title: placeholder }),
      content?.label ?? datasource,
      make("span", here ? "origin" : "origin inherited", text(here ? "layers.here" : "layers.inherited")),
      make(
        "div",
        "row-tools",
        mover("pi-arrow-up", text("list.up", title), -1),
        mover("pi-arrow-down", text("list.down", title), 1),
        iconButton("pi-trash", text("list.remove", title), () => quietly({ type: "LayerRemove", where, uid })),
      ),
    );
  }

  function show(): Promise<void> {
    return load(async () => {
      const view = await ask<LayerView>("content/layout", { of: subject(), ...where });
      where.device = view.device;
      const devices = dropDown(
        view.devices.map(({ id, label }) => [id, label]),
        view.device,
        (device) => {
          where.device = device;
          void show();
        },
      );
      const layout = itemChooser(text("layers.layout"), { scope: "LAYOUTS" }, view.layout ?? undefined, (item) =>
        quietly({ type: "LayerUse", where, layout: item?.id ?? "" }),
      );
      const columns = [
        text("layers.component"),
        text("layers.area"),
        text("layers.content"),
        unseen(text("layers.here")),
        unseen(text("command.menu")),
      ];
      return [
        make("div", "field-row", labelled(text("layers.layout"), layout), labelled(text("layers.device"), devices)),
        view.components.length > 0
          ? table(
              "",
              columns,
              view.components.map((each) => row(each, view)),
            )
          : empty(text("layers.none")),
        make(
          "div",
          "choices",
          button([icon("pi-plus"), text("command.add")], () => add(view)),
          view.own && button(text("layers.reset"), () => quietly({ type: "LayerReset", where }), "quiet"),
        ),
      ];
    });
  }

  const layers = [
    { value: "SHARED", label: text("layers.shared") },
    { value: "FINAL", label: text("layers.final", languageName()) },
  ];
  await show();
  dialog({
    title,
    className: "wide",
    confirm: text("done"),
    body: [
      segments(text("layers.layer"), layers, where.layer, (layer) => {
        where.layer = layer;
        void show();
      }),
      body,
      problem,
    ],
  });
}
