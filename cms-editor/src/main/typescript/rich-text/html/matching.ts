/** A stretch that two sequences have in common. */
export interface Run {
  readonly old: number;
  readonly now: number;
  readonly length: number;
}

/** Between longer stretches than this, only runs of several keys are looked for. */
const SHORT = 200;
const SEED = 6;

/** What two sequences have in common, in order: their ends, the longest run between those, and so on to each side. */
export function commonRuns(old: string[], now: string[]): Run[] {
  const runs: Run[] = [];

  function lengthAt(a: number, aEnd: number, b: number, bEnd: number): number {
    let length = 0;
    while (a + length < aEnd && b + length < bEnd && old[a + length] === now[b + length]) length++;
    return length;
  }

  function longest(a: number, aEnd: number, b: number, bEnd: number): Run | undefined {
    const size = Math.min(aEnd - a, bEnd - b) > SHORT ? SEED : 1;
    const seeds = new Map<string, number[]>();
    for (let at = a; at + size <= aEnd; at++) {
      const seed = old.slice(at, at + size).join();
      const found = seeds.get(seed);
      if (!found) seeds.set(seed, [at]);
      else if (found.length < SHORT) found.push(at);
    }
    let best: Run | undefined;
    for (let at = b; at + size <= bEnd;) {
      let step = 1;
      for (const start of seeds.get(now.slice(at, at + size).join()) ?? []) {
        const length = lengthAt(start, aEnd, at, bEnd);
        if (length > (best?.length ?? 0)) best = { old: start, now: at, length };
        if (length > SEED) step = Math.max(step, length - SEED);
      }
      at += step;
    }
    return best;
  }

  function match(a: number, aEnd: number, b: number, bEnd: number): void {
    const head = lengthAt(a, aEnd, b, bEnd);
    let tail = 0;
    while (tail < Math.min(aEnd - a, bEnd - b) - head && old[aEnd - tail - 1] === now[bEnd - tail - 1]) tail++;
    if (head) runs.push({ old: a, now: b, length: head });
    const middle = longest(a + head, aEnd - tail, b + head, bEnd - tail);
    if (middle) {
      match(a + head, middle.old, b + head, middle.now);
      runs.push(middle);
      match(middle.old + middle.length, aEnd - tail, middle.now + middle.length, bEnd - tail);
    }
    if (tail) runs.push({ old: aEnd - tail, now: bEnd - tail, length: tail });
  }

  match(0, old.length, 0, now.length);
  return runs;
}
