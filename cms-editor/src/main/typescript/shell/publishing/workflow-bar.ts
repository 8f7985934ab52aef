/** The open page's state in its workflow, its lock, and the buttons for the next step. */
import { fill, make, set } from "../../dom";
import { assign } from "../../review/people";
import { askReview, taskAddress, type Command, type Review } from "../../review/review";
import { runStep } from "../../review/step-dialog";
import { showTaskCount } from "../../review/task-count";
import { whenAndWhere } from "../../review/times";
import { text } from "../../texts";
import { register, run } from "../commands/registry";
import { byId } from "../page";
import { requireSaved } from "../saving/acting";
import { sync } from "../saving/syncing";
import { emit, on, store, subject } from "../store";
import { openMenu } from "../ui/menu";
import { announce } from "../ui/notices";
import { button, icon, keepingFocus } from "../ui/parts";
import { refreshStatus } from "./status";

/** Comments and locks are no edits, so the server doesn't announce them. */
const REFRESH_MS = 20_000;

let asked = 0;
let drawn = "";

export function showReview(review: Review | undefined): void {
  asked++;
  const relocked = store.review && review && store.review.lock?.owner !== review.lock?.owner;
  store.review = review;
  emit("review");
  // The fields are read-only, or no longer so. If this fails, the next change brings that.
  if (relocked) sync().catch(() => undefined);
}

/** With no answer, what was known last stays. */
async function refresh(): Promise<void> {
  if (!store.page) return;
  const turn = ++asked;
  const review = await askReview(subject(), "READ").catch(() => store.review);
  if (turn === asked) showReview(review);
}

async function step(id: string): Promise<void> {
  await requireSaved();
  const command = store.review?.commands.find((each) => each.id === id);
  const done = command && (await runStep({ subject: subject(), name: store.model?.page.name ?? "", command }));
  if (!done) return;
  announce(done);
  await Promise.all([refreshStatus(), showTaskCount()]);
}

function stepButton(command: Command, look: string): HTMLElement {
  return set(
    button(`${command.title}…`, () => run("step", { detail: command.id }), look),
    { "data-step": command.title },
  );
}

function draw(): void {
  const review = store.review;
  const says = JSON.stringify([store.page?.id, { ...review, entries: [] }]);
  if (says === drawn && byId("place").querySelector("#review-state > *")) return;
  drawn = says;
  const [first, ...others] = review?.commands ?? [];
  const leads = review?.waits && first && !first.back;
  const publish = document.getElementById("publish");
  publish?.classList.toggle("primary", !leads);
  publish?.toggleAttribute("hidden", review?.publishable === false);
  const publisher = publish && !publish.hidden;
  const more = (box: DOMRect | Parameters<typeof openMenu>[1]) =>
    openMenu(text("stepping.more"), box, [
      others.map(({ id, title }) => ({ title, run: () => run("step", { detail: id }) })),
    ]);
  const steps = byId("steps");
  keepingFocus(steps, () =>
    fill(
      steps,
      ...(others.length > 1
        ? [button([text("stepping.more"), icon("pi-chevron-down")], more)]
        : others.map((each) => stepButton(each, ""))),
      first && stepButton(first, leads ? "primary" : ""),
      !publisher &&
        !first &&
        review?.writable &&
        !review.waits &&
        button(text("command.handOver"), () => run("assign")),
    ),
  );
  drawState(review);
}

function drawState(review: Review | undefined): void {
  const place = document.getElementById("review-state");
  if (!place) return;
  const { lock, goesLive = "", comesOff = "", assignee = "" } = review ?? {};
  const state =
    review?.waits &&
    make(
      "a",
      "pill plain",
      icon("pi-hourglass"),
      assignee ? text("review.with", review.state, assignee) : review.state,
    );
  const locked = lock && text(lock.mine ? "lock.mine" : "lock.theirs", lock.owner);
  const dates = [
    goesLive && text("review.goesLive", whenAndWhere(goesLive)),
    comesOff && text("review.comesOff", whenAndWhere(comesOff)),
  ]
    .filter(Boolean)
    .join("\n");
  fill(
    place,
    state && set(state, { id: "workflow-state", href: taskAddress(subject()) }),
    dates && icon("pi-clock", dates),
    locked && icon("pi-lock", locked),
  );
}

async function lock(act: "CHECK_OUT" | "CHECK_IN"): Promise<void> {
  await requireSaved();
  showReview(await askReview(subject(), act));
  announce(text(act === "CHECK_OUT" ? "lock.taken" : "lock.released"));
}

async function handOver(): Promise<void> {
  await requireSaved();
  const review = await assign(subject(), store.model?.page.name ?? "", store.review?.assignee ?? "");
  if (!review) return;
  showReview(review);
  announce(review.assignee ? text("assign.done", review.assignee) : text("assign.cleared"));
  await showTaskCount();
}

export function watchWorkflow(): void {
  const administrator = byId("shell").dataset.administrator === "true";
  register({
    step: { title: () => text("command.step"), run: ({ detail }) => step(detail ?? "") },
    assign: { icon: "pi-user", available: () => store.review?.writable, run: handOver },
    checkOut: {
      icon: "pi-lock",
      available: () => store.review?.writable && !store.review.lock,
      run: () => lock("CHECK_OUT"),
    },
    checkIn: {
      icon: "pi-lock-open",
      title: () =>
        text(store.review?.lock?.mine ? "command.checkIn" : "command.breakLock", store.review?.lock?.owner ?? ""),
      available: () => store.review?.lock && (store.review.lock.mine || administrator),
      run: () => lock("CHECK_IN"),
    },
    primary: { run: () => document.querySelector<HTMLElement>(".top-bar .button.primary")?.click() },
  });
  on("page", () => showReview(undefined));
  on("review", draw);
  on("status", () => void refresh());
  setInterval(() => document.hidden || void refresh(), REFRESH_MS);
  // The page goes first.
  setTimeout(() => void showTaskCount(), 1_500);
}
