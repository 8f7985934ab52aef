/** What stands beside the hits: the values that narrow them, and the saved searches. */
import { make, set, type Child } from "../../dom";
import { emit } from "../../shell/store";
import { button, icon, iconButton } from "../../shell/ui/parts";
import { text } from "../../texts";
import { route } from "../route";
import { narrow, PARAMETERS, type Count, type Found } from "./model";
import { forget, openSaved, savedSearches } from "./saved";

const SHOWN = 6;
const unfolded = new Set<string>();

function choice(label: string, run: () => void, ...more: Child[]): HTMLElement {
  const element = set(make("button", "choice", make("span", "cut", label), ...more), { type: "button", title: label });
  element.addEventListener("click", run);
  return element;
}

function facetGroup(facet: string, name: string, counts: Count[]): Child {
  const chosen = route.asked[name]?.toLowerCase();
  const shown = counts.filter(({ value }, at) => at < SHOWN || unfolded.has(facet) || value.toLowerCase() === chosen);
  const rows = shown.map(({ value, label, hits }) => {
    const on = value.toLowerCase() === chosen;
    const words = facet === "days" ? text(`search.days.${value}`) : label.replace(/^sitecore\\/, "");
    return set(
      choice(
        words,
        () => narrow({ [name]: on ? "" : value }),
        make("span", "tally", hits.toLocaleString()),
        on && icon("pi-times"),
      ),
      { "aria-pressed": on },
    );
  });
  const unfold = () => {
    unfolded.add(facet);
    emit("view");
  };
  return (
    rows.length > 0 &&
    make(
      "section",
      "",
      make("h2", "", text(`search.facet.${facet}`)),
      ...rows,
      shown.length < counts.length && button(text("picker.more"), unfold, "quiet link"),
    )
  );
}

export function facetGroups({ facets }: Found): Child[] {
  const saved = savedSearches().map((each) =>
    make(
      "div",
      "saved",
      choice(each.name, () => openSaved(each)),
      iconButton("pi-times", text("search.forget", each.name), () => forget(each.name)),
    ),
  );
  return [
    saved.length > 0 && make("section", "", make("h2", "", text("search.saved")), ...saved),
    ...Object.entries(PARAMETERS).map(([facet, name]) => facetGroup(facet, name, facets[facet] ?? [])),
  ];
}
