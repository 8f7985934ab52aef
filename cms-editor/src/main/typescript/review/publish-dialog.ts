/** Lists what a publish would do, follows each choice, and has the count on its button. */
import { fill, make, set, type Child } from "../dom";
import { Failure, inForms } from "../shell/requests";
import { dialog } from "../shell/ui/dialog";
import { button, checkbox, empty, icon, keepingFocus, labelled, link } from "../shell/ui/parts";
import { counted, text } from "../texts";
import { planLists, warnings, type Change, type Held, type Plan } from "./changes";
import { taskAddress, type Subject } from "./review";
import { timeField, tomorrowMorning } from "./times";
import { work } from "./work";

const EXTENTS = ["PAGE", "BRANCH", "SITE", "EVERYTHING", "UNPUBLISH", "CHOSEN"] as const;

export interface Publishing {
  subject: Subject;
  name: string;
  /** The items that the author has edited on the page, or those that are chosen. */
  edited: string[];
  languages: { code: string; name: string; note: string; publishable: boolean }[];
  extent?: (typeof EXTENTS)[number];
  /** Sentences about the page that stop nothing. */
  cautions?: string[];
  compare?: () => void;
  fix?: (held: Held) => void;
  /** Where work goes on showing after the dialog has been closed. */
  background: () => HTMLElement;
}

export interface Published {
  /** 0 if nothing has changed on the live site. */
  release: number;
  heldBack: number;
  url: string | null;
  /** When it is scheduled for, or empty. */
  at: string;
  removal: boolean;
}

function legend(words: string, ...controls: Child[]): HTMLFieldSetElement {
  return make("fieldset", "field", make("legend", "field-label", words), ...controls);
}

