/** The author's own steps on each page, for undo and redo. They last as long as the tab, also through a reload. */
import { tabMemory } from "../memory";
import { inForms } from "../requests";
import { emit } from "../store";

const MAX_STEPS = 200;
const MAX_SAVES_IN_A_STEP = 500;

export interface Step {
  label: string;
  /** The numbers of its change sets. */
  numbers: number[];
  /** The saves of one visit to one field make one step. */
  visit?: string;
}

export type Stacks = Record<"undo" | "redo", Step[]>;

/** The content editor has one list for all items, since a step there may delete or move the open one. */
function keyFor(page: string): string {
  return `steps ${inForms ? "content" : page}`;
}

export function stacksOf(page: string): Stacks {
  return tabMemory.read(keyFor(page), { undo: [], redo: [] });
}

export function changeStacks(page: string, change: (stacks: Stacks) => void): void {
  const stacks = stacksOf(page);
  change(stacks);
  tabMemory.write(keyFor(page), { undo: stacks.undo.slice(-MAX_STEPS), redo: stacks.redo });
  emit("outbox");
}

export function remember(page: string, label: string, number: number, visit?: string): void {
  if (number === 0) return;
  changeStacks(page, (stacks) => {
    const last = stacks.undo.at(-1);
    if (visit && last?.visit === visit && last.numbers.length < MAX_SAVES_IN_A_STEP) last.numbers.push(number);
    else stacks.undo.push({ label, numbers: [number], visit });
    stacks.redo = [];
  });
}
