/** Saves the selected component, and neighbours that the author ticks, to the gallery. */
import { make } from "../../dom";
import { text } from "../../texts";
import { act } from "../saving/acting";
import { selectedComponent, store } from "../store";
import { dialog, lacking } from "../ui/dialog";
import { announce } from "../ui/notices";
import { checkbox, input, labelled } from "../ui/parts";
import { area, uid } from "./selected";

export function saveSection(): void {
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
  name.select();
}