/** Undefined if the author has left without publishing. */
export async function openPublishing(given: Publishing): Promise<Published | undefined> {
  const lists = set(make("div", "publish-lists"), {
    tabindex: "0",
    role: "group",
    "aria-label": text("publish.lists"),
  });
  const progress = make("div", "publish-progress");
  const extent = make(
    "select",
    "input",
    ...EXTENTS.filter(
      (value) =>
        (value === "CHOSEN") === (given.extent === "CHOSEN") &&
        (value !== "SITE" || !inForms || given.extent === value),
    ).map((value) => set(make("option", "", text(`extent.${value}`)), { value })),
  );
  extent.value = given.extent ?? "PAGE";
  const languages = given.languages.map(({ code, name, note, publishable }) => {
    const [label, box] = checkbox(name, publishable);
    box.disabled = !publishable;
    label.append(make("span", "help", publishable ? note : text("publish.noRight")));
    return { code, label, box };
  });
  const languageChoice = legend(
    text("publish.languages"),
    make("div", "publish-languages", ...languages.map(({ label }) => label)),
  );
  const [nowLabel, now] = checkbox(text("publish.now"), true, "radio");
  const [laterLabel, later] = checkbox(text("publish.later"), false, "radio");
  now.name = later.name = "when";
  const time = timeField(text("publish.time"), tomorrowMorning());
  time.element.append(make("p", "help", text("publish.holds")));
  const note = set(make("textarea", "input"), { maxlength: "2000", dir: "auto" });
  const leftOut = new Map<string, string>();
  let clones = false;
  let plan: Promise<Plan> | undefined;
  let planning = new AbortController();
  let running: Promise<Published> | undefined;

  const title = () => text(`publish.title.${extent.value}`, given.name);

  function wish() {
    const chosen = languages.filter(({ box }) => box.checked).map(({ code }) => code);
    const at = later.checked ? time.value() : "";
    if (chosen.length === 0 && languages.length > 0) throw new Failure(422, text("publish.noLanguage"));
    if (later.checked && !(Date.parse(at) > Date.now())) throw new Failure(422, text("publish.pastTime"));
    return {
      from: { ...given.subject, edited: given.edited },
      extent: extent.value,
      languages: chosen.length === languages.length || extent.value === "UNPUBLISH" ? [] : chosen,
      clones,
      leftOut: [...leftOut.keys()],
      at,
    };
  }

  function replan(change?: () => unknown): void {
    change?.();
    planning.abort();
    const { signal } = (planning = new AbortController());
    opened.element.ariaLabel = title();
    opened.element.querySelector("h2")?.replaceChildren(title());
    time.element.hidden = !later.checked;
    languageChoice.hidden = languages.length < 2 || extent.value === "UNPUBLISH";
    lists.ariaBusy = main.ariaDisabled = "true";
    plan = (async () => work<Plan>("plan", wish(), lists, signal))();
    plan.then(
      (found) => signal.aborted || show(found),
      (error: unknown) => {
        if (signal.aborted) return;
        lists.ariaBusy = null;
        fill(lists, empty(Failure.of(error).message));
      },
    );
  }

  const leaveOut = (change: Change) =>
    change.reach && button(text("publish.leaveOut"), () => replan(() => leftOut.set(change.id, change.name)));

  function remedy(held: Held): Child {
    if (held.remedy === "TASK")
      return link(text("publish.openTask"), taskAddress({ page: held.id, language: held.language }));
    const fix = () => {
      opened.close();
      given.fix?.(held);
    };
    return held.remedy === "FIX" && given.fix && button(text("publish.fix"), fix);
  }

  function show(found: Plan): void {
    const count = found.publishedCount + found.removedCount;
    const [cloneLabel, cloneBox] = checkbox(
      clones ? text("publish.withClones") : counted("publish.clones", found.clones),
      clones,
    );
    cloneBox.addEventListener("change", () => replan(() => (clones = cloneBox.checked)));
    const compare =
      given.compare && extent.value === "PAGE" && button(text("publish.compare"), given.compare, "quiet link");
    keepingFocus(lists, () =>
      fill(
        lists,
        count + found.heldCount === 0 && found.clones > 0 && make("p", "", text("publish.onlyCopies")),
        count + found.heldCount + found.clones === 0 &&
          empty(text(extent.value === "UNPUBLISH" ? "publish.notLive" : "publish.nothing")),
        ...planLists(found, { published: leaveOut, held: remedy, compare }),
        (found.clones > 0 || clones) && make("div", "panel-note linked", cloneLabel),
        ...[...leftOut].map(([id, name]) =>
          make(
            "p",
            "left-out help",
            text("publish.leftOut", name),
            button(text("publish.takeBack"), () => replan(() => leftOut.delete(id)), "quiet link"),
          ),
        ),
        count > 0 && extent.value === "PAGE" && warnings(given.cautions ?? []),
      ),
    );
    lists.ariaBusy = null;
    main.ariaDisabled = String(count + found.dated === 0);
    const verb = later.checked
      ? "publish.schedule"
      : extent.value === "UNPUBLISH"
        ? "publish.remove"
        : "publish.confirm";
    const words = count > 0 ? counted(verb, count) : text(found.dated > 0 ? "publish.dates" : "publish.none");
    fill(main, later.checked && icon("pi-clock"), words);
  }

  /** It publishes only what has been on the screen, so a click that comes before the list does nothing. */
  async function submit(): Promise<Published> {
    const chosen = wish();
    const shown = main.ariaDisabled !== "true" && (await plan);
    if (!shown) throw new Failure(409, text(lists.ariaBusy ? "publish.wait" : "publish.nothing"));
    side.disabled = true;
    running = work<Published>("publish", { wish: chosen, commit: shown.commit, note: note.value }, progress).then(
      (report) => ({ ...report, at: chosen.at, removal: chosen.extent === "UNPUBLISH" }),
    );
    try {
      return await running;
    } finally {
      running = undefined;
      side.disabled = false;
    }
  }

  const side = make(
    "fieldset",
    "publish-side",
    labelled(text("publish.what"), extent),
    languageChoice,
    legend(text("publish.when"), nowLabel, laterLabel),
    time.element,
    labelled(text("publish.note"), note),
  );
  for (const control of [extent, now, later, ...languages.map(({ box }) => box)])
    control.addEventListener("change", () => replan());
  time.control.addEventListener("input", () => replan());
  const opened = dialog<Published>({
    title: title(),
    note: text("publish.together"),
    className: "publishing",
    body: [lists, side],
    extras: () => [progress, make("span", "help", icon("pi-history"), text("publish.rollBack"))],
    confirm: text("command.publish").replace("…", ""),
    submit,
  });
  const { main } = opened;
  main.focus();
  replan();
  const answer = await opened.answer;
  planning.abort();
  if (answer || !running) return answer;
  given.background().append(progress);
  return running;
}
