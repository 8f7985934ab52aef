/** The report of what visitors searched for and did not find. See MissesServlet.java. */
import { make, set } from "../../dom";
import { ago } from "../../review/times";
import { ask } from "../../shell/requests";
import { button, empty } from "../../shell/ui/parts";
import { text } from "../../texts";
import { pagesOf } from "../paging";
import { loader, table, tableRow, titled, unseen, type Shown } from "../parts";
import { itemLink } from "../route";

const TUNING = { id: "7a4d0000-0000-4000-8000-000000000900", path: "/system/Search" };

interface Miss {
  id: string;
  words: string;
  site: string;
  language: string;
  times: number;
  last: string;
}

export function missesScreen(): Shown {
  const list = make("div", "");
  const load = loader(list);
  let wanted = 1;
  const row = ({ id, words, site, language, times, last }: Miss) =>
    tableRow(
      set(make("strong", "", words), { dir: "auto" }),
      times.toLocaleString(),
      `${site} · ${language}`,
      ago(last),
      make(
        "div",
        "choices",
        button(text("misses.dismiss"), () => show(id), "quiet"),
      ),
    );
  const show = (dismissed: string) =>
    void load(async () => {
      const { items, total } = await pagesOf<Miss>(wanted, (offset) =>
        ask("content/misses", { dismissed: offset === 0 ? dismissed : "", offset }),
      );
      const more = () => {
        wanted = items.length + 1;
        show("");
      };
      const columns = [
        text("misses.words"),
        text("misses.times"),
        text("misses.site"),
        text("misses.last"),
        unseen(text("misses.dismiss")),
      ];
      return total === 0
        ? [empty(text("misses.none"))]
        : [
            table("misses", columns, items.map(row)),
            total > items.length && button(text("picker.more"), more, "quiet link"),
          ];
    });
  show("");
  const help = text("misses.help");
  const tuning = itemLink({ ...TUNING, label: text("misses.tune") }, "button");
  return { element: make("div", "headed", titled(text("misses.title"), help, tuning), list) };
}
