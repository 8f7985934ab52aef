/** Finds other authors, to mention or to assign. */
import { fill, make, set } from "../dom";
import { ask } from "../shell/requests";
import { dialog } from "../shell/ui/dialog";
import { button, input, labelled, uniqueId } from "../shell/ui/parts";
import { text } from "../texts";
import { askReview, type Review, type Subject } from "./review";

const MENTION = /(?<![\p{L}\p{N}])@([\p{L}\p{N}_.-]*)$/u;

/** A name can be typed in full, so a failure to suggest one is not worth a word. */
function people(of: Subject, start: string): Promise<string[]> {
  return ask<string[]>("people", { of, start }).catch(() => []);
}

export function personField(of: Subject, label: string, name: string, help = ""): [HTMLElement, HTMLInputElement] {
  const list = set(make("datalist", ""), { id: uniqueId() });
  const control = set(input(name), { list: list.id, placeholder: text("assign.anyone"), maxlength: "100" });
  const suggest = async () => {
    const start = control.value.trim();
    const names = await people(of, start);
    if (start === control.value.trim()) fill(list, ...names.map((value) => set(make("option", ""), { value })));
  };
  for (const event of ["input", "focus"]) control.addEventListener(event, () => void suggest());
  const field = labelled(label, control, help);
  field.append(list);
  return [field, control];
}

export function assign(of: Subject, name: string, now: string): Promise<Review | undefined> {
  const [field, control] = personField(of, text("assign.to"), now, text("assign.help"));
  return dialog<Review>({
    title: text("assign.title", name),
    body: [field],
    confirm: text("assign.confirm"),
    submit: () => askReview(of, "ASSIGN", { text: control.value }),
  }).answer;
}

/** Offers names below a text area while the caret is after an @. Tab takes the first. */
export function mentionsFor(area: HTMLTextAreaElement, subject: () => Subject): HTMLElement {
  const offers = make("div", "mentions");
  const typed = () => MENTION.exec(area.value.slice(0, area.selectionStart))?.[1];
  const take = (name: string) => {
    area.setRangeText(`${name} `, area.selectionStart - (typed()?.length ?? 0), area.selectionStart, "end");
    fill(offers);
    area.focus();
  };
  const suggest = async () => {
    const start = typed();
    const names = start === undefined ? [] : await people(subject(), start);
    if (start === typed()) fill(offers, ...names.map((name) => button(name, () => take(name))));
  };
  area.addEventListener("input", () => void suggest());
  area.addEventListener("keydown", (event) => {
    const first = offers.firstElementChild?.textContent;
    if (event.key !== "Tab" || event.shiftKey || !first || typed() === undefined) return;
    event.preventDefault();
    take(first);
  });
  return offers;
}
