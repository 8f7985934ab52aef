/** The pages in the recycle bin. They can be restored, and taken off the site. */
import { zone } from "../../review/times";
import { fill, make, set } from "../../dom";
import { text } from "../../texts";
import { openPage } from "../navigation";
import { ask, Failure } from "../requests";
import { act } from "../saving/acting";
import { dialog } from "../ui/dialog";
import { announce, hideNotice } from "../ui/notices";
import { button, empty, keepingFocus } from "../ui/parts";

/** See DeletedPagesServlet.java. */
interface Deleted {
  id: string;
  name: string;
  path: string;
  author: string;
  time: string;
  live: boolean;
}

export async function showDeletedPages(): Promise<void> {
  const list = make("div", "deleted-pages");
  const problem = set(make("p", "form-error"), { role: "alert" });
  const attempt = (work: () => Promise<void>) => () =>
    void work().catch((error: unknown) => (problem.textContent = Failure.of(error).message));

  async function restore({ id, name }: Deleted): Promise<void> {
    await act({ type: "Undelete", item: id });
    opened.close();
    hideNotice("still-live");
    announce(text("deleted.restored", name));
    await openPage(id);
  }

  async function unpublish({ id }: Deleted): Promise<void> {
    problem.textContent = (await ask<string[]>("unpublish", { items: [id] }))[0] ?? "";
    hideNotice("still-live");
    await load();
  }

  function row(page: Deleted): HTMLElement {
    const when = new Date(page.time).toLocaleString("en", {
      dateStyle: "medium",
      timeStyle: "short",
      timeZone: zone(),
    });
    return make(
      "div",
      "list-row",
      make(
        "span",
        "lines",
        set(make("strong", "cut", page.name), { title: page.path }),
        make("span", "help", text("deleted.by", page.author, when)),
      ),
      page.live && set(make("span", "pill", text("deleted.live")), { "data-status": "CHANGED" }),
      page.live &&
        document.getElementById("publish") &&
        button(
          text("page.unpublish"),
          attempt(() => unpublish(page)),
        ),
      button(
        text("deleted.restore"),
        attempt(() => restore(page)),
      ),
    );
  }

  async function load(): Promise<void> {
    const pages = await ask<Deleted[]>("deleted", {});
    keepingFocus(list, () => fill(list, ...(pages.length > 0 ? pages.map(row) : [empty(text("deleted.none"))])));
  }

  await load();
  const opened = dialog({
    title: text("deleted.title"),
    className: "deleted",
    body: [problem, list],
    confirm: text("close"),
  });
}
