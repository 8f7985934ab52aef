/** One user, for an administrator. */
import { make, set } from "../../dom";
import { openMenu } from "../../shell/ui/menu";
import { announce } from "../../shell/ui/notices";
import { button, iconButton } from "../../shell/ui/parts";
import { text } from "../../texts";
import { viewAs } from "../../shell/view-as";
import { facts, verdict } from "../admin/controls";
import { attempt, heading, showDetails } from "../parts";
import { confirmed } from "./choosers";
import { sessionsOf, tokensOf } from "./grants";
import {
  changeAccount,
  isAuthors,
  shortName,
  titleOf,
  type Account,
  type AccountEdit,
  type Directory,
  type Person,
} from "./model";
import { editPerson, invite } from "./person-dialogs";

export function accessLink(account: string, label: string, className = "text-link"): HTMLElement {
  return set(make("a", className, label), { href: `/pando/access?${new URLSearchParams({ account }).toString()}` });
}

export function statusOf(account: Account): HTMLElement | false {
  if (account.disabled) return verdict(text("people.disabled"), "danger");
  if (account.entry === "NONE") return verdict(text("people.noPassword"), "warn");
  return account.administrator && verdict(text("people.administrator"), "");
}

export function showPerson(person: Person, directory: Directory, changed: () => Promise<void>): void {
  const { account } = person;
  const { name, profile } = account;
  const title = titleOf(account);
  const act = (work: () => Promise<unknown>) => attempt(text("admin.notChanged"), () => work().then(changed));
  const asking = (key: string, edit: AccountEdit) => ({
    title: text(`people.${key}`),
    run: act(async () => {
      const [question, words] = [text(`people.${key}.title`, title), text(`people.${key}.help`)];
      if (await confirmed(question, words, text(`people.${key}.confirm`), () => changeAccount(edit)))
        announce(text(`people.${key}.done`, title));
    }),
  });
  const inviting = !account.disabled && account.entry !== "SINGLE_SIGN_ON";
  const more = [
    ...(inviting && account.entry !== "NONE" ? [{ title: text("people.reset"), run: act(() => invite(account)) }] : []),
    ...(account.twoStep ? [asking("endTwoStep", { type: "endTwoStep", name })] : []),
    asking(account.disabled ? "enable" : "disable", { type: "disable", name, disabled: !account.disabled }),
    asking("remove", { type: "remove", name }),
  ];
  const roles = account.roles.map((role) => accessLink(role, shortName(role)));
  showDetails([
    heading(
      title,
      name,
      statusOf(account),
      inviting &&
        account.entry === "NONE" &&
        button(
          text("people.invite"),
          act(() => invite(account)),
        ),
      isAuthors(name) &&
        !account.administrator &&
        !account.disabled &&
        button(
          text("viewAs.button"),
          attempt(text("viewAs.failed"), () => viewAs(name)),
        ),
      accessLink(name, text("people.access"), "button"),
      button(
        text("admin.edit"),
        act(() => editPerson(account, directory)),
      ),
      iconButton("pi-ellipsis-h", text("people.more"), (box) => openMenu(text("people.more"), box, [more])),
    ),
    facts(
      [text("profile.email"), profile.email || text("people.notSet")],
      [
        text("people.roles"),
        ...(roles.length > 0 ? roles : [text(account.administrator ? "people.everyRight" : "people.noRoles")]),
      ],
      [text("people.signIn"), text(account.twoStep ? "people.entry.twoStep" : `people.entry.${account.entry}`)],
      [
        text("profile.language"),
        person.languages.find(({ code }) => code === profile.language)?.name ??
          (profile.language || text("profile.language.any")),
      ],
      [text("profile.zone"), profile.timeZone.replaceAll("_", " ") || text("profile.zone.any")],
    ),
    sessionsOf(person, changed),
    tokensOf(person, changed),
  ]);
}
