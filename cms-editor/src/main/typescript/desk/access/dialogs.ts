/** The access screen's dialogs: a team, a role, and a user to choose. */
import { fill, make, set } from "../../dom";
import { dialog, lacking, popup } from "../../shell/ui/dialog";
import { complain } from "../../shell/ui/notices";
import { empty, iconButton, input, labelled, searchBox } from "../../shell/ui/parts";
import { ask } from "../../shell/requests";
import { text } from "../../texts";
import { select } from "../admin/controls";
import { entry } from "../parts";
import { checklist, roleChooser, type Chooser } from "../people/choosers";
import {
  AUTHORS,
  changeAccount,
  domainOf,
  findUsers,
  shortName,
  titleOf,
  type Account,
  type Directory,
  type Role,
} from "../people/model";
import { domainTitle } from "../people/person-dialogs";
import { changeRights, view } from "./model";

const DUTIES = ["SUBMIT", "APPROVE", "PUBLISH"];
const OFFERED = 50;

interface Team {
  languages: string[];
  duties: string[];
}

export function setUpTeam(directory: Directory): Promise<unknown> {
  const name = set(input(""), { name: "name", required: "", maxlength: "150", placeholder: text("team.name.example") });
  const site = set(
    select(
      directory.sites.map(({ id, name }) => [id, name]),
      "",
    ),
    { name: "site", required: "" },
  );
  const chosenSite = () => directory.sites.find(({ id }) => id === site.value);
  const holder = make("div", "field-pairs");
  let languages: Chooser<string[]>;
  let duties: Chooser<string[]>;
  let shown = "";
  const offer = (present?: Team) => {
    const all = chosenSite()?.languages ?? [];
    languages = checklist(
      text("team.languages"),
      all.map(({ code, name }) => [code, name]),
      present?.languages ?? all.map(({ code }) => code),
    );
    duties = checklist(
      text("team.duties"),
      DUTIES.map((each) => [each, text(`team.${each}`)]),
      present?.duties ?? ["SUBMIT"],
    );
    fill(holder, languages.element, duties.element);
  };
  // A team that exists starts from what it may do now, or one more tick would also give it every language.
  const follow = async () => {
    const typed = name.value.trim().toLowerCase();
    const role = directory.roles.find((each) =>
      [each.name, shortName(each.name)].some((it) => it.toLowerCase() === typed),
    );
    const wanted = `${role?.name ?? ""} ${site.value}`;
    if (wanted === shown) return;
    shown = wanted;
    offer();
    const present = role && (await ask<Team>("admin/team", { name: role.name, site: site.value }));
    if (wanted === shown && present?.languages.length) offer(present);
  };
  const refresh = () => void follow().catch((error: unknown) => complain(text("admin.notLoaded"), error));
  name.addEventListener("input", refresh);
  site.addEventListener("change", refresh);
  refresh();
  const submit = () => {
    const [codes, team] = [languages.value(), name.value.trim()];
    if (codes.length === 0) throw lacking("team.lacking");
    // With all of them, the team also gets those that the site takes up later.
    const limited = codes.length === chosenSite()?.languages.length ? [] : codes;
    const edit = { type: "team" as const, name: team, site: site.value, languages: limited, duties: duties.value() };
    return changeRights(edit, text("team.done", team, chosenSite()?.name ?? ""), () =>
      Object.assign(view, {
        account: team.includes("\\") ? team : `${AUTHORS}\\${team}`,
        tab: "CONTENT",
        reveal: chosenSite()?.start,
        chosen: undefined,
      }),
    );
  };
  return dialog({
    title: text("team.title"),
    note: text("team.note"),
    className: "admin-form",
    body: [
      make("div", "field-pairs", labelled(text("team.name"), name), labelled(text("team.site"), site)),
      holder,
      make("p", "help", text("team.help")),
    ],
    confirm: text("team.confirm"),
    submit,
  }).answer;
}

export function addRole({ domains }: Directory): Promise<Account | undefined> {
  const name = set(input(""), { name: "name", required: "", maxlength: "150" });
  const domain = set(
    select(
      domains.map((each) => [each, domainTitle(each)]),
      AUTHORS,
    ),
    { name: "domain" },
  );
  const qualified = () => (name.value.includes("\\") ? name.value.trim() : `${domain.value}\\${name.value.trim()}`);
  return dialog({
    title: text("access.role.new"),
    className: "admin-form",
    body: [make("div", "field-pairs", labelled(text("admin.name"), name), labelled(text("access.role.for"), domain))],
    confirm: text("admin.add"),
    submit: () => changeAccount({ type: "addRole", name: qualified(), roles: [] }),
  }).answer;
}

export function editRole(role: Role, directory: Directory): Promise<unknown> {
  const others = directory.roles.map(({ name }) => name).filter((name) => name !== role.name);
  const roles = roleChooser(text("access.role.parents"), others, role.roles);
  return dialog({
    title: shortName(role.name),
    className: "admin-form",
    body: [roles.element],
    confirm: text("admin.save"),
    submit: () => changeAccount({ type: "roles", name: role.name, roles: roles.value() }),
  }).answer;
}

/** One user of a role's domain, of those that fit. */
export function chooseUser(
  title: string,
  role: string,
  fits: (user: Account) => boolean,
): Promise<Account | undefined> {
  const list = make("div", "user-choices");
  let latest = 0;
  const find = async (words: string) => {
    const turn = ++latest;
    const users = (await findUsers({ text: words, domain: domainOf(role) }, OFFERED)).items.filter(fits);
    const rows = users.map((user) =>
      entry(false, () => opened.close(user), [
        titleOf(user),
        titleOf(user) !== shortName(user.name) && shortName(user.name),
      ]),
    );
    if (turn === latest) fill(list, ...(rows.length > 0 ? rows : [empty(text("people.none"))]));
  };
  const look = (words: string) => void find(words).catch((error: unknown) => complain(text("admin.notLoaded"), error));
  const top = make(
    "div",
    "dialog-top",
    make("h2", "cut", title),
    iconButton("pi-times", text("close"), () => opened.close()),
  );
  const opened = popup<Account>(
    title,
    "dialog narrow user-chooser",
    [top, searchBox(text("people.find"), look)[0], list],
    undefined,
    true,
  );
  look("");
  return opened.answer;
}
