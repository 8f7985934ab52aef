/** Lists what should be mended on the page. Each entry leads to its place. */
import { fill, make, set } from "../../dom";
import { text } from "../../texts";
import { openFields } from "../fields/item-dialog";
import { byId } from "../page";
import { tellCanvas } from "../stage/frames";
import { on, select, store } from "../store";
import { empty, icon, keepingFocus } from "../ui/parts";

interface Entry {
  words: string;
  where: string;
  blocking: boolean;
  show(): void;
}

let drawn = "";

function entries(): Entry[] {
  const components = [...(store.model?.components ?? [])];
  const ofContent = components.flatMap(([uid, { problem, title }]) =>
    problem ? { words: problem, where: title, blocking: false, show: () => select({ component: uid }) } : [],
  );
  const ofFields = [...(store.model?.fields ?? [])].flatMap(([marker, field]) => {
    const component = components.find(([, each]) => each.fields.includes(marker))?.[0];
    const show = () =>
      field.shown ? select({ component, field: marker }, true) : void openFields(field.item, [marker]);
    return field.findings.map(({ message, blocking }) => ({ words: message, where: field.item, blocking, show }));
  });
  const ofPage = store.checks.map(({ kind, words, component }, check) => ({
    words: text(`check.${kind}${kind === "emptyLink" && !words[0] ? ".wordless" : ""}`, ...words),
    where: store.model?.components.get(component)?.title ?? store.model?.page.name ?? "",
    blocking: false,
    show: () => tellCanvas({ type: "reveal", check }),
  }));
  return [...ofFields, ...ofContent, ...ofPage].sort((one, other) => Number(other.blocking) - Number(one.blocking));
}

function draw(): void {
  const all = entries();
  if (drawn === JSON.stringify([store.page?.id, all])) return;
  drawn = JSON.stringify([store.page?.id, all]);
  const rows = all.map((entry) => {
    const note = entry.blocking ? text("check.blocks", entry.where) : entry.where;
    const row = set(
      make(
        "button",
        "check-row",
        icon(entry.blocking ? "pi-times-circle danger" : "pi-exclamation-triangle warn"),
        make("span", "lines", make("span", "", entry.words), make("span", "help", note)),
      ),
      { type: "button" },
    );
    row.addEventListener("click", () => entry.show());
    return row;
  });
  byId("checks-count").textContent = all.length > 0 ? String(all.length) : "";
  const panel = byId("checks-panel");
  keepingFocus(panel, () => fill(panel, ...(rows.length > 0 ? rows : [empty(text("check.none"))])));
}

export function watchChecksPanel(): void {
  for (const event of ["page", "model", "checks"] as const) on(event, draw);
}
