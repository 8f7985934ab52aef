/** The language bar, and what the editor offers for a language that isn't complete. */
import { fill, make, set, type Child } from "../dom";
import { counted, text } from "../texts";
import { register, run } from "./commands/registry";
import { openPage } from "./navigation";
import { addressOf, byId } from "./page";
import { act } from "./saving/acting";
import { languageName, on, store, type Language } from "./store";
import { dialog, popup } from "./ui/dialog";
import { Listbox } from "./ui/listbox";
import { complain } from "./ui/notices";
import { button, icon, keepingFocus, labelled, matches, searchBox, segments } from "./ui/parts";

/** With more languages than this, the others are in a list that can be searched. */
const SIDE_BY_SIDE = 4;

let drawn = "";

const current = () => store.languages.find(({ code }) => code === store.page?.language);
const sources = () =>
  store.languages.filter((each) => each !== current() && (each.state === "OWN" || each.state === "BEHIND"));

function lookOf({ state, source, missing }: Language): [icon: string, note: string] {
  if (state === "MISSING") return ["pi-plus-circle", text("language.missing")];
  if (state === "FALLS_BACK") return ["pi-reply", text("language.shows", languageName(source))];
  if (missing.length > 0) return ["pi-exclamation-circle", counted("language.incomplete", missing.length)];
  return state === "BEHIND" ? ["pi-clock", text("language.behind", languageName(source))] : ["pi-check", ""];
}

function partsOf(language: Language): Child[] {
  const [look, note] = lookOf(language);
  return [icon(look), language.name, note && " ", note && make("span", "segment-note", note)];
}

function drawBar(): void {
  const { languages, page } = store;
  const many = languages.length > SIDE_BY_SIDE;
  const links = languages
    .filter((each, index) => !many || index === 0 || each === current())
    .map((each) =>
      set(make("a", "", ...partsOf(each)), {
        href: addressOf(page?.id ?? "", each.code),
        "aria-current": each === current(),
        "data-page-link": true,
        title: lookOf(each)[1] || undefined,
      }),
    );
  const unfinished = languages.filter((each) => lookOf(each)[1]).length;
  const all = make(
    "button",
    "",
    text("language.all", languages.length),
    unfinished > 0 && make("span", "segment-note", text("language.unfinished", unfinished)),
    icon("pi-chevron-down"),
  );
  all.addEventListener("click", () => openList(all.getBoundingClientRect()));
  fill(byId("languages"), ...links, many && all);
}

function openList(anchor: DOMRect): void {
  const show = (words: string) =>
    list.show(store.languages.filter((each) => matches(words, each.name, each.code, lookOf(each)[1])));
  const [search, box] = searchBox(text("language.search"), show);
  const list = new Listbox(box, partsOf, ({ code }) => {
    opened.close();
    void openPage(store.page?.id ?? "", code);
  });
  const opened = popup(text("language.search"), "dialog language-list", [search, list.element], anchor);
  show("");
}

function translate(from: string, copy: boolean): Promise<unknown> {
  return act({ type: "Translate", to: store.page?.language ?? "", from, copy }, text("step.translate", languageName()));
}

/** The language that this one follows, or else the first that has the page. */
function likeliestSource(): Language | undefined {
  return sources().find(({ code }) => code === current()?.source) ?? sources()[0];
}

function askHowToTranslate(): void {
  const from = make(
    "select",
    "input",
    ...sources().map(({ code, name }) => new Option(name, code, false, code === likeliestSource()?.code)),
  );
  let copy = true;
  const ways = ["copy", "empty"].map((value) => ({ value, label: text(`translate.${value}`) }));
  dialog({
    title: text("translate.title", languageName()),
    className: "narrow",
    body: [
      make("p", "", text("translate.help", languageName())),
      labelled(text("translate.from"), from),
      segments(text("translate.how"), ways, "copy", (way) => (copy = way === "copy")),
    ],
    confirm: text("translate.create", languageName()),
    submit: () => translate(from.value, copy),
  });
}

function drawOffer(): void {
  const [language, source] = [current(), likeliestSource()];
  const offer = document.getElementById("translation-offer");
  if (!offer || !language) return;
  const start = (copy: boolean) => () =>
    void translate(source?.code ?? "", copy).catch((error: unknown) =>
      complain(text("edit.failed", text("step.translate", language.name)), error),
    );
  fill(
    offer,
    make("p", "", text(source ? "translate.offer" : "translate.noSource")),
    source &&
      make(
        "div",
        "choices",
        button(text("translate.copyOf", source.name), start(true), "primary"),
        button(text("translate.startEmpty"), start(false)),
        sources().length > 1 && button(text("translate.other"), askHowToTranslate, "quiet"),
      ),
  );
}

function drawBanner(): void {
  const language = store.page?.frame ? current() : undefined;
  const names = (items: string[]) => [...items.slice(0, 4), ...(items.length > 4 ? ["…"] : [])].join(", ");
  const source = languageName(language?.source);
  let words = "";
  if (language?.state === "FALLS_BACK") words = text("translate.fallsBack", language.name, source);
  else if (language?.missing.length) words = text("translate.lacks", language.name, names(language.missing));
  else if (language?.state === "BEHIND") words = text("translate.behind", source, names(language.behind));
  fill(
    byId("banner"),
    words && make("p", "cut", words),
    words && canTranslate() && button(text("command.translate"), askHowToTranslate, "quiet link"),
    words &&
      !canTranslate() &&
      language?.state === "BEHIND" &&
      button(text("command.confirm"), () => run("confirm"), "quiet link"),
  );
}

function canTranslate(): boolean {
  const language = current();
  return (
    sources().length > 0 &&
    language !== undefined &&
    (language.state === "MISSING" || language.state === "FALLS_BACK" || language.missing.length > 0)
  );
}

export function watchLanguages(): void {
  register({
    confirm: {
      icon: "pi-check",
      available: () => current()?.state === "BEHIND",
      run: () => act({ type: "Confirm" }, text("command.confirm")),
    },
    translate: { icon: "pi-language", available: canTranslate, run: askHowToTranslate },
  });
  on("page", () => (drawn = ""));
  on("languages", () => {
    if (drawn === JSON.stringify(store.languages)) return;
    drawn = JSON.stringify(store.languages);
    keepingFocus(byId("languages"), drawBar);
    drawOffer();
    drawBanner();
    byId("layout-scope-own").textContent = text("layout.differs", languageName());
    byId("layout-scope-panel").hidden = store.languages.length < 2;
    limitLayoutScope();
  });
}

/** The shared layout takes the right to edit the page in each language that it has. */
function limitLayoutScope(): void {
  const choice = byId("layout-scope");
  const limited = store.languages.some(({ state, writable }) => !writable && (state === "OWN" || state === "BEHIND"));
  if (!(choice instanceof HTMLSelectElement) || choice.disabled === limited) return;
  choice.disabled = limited;
  choice.value = limited ? "own" : "all";
  store.allLanguages = !limited;
}
