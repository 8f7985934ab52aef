/**
 * Lays a workflow out as one column of states. The way to the next state goes straight down, other ways forward run in
 * lanes on the right, and ways back on the left. Each command has a row of its own, so no label covers another.
 */
import type { Command, State, Workflow } from "./model";

export const ROW = 28;
const LEAST_HEIGHT = 52;
const GAP = 72;
const SMALL_GAP = 28;
const LANE = 12;
const STUB = 10;

export interface Box {
  state: State;
  top: number;
  height: number;
}

export interface Arrow {
  command: Command;
  /** Its corners. The column's middle is at x = 0. */
  points: [number, number][];
  /** The middle of its label. */
  label: [number, number];
  arrives: boolean;
}

export interface Layout {
  boxes: Box[];
  arrows: Arrow[];
  left: number;
  right: number;
  bottom: number;
}

interface Way {
  command: Command;
  from: number;
  /** -1 if it leads to no state. */
  to: number;
  side: -1 | 0 | 1;
}

/** Each state comes before those that it leads to, as far as cycles allow. What can't be reached comes last. */
export function inOrder({ states, initial }: Workflow): State[] {
  const seen = new Set<State>();
  const visit = (state: State | undefined): State[] => {
    if (!state || seen.has(state)) return [];
    seen.add(state);
    const next = state.commands
      .filter((command) => !command.hidden)
      .flatMap((command) => states.filter((other) => other.id === command.next));
    // What is visited first ends up lowest.
    const visits = [...next.filter((each) => each.isFinal), ...next.reverse()].map(visit);
    return [state, ...visits.reverse().flat()];
  };
  return [states.find((state) => state.id === initial), ...states].flatMap(visit);
}

function waysOf(states: State[]): Way[] {
  return states.flatMap((state, from) => {
    const offered = state.commands.filter((command) => !command.hidden);
    const straight = offered.find((command) => command.next === states[from + 1]?.id);
    return offered.map((command): Way => {
      const to = states.findIndex((other) => other.id === command.next);
      return { command, from, to, side: command === straight ? 0 : to >= 0 && to < from ? -1 : 1 };
    });
  });
}

function travels(way: Way): boolean {
  return way.to >= 0 && way.to !== way.from;
}

/** Ways to one state share a lane, and short lanes lie innermost. Gives the lane by that state's place. */
function lanesOf(ways: Way[]): Map<number, number> {
  const spans = Array.from(new Set(ways.map((way) => way.to)), (to) => {
    const ends = [to, ...ways.filter((way) => way.to === to).map((way) => way.from)];
    return { to, first: Math.min(...ends), last: Math.max(...ends), lane: -1 };
  }).sort((one, other) => one.last - one.first - (other.last - other.first));
  for (const span of spans) {
    const beside = spans
      .filter((other) => other.first < span.last && span.first < other.last)
      .map((other) => other.lane);
    while (beside.includes(span.lane) || span.lane < 0) span.lane++;
  }
  return new Map(spans.map((span) => [span.to, span.lane]));
}

/** The rows on one side of a box, from the top. A way arrives at the end that it comes from, and a loop takes two. */
function rowsOf(ways: Way[], at: number, side: number): (Way | "arrival")[] {
  const here = ways.filter((way) => way.side === side);
  const leaving = here.filter((way) => way.from === at);
  const arrival = here.some((way) => way.to === at && travels(way)) ? (["arrival"] as const) : [];
  const staying = leaving.filter((way) => !travels(way)).flatMap((way) => (way.to < 0 ? [way] : [way, way]));
  const going = leaving.filter(travels).sort((one, other) => other.to - one.to);
  return side > 0 ? [...arrival, ...staying, ...going] : [...going, ...arrival];
}

export function layOut(workflow: Workflow, boxWidth: number, widthOf: (command: Command) => number): Layout {
  const states = inOrder(workflow);
  const ways = waysOf(states);
  const edge = boxWidth / 2;
  let top = 0;
  const boxes = states.map((state, at) => {
    const rows = Math.max(rowsOf(ways, at, -1).length, rowsOf(ways, at, 1).length);
    const box = { state, top, height: Math.max(LEAST_HEIGHT, rows * ROW + 12) };
    top += box.height + (ways.some((way) => way.from === at && way.side === 0) ? GAP : SMALL_GAP);
    return box;
  });
  const heightOf = (at: number, side: number, row: Way | "arrival") => {
    const rows = rowsOf(ways, at, side);
    const { top = 0, height = 0 } = boxes[at] ?? {};
    return top + height / 2 + (rows.indexOf(row) - (rows.length - 1) / 2) * ROW;
  };
  const straight = ways
    .filter((way) => way.side === 0)
    .map(({ command, from }): Arrow => {
      const { top = 0, height = 0 } = boxes[from] ?? {};
      const start = top + height;
      return {
        command,
        points: [
          [0, start],
          [0, start + GAP],
        ],
        label: [0, start + GAP / 2 - 3],
        arrives: true,
      };
    });
  const sideways = [-1, 1].flatMap((side) => {
    const here = ways.filter((way) => way.side === side);
    const lanes = lanesOf(here.filter(travels));
    const labelsEnd = edge + 2 * STUB + Math.max(0, ...here.map((way) => widthOf(way.command)));
    return here.map((way): Arrow => {
      const { command, from, to } = way;
      const y = heightOf(from, side, way);
      const x =
        side * (travels(way) ? labelsEnd + LANE * (1 + (lanes.get(to) ?? 0)) : edge + 2 * STUB + widthOf(command));
      const end = to === from ? y + ROW : heightOf(to, side, "arrival");
      const onward: Arrow["points"] =
        to < 0
          ? []
          : [
              [x, end],
              [side * edge, end],
            ];
      return {
        command,
        points: [[side * edge, y], [x, y], ...onward],
        label: [side * (edge + STUB + widthOf(command) / 2), y],
        arrives: to >= 0,
      };
    });
  });
  const arrows = [...straight, ...sideways];
  const across = arrows.flatMap(({ points, label, command }) => [
    ...points.map(([x]) => x),
    label[0] - widthOf(command) / 2,
    label[0] + widthOf(command) / 2,
  ]);
  return {
    boxes,
    arrows,
    left: Math.min(-edge, ...across),
    right: Math.max(edge, ...across),
    bottom: Math.max(0, top - SMALL_GAP),
  };
}
