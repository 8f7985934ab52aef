/** Makes and withdraws the links by which someone with no account sees the page's draft. */
import { fill, make, set } from "../../dom";
import { whenAndWhere } from "../../review/times";
import { counted, text } from "../../texts";
import { ask, Failure } from "../requests";
import { requireSaved } from "../saving/acting";
import { store, subject } from "../store";
import { dialog } from "../ui/dialog";
import { button, input, keepingFocus, labelled } from "../ui/parts";

const DAYS = [1, 7, 30];

/** See ShareServlet.java. */
interface Shared {
  made: string;
  links: { id: number; language: string; author: string; expires: string }[];
}

export async function openSharing(): Promise<void> {
  await requireSaved();
  const days = make(
    "select",
    "input",
    ...DAYS.map((count) => set(make("option", "", counted("share.days", count)), { value: String(count) })),
  );
  days.value = "7";
  const address = set(input(""), { readonly: "" });
  const made = labelled(text("share.address"), address, text("share.once"));
  const list = make("div", "share-links");
  const problem = set(make("p", "form-error"), { role: "alert" });

  async function change(question: { days?: number; withdraw?: number }): Promise<void> {
    const shared = await ask<Shared>("share", { of: subject(), days: 0, withdraw: 0, ...question });
    const rows = shared.links.map(({ id, language, author, expires }) =>
      make(
        "div",
        "list-row",
        make(
          "span",
          "lines",
          text("share.by", language, author),
          make("span", "help", text("share.until", whenAndWhere(expires))),
        ),
        button(text("share.withdraw"), () => attempt({ withdraw: id })),
      ),
    );
    keepingFocus(list, () => fill(list, ...rows));
    problem.textContent = "";
    address.value = shared.made;
    made.hidden = !shared.made;
    if (shared.made) address.select();
  }

  function attempt(question: Parameters<typeof change>[0]): void {
    change(question).catch((error: unknown) => (problem.textContent = Failure.of(error).message));
  }

  await change({});
  dialog({
    title: text("share.title", store.model?.page.name ?? ""),
    note: text("share.help"),
    className: "sharing",
    body: [
      make(
        "div",
        "share-new",
        labelled(text("share.lasts"), days),
        button(text("share.make"), () => attempt({ days: Number(days.value) })),
      ),
      problem,
      made,
      list,
    ],
    confirm: text("done"),
  });
}
