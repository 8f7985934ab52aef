import type { FieldChrome } from "../protocol";
import { ask, Failure } from "./requests";

const PAUSE_MS = 500;
const LONGEST_WAIT_MS = 5_000;
const RETRY_MS = 2_000;

/** How often a busy server is asked again before the author is told. */
const QUIET_RETRIES = 3;

/** One field in one language, as the author has it. */
export interface Edit {
  readonly page: string;
  readonly language: string;
  readonly field: string;
  chrome: FieldChrome;
  value: string;
  /** The step of the draft at which the author saw the field. */
  revision: number;
  /** Values that are no news to the author: what they started from, and what they sent without an answer. */
  familiar: string[];
  failure?: Failure;
  conflict?: { theirs: string; revision: number };
}

interface Outcome {
  revision: number;
  chrome: FieldChrome;
  theirs: string | null;
}

export interface SaveListener {
  typed(): void;
  changed(): void;
  saved(edit: Edit): void;
  /** The author has taken someone else's value. */
  replaced(edit: Edit): void;
}

/** Saves in the background, one field at a time and in order. An edit stays here until the server has it. */
export class Saves {
  private readonly waiting = new Map<string, Edit>();
  private running?: Promise<void>;
  private timer?: number;
  private waitingSince?: number;

  constructor(private readonly listener: SaveListener) {}

  unsaved(): Edit[] {
    return [...this.waiting.values()];
  }

  /** Takes the edit as it now is. Its owner changes it in place as the author types. */
  add(edit: Edit): void {
    this.waiting.set(keyOf(edit), edit);
    this.waitingSince ??= Date.now();
    this.schedule(Math.min(PAUSE_MS, this.waitingSince + LONGEST_WAIT_MS - Date.now()));
    this.listener.typed();
    this.listener.changed();
  }

  /** Tries all that waits, also what failed before. Tells whether all is saved. */
  async saveNow(): Promise<boolean> {
    clearTimeout(this.timer);
    this.waitingSince = undefined;
    this.running ??= this.run().finally(() => (this.running = undefined));
    await this.running;
    return this.waiting.size === 0;
  }

  retryIfSignedOut(): void {
    if (this.unsaved().some((edit) => edit.failure?.signedOut)) void this.saveNow();
  }

  keepMine(edit: Edit): void {
    edit.revision = edit.conflict?.revision ?? edit.revision;
    edit.conflict = undefined;
    this.listener.changed();
    void this.saveNow();
  }

  useTheirs(edit: Edit): void {
    if (!edit.conflict) return;
    edit.value = edit.conflict.theirs;
    edit.revision = edit.conflict.revision;
    edit.familiar = [edit.value];
    edit.conflict = undefined;
    this.waiting.delete(keyOf(edit));
    this.listener.replaced(edit);
    this.listener.changed();
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.saveNow(), delay);
  }

  private async run(): Promise<void> {
    const failed = new Set<Edit>();
    const next = () => this.unsaved().find((edit) => !edit.conflict && !failed.has(edit));
    for (let edit = next(); edit; edit = next()) {
      try {
        await this.save(edit);
        edit.failure = undefined;
      } catch (error) {
        edit.failure = Failure.of(error);
        failed.add(edit);
      }
      this.listener.changed();
    }
    if ([...failed].some((edit) => edit.failure?.passing)) this.schedule(RETRY_MS);
  }

  private async save(edit: Edit): Promise<void> {
    const value = edit.value;
    const familiar = edit.familiar;
    edit.familiar = [...new Set([...familiar, value])];
    const outcome = await send(edit, value);
    edit.chrome = outcome.chrome;
    if (outcome.theirs === null) {
      edit.revision = outcome.revision;
      edit.familiar = [value];
      if (edit.value === value) this.waiting.delete(keyOf(edit));
      this.listener.saved(edit);
    } else if (familiar.includes(outcome.theirs)) {
      edit.revision = outcome.revision;
    } else {
      edit.conflict = { theirs: outcome.theirs, revision: outcome.revision };
    }
  }
}

async function send({ page, language, field, revision }: Edit, value: string): Promise<Outcome> {
  for (let retries = 0; ; retries++) {
    try {
      return await ask<Outcome>("save", { page, language, field, value, revision });
    } catch (error) {
      if (Failure.of(error).status !== 503 || retries === QUIET_RETRIES) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

function keyOf(edit: Edit): string {
  return `${edit.language} ${edit.field}`;
}
