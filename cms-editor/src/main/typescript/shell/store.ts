/** The shell's state. Whoever changes a part says so with `emit`. */
import type { Component } from "../page-model";
import type { Check, Selection } from "../protocol";
import type { Review, Subject } from "../review/review";
import { memory } from "./memory";
import type { Changed, Model } from "./model";
import type { Page } from "./page";
import { ask } from "./requests";

export interface Language {
  code: string;
  name: string;
  state: "OWN" | "FALLS_BACK" | "MISSING" | "BEHIND";
  source: string;
  missing: string[];
  behind: string[];
  writable: boolean;
  publishable: boolean;
}

export const store = {
  page: undefined as Page | undefined,
  model: undefined as Model | undefined,
  selection: {} as Selection,
  languages: [] as Language[],
  checks: [] as Check[],
  people: [] as { name: string; language: string; component: string }[],
  review: undefined as Review | undefined,
  previewing: false,
  allLanguages: true,
  highlight: false,
  singleKeys: memory.read("single keys", true),
  /** The area for which the gallery is open. */
  adding: "",
  /** On how many pages the selected component's content is used, in words. */
  usage: "",
};

interface Events {
  /** Another page has been opened. */
  page: [];
  model: [changed: Changed];
  /** A field has a new value that isn't saved yet, or has lost one. */
  field: [marker: string, fromCanvas: boolean];
  /** With `focus`, the keyboard is to go to the page. */
  selection: [from: "canvas" | "shell", focus: boolean];
  /** The edits that wait, or the steps that can be undone. */
  outbox: [];
  /** The draft has been changed from this tab. The item is the one whose field that was. */
  written: [page: string, item: string];
  /** How the page stands to the live site has been asked for again. */
  status: [];
  review: [];
  languages: [];
  checks: [];
  /** How the page is looked at. */
  view: [];
}

const listeners = new Map<string, ((...details: never) => void)[]>();

export function on<K extends keyof Events>(event: K, listener: (...details: Events[K]) => void): void {
  listeners.set(event, [...(listeners.get(event) ?? []), listener]);
}

export function emit<K extends keyof Events>(event: K, ...details: Events[K]): void {
  for (const listener of listeners.get(event) ?? []) (listener as (...details: Events[K]) => void)(...details);
}

export function select(selection: Selection, focus = false): void {
  store.selection = selection;
  emit("selection", "shell", focus);
}

export function selectedComponent(): Component | undefined {
  return store.model?.components.get(store.selection.component ?? "");
}

export function languageName(code = store.page?.language): string {
  return store.languages.find((language) => language.code === code)?.name ?? code ?? "";
}

export function subject(): Subject {
  return { page: store.page?.id ?? "", language: store.page?.language ?? "en" };
}

/** Asks the server about the open page. */
export function askOfPage<Answer>(name: string, question: object = {}): Promise<Answer> {
  return ask<Answer>(name, { ...subject(), ...question });
}
