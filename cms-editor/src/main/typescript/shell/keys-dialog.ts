import { make } from "../dom";
import { KEYS } from "../keys";
import { text } from "../texts";
import { keyOf } from "./commands/registry";
import { memory } from "./memory";
import { emit, store } from "./store";
import { dialog } from "./ui/dialog";
import { checkbox } from "./ui/parts";

/** Lists the editor's keys, and lets the author switch off those that are one character. */
export function showKeys(): void {
  const rows = [...new Set(Object.values(KEYS))].flatMap((name) => {
    const key = keyOf(name);
    return key ? make("div", "", make("dt", "", text(`key.${name}`)), make("dd", "", make("kbd", "", key))) : [];
  });
  const [label, box] = checkbox(text("key.singles"), store.singleKeys);
  box.addEventListener("change", () => {
    store.singleKeys = box.checked;
    memory.write("single keys", box.checked);
    emit("view");
  });
  dialog({
    title: text("command.keys"),
    className: "keys",
    body: [make("p", "help", text("key.help")), make("dl", "", ...rows), label],
    confirm: text("done"),
  });
}
