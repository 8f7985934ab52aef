export function button(id: string, ...content: (Node | string)[]): HTMLButtonElement {
  const element = document.createElement("button");
  element.type = "button";
  element.tabIndex = -1;
  element.dataset.tool = id;
  element.append(...content);
  return element;
}

/** The button that an arrow key, Home or End leads to from the event's target. The arrows go round. */
export function buttonFor(
  event: KeyboardEvent,
  buttons: HTMLElement[],
  back: string,
  on: string,
): HTMLElement | undefined {
  const index = buttons.findIndex((candidate) => candidate === event.target);
  const next = { [back]: index - 1, [on]: (index + 1) % buttons.length, Home: 0, End: -1 }[event.key];
  return next === undefined ? undefined : buttons.at(next);
}

/** Keeps a key from the page and from the editor around. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
