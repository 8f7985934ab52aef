/** The commands that publish the open page, now or later. */
import { publish, REPORT } from "../../review/published";
import { counted, text } from "../../texts";
import { register } from "../commands/registry";
import { openItem } from "../fields/item-dialog";
import { openPage, refreshTree } from "../navigation";
import { byId } from "../page";
import { requireSaved } from "../saving/acting";
import { languageName, on, store, subject, type Language } from "../store";
import { hideNotice } from "../ui/notices";
import { openVersions } from "../versions";
import { addToBundle } from "./bundle-dialog";
import { openDates } from "./dates-dialog";
import { editedOn } from "./edited-items";
import { openSharing } from "./share-dialog";
import { refreshStatus } from "./status";

function noteOn({ state, source }: Language): string {
  if (state === "FALLS_BACK") return text("language.shows", languageName(source));
  return state === "MISSING" ? text("language.missing") : "";
}

async function open(extent: "PAGE" | "UNPUBLISH"): Promise<void> {
  await requireSaved();
  if (store.languages.length === 0) await refreshStatus();
  const checks = Number(byId("checks-count").textContent);
  await publish(
    {
      subject: subject(),
      name: store.model?.page.name ?? "",
      edited: editedOn(subject().page),
      languages: store.languages.map((language) => ({ ...language, note: noteOn(language) })),
      extent,
      cautions: checks > 0 ? [counted("publish.checks", checks)] : [],
      compare: mayBeLive() ? () => void openVersions() : undefined,
      fix: ({ id, language }) =>
        void (language === store.page?.language ? Promise.resolve() : openPage(subject().page, language)).then(() =>
          openItem(id),
        ),
    },
    async () => {
      await refreshStatus();
      void refreshTree();
    },
  );
}

export function mayBeLive(): boolean {
  return !["NOT_LIVE", "TAKEN_OFF"].includes(document.getElementById("live-status")?.dataset.status ?? "NOT_LIVE");
}

export function watchPublishing(): void {
  const mayPublish = () => store.model && document.querySelector("#publish:not([hidden])");
  const writable = () => store.model?.page.lock === "";
  register({
    publish: { icon: "pi-send", available: mayPublish, run: () => open("PAGE") },
    unpublish: { icon: "pi-minus-circle", available: () => mayPublish() && mayBeLive(), run: () => open("UNPUBLISH") },
    dates: { icon: "pi-calendar", available: writable, run: openDates },
    bundle: { icon: "pi-box", available: () => store.model, run: addToBundle },
    share: { icon: "pi-link", available: writable, run: openSharing },
  });
  // What was said of the last publish doesn't hold for newer text.
  for (const event of ["page", "field", "written"] as const) on(event, () => hideNotice(REPORT));
}
