/** The access screen: what one role or user may do, and why. */
import { fill, make, set, type Child } from "../../dom";
import { byId } from "../../shell/page";
import { ask } from "../../shell/requests";
import { openMenu } from "../../shell/ui/menu";
import { announce, hideNotice } from "../../shell/ui/notices";
import { button, checkbox, empty, icon, iconButton, input, segments } from "../../shell/ui/parts";
import { viewAs } from "../../shell/view-as";
import { counted, text } from "../../texts";
import { focusOn, keyed, select } from "../admin/controls";
import { attempt, heading, noteOpened } from "../parts";
import { confirmed } from "../people/choosers";
import { AUTHORS, changeAccount, isAuthors, shortName, type Directory, type Role } from "../people/model";
import { drawAccounts, showAccounts } from "./accounts-list";
import { addRole, chooseUser, editRole, setUpTeam } from "./dialogs";
import { gridOf, legend } from "./grid";
import { membersOf } from "./members";
import { AREAS, BUILT_IN, nameOf, view, type Grid, type Why } from "./model";
import { whyPanel } from "./why";

const PEOPLE = "PEOPLE";

let directory: Directory;
let latest = 0;

const redraw = attempt(text("admin.notLoaded"), draw);
const act = (work: () => Promise<unknown>) => attempt(text("admin.notChanged"), work);

export function startAccess(): void {
  byId("desk-list").parentElement?.classList.add("access");
  view.reload = async () => {
    directory = await ask<Directory>("admin/directory", {});
    const known = directory.roles.find(({ name }) => name.toLowerCase() === view.account.toLowerCase());
    view.account =
      known?.name ?? (view.account || (directory.roles.find(({ name }) => isAuthors(name))?.name ?? "Everyone"));
    if (latest === 0) view.reveal = directory.sites[0]?.start ?? "";
    await Promise.all([drawAccounts(directory), draw()]);
  };
  const add = async () => {
    const role = await addRole(directory);
    if (role) await Object.assign(view, { account: role.name }).reload();
  };
  const look = async () => {
    const user = await chooseUser(
      text("viewAs.title"),
      `${AUTHORS}\\`,
      (each) => !each.administrator && !each.disabled,
    );
    if (user) await viewAs(user.name);
  };
  showAccounts(() => directory, act(add));
  fill(
    byId("desk-tools"),
    button([icon("pi-eye"), text("viewAs.choose")], attempt(text("viewAs.failed"), look)),
    button(
      [icon("pi-users"), text("team.title")],
      act(() => setUpTeam(directory)),
      "primary",
    ),
  );
  attempt(text("admin.notLoaded"), view.reload)();
}

async function draw(): Promise<void> {
  const turn = ++latest;
  const role = directory.roles.find(({ name }) => name === view.account);
  if (!role && view.tab === PEOPLE) view.tab = "CONTENT";
  const [body, panel] =
    role && view.tab === PEOPLE ? [await membersOf(role.name, directory), false as const] : await rights();
  if (turn !== latest) return;
  hideNotice("complaint");
  noteOpened({ account: view.account, tab: view.tab });
  const details = byId("desk-details");
  const key = document.activeElement?.getAttribute("data-key");
  const top = details.querySelector(".rights-scroller")?.scrollTop ?? 0;
  fill(details, make("div", "access-work", make("div", "desk-body", headingOf(role), toolsOf(role), ...body), panel));
  details.querySelector(".rights-scroller")?.scrollTo({ top });
  if (key) focusOn(key);
  details.querySelector("tr.chosen")?.scrollIntoView({ block: "nearest" });
}

