/** Puts the open page into a bundle, to go live with others. */
import { make } from "../../dom";
import { work } from "../../review/work";
import { counted, text } from "../../texts";
import { ask } from "../requests";
import { requireSaved } from "../saving/acting";
import { store, subject } from "../store";
import { dialog } from "../ui/dialog";
import { announce } from "../ui/notices";
import { checkbox, input, labelled } from "../ui/parts";

interface Bundle {
  id: number;
  title: string;
  state: string;
  items: unknown[];
}

export async function addToBundle(): Promise<void> {
  await requireSaved();
  const { bundles } = await ask<{ bundles: Bundle[] }>("releases", { limit: 0 });
  const choices = [...bundles.filter(({ state }) => state === "OPEN"), undefined].map((bundle, index) => {
    const [label, radio] = checkbox(bundle?.title ?? text("bundle.new"), index === 0, "radio");
    radio.name = "bundle";
    if (bundle) label.append(make("span", "help", counted("list.count", bundle.items.length)));
    return { bundle, label, radio };
  });
  const chosen = () => choices.find(({ radio }) => radio.checked)?.bundle;
  const name = input("");
  const naming = labelled(text("name"), name);
  const list = make(
    "fieldset",
    "field",
    make("legend", "field-label", text("bundle.which")),
    ...choices.map(({ label }) => label),
  );
  list.addEventListener("change", () => (naming.hidden = chosen() !== undefined));
  naming.hidden = chosen() !== undefined;
  dialog({
    title: text("bundle.addTitle", store.model?.page.name ?? ""),
    note: text("bundle.help"),
    body: [choices.length > 1 && list, naming],
    confirm: text("bundle.add"),
    submit: async () => {
      const bundle = chosen();
      const question = {
        act: bundle ? "ADD" : "CREATE",
        bundle: bundle?.id ?? 0,
        text: name.value,
        item: subject().page,
      };
      const id = await work<number>("bundle", question);
      announce(text("bundle.added", bundle?.title ?? name.value), {
        [text("bundle.open")]: () => location.assign(`/pando/releases?bundle=${id}`),
      });
    },
  });
}
