/** Controls and dialogs that the screens about accounts share. */
import { make, set, type Child } from "../../dom";
import { dialog } from "../../shell/ui/dialog";
import { button, checkbox, input, labelled, matches, searchBox } from "../../shell/ui/parts";
import { text } from "../../texts";
import { select } from "../admin/controls";
import { shortName, type LanguageName, type Profile } from "./model";

/** With more than this, a list of choices gets a search box. */
const FEW = 10;

export interface Chooser<T> {
  element: HTMLElement;
  value(): T;
}

export function checklist(
  legend: string,
  options: [value: string, label: string][],
  chosen: string[],
): Chooser<string[]> {
  const rows = options.map(([value, label]) => {
    const [element, box] = checkbox(label, chosen.includes(value));
    return { value, label, element, box };
  });
  const [search, field] = searchBox(text("people.filter"), (words) => {
    for (const row of rows) row.element.hidden = !matches(words, row.label);
  });
  field.removeAttribute("autofocus");
  const list = make("div", "checklist", ...rows.map((row) => row.element));
  return {
    element: make("fieldset", "field", make("legend", "field-label", legend), rows.length > FEW && search, list),
    value: () => rows.filter((row) => row.box.checked).map((row) => row.value),
  };
}

export function roleChooser(legend: string, names: string[], chosen: string[]): Chooser<string[]> {
  const options = names.map((name): [string, string] => [name, shortName(name)]);
  return checklist(legend, options, chosen);
}

/** Without `withEmail`, the address stays as it is. */
export function profileFields(profile: Profile, languages: LanguageName[], withEmail: boolean): Chooser<Profile> {
  const fullName = set(input(profile.fullName), { name: "fullName", maxlength: "200" });
  const email = set(input(profile.email, "email"), { name: "email", maxlength: "254" });
  const offered = (first: string, all: [string, string][], chosen: string) =>
    select(
      [["", first], ...all, ...(chosen && !all.some(([value]) => value === chosen) ? [twice(chosen)] : [])],
      chosen,
    );
  const twice = (value: string): [string, string] => [value, value.replaceAll("_", " ")];
  const language = offered(
    text("profile.language.any"),
    languages.map(({ code, name }) => [code, name]),
    profile.language,
  );
  const zone = offered(
    text("profile.zone.any"),
    ["UTC", ...Intl.supportedValuesOf("timeZone")].map(twice),
    profile.timeZone,
  );
  return {
    element: make(
      "div",
      "field-pairs",
      labelled(text("profile.fullName"), fullName),
      withEmail && labelled(text("profile.email"), email),
      labelled(text("profile.language"), set(language, { name: "language" })),
      labelled(text("profile.zone"), set(zone, { name: "timeZone" })),
    ),
    value: () => ({ fullName: fullName.value, email: email.value, language: language.value, timeZone: zone.value }),
  };
}

/** Gives true if the work was done. */
export async function confirmed(
  title: string,
  words: string,
  confirm: string,
  work: () => Promise<unknown>,
): Promise<boolean> {
  const submit = () => work().then(() => true);
  return (await dialog({ title, body: [make("p", "", words)], confirm, submit, className: "narrow" }).answer) ?? false;
}

/** Shows what can't be had again, for copying. */
export function reveal(title: string, words: string, label: string, secret: string): Promise<unknown> {
  const lines = secret.split("\n").length;
  const box = set(make("textarea", "input source secret", secret), { readonly: "", rows: String(Math.max(2, lines)) });
  const copied = set(make("span", "help"), { role: "status" });
  const copy = () => {
    box.select();
    // Browsers have no clipboard for pages that come without TLS from another machine.
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(secret))
      .then(
        () => (copied.textContent = text("people.copied")),
        () => (copied.textContent = text("people.copyByHand")),
      );
  };
  const body: Child[] = [make("p", "", words), labelled(label, box)];
  const extras = () => [button(text("people.copy"), copy), copied];
  return dialog({ title, body, confirm: text("people.done"), className: "admin-form", extras }).answer;
}
