/** The recycle bin. See BinServlet.java. */
import { make, set } from "../../dom";
import { ago } from "../../review/times";
import { pickItem } from "../../shell/pickers/item-picker";
import { byId } from "../../shell/page";
import { dialog } from "../../shell/ui/dialog";
import { announce, hideNotice } from "../../shell/ui/notices";
import { ask, Failure } from "../../shell/requests";
import { button, empty, input, labelled } from "../../shell/ui/parts";
import { text } from "../../texts";
import { change, trying, type Ref } from "../open-item";
import { pagesOf } from "../paging";
import { loader, table, tableRow, titled, unseen, type Shown } from "../parts";

interface Deleted {
  item: Ref;
  author: string;
  time: string;
  live: boolean;
}

async function restore(item: Ref): Promise<void> {
  const title = text("bin.restoreTitle", item.label);
  const recover = (parent: string, name: string) =>
    change({ type: "Recover", item: item.id, parent, name }, title, text("bin.restored", name || item.label));
  hideNotice("still-live");
  try {
    await recover("", "");
  } catch (error) {
    // Its place is gone, or its name is taken.
    if (![409, 422].includes(Failure.of(error).status)) throw error;
    const name = input(item.label);
    const more = make("div", "field", make("p", "finding", Failure.of(error).message), labelled(text("name"), name));
    await pickItem({
      title,
      shelf: { scope: "ITEMS" },
      more,
      confirm: text("bin.here"),
      use: ({ id }) => recover(id, name.value),
    });
  }
}

export function binScreen(): Shown {
  const list = make("div", "");
  const load = loader(list);
  let wanted = 1;
  const unpublish = async ({ id }: Ref) => {
    const [reason] = await ask<string[]>("unpublish", { items: [id] });
    if (reason) throw new Failure(409, reason);
    refresh();
  };
  const purge = ({ id, label, path }: Ref) =>
    dialog({
      title: text("bin.purgeTitle", label),
      note: path,
      body: [make("p", "", text("bin.purgeHelp"))],
      confirm: text("bin.purge"),
      className: "narrow",
      submit: async () => {
        await ask("content/purge", { item: id });
        announce(text("bin.purged", label));
        refresh();
      },
    });
  const mayPurge = byId("shell").dataset.administrator === "true";
  const row = ({ item, author, time, live }: Deleted) =>
    tableRow(
      make("div", "lines", make("strong", "", item.label), make("span", "note", item.path)),
      author,
      ago(time),
      make(
        "div",
        "choices",
        live && set(make("span", "pill", text("deleted.live")), { "data-status": "CHANGED" }),
        live &&
          button(
            text("page.unpublish"),
            trying(text("page.unpublish"), () => unpublish(item)),
            "quiet",
          ),
        mayPurge && !live && button(text("bin.purge"), () => void purge(item), "quiet"),
        button(
          text("bin.restore"),
          trying(text("bin.restoreTitle", item.label), () => restore(item)),
        ),
      ),
    );
  const refresh = () =>
    void load(async () => {
      const { items, total } = await pagesOf<Deleted>(wanted, (offset) => ask("content/bin", { offset }));
      const more = () => {
        wanted = items.length + 1;
        refresh();
      };
      return total === 0
        ? [empty(text("bin.empty"))]
        : [
            table("bin", [text("name"), text("bin.by"), text("bin.when"), unseen(text("bin.restore"))], items.map(row)),
            total > items.length && button(text("picker.more"), more, "quiet link"),
          ];
    });
  refresh();
  return { element: make("div", "headed", titled(text("bin.title"), text("bin.help")), list), refresh };
}
