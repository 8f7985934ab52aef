/** The panel on the right, with one of the open item's history, versions and links. */
import { fill, make, set } from "../../dom";
import { byId } from "../../shell/page";
import { on, store, subject } from "../../shell/store";
import { keepingFocus } from "../../shell/ui/parts";
import { text } from "../../texts";
import { loader } from "../parts";
import { addressFor, route } from "../route";
import { historyTab } from "./history";
import { linksTab } from "./links";
import { versionsTab } from "./versions";

/** A run of edits asks once. */
const PAUSE_MS = 300;

const TABS = ["history", "versions", "links"];

export function watchSide(): void {
  const panel = set(make("div", "side-body"), { tabindex: "0" });
  const tabs = make("nav", "side-tabs");
  const load = loader(panel);
  let [wanted, shown] = [1, ""];
  let timer: number | undefined;
  const tab = () => TABS.find((each) => each === route.tab) ?? "history";
  const show = (entries = wanted) => {
    wanted = entries;
    if (!store.page || byId("side").offsetWidth === 0) return;
    void load(tab() === "versions" ? versionsTab : tab() === "links" ? linksTab : () => historyTab(wanted, show));
  };
  const draw = () => {
    keepingFocus(tabs, () =>
      fill(
        tabs,
        ...TABS.map((name) =>
          set(make("a", "", text(`side.${name}`)), {
            href: addressFor(subject().page, { view: route.view, tab: name }),
            "aria-current": name === tab(),
            "data-route": true,
          }),
        ),
      ),
    );
    const now = JSON.stringify([subject(), tab(), route.view]);
    if (now === shown) return;
    shown = now;
    panel.replaceChildren();
    show(1);
  };
  on("page", draw);
  on("view", draw);
  for (const event of ["model", "written"] as const)
    on(event, () => {
      clearTimeout(timer);
      timer = setTimeout(() => show(), PAUSE_MS);
    });
  fill(byId("side"), set(tabs, { "aria-label": byId("side").ariaLabel ?? "" }), panel);
}
