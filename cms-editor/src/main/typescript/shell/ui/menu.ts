import { make, set } from "../../dom";
import type { Box } from "../../protocol";
import { popup } from "./dialog";
import { icon } from "./parts";

export interface MenuItem {
  title: string;
  icon?: string;
  /** A key, or a few words, at the end of the row. */
  note?: string;
  run(anchor: Box): void;
}

/** A line stands between one group and the next. */
export function openMenu(label: string, anchor: Box, groups: MenuItem[][]): void {
  const menu = set(make("div", ""), { role: "menu", "aria-label": label });
  const rows: HTMLElement[] = [];
  for (const group of groups.filter((each) => each.length > 0)) {
    if (rows.length > 0) menu.append(make("hr", ""));
    for (const item of group) {
      const note = item.note && make("span", "menu-note", item.note);
      const row = set(make("button", "menu-item", icon(item.icon ?? "pi-fw"), make("span", "cut", item.title), note), {
        role: "menuitem",
      });
      row.addEventListener("click", () => {
        opened.close();
        item.run(anchor);
      });
      rows.push(row);
      menu.append(row);
    }
  }
  menu.addEventListener("keydown", (event) => {
    const at = rows.findIndex((row) => row === document.activeElement);
    const to = ({ ArrowDown: (at + 1) % rows.length, ArrowUp: at - 1, Home: 0, End: -1 } as Record<string, number>)[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    rows.at(to)?.focus();
  });
  const opened = popup(label, "menu", [menu], anchor);
}
