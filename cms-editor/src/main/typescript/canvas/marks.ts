/** What is marked at rest: all that is empty, faulty or hidden, and where other authors are. */
import { make, type Child } from "../dom";
import type { Area, Component } from "../page-model";
import { counted, text } from "../texts";
import { componentBox, emptyBox, scaled } from "./boxes";
import { toneOf } from "./component-chrome";
import { fieldBox } from "./field-chrome";
import { fieldOf, places, promptFor } from "./fields";
import { icon } from "./icons";
import { button, cover, isInView, label, outline, pin, put } from "./layer";
import { regions } from "./regions";
import { choose, pick } from "./selecting";
import { state, tell } from "./state";

/** An empty area that is lower than this gets a line and a pill. */
const ROOMY = 72;

export function drawMarks(): void {
  for (const area of state.areas) if (area.components.length === 0 && !area.lock) drawEmptyArea(area);
  for (const uid of regions.components.keys()) {
    const component = state.components[uid];
    if (component) drawComponentMarks(uid, component);
  }
  places().forEach(drawFieldMark);
}

function drawEmptyArea(area: Area): void {
  const region = regions.areas.get(area.id);
  const box = region && emptyBox(region);
  if (!isInView(box)) return;
  const roomy = box.bottom - box.top >= ROOMY && box.right - box.left >= 2 * ROOMY;
  const active = state.view.adding === area.id || state.selection.area === area.id;
  const mark: HTMLElement = put(`area ${area.id}`, [roomy, active, area.title], () => {
    const add = button(roomy ? text("area.add") : text("area.addTo", area.title), "plus", false, () => {
      choose({ area: area.id });
      tell({ type: "add", at: { area: area.id, before: "" }, box: scaled(mark.getBoundingClientRect()) });
    });
    const words = roomy ? [make("strong", "", text("area.empty", area.title))] : [];
    return make("div", `area ${roomy ? "roomy" : "flat"} ${active ? "active" : ""}`, ...words, add);
  });
  cover(mark, roomy ? box : { ...box, top: (box.top + box.bottom) / 2 + 4, bottom: (box.top + box.bottom) / 2 + 4 });
}

function drawComponentMarks(uid: string, component: Component): void {
  const { highlight, cut, people, differs, commented } = state.view;
  const pointedOut = highlight && component.content;
  const leaf = !state.areas.some((area) => area.owner === uid);
  const here = people.filter((person) => person.component === uid).map((person) => person.name);
  const tags: [string, string][] = [];
  if (component.hidden) tags.push(["locked", text("mark.hidden")]);
  const plain = component.generic && leaf ? componentBox(uid) : undefined;
  // Labels on a row of small components would cover them and each other.
  const small = plain && (plain.right - plain.left < 2 * ROOMY || plain.bottom - plain.top < ROOMY / 2);
  if (plain && !small) tags.push(["caution", text("mark.noView")]);
  if (component.differs && (highlight || state.selection.component === uid)) tags.push(["shared", differs]);
  if (pointedOut)
    tags.push([toneOf(component), pointedOut.shared ? text("content.sharedName", pointedOut.name) : pointedOut.name]);
  const comments = commented.filter((each) => each === uid).length;
  if (comments > 0) tags.push(["caution", counted("comment.count", comments)]);
  if (here.length > 0) tags.push(["person", here.join(", ")]);
  const looks = {
    veil: component.hidden,
    "veil cut": cut === uid,
    danger: component.problem,
    "selected person": here.length > 0,
    [`tinted ${toneOf(component)}`]: pointedOut,
    "dashed round caution": small,
  };
  const look = Object.keys(looks).find((each) => looks[each]);
  const box = look || tags.length > 0 ? componentBox(uid) : undefined;
  if (!isInView(box)) return;
  if (look) outline(`mark ${uid}`, look, box);
  const parts = (): Child[] => tags.map(([tone, words]) => make("span", `tag ${tone}`, words));
  if (tags.length > 0)
    pin(
      put(`tags ${uid}`, tags, () => label("tags", ...parts())),
      box.right - 4,
      box.top + 4,
      1,
    );
}

function drawFieldMark(element: HTMLElement, index: number): void {
  const field = fieldOf(element);
  const error = element !== state.element && field?.findings.find((finding) => finding.blocking);
  const prompts = element instanceof HTMLImageElement && field && !field.value && !field.lock;
  const box = error || prompts ? fieldBox(element) : undefined;
  if (!field || !isInView(box)) return;
  if (error) {
    outline(`error ${index}`, "round danger", box);
    pin(
      put(`error words ${index}`, error, () => label("sentence danger", icon("warning"), error.message)),
      box.left,
      box.bottom + 4,
    );
  } else {
    const prompt = put(`prompt ${index}`, element.dataset.pandoField, () => {
      const made = button(promptFor(field), "plus", false, () => {
        const place = places()[index] ?? element;
        place.focus({ preventScroll: true });
        pick(place);
      });
      made.className = "prompt";
      return made;
    });
    pin(prompt, (box.left + box.right) / 2, (box.top + box.bottom) / 2, 0.5, 0.5);
  }
}
