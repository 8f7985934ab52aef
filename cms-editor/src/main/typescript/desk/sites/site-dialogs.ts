/** The dialogs that make a site and change its address, languages and theme. */
import { kinds } from "../../content/parts";
import { make, set } from "../../dom";
import { checkbox, input, labelled } from "../../shell/ui/parts";
import { text } from "../../texts";
import { select } from "../admin/controls";
import { editing, form, nameRow, row, type Row } from "../admin/form";
import { languageName, type Estate, type ListedSite } from "./model";

/** The default language, and a checkbox for each other. */
function languagesRow(estate: Estate, given: string[]): Row & { reset(codes: string[]): void } {
  const codes = [...new Set([...given, ...estate.languages.map(({ code }) => code)])];
  const first = select(
    codes.map((code) => [code, languageName(estate, code)]),
    given[0] ?? "en",
  );
  const others = codes.map(
    (code) => [code, ...checkbox(languageName(estate, code), given.slice(1).includes(code))] as const,
  );
  const hideFirst = () => others.forEach(([code, label]) => (label.hidden = code === first.value));
  first.addEventListener("change", hideFirst);
  hideFirst();
  return {
    field: "Languages",
    element: make(
      "div",
      "site-languages",
      labelled(text("sites.default"), set(first, { name: "Languages" }), text("sites.default.help")),
      codes.length > 1 &&
        make(
          "fieldset",
          "field",
          make("legend", "field-label", text("sites.others")),
          make("div", "publish-languages", ...others.map(([, label]) => label)),
        ),
    ),
    value: () =>
      [
        first.value,
        ...others.filter(([code, , box]) => box.checked && code !== first.value).map(([code]) => code),
      ].join("|"),
    reset: ([main = "en"]) => {
      first.value = main;
      hideFirst();
    },
  };
}

function hostRow(host: string): Row {
  return row(
    "Host",
    text("sites.hosts"),
    set(input(host), { dir: "ltr", spellcheck: "false" }),
    text("sites.hosts.help"),
  );
}

export function newSite(estate: Estate, like?: ListedSite): Promise<string | undefined> {
  const blueprint = select(
    estate.sites.map(({ id, name }) => [id, name]),
    like?.id ?? "",
  );
  const languagesOf = () => estate.sites.find(({ id }) => id === blueprint.value)?.languages ?? [];
  const languages = languagesRow(estate, languagesOf().slice(0, 1));
  blueprint.addEventListener("change", () => languages.reset(languagesOf()));
  const host = hostRow("");
  host.element.querySelector("input")?.setAttribute("required", "");
  let how = "copy";
  return form({
    title: text("sites.new"),
    confirm: text("sites.make"),
    rows: [
      nameRow(""),
      row("blueprint", text("sites.blueprint"), blueprint, text("sites.blueprint.help")),
      {
        field: "how",
        element: kinds("sites.how", ["copy", "linked"], how, (value) => (how = value)),
        value: () => how,
      },
      host,
      languages,
    ],
    edit: (name, { Host = "", Languages = "" }) => [
      { type: "found", blueprint: blueprint.value, name, linked: how === "linked", fields: { Host, Languages } },
      text("sites.made", name),
    ],
  });
}

export function editSite(site: ListedSite, estate: Estate): void {
  const themes = [...new Set(["", ...estate.themes.filter((name) => name !== "generic"), site.theme])];
  editing(site, text("sites.edit.title", site.name), [
    nameRow(site.name),
    row("Title", text("sites.visibleName"), input(site.title), text("sites.visibleName.help")),
    hostRow(site.host),
    row("Folder", text("sites.folder"), input(site.folder), text("sites.folder.help")),
    languagesRow(estate, site.languages),
    row(
      "Theme",
      text("sites.theme"),
      select(
        themes.map((name) => [name, name || text("sites.noTheme")]),
        site.theme,
      ),
    ),
  ]);
}