async function rights(): Promise<[Child[], Child]> {
  const { account, tab: area, language, open, reveal, onlyRuled } = view;
  view.reveal = "";
  const grid = await ask<Grid>("admin/access", { account, area, language, open, reveal, onlyRuled });
  if (reveal) view.open = grid.open;
  const sought =
    reveal.startsWith("/") &&
    grid.rows.find(
      ({ path }) =>
        reveal.toLowerCase().endsWith(path.toLowerCase()) && reveal.length - path.length <= "/sitecore".length,
    );
  if (sought) view.chosen = { item: sought.id, right: grid.rights[0] ?? "" };
  const row = grid.rows.find(({ id }) => id === view.chosen?.item);
  const right = grid.rights.find((each) => each === view.chosen?.right);
  if (!row || !right) view.chosen = undefined;
  const table =
    grid.rows.length > 0
      ? [gridOf(grid, redraw), grid.cut && make("p", "help", text("access.cut")), legend()]
      : [empty(text(onlyRuled ? "access.noRules" : "access.noItems"))];
  if (!row || !right) return [table, false];
  const why = await ask<Why>("admin/why", { account, item: row.id, right, language });
  const close = () => {
    focusOn(`${row.id} ${right}`);
    view.chosen = undefined;
    redraw();
  };
  return [
    table,
    whyPanel(row, right, why, directory.languages.find(({ code }) => code === language)?.name ?? "", close),
  ];
}

function headingOf(role: Role | undefined): HTMLElement {
  const builtIn = BUILT_IN.indexOf(view.account);
  if (!role)
    return heading(nameOf(view.account), text(builtIn < 0 ? "access.user.note" : `access.builtIn.${builtIn}.note`));
  const name = shortName(role.name);
  const remove = async () => {
    if (
      !(await confirmed(
        text("access.role.remove.title", name),
        text("access.role.remove.help"),
        text("access.role.remove.confirm"),
        () => changeAccount({ type: "remove", name: role.name }),
      ))
    )
      return;
    await Object.assign(view, { account: "" }).reload();
    announce(text("people.remove.done", name));
  };
  const commands = [
    { title: text("access.role.edit"), run: act(() => editRole(role, directory).then(view.reload)) },
    { title: text("access.role.remove"), run: act(remove) },
  ];
  const parents = new Intl.ListFormat("en").format([...role.roles.map(shortName), nameOf("Everyone")]);
  const more = iconButton("pi-ellipsis-h", text("people.more"), (box) =>
    openMenu(text("people.more"), box, [commands]),
  );
  return heading(
    name,
    `${counted("people.count", role.users)} · ${text("access.role.note", parents)}`,
    keyed("more", more),
  );
}

function toolsOf(role: Role | undefined): HTMLElement {
  const change = (part: Partial<typeof view>) => {
    Object.assign(view, part);
    redraw();
  };
  const names = role ? [...AREAS, PEOPLE] : AREAS;
  const tabs = segments(
    text("access.tabs"),
    names.map((value) => ({ value, label: text(`access.tab.${value}`) })),
    view.tab,
    (tab) => change({ tab }),
  );
  names.forEach((name, at) => tabs.children[at]?.setAttribute("data-key", name));
  if (view.tab === PEOPLE) return make("div", "access-tools", tabs);
  const languages = select(
    [["", text("access.allLanguages")], ...directory.languages.map(({ code, name }): [string, string] => [code, name])],
    view.language,
  );
  languages.addEventListener("change", () => change({ language: languages.value }));
  const path = set(input(""), { "aria-label": text("access.goTo"), placeholder: text("access.goTo") });
  path.addEventListener(
    "keydown",
    (event) => event.key === "Enter" && change({ reveal: path.value.trim(), onlyRuled: false }),
  );
  const [ruled, box] = checkbox(text("access.onlyRuled"), view.onlyRuled);
  keyed("ruled", box).addEventListener("change", () => change({ onlyRuled: box.checked }));
  const ofContent =
    view.tab === "CONTENT"
      ? [keyed("language", set(languages, { "aria-label": text("profile.language") })), keyed("path", path)]
      : [];
  return make("div", "access-tools", tabs, make("div", "choices", ...ofContent, ruled));
}
