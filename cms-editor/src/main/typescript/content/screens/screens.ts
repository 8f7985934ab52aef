/** Shows the screen that the address asks for, and the bars above it. */
import { fill, make, set } from "../../dom";
import type { Box } from "../../protocol";
import { run } from "../../shell/commands/registry";
import { memory } from "../../shell/memory";
import { byId } from "../../shell/page";
import { emit, on, store, subject } from "../../shell/store";
import { openMenu } from "../../shell/ui/menu";
import { button, empty, icon, keepingFocus, segments } from "../../shell/ui/parts";
import { text } from "../../texts";
import { builderScreen } from "../builder/builder";
import { bulkScreen } from "../bulk/bulk-edit";
import { importScreen } from "../bulk/table-import";
import { withFile } from "../library/file";
import { libraryScreen } from "../library/library";
import { noteOn, openForm, type Form } from "../open-item";
import { dropDown, type Shown } from "../parts";
import { addressFor, itemLink, route, showView, trouble, visit } from "../route";

import { searchScreen } from "../search/search";
import { binScreen } from "./bin";
import { fieldsScreen, switches } from "./fields";
import { headed } from "./heading";
import { translationScreen } from "./translation";

/** With more languages than this they are in a list. */
const SIDE_BY_SIDE = 4;

/** The views that take the room of the side panel. */
const WIDE = ["bin", "search", "bulk", "import", "files", "translate"];

let shown: { key: string; screen: Shown } | undefined;

function usualView({ sort, bucket }: Form): string {
  if (bucket) return "search";
  return sort === "TEMPLATE" ? "builder" : sort === "MEDIA_FOLDER" ? "files" : "fields";
}

function screenFor(view: string, form: Form | undefined): Shown {
  if (view === "bin") return binScreen();
  if (!form)
    return {
      element: empty(trouble.message, set(make("a", "button", text("content.toTop")), { href: location.pathname })),
    };
  if (view === "search") return form.bucket ? headed(searchScreen(false)) : searchScreen(true);

  if (view === "bulk") return bulkScreen();
  if (view === "import") return importScreen();
  if (view === "translate") return headed(translationScreen());
  if (view === "builder" && form.sort === "TEMPLATE") return headed(builderScreen());
  if (view === "files" && form.sort === "MEDIA_FOLDER") return headed(libraryScreen());
  return headed(form.file ? withFile(fieldsScreen()) : fieldsScreen());
}

function languageChoice({ languages }: Form): HTMLElement {
  const address = (language: string) => addressFor(subject().page, { language, view: route.view });
  if (languages.length > SIDE_BY_SIDE)
    return dropDown(
      languages.map((each) => [each.code, each.has ? each.name : `${each.name} (${noteOn(each)})`]),
      subject().language,
      (language) => void visit(subject().page, { language, view: route.view }),
      text("form.language"),
    );
  const links = languages.map((each) =>
    set(
      make(
        "a",
        "",
        icon(each.has ? "pi-check" : "pi-plus-circle"),
        each.name,
        !each.has && " ",
        !each.has && make("span", "segment-note", noteOn(each)),
      ),
      { href: address(each.code), "aria-current": each.code === subject().language, "data-route": true },
    ),
  );
  return set(make("nav", "segments", ...links), { id: "languages", "aria-label": text("form.language") });
}

function openSwitches(anchor: Box): void {
  openMenu(text("form.view"), anchor, [
    (["standard", "raw"] as const).map((name) => ({
      title: text(`form.switch.${name}`),
      icon: switches[name] ? "pi-check" : undefined,
      run: () => {
        switches[name] = !switches[name];
        memory.write("form switches", switches);
        emit("view");
      },
    })),
  ]);
}

function drawBars(form: Form | undefined, view: string): void {
  const views = form && usualView(form) !== "fields" ? [usualView(form), "fields"] : [];
  const bar = make(
    "div",
    "",
    ...(form
      ? [
          !["builder", "files", "search"].includes(view) && languageChoice(form),
          views.length > 0 &&
            segments(
              text("form.view"),
              views.map((value) => ({ value, label: text(`form.view.${value}`) })),
              view,
              (value) => void showView(value),
            ),
          make("span", "room"),
          ["fields", "translate"].includes(view) &&
            form.languages.length > 1 &&
            set(
              button(
                [icon("pi-language"), text("command.translateItem")],
                () => (route.view === "translate" ? void showView("") : run("translateItem")),
                "quiet",
              ),
              { "aria-pressed": view === "translate" },
            ),
          view === "fields" &&
            set(button([text("form.view"), icon("pi-chevron-down")], openSwitches, "quiet"), { id: "view-menu" }),
        ]
      : []),
  );
  const [place, says] = [byId("view-bar"), subject().page + bar.innerHTML];
  if (place.dataset.says !== says) keepingFocus(place, () => place.replaceChildren(...bar.childNodes));
  place.dataset.says = says;
  place.hidden = !form || (view === "search" && views.length === 0);
  fill(
    byId("item-path"),
    ...(form ? [...form.trail.slice(-3), form.item] : []).map((item) =>
      set(itemLink(item, "cut"), { "aria-current": item === form?.item }),
    ),
  );
  byId("edit-on-page").hidden = !form?.onPage;
  byId("shell").dataset.view = view;
  byId("shell").toggleAttribute("data-wide", WIDE.includes(view));
  document.title = [
    form?.item.label ?? (view === "bin" && text("bin.title")),
    byId("tree-heading").textContent,
    "Pando",
  ]
    .filter(Boolean)
    .join(" · ");
}

function show(): void {
  const form = route.view === "bin" ? undefined : openForm();
  const view = route.view || (form ? usualView(form) : "");
  const key = JSON.stringify([view, form && [subject(), form.sort, form.template?.id], switches, trouble.message]);
  store.languages = (form?.languages ?? []).map((language) => ({
    ...language,
    state: "OWN",
    source: "",
    missing: [],
    behind: [],
  }));
  drawBars(form, view);
  if (shown?.key === key) {
    shown.screen.update?.();
    return;
  }
  shown = { key, screen: screenFor(view, form) };
  fill(byId("screen"), shown.screen.element);
  byId("screen").scrollTo({ top: 0 });
}

export function watchScreens(): void {
  on("page", () => {
    shown = undefined;
    show();
  });
  on("model", show);
  on("view", show);
  on("written", (_, item) => item || shown?.screen.refresh?.());
}
