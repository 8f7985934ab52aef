/** Keeps the model in step with the server. One request is on its way at a time, so updates come in their order. */
import { Model, type Update } from "../model";
import { ask, inForms } from "../requests";
import { emit, store } from "../store";
import type { Addressed, Edit, Outcome } from "./edits";

let lane: Promise<unknown> = Promise.resolve();

function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const done = lane.then(work);
  lane = done.catch(() => undefined);
  return done;
}

export function addressed<E extends Edit>(edit: E): Addressed<E> {
  return {
    page: store.page?.id ?? "",
    language: store.page?.language ?? "en",
    allLanguages: store.allLanguages,
    form: inForms,
    edit,
  };
}

export function isOnOpenPage({ page, language, form = false }: Addressed): boolean {
  return form === inForms && store.page?.id === page && store.page.language === language;
}

/**
 * Reads the page as it was at a revision, which is what a frame that has just loaded shows. 0 stands for the latest. Gives the
 * revision that the model had by its turn, which an edit on its way may have raised.
 */
export function load(revision: number): Promise<number> {
  const page = store.page;
  return inTurn(async () => {
    const former = store.model?.latest.revision ?? 0;
    if (!page || store.page !== page || store.model?.latest.revision === revision) return former;
    const update = await ask<Update>("model", { page: page.id, language: page.language, digest: "", revision });
    if (store.page === page) store.model = new Model(update);
    return former;
  });
}

/** Asks nothing if the model has reached the revision by its turn, as it has after this tab's own edit. */
export function sync(revision = Infinity): Promise<void> {
  return inTurn(async () => {
    const { page, model } = store;
    if (!page || !model || model.latest.revision >= revision) return;
    const update = await ask<Update>("model", {
      page: page.id,
      language: page.language,
      digest: model.latest.digest,
      revision: 0,
    });
    if (store.model === model) emit("model", model.apply(update, ""));
  });
}

/** The listener hears the outcome before anything else does. */
export function send(request: Addressed, heard?: (outcome: Outcome) => void): Promise<Outcome> {
  return inTurn(async () => {
    const { page, language, allLanguages, edit } = request;
    const model = isOnOpenPage(request) ? store.model : undefined;
    const outcome = await ask<Outcome>(
      "change",
      {
        page,
        language,
        allLanguages,
        edit,
        digest: model?.latest.digest ?? "",
      },
      request.form ?? false,
    );
    const marker = "field" in edit ? edit.field : "";
    heard?.(outcome);
    if (model && model === store.model) {
      if (outcome.field) model.borrow({ [marker]: outcome.field }, outcome.revision);
      if (outcome.update) emit("model", model.apply(outcome.update, edit.type === "Save" ? marker : ""));
    }
    if (outcome.step > 0) emit("written", page, marker.split("/")[0] ?? "");
    return outcome;
  });
}
