/** The roles and users that the access screen can be about. */
import { fill, make, set } from "../../dom";
import { iconButton, icon, keepingFocus, matches, searchBox } from "../../shell/ui/parts";
import { text } from "../../texts";
import { attempt, showList } from "../parts";
import { findUsers, isAuthors, titleOf, type Directory, type Role } from "../people/model";
import { BUILT_IN, nameOf, view } from "./model";

const MOST_ROLES = 300;
const MOST_USERS = 20;

const rows = make("div", "desk-rows account-rows");
let words = "";
let latest = 0;

function row(account: string, label: string, symbol: string, count?: number, depth = 0): HTMLElement {
  const made = make(
    "button",
    "account-row",
    icon(symbol),
    make("span", "cut", label),
    Boolean(count) && make("span", "note", count?.toLocaleString("en")),
  );
  made.style.setProperty("--depth", String(depth));
  made.addEventListener(
    "click",
    attempt(text("admin.notLoaded"), () => Object.assign(view, { account }).reload()),
  );
  return set(made, { type: "button", "aria-current": account === view.account });
}

/** A role stands below the first of those that it is in. */
function nested(roles: Role[]): HTMLElement[] {
  const names = new Set(roles.map(({ name }) => name));
  const below = new Map<string | undefined, Role[]>();
  for (const role of roles) {
    const parent = role.roles.find((name) => names.has(name));
    below.set(parent, [...(below.get(parent) ?? []), role]);
  }
  const under = (parent: string | undefined, depth: number): HTMLElement[] =>
    (below.get(parent) ?? []).flatMap((role) => [
      row(role.name, nameOf(role.name), "pi-users", role.users, Math.min(depth, 4)),
      ...under(role.name, depth + 1),
    ]);
  return under(undefined, 0);
}

export async function drawAccounts(directory: Directory): Promise<void> {
  const turn = ++latest;
  const isUser = !BUILT_IN.includes(view.account) && !directory.roles.some(({ name }) => name === view.account);
  const users = words || isUser ? (await findUsers({ text: words || view.account }, MOST_USERS)).items : [];
  if (turn !== latest) return;
  const found = directory.roles.filter(({ name }) => matches(words, name));
  const roles = found.slice(0, MOST_ROLES);
  const [authors, everyone, anonymous] = BUILT_IN.map((name) =>
    matches(words, name, nameOf(name)) ? [row(name, nameOf(name), "pi-globe")] : [],
  );
  const groups = {
    editing: [...(authors ?? []), ...nested(roles.filter(({ name }) => isAuthors(name)))],
    others: [...(everyone ?? []), ...(anonymous ?? []), ...nested(roles.filter(({ name }) => !isAuthors(name)))],
    people: users.map((user) => row(user.name, titleOf(user), "pi-user")),
  };
  const shown = Object.entries(groups).flatMap(([key, members]) =>
    members.length > 0 ? [make("h3", "", text(`access.group.${key}`)), ...members] : [],
  );
  const note = shown.length === 0 ? text("access.noneFound") : found.length > roles.length && text("access.moreRoles");
  keepingFocus(rows, () => fill(rows, ...shown, note && make("p", "help list-total", note)));
}

export function showAccounts(directory: () => Directory, add: () => void): void {
  const [search] = searchBox(text("access.find"), (typed) => {
    words = typed;
    attempt(text("admin.notLoaded"), () => drawAccounts(directory()))();
  });
  showList(
    make(
      "div",
      "list-filters",
      make(
        "div",
        "list-title",
        make("h2", "", text("access.roles")),
        iconButton("pi-plus", text("access.role.new"), add),
      ),
      search,
    ),
    rows,
  );
}
