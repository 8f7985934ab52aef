/** One bundle: what it would put live, and when. */
import { fill, make } from "../../dom";
import { planLists, warnings, type Plan } from "../../review/changes";
import { timeField, tomorrowMorning, whenAndWhere } from "../../review/times";
import { work } from "../../review/work";
import { Failure } from "../../shell/requests";
import { dialog, lacking } from "../../shell/ui/dialog";
import { announce } from "../../shell/ui/notices";
import { button, empty, icon, iconButton } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { attempt, heading, me, showDetails } from "../parts";
import { browseButton, type Bundle, type Context } from "./overview";

export function stateOf({ state, time }: Bundle): string {
  return state === "SCHEDULED" ? whenAndWhere(time) : text(`bundle.${state}`);
}

export function showBundle(bundle: Bundle, context: Context, leaving: AbortSignal): void {
  const scheduled = bundle.state === "SCHEDULED";
  const [lists, progress] = [make("div", "publish-lists"), make("div", "")];
  const act = <Result>(name: string, more: object = {}, place = progress, signal?: AbortSignal) =>
    work<Result>("bundle", { act: name, bundle: bundle.id, text: "", item: "", ...more }, place, signal);
  const again = () => context.reload({ bundle: String(bundle.id) });
  const simply = (name: string, more?: object) =>
    attempt(text("bundle.failed"), async () => {
      await act(name, more);
      await again();
    });
  let count = 0;

  async function schedule(): Promise<void> {
    const time = timeField(text("publish.time"), scheduled ? bundle.time : tomorrowMorning());
    const done = await dialog<number>({
      title: text("bundle.scheduleTitle", bundle.title),
      note: text(scheduled ? "bundle.keeps" : "publish.holds"),
      body: [time.element],
      confirm: counted("publish.schedule", count),
      submit: () => {
        if (!(Date.parse(time.value()) > Date.now())) throw lacking("publish.pastTime");
        return act("SCHEDULE", { text: time.value() });
      },
    }).answer;
    if (done) await again();
  }

  async function publish(): Promise<void> {
    const release = await dialog<number>({
      title: text("publish.title.PAGE", bundle.title),
      body: [make("p", "", text("publish.together"))],
      confirm: counted("publish.confirm", count),
      submit: () => act("PUBLISH"),
    }).answer;
    if (release === undefined) return;
    await context.reload({});
    announce(text(release > 0 ? "publish.done" : "releases.same"));
  }

  const members = bundle.items.map(({ id, name }) =>
    make(
      "span",
      "pill plain member",
      name,
      !scheduled && iconButton("pi-times", text("list.remove", name), simply("REMOVE", { item: id })),
    ),
  );
  const planned = [
    button(
      [icon("pi-clock"), text(scheduled ? "bundle.move" : "bundle.schedule")],
      attempt(text("bundle.failed"), schedule),
    ),
    button(text("bundle.publish"), attempt(text("publish.failed"), publish), "primary"),
  ];
  for (const each of planned) each.disabled = true;
  showDetails(
    [
      heading(
        bundle.title,
        [stateOf(bundle), bundle.author, bundle.note !== bundle.title && bundle.note].filter(Boolean).join(" · "),
        scheduled && browseButton(context.overview, text("publish.previewThen"), { at: bundle.time }),
      ),
      bundle.state === "FAILED" && warnings([bundle.outcome], "danger"),
      bundle.named && members.length > 0 && make("div", "choices", ...members),
      lists,
    ],
    [
      make("span", "help", text(scheduled ? "bundle.keeps" : "bundle.adding")),
      progress,
      scheduled
        ? me.publisher && button(text("bundle.cancel"), simply("CANCEL"))
        : button(text("bundle.delete"), simply("DELETE")),
      ...(me.publisher ? planned : []),
    ],
  );
  act<Plan>("PLAN", {}, lists, leaving).then(
    (plan) => {
      count = plan.publishedCount + plan.removedCount;
      for (const each of planned) each.disabled = count + plan.dated === 0;
      fill(lists, count + plan.heldCount === 0 && empty(text("publish.nothing")), ...planLists(plan));
    },
    (error: unknown) => fill(lists, empty(Failure.of(error).message)),
  );
}
