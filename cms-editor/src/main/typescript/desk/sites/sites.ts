/** Admin's screens for sites, their languages and their redirects. */
import { fill, make, set } from "../../dom";
import { openPublishing } from "../../review/publish-dialog";
import { isLive, warnStillLive } from "../../shell/commands/still-live";
import { addressOf } from "../../shell/page";
import { ask } from "../../shell/requests";
import { announce, hideNotice, showNotice } from "../../shell/ui/notices";
import { button, icon, iconButton, link, matches, searchBox } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { facts, keyed, show, verdict, warning } from "../admin/controls";
import type { Named } from "../admin/model";
import { change, drawWith, go, place, showLatest } from "../admin/session";
import { attempt, contentAddress, entry, group, heading, showList, textLink } from "../parts";
import { carryOut } from "../reports/fixes";
import { browseFromRoot, REDIRECTS, type Offers } from "../reports/model";
import { showReport } from "../reports/view";
import { showImport } from "./import";
import { showLanguages } from "./languages";
import { languageName, type Estate, type ListedSite } from "./model";
import { editSite, newSite } from "./site-dialogs";

const LANGUAGES = "languages";
const IMPORT = "import";
const MANY = 12;

let sought = "";

export function startSites(): void {
  browseFromRoot();
  drawWith(() => ask<Estate>("admin/sites", {}), draw);
  void showLatest();
}

export function standing(status: string): HTMLElement {
  return verdict(text(`sites.status.${status}`), status === "LIVE" ? "live" : status === "CHANGED" ? "warn" : "");
}

/** For a definition, which has no parts and no workflow. */
export function publishNow(item: Named): () => void {
  const deed = { type: "Apply", fixes: [{ type: "Publish", item: item.id }], answer: "", publish: true };
  return attempt(text("reports.notPublished"), () => carryOut(deed, text("fixed.Publish"), () => void showLatest()));
}

function addressIn({ host, port, folder }: ListedSite): string {
  return (
    (host
      .split(/[|,\s]+/)
      .filter((name) => name && name !== "*")
      .join(", ") || text("sites.anyHost")) +
    (port && `:${port}`) +
    folder
  );
}

const showRedirects = attempt(text("admin.notLoaded"), async () => {
  const offers = await ask<Offers>("reports/offers", { context: place.part });
  const report = offers.reports.find(({ key }) => key === REDIRECTS);
  if (report && place.entry === REDIRECTS) showReport(report, offers, "written");
});

function draw(estate: Estate): void {
  const site = [LANGUAGES, REDIRECTS, IMPORT].includes(place.entry)
    ? undefined
    : (estate.sites.find(({ id }) => id === place.entry) ?? estate.sites[0]);
  place.entry = site?.id ?? ([REDIRECTS, IMPORT].includes(place.entry) ? place.entry : LANGUAGES);
  const sites = make("div", "");
  const list = () =>
    fill(
      sites,
      ...estate.sites
        .filter((each) => matches(sought, each.name, each.host))
        .map((each) =>
          entry(
            each === site,
            () => go(each.id),
            [each.name, each.status !== "LIVE" && standing(each.status)],
            [addressIn(each)],
          ),
        ),
    );
  const [search, box] = searchBox(text("sites.find"), (words) => {
    sought = words;
    list();
  });
  box.value = sought;
  list();
  showList(
    make(
      "div",
      "desk-rows",
      group(text("sites.all"), "pi-cog"),
      entry(
        place.entry === LANGUAGES,
        () => go(LANGUAGES),
        [text("sites.languages")],
        [estate.languages.map(({ name }) => name).join(", ")],
      ),
      entry(place.entry === REDIRECTS, () => go(REDIRECTS), [text("sites.redirects")], [text("sites.redirects.note")]),
      entry(place.entry === IMPORT, () => go(IMPORT), [text("intake.title")], [text("intake.note")]),
      make(
        "div",
        "admin-group",
        group(text("sites.title"), "pi-globe", estate.sites.length),
        estate.sites.length > 0 &&
          iconButton("pi-plus", text("sites.new"), () => void newSite(estate, site).then((id) => id && go(id))),
      ),
      estate.sites.length > MANY && make("div", "report-context", search),
      sites,
    ),
  );
  if (site) showSite(site, estate);
  else if (place.entry === REDIRECTS) showRedirects();
  else if (place.entry === IMPORT) showImport();
  else showLanguages(estate);
}

async function publishSite(site: ListedSite, estate: Estate): Promise<void> {
  const progress = make("div", "");
  const done = await openPublishing({
    subject: { page: site.start.id, language: site.languages[0] ?? "en" },
    name: site.name,
    edited: [],
    extent: "SITE",
    languages: site.languages.map((code) => ({ code, name: languageName(estate, code), note: "", publishable: true })),
    fix: ({ id, language }) => location.assign(contentAddress(id, language)),
    background: () => {
      showNotice("publishing", "live", text("sites.publishing", site.name), { body: [progress] });
      return progress;
    },
  }).finally(() => hideNotice("publishing"));
  if (!done) return;
  await showLatest();
  announce(
    done.at
      ? text("sites.scheduled")
      : done.heldBack > 0
        ? counted("sites.heldBack", done.heldBack)
        : text("fixed.Publish"),
  );
}

async function deleteSite({ id, name, status }: ListedSite): Promise<void> {
  await change({ type: "delete", item: id }, text("sites.deleted", name));
  if (isLive(status)) warnStillLive(name, [id], true, text("delete.stillLive"));
}

function showSite(site: ListedSite, estate: Estate): void {
  const live = isLive(site.status);
  const [first = "en"] = site.languages;
  const unknown = site.languages.filter((code) => !estate.languages.some((each) => each.code === code));
  show(
    heading(
      site.name,
      "",
      live && link(text("sites.visit"), site.url),
      keyed(
        "edit",
        button([icon("pi-pencil"), text("sites.edit")], () => editSite(site, estate)),
      ),
      button(
        text("sites.publish"),
        attempt(text("reports.notPublished"), () => publishSite(site, estate)),
        live ? "" : "primary",
      ),
    ),
    site.rival && warning(text("sites.rival", site.rival)),
    unknown.length > 0 && warning(text("sites.unknown", unknown.join(", "))),
    facts(
      [
        text("sites.state"),
        standing(site.status),
        site.status === "CHANGED" && button(text("sites.publishSettings"), publishNow(site), "quiet link"),
      ],
      [text("sites.address"), addressIn(site)],
      [text("sites.languages"), site.languages.map((code) => languageName(estate, code)).join(", ")],
      [text("sites.theme"), site.theme || text("sites.noTheme")],
      [text("sites.home"), textLink(site.start.path, addressOf(site.start.id, first))],
    ),
    make(
      "div",
      "choices",
      button(text("sites.redirects"), () => go(REDIRECTS, site.id)),
      set(make("a", "button", text("sites.reports")), { href: `/pando/reports?part=${site.id}` }),
      set(make("a", "button", text("sites.more")), { href: contentAddress(site.id) }),
      button(
        text("sites.delete"),
        attempt(text("admin.notChanged"), () => deleteSite(site)),
        "quiet",
      ),
    ),
  );
}
