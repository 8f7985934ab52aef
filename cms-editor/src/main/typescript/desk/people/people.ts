/** The People screen: the list of users, and which one is open. */
import { fill, make, set } from "../../dom";
import { byId } from "../../shell/page";
import { ask } from "../../shell/requests";
import { announce } from "../../shell/ui/notices";
import { button, empty, icon, keepingFocus, searchBox } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { select } from "../admin/controls";
import { attempt, entry, noteOpened, opened, showDetails, showList } from "../parts";
import { importUsers } from "./import-dialog";
import { findUsers, shortName, titleOf, type Directory, type Person } from "./model";
import { showPerson, statusOf } from "./person";
import { addPerson, domainTitle, invite } from "./person-dialogs";

const PAGE = 100;
const MOST = 1_000;

const filter = { text: "", domain: "" };
const rows = make("div", "desk-rows");
let directory: Directory;
let open = opened("user");
let limit = PAGE;
let latest = 0;

const refresh = attempt(text("admin.notLoaded"), load);

export function startPeople(): void {
  const add = async () => {
    const made = await addPerson(directory);
    if (!made) return;
    open = made.name;
    await start();
    await invite(made);
  };
  const take = async () => {
    const count = await importUsers();
    if (count === undefined) return;
    await start();
    announce(counted("people.import.done", count));
  };
  fill(
    byId("desk-tools"),
    button([icon("pi-upload"), text("people.import")], attempt(text("admin.notChanged"), take)),
    button([icon("pi-user-plus"), text("people.add")], attempt(text("admin.notChanged"), add), "primary"),
  );
  attempt(text("admin.notLoaded"), start)();
}

async function start(): Promise<void> {
  directory = await ask<Directory>("admin/directory", {});
  const narrow = (part: Partial<typeof filter>) => {
    Object.assign(filter, part);
    limit = PAGE;
    refresh();
  };
  const [search, box] = searchBox(text("people.find"), (words) => narrow({ text: words }));
  box.value = filter.text;
  const options = directory.domains.map((each): [string, string] => [each, domainTitle(each)]);
  const domains = set(select([["", text("people.domain.any")], ...options], filter.domain), {
    "aria-label": text("people.domain"),
  });
  domains.addEventListener("change", () => narrow({ domain: domains.value }));
  showList(make("div", "list-filters", search, domains), rows);
  await load();
}

async function load(): Promise<void> {
  const turn = ++latest;
  const { total, items } = await findUsers(filter, limit);
  const wanted = open && (await findUsers({ text: open }, PAGE)).items.find(({ name }) => name === open);
  const shown = wanted || items[0];
  const person = shown && (await ask<Person>("person", { name: shown.name }));
  if (turn !== latest) return;
  const choose = (name: string) => {
    noteOpened({ user: (open = name) });
    refresh();
  };
  const more = () => {
    limit += PAGE;
    refresh();
  };
  keepingFocus(rows, () =>
    fill(
      rows,
      ...items.map((user) =>
        entry(
          user.name === shown?.name,
          () => choose(user.name),
          [titleOf(user), statusOf(user)],
          [user.roles.map(shortName).join(", ") || user.profile.email || user.name],
        ),
      ),
      items.length < total && limit < MOST && button(text("people.showMore"), more),
      make("p", "help list-total", total === 0 ? text("people.none") : counted("people.count", total)),
    ),
  );
  if (person) showPerson(person, directory, load);
  else showDetails([empty(text("people.none"))]);
}
