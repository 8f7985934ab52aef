/** Draws a workflow. Its states and commands are buttons, in the order in which they are read. */
import { clamp, set } from "../../dom";
import { counted, text } from "../../texts";
import { keyed } from "./controls";
import { layOut, type Arrow, type Box } from "./layout";
import type { Command, Named, Step, Workflow } from "./model";

const MARGIN = 20;
const CORNER = 8;
const LABEL_HEIGHT = 22;
const LONGEST_LABEL = 130;
const LONGEST_NAME = 190;
const LABEL_FONT = '500 12px "Pando Inter", system-ui';
const NAME_FONT = '600 13px "Pando Inter", system-ui';
/** Below this scale the words are too small, so the diagram scrolls sideways. */
const LEAST_SCALE = 0.85;

const ruler = document.createElement("canvas").getContext("2d");

function measure(words: string, font: string): number {
  if (ruler) ruler.font = font;
  return Math.ceil(ruler?.measureText(words).width ?? 0);
}

function cut(words: string, font: string, room: number): string {
  if (measure(words, font) <= room) return words;
  const letters = Array.from(words);
  while (measure(`${letters.join("")}…`, font) > room) letters.pop();
  return `${letters.join("").trimEnd()}…`;
}

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

function rounded(points: [number, number][]): string {
  const steps = points.map(([x, y], index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? "L" : "M"}${x} ${y}`;
    const towards = ([otherX, otherY]: [number, number]) =>
      `${x + CORNER * Math.sign(otherX - x)} ${y + CORNER * Math.sign(otherY - y)}`;
    return `L${towards(before)} Q${x} ${y} ${towards(after)}`;
  });
  return steps.join(" ");
}

function line({ points, arrives }: Arrow, chosen: boolean): SVGElement {
  const [x = 0, y = 0] = points.at(-1) ?? [];
  const [fromX = 0, fromY = 0] = points.at(-2) ?? [];
  const angle = (Math.atan2(y - fromY, x - fromX) * 180) / Math.PI;
  const end = arrives
    ? shape("path", { class: "head", d: "M0 0L-8 -4.5V4.5Z", transform: `translate(${x} ${y}) rotate(${angle})` })
    : shape("circle", { class: "head", cx: x, cy: y, r: 3 });
  return shape("g", { class: `way ${chosen ? "chosen" : ""}` }, shape("path", { d: rounded(points) }), end);
}

function actionCount(actions: Step[]): string {
  const count = actions.filter((step) => step.kind !== "UNKNOWN").length;
  return count > 0 ? counted("admin.actions", count) : "";
}

export function diagram(workflow: Workflow, chosen: string, choose: (id: string) => void): SVGElement {
  const isFaulty = (part: Named) => workflow.faults.some((fault) => fault.at === part.id);
  const labelOf = (command: Command) => cut(command.name, LABEL_FONT, LONGEST_LABEL);
  const widthOf = (command: Command) => measure(labelOf(command), LABEL_FONT) + 18;
  const width =
    clamp(Math.max(...workflow.states.map((state) => measure(state.name, NAME_FONT))), 120, LONGEST_NAME) + 28;
  const { boxes, arrows, left, right, bottom } = layOut(workflow, width, widthOf);

  const pressable = (part: Named, kind: string, words: string, [x, y]: [number, number], ...children: SVGElement[]) => {
    const label = isFaulty(part) ? text("admin.diagram.faulty", words) : words;
    const group = shape(
      "g",
      { class: `${kind} ${isFaulty(part) ? "faulty" : ""}`, transform: `translate(${x} ${y})` },
      shape("title", {}, label),
      ...children,
    );
    group.addEventListener("click", () => choose(part.id));
    group.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      choose(part.id);
    });
    return set(keyed(part.id, group), {
      role: "button",
      tabindex: "0",
      "aria-label": label,
      "aria-pressed": part.id === chosen,
    });
  };
  const frame = (part: Named, across: number, down: number, rx: number) => [
    shape("rect", { x: -across / 2, y: -down / 2, width: across, height: down, rx }),
    ...(isFaulty(part)
      ? [
          shape(
            "g",
            { class: "fault", transform: `translate(${across / 2 - 3} ${2 - down / 2})` },
            shape("circle", { r: 7 }),
            shape("text", {}, "!"),
          ),
        ]
      : []),
  ];
  const command = ({ command, label }: Arrow) => {
    const next = workflow.states.find((state) => state.id === command.next);
    const words = next ? text("admin.diagram.command", command.name, next.name) : command.name;
    return pressable(
      command,
      "command",
      words,
      label,
      ...frame(command, widthOf(command), LABEL_HEIGHT, LABEL_HEIGHT / 2),
      shape("text", {}, labelOf(command)),
    );
  };
  const state = ({ state, top, height }: Box) => {
    const notes = [
      state.id === workflow.initial && text("admin.initial"),
      state.isFinal && text("admin.final"),
      actionCount(state.actions),
    ].filter(Boolean);
    return pressable(
      state,
      `state ${state.isFinal ? "final" : ""}`,
      [state.name, ...notes].join(", "),
      [0, top + height / 2],
      ...frame(state, width, height, CORNER),
      shape("text", { class: "name", y: notes.length > 0 ? -8 : 0 }, cut(state.name, NAME_FONT, LONGEST_NAME)),
      shape("text", { class: "kind", y: 10 }, notes.join(" · ")),
    );
  };

  const isChosen = (arrow: Arrow) => arrow.command.id === chosen;
  const across = right - left + 2 * MARGIN;
  const picture = shape(
    "svg",
    {
      viewBox: `${left - MARGIN} ${-MARGIN} ${across} ${bottom + 2 * MARGIN}`,
      role: "group",
      "aria-label": text("admin.diagram", workflow.name),
    },
    // The chosen way is drawn last, since it may share a lane.
    ...[...arrows.filter((arrow) => !isChosen(arrow)), ...arrows.filter(isChosen)].map((arrow) =>
      line(arrow, isChosen(arrow)),
    ),
    ...boxes.flatMap((box) => [
      state(box),
      ...arrows.filter((arrow) => box.state.commands.includes(arrow.command)).map(command),
    ]),
  );
  picture.style.width = `clamp(${across * LEAST_SCALE}px, 100%, ${across}px)`;
  return picture;
}
