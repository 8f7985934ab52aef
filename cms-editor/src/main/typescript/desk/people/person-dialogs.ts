/** Dialogs that add, change and invite one user. */
import { fill, make, set } from "../../dom";
import { dialog } from "../../shell/ui/dialog";
import { announce } from "../../shell/ui/notices";
import { checkbox, input, labelled } from "../../shell/ui/parts";
import { text } from "../../texts";
import { select } from "../admin/controls";
import { profileFields, reveal, roleChooser, type Chooser } from "./choosers";
import { AUTHORS, changeAccount, domainOf, isAuthors, titleOf, type Account, type Directory } from "./model";

type Standing = Pick<Account, "roles" | "administrator">;

/** Members are offered the roles of their own domain, and authors those of any but the visitors'. */
function standingIn(domain: string, directory: Directory, present: Standing): Chooser<Standing> {
  const authors = domain.toLowerCase() === AUTHORS;
  const fits = (role: string) =>
    authors ? domainOf(role) !== "extranet" : domainOf(role).toLowerCase() === domain.toLowerCase();
  const names = directory.roles.map(({ name }) => name).filter((name) => fits(name) || present.roles.includes(name));
  const roles = roleChooser(text("people.roles"), names, present.roles);
  const [label, administrator] = checkbox(text("people.administrator.check"), present.administrator);
  return {
    element: make("div", "stack", names.length > 0 && roles.element, (authors || present.administrator) && label),
    value: () => ({ roles: roles.value(), administrator: administrator.checked }),
  };
}

export function addPerson(directory: Directory, role?: string): Promise<Account | undefined> {
  const name = set(input(""), { name: "name", required: "", maxlength: "150", spellcheck: "false" });
  const domains = directory.domains.map((each): [string, string] => [each, domainTitle(each)]);
  const domain = set(select(domains, role && !isAuthors(role) ? domainOf(role).toLowerCase() : AUTHORS), {
    name: "domain",
  });
  const profile = profileFields({ fullName: "", email: "", language: "", timeZone: "" }, directory.languages, true);
  const holder = make("div", "");
  let standing: Chooser<Standing>;
  const offer = () => {
    standing = standingIn(domain.value, directory, { roles: role ? [role] : [], administrator: false });
    fill(holder, standing.element);
  };
  domain.addEventListener("change", offer);
  offer();
  const submit = () => {
    const typed = name.value.trim();
    const qualified = typed.includes("\\") ? typed : `${domain.value}\\${typed}`;
    return changeAccount({ type: "addUser", name: qualified, profile: profile.value(), ...standing.value() });
  };
  return dialog({
    title: text("people.add"),
    note: text(directory.sendsMail ? "people.add.mailed" : "people.add.link"),
    className: "admin-form",
    body: [
      make("div", "field-pairs", labelled(text("people.name"), name), labelled(text("people.domain"), domain)),
      profile.element,
      holder,
    ],
    confirm: text("people.add.confirm"),
    submit,
  }).answer;
}

export function editPerson(account: Account, directory: Directory): Promise<Account | undefined> {
  const profile = profileFields(account.profile, directory.languages, true);
  const standing = standingIn(domainOf(account.name), directory, account);
  return dialog({
    title: titleOf(account),
    note: account.entry === "SINGLE_SIGN_ON" ? text("people.fromProvider") : undefined,
    className: "admin-form",
    body: [profile.element, standing.element],
    confirm: text("admin.save"),
    submit: () => changeAccount({ type: "details", name: account.name, profile: profile.value(), ...standing.value() }),
  }).answer;
}

export async function invite(account: Account): Promise<void> {
  const { link, mailed } = await changeAccount<{ link: string; mailed: boolean }>({
    type: "invite",
    name: account.name,
  });
  const show = () =>
    reveal(text("people.link.title", titleOf(account)), text("people.link.help"), text("people.link"), link);
  if (mailed)
    announce(text("people.invited", account.profile.email), { [text("people.link.show")]: () => void show() });
  else await show();
}

export function domainTitle(domain: string): string {
  return domain === AUTHORS ? text("people.domain.authors") : text("people.domain.members", domain);
}
