/** The dialogs about an item's content type, its original and its starter. */
import { make } from "../../dom";
import { pickItem } from "../../shell/pickers/item-picker";
import { requireSaved } from "../../shell/saving/acting";
import { askOfPage } from "../../shell/store";
import { dialog } from "../../shell/ui/dialog";
import { empty } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { change, theForm } from "../open-item";
import { kinds, table, tableRow } from "../parts";
import { chosenItems } from "../tree/tree";
import { namesOf, POLICIES } from "./placing";

export async function openRetyping(): Promise<void> {
  const items = chosenItems();
  const title = text("retype.title", namesOf(items));
  await pickItem({
    title,
    shelf: { scope: "TYPES" },
    confirm: text("retype.confirm"),
    more: make("p", "help", text("retype.help")),
    use: ({ id, label }) =>
      change({ type: "Retype", items: items.map((item) => item.id), template: id }, title, text("retype.done", label)),
  });
}

export function openPolicy(): void {
  const form = theForm();
  let policy = form.policy;
  dialog({
    title: text("policy.label"),
    body: [kinds("policy", POLICIES.slice(0, 3), policy, (value) => (policy = value))],
    confirm: text("picker.use"),
    submit: () =>
      change({ type: "Follow", item: form.item.id, policy }, text("policy.label"), text(`policy.${policy}.help`)),
  });
}

/** See SyncPreviewServlet.java. */
interface Additions {
  preview: string;
  total: number;
  rows: { path: string; what: string; name: string; obstacle: string | null }[];
}

export async function openSync(): Promise<void> {
  await requireSaved();
  const { item } = theForm();
  const { preview, total, rows } = await askOfPage<Additions>("content/sync");
  const title = text("sync.title", item.label);
  const list = table(
    "",
    [text("sync.where"), text("sync.gets")],
    rows.map(({ path, what, name, obstacle }) =>
      tableRow(path, [text(`sync.what.${what}`, name), obstacle && make("p", "finding", obstacle)]),
    ),
  );
  dialog({
    title,
    className: "wide",
    note: text("sync.help"),
    body: [
      total > 0 ? list : empty(text("sync.none")),
      total > rows.length && make("p", "help", text("children.more", total - rows.length)),
    ],
    confirm: total > 0 ? counted("sync.confirm", total) : text("close"),
    submit: total > 0 ? () => change({ type: "Sync", item: item.id, preview }, title, text("sync.done")) : undefined,
  });
}
