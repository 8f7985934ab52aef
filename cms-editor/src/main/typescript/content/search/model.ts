/** What the search screen asks the server, and is told. See SearchServlet.java. */
import { ask } from "../../shell/requests";
import { subject } from "../../shell/store";
import type { Ref, Sort } from "../open-item";
import { route, visit } from "../route";

export interface Hit {
  item: Ref;
  sort: Sort;
  language: string;
  type: string;
  state: string;
  author: string;
  updated: string;
  snippet: { text: string; marked: boolean }[];
}

export interface Count {
  value: string;
  label: string;
  hits: number;
}

export interface Found {
  total: number;
  items: Hit[];
  facets: Record<string, Count[]>;
  corrected: string;
}

/** The address's parameter for each facet. Its own `language` is the one that the author works in. */
export const PARAMETERS: Record<string, string> = {
  template: "template",
  language: "in",
  author: "author",
  days: "days",
  state: "state",
  tag: "tag",
};

function question(offset: number, all: boolean): object {
  const { q = "", days = "", order = "" } = route.asked;
  const chosen = Object.fromEntries(
    Object.entries(PARAMETERS).map(([facet, name]) => [facet, route.asked[name] ?? ""]),
  );
  return {
    below: subject(),
    words: q,
    chosen,
    days: Math.trunc(Number(days)) || 0,
    order: order || (q ? "" : "-updated"),
    offset,
    all,
  };
}

export function find(offset: number): Promise<Found> {
  return ask("content/search", question(offset, false));
}

/** As many as one command takes. */
export function findAll(): Promise<Ref[]> {
  return ask("content/search", question(0, true));
}

/** An empty value takes a parameter away. */
export function narrow(changed: Record<string, string>): void {
  void visit(subject().page, { view: route.view, ...route.asked, ...changed });
}
