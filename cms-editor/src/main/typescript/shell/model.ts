import type { Component, Field, Markup, PageInfo } from "../page-model";

type Hashed<T> = Record<string, { hash: string; value: T }>;

/** See Update.java. */
export interface Update {
  revision: number;
  digest: string;
  whole: boolean;
  editAddress: string;
  previewAddress: string;
  layout: string;
  page: { value: PageInfo } | null;
  components: Hashed<Component>;
  markup: Hashed<Markup | null>;
  fields: Hashed<Field>;
  gone: string[];
}

export interface Changed {
  components: string[];
  fields: string[];
  /** The fields whose value is news to the author. */
  news: string[];
  markup: Record<string, Markup>;
  /** Whether the markup around the components has changed, which only a new load can show. */
  layout: boolean;
}

export const UNCHANGED: Changed = { components: [], fields: [], news: [], markup: {}, layout: false };

/** The open page as the server last described it. */
export class Model {
  readonly components = new Map<string, Component>();
  readonly fields = new Map<string, Field>();
  page: PageInfo;
  latest: Update;
  private readonly hashes = new Map<string, string>();

  /** Fields of items that the page doesn't show, each with the revision at which it was read. */
  private readonly borrowed = new Map<string, { field: Field; revision: number }>();

  /** For each field that has changed, the last revision at which it had its former value. */
  private readonly former = new Map<string, number>();

  constructor(first: Update) {
    if (!first.page) throw new Error("The first description of a page has to be whole.");
    this.page = first.page.value;
    this.latest = first;
    this.apply(first, "");
  }

  field(marker: string): Field | undefined {
    return this.fields.get(marker) ?? this.borrowed.get(marker)?.field;
  }

  borrow(fields: Record<string, Field>, revision: number): void {
    for (const [marker, field] of Object.entries(fields)) this.borrowed.set(marker, { field, revision });
  }

  /** The latest revision at which the field had the value that an author has started from. */
  revisionOf(marker: string, value: string): number {
    const own = this.fields.get(marker);
    if (!own) return this.borrowed.get(marker)?.revision ?? this.latest.revision;
    return own.value === value ? this.latest.revision : (this.former.get(marker) ?? this.latest.revision);
  }

  /** The echo is the marker of a field that this tab has just saved. */
  apply(update: Update, echo: string): Changed {
    const changed: Changed = {
      components: [],
      fields: [],
      news: [],
      markup: {},
      layout: update.layout !== this.latest.layout,
    };
    const known = [...this.components.keys(), ...this.fields.keys()];
    for (const key of update.whole
      ? known.filter((key) => !(key in update.components || key in update.fields))
      : update.gone) {
      this.components.delete(key);
      this.fields.delete(key);
      for (const kind of ["component", "markup", "field"]) this.hashes.delete(kind + key);
    }
    for (const [uid, component] of this.fresh("component", update.components)) {
      this.components.set(uid, component);
      changed.components.push(uid);
    }
    for (const [uid, markup] of this.fresh("markup", update.markup)) if (markup) changed.markup[uid] = markup;
    for (const [marker, field] of this.fresh("field", update.fields)) {
      if (this.fields.has(marker) && this.fields.get(marker)?.value !== field.value) {
        this.former.set(marker, this.latest.revision);
        if (marker !== echo) changed.news.push(marker);
      }
      this.fields.set(marker, field);
      changed.fields.push(marker);
    }
    this.page = update.page?.value ?? this.page;
    this.latest = update;
    return changed;
  }

  private fresh<T>(kind: string, parts: Hashed<T>): [string, T][] {
    return Object.entries(parts).flatMap(([key, { hash, value }]) => {
      const isKnown = this.hashes.get(kind + key) === hash;
      this.hashes.set(kind + key, hash);
      return isKnown ? [] : [[key, value]];
    });
  }
}
