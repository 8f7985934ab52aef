/** What links to an item, and what it links to. See UsesServlet.java. */
import { make, type Child } from "../../dom";
import { ask } from "../../shell/requests";
import { subject } from "../../shell/store";
import { text } from "../../texts";
import type { Ref } from "../open-item";
import { itemLink } from "../route";

interface Use {
  item: Ref | null;
  field: string;
  broken: boolean;
}

export interface Uses {
  from: Use[];
  more: boolean;
  to: Use[];
  copies: Ref[];
}

export function usesOf(page: string, subtree: boolean): Promise<Uses> {
  return ask<Uses>("content/links", { of: { ...subject(), page }, subtree });
}

export function useRow({ item, field, broken }: Use): HTMLElement {
  const name = item
    ? itemLink(item, "text-link cut")
    : make("span", broken ? "finding danger" : "note", text(broken ? "uses.broken" : "uses.closed"));
  return make(
    "div",
    "use lines",
    name,
    make("span", "note cut", [field, item?.path.replace(/\/[^/]*$/, "")].filter(Boolean).join(" · ")),
  );
}

export async function linksTab(): Promise<Child[]> {
  const { from, more, to, copies } = await usesOf(subject().page, false);
  const group = (title: string, rows: Use[]) => (rows.length > 0 ? [make("h3", "", title), ...rows.map(useRow)] : []);
  return [
    from.length === 0 && make("p", "help", text("uses.none")),
    ...group(text("uses.from"), from),
    more && make("p", "help", text("uses.more")),
    ...group(
      text("uses.copies"),
      copies.map((item) => ({ item, field: "", broken: false })),
    ),
    ...group(text("uses.to"), to),
  ];
}
