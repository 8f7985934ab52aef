/** The author's own account. */
import { make, set } from "../../dom";
import { byId } from "../../shell/page";
import { ask } from "../../shell/requests";
import { announce } from "../../shell/ui/notices";
import { button, empty } from "../../shell/ui/parts";
import { text } from "../../texts";
import { addButton, facts, section, verdict } from "../admin/controls";
import { attempt, heading, showDetails } from "../parts";
import { profileFields } from "../people/choosers";
import { sessionsOf, tokensOf } from "../people/grants";
import { changeOwn, shortName, titleOf, type Person } from "../people/model";
import { changePassword, endTwoStep, newToken, startTwoStep } from "./sign-in-dialogs";

export function startAccount(): void {
  byId("desk-list").parentElement?.classList.add("closed", "one-column");
  if (document.getElementById("viewing")) showDetails([empty(text("account.viewing"))]);
  else attempt(text("admin.notLoaded"), load)();
}

function act(work: () => Promise<unknown>): () => void {
  return attempt(text("admin.notChanged"), () => work().then(load));
}

async function load(): Promise<void> {
  const person = await ask<Person>("person", { name: byId("shell").dataset.user });
  const { account } = person;
  const about = [account.name, account.profile.email, ...account.roles.map(shortName)];
  showDetails([
    heading(titleOf(account), about.filter(Boolean).join(" · ")),
    profileOf(person),
    signInOf(person),
    sessionsOf(person, load),
    tokensOf(
      person,
      load,
      addButton(
        text("account.token.new"),
        act(() => newToken(account)),
      ),
    ),
  ]);
}

function profileOf({ account, languages }: Person): HTMLElement {
  const fields = profileFields(account.profile, languages, false);
  const save = set(make("button", "button", text("account.profile.save")), { type: "submit" });
  const form = make("form", "stack", fields.element, make("div", "choices", save));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    act(async () => {
      const profile = fields.value();
      await changeOwn({ type: "profile", profile });
      byId("shell").dataset.zone = profile.timeZone;
      announce(text("account.profile.saved"));
    })();
  });
  return section(text("account.profile"), form);
}

function signInOf({ account }: Person): HTMLElement {
  if (account.entry === "SINGLE_SIGN_ON")
    return section(text("account.signIn"), make("p", "help", text("account.provider")));
  return section(
    text("account.signIn"),
    facts(
      [
        text("account.password"),
        make("span", "grow", "••••••••"),
        button(text("account.password.change"), act(changePassword)),
      ],
      [
        text("account.twoStep"),
        make(
          "span",
          "grow",
          account.twoStep ? verdict(text("account.twoStep.on"), "live") : text("account.twoStep.off"),
        ),
        account.twoStep
          ? button(text("account.twoStep.end"), act(endTwoStep))
          : button(text("account.twoStep.start"), act(startTwoStep)),
      ],
    ),
  );
}
