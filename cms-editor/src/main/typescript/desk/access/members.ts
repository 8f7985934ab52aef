/** The users who are in one role. */
import { make, set, type Child } from "../../dom";
import { announce } from "../../shell/ui/notices";
import { button, empty, icon } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { addButton } from "../admin/controls";
import { attempt } from "../parts";
import { changeAccount, findUsers, shortName, titleOf, type Account, type Directory } from "../people/model";
import { addPerson, invite } from "../people/person-dialogs";
import { chooseUser } from "./dialogs";
import { view } from "./model";

const SHOWN = 200;

export async function membersOf(role: string, directory: Directory): Promise<Child[]> {
  const { total, items } = await findUsers({ role }, SHOWN);
  const give = async (user: Account, roles: string[], key: string) => {
    await changeAccount({ type: "roles", name: user.name, roles });
    await view.reload();
    announce(text(key, titleOf(user), shortName(role)));
  };
  const addKnown = async () => {
    const user = await chooseUser(
      text("access.member.add.title", shortName(role)),
      role,
      (each) => !each.roles.includes(role),
    );
    if (user) await give(user, [...user.roles, role], "access.member.added");
  };
  const addNew = async () => {
    const user = await addPerson(directory, role);
    if (user) await view.reload().then(() => invite(user));
  };
  const act = (work: () => Promise<unknown>) => attempt(text("admin.notChanged"), work);
  const rows = items.map((user) => {
    const link = set(make("a", "text-link cut", titleOf(user)), {
      href: `/pando/people?${new URLSearchParams({ user: user.name }).toString()}`,
    });
    const others = user.roles.filter((each) => each !== role);
    const out = button(
      text("access.member.remove"),
      act(() => give(user, others, "access.member.removed")),
    );
    return make(
      "li",
      "grant",
      icon("pi-user"),
      make("span", "lines", link, make("span", "note", user.profile.email || user.name)),
      set(out, { "aria-label": `${text("access.member.remove")}: ${titleOf(user)}` }),
    );
  });
  return [
    make(
      "div",
      "choices",
      addButton(text("access.member.add"), act(addKnown)),
      addButton(text("access.member.new"), act(addNew)),
    ),
    rows.length > 0
      ? make("div", "rights-scroller plain", make("ul", "grants", ...rows))
      : empty(text("access.member.none")),
    total > rows.length && make("p", "help", counted("people.count", total)),
  ];
}
