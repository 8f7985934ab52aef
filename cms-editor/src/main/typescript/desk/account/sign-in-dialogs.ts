/** Dialogs that change how the author signs in. Each takes their password. */
import { make, set } from "../../dom";
import { dialog } from "../../shell/ui/dialog";
import { announce } from "../../shell/ui/notices";
import { input, labelled } from "../../shell/ui/parts";
import { text } from "../../texts";
import { select } from "../admin/controls";
import { checklist, reveal } from "../people/choosers";
import { changeOwn, type Account } from "../people/model";

const DAYS = [7, 30, 90, 365];
const SCOPES = ["WRITE", "PUBLISH", "ADMIN"];

function passwordBox(name: "current-password" | "new-password"): HTMLInputElement {
  return set(input("", "password"), { name, autocomplete: name, required: "", maxlength: "1000" });
}

export async function changePassword(): Promise<void> {
  const [present, chosen] = [passwordBox("current-password"), passwordBox("new-password")];
  const changed = await dialog({
    title: text("account.password.change"),
    note: text("account.password.note"),
    className: "narrow",
    body: [
      labelled(text("account.password.present"), present),
      labelled(text("account.password.new"), chosen, text("account.password.help")),
    ],
    confirm: text("account.password.change"),
    submit: () => changeOwn({ type: "password", present: present.value, chosen: chosen.value }),
  }).answer;
  if (changed) announce(text("account.password.changed"));
}

export async function startTwoStep(): Promise<void> {
  const { secret, picture } = await changeOwn<{ secret: string; picture: string }>({ type: "beginTwoStep" });
  const code = set(input(""), {
    name: "code",
    required: "",
    inputmode: "numeric",
    autocomplete: "one-time-code",
    maxlength: "10",
  });
  const password = passwordBox("current-password");
  const key = make(
    "div",
    "lines",
    make("p", "", text("account.twoStep.scan")),
    make("code", "key", secret.replace(/.{4}(?!$)/g, "$& ")),
  );
  const recovery = await dialog({
    title: text("account.twoStep"),
    className: "admin-form",
    body: [
      make("div", "enrolment", set(make("img", ""), { src: picture, alt: text("account.twoStep.picture") }), key),
      make(
        "div",
        "field-pairs",
        labelled(text("account.twoStep.code"), code),
        labelled(text("account.password.yours"), password),
      ),
    ],
    confirm: text("account.twoStep.start.confirm"),
    submit: () => changeOwn<string[]>({ type: "startTwoStep", password: password.value, secret, code: code.value }),
  }).answer;
  if (recovery)
    await reveal(
      text("account.recovery.title"),
      text("account.recovery.help"),
      text("account.recovery"),
      recovery.join("\n"),
    );
}

export function endTwoStep(): Promise<unknown> {
  const password = passwordBox("current-password");
  return dialog({
    title: text("account.twoStep.end.title"),
    className: "narrow",
    body: [labelled(text("account.password.yours"), password)],
    confirm: text("account.twoStep.end.confirm"),
    submit: () => changeOwn({ type: "endTwoStep", password: password.value }),
  }).answer;
}

export async function newToken(account: Account): Promise<void> {
  const name = set(input(""), { name: "name", required: "", maxlength: "100" });
  const days = select(
    DAYS.map((each) => [String(each), text("account.token.days", each)]),
    "30",
  );
  const scopes = checklist(
    text("account.token.scopes"),
    SCOPES.map((each) => [each, text(`account.token.${each}`)]),
    [],
  );
  const password = passwordBox("current-password");
  const token = await dialog({
    title: text("account.token.new"),
    note: text("account.token.note"),
    className: "admin-form",
    body: [
      make(
        "div",
        "field-pairs",
        labelled(text("account.token.name"), name),
        labelled(text("account.token.lasts"), days),
      ),
      scopes.element,
      account.entry === "PASSWORD" && labelled(text("account.password.yours"), password),
    ],
    confirm: text("account.token.confirm"),
    submit: () =>
      changeOwn<string>({
        type: "issueToken",
        name: name.value,
        scopes: ["READ", ...scopes.value()],
        days: Number(days.value),
        password: password.value,
      }),
  }).answer;
  if (token) await reveal(name.value, text("account.token.once"), text("account.token"), token);
}
