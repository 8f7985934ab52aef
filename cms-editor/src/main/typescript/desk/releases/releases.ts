/** Releases: what has gone live, and what will. */
import { fill, make, set, type Child } from "../../dom";
import { previewAddress } from "../../review/published";
import { ago, timeField, tomorrowMorning, when, whenAndWhere } from "../../review/times";
import { addressOf, byId } from "../../shell/page";
import { ask, Failure } from "../../shell/requests";
import { dialog, lacking } from "../../shell/ui/dialog";
import { button, empty, icon, labelled } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { attempt, entry, group, heading, noteOpened, opened, showDetails, showList } from "../parts";
import { showBundle } from "./bundle-details";
import { browseButton, sizeOf, type Bundle, type Context, type Overview } from "./overview";
import { showRelease, type Details } from "./release-details";

const REFRESH_MS = 15_000;

/** See ReleasesServlet.java. */
const MOST = 1_000;

let limit = 40;
let leaving = new AbortController();
const context: Context = { overview: { total: 0, releases: [], bundles: [], dates: [], sites: [] }, reload };

async function load(): Promise<void> {
  context.overview = await ask<Overview>("releases", { limit });
  draw();
}

async function reload(parameters: Record<string, string>): Promise<void> {
  await load();
  open(parameters);
}

function open(wanted: Record<string, string>): void {
  const { total, bundles, dates } = context.overview;
  leaving.abort();
  const { signal } = (leaving = new AbortController());
  const bundle = bundles.find(({ id }) => String(id) === wanted.bundle);
  const date = dates.find(({ page }) => page === wanted.date);
  const number = Number(wanted.release) || total;
  noteOpened(bundle ? { bundle: String(bundle.id) } : date ? { date: date.page } : { release: String(number) });
  draw();
  if (bundle) showBundle(bundle, context, signal);
  else if (date) showDate(date);
  else
    ask<Details>("release", { number, offset: 0 }).then(
      (details) => signal.aborted || showRelease(details, context),
      (error: unknown) => signal.aborted || showDetails([empty(Failure.of(error).message)]),
    );
}

function showDate({ page, name, time, arrives, isPage }: Overview["dates"][number]): void {
  showDetails([
    heading(
      name,
      text(arrives ? "review.goesLive" : "review.comesOff", whenAndWhere(time)),
      browseButton(context.overview, text("publish.previewThen"), { at: time }),
      isPage && set(make("a", "button", icon("pi-pen-to-square"), text("tasks.edit")), { href: addressOf(page, "") }),
    ),
    make("p", "", text("releases.byDates")),
  ]);
}

function row(name: string, value: string, ...lines: [Child, Child?][]): HTMLElement {
  return entry(opened(name) === value, () => open({ [name]: value }), ...lines);
}

function bundleRow({ id, title, author, state, time, items }: Bundle): HTMLElement {
  const end =
    state === "SCHEDULED" ? ago(time, "narrow") : state === "FAILED" && icon("pi-exclamation-triangle danger");
  const note =
    state === "SCHEDULED"
      ? when(time)
      : state === "FAILED"
        ? text("bundle.FAILED")
        : counted("list.count", items.length);
  return row("bundle", String(id), [title, end], [`${author} · ${note}`]);
}

function draw(): void {
  const { total, releases, bundles, dates } = context.overview;
  const gathering = bundles.filter(({ state }) => state === "OPEN");
  const coming = [
    ...bundles.filter(({ state }) => state !== "OPEN").map((bundle) => ({ time: bundle.time, row: bundleRow(bundle) })),
    ...dates.map(({ page, name, time, arrives }) => ({
      time,
      row: row(
        "date",
        page,
        [name, ago(time, "narrow")],
        [text(arrives ? "review.goesLive" : "review.comesOff", when(time))],
      ),
    })),
  ].sort((one, other) => Date.parse(one.time) - Date.parse(other.time));
  const history = releases.map((release) =>
    row(
      "release",
      String(release.number),
      [release.title, ago(release.time, "narrow")],
      [
        [text("releases.number", release.number), release.author, sizeOf(release)].join(" · "),
        release.number === total && set(make("span", "pill", text("status.LIVE")), { "data-status": "LIVE" }),
      ],
    ),
  );
  const more = attempt(text("releases.failed"), () => {
    limit *= 2;
    return load();
  });
  showList(
    make(
      "div",
      "desk-rows",
      coming.length > 0 && group(text("releases.coming"), "pi-clock", coming.length),
      ...coming.map((each) => each.row),
      gathering.length > 0 && group(text("releases.bundles"), "pi-box", gathering.length),
      ...gathering.map(bundleRow),
      group(text("releases.history"), "pi-history"),
      ...history,
      releases.length < Math.min(total, MOST) && button(text("picker.more"), more),
    ),
  );
}

function browseOnADay(): void {
  const { sites } = context.overview;
  const time = timeField(text("publish.time"), tomorrowMorning());
  const site = make("select", "input", ...sites.map(({ name }) => make("option", "", name)));
  dialog({
    title: text("releases.dayTitle"),
    note: text("releases.dayHelp"),
    body: [time.element, sites.length > 1 && labelled(text("releases.whichSite"), site)],
    confirm: text("releases.dayOpen"),
    submit: () => {
      const [at, chosen] = [time.value(), sites[site.selectedIndex]];
      if (!at || !chosen) throw lacking("releases.dayLacking");
      window.open(previewAddress(chosen, { at }), "_blank", "noopener");
    },
  });
}

export function startReleases(): void {
  fill(byId("desk-tools"), button([icon("pi-calendar"), text("releases.day")], browseOnADay));
  attempt(text("releases.failed"), () => reload(Object.fromEntries(new URLSearchParams(location.search))))();
  // A failure here shows at the next thing that the user does.
  setInterval(() => document.hidden || load().catch(() => undefined), REFRESH_MS);
}
