import type { EditorState } from "prosemirror-state";
import { make } from "../../dom";
import { button, buttonFor, consume } from "./buttons";
import { icon } from "./icons";
import type { Tool } from "./tools";

/** A button of the toolbar that drops a list of tools. Opened with the mouse, it leaves the focus in the text. */
export class Menu {
  readonly element: HTMLElement;
  readonly opener: HTMLButtonElement;
  private readonly list = make("div", "menu");
  private readonly items = new Map<HTMLElement, Tool>();

  constructor(id: string, title: string, face: Node, tools: Tool[], run: (tool: Tool) => void) {
    this.opener = button(id, face, icon("more"));
    this.opener.title = title;
    this.opener.ariaHasPopup = "menu";
    this.list.role = "menu";
    this.list.ariaLabel = title;
    const oneOfAll = tools.every((tool) => tool.isOn);
    for (const tool of tools) {
      const item = this.list.appendChild(button(tool.id, make("span", "", tool.title), icon("chosen")));
      item.role = oneOfAll ? "menuitemradio" : tool.isOn ? "menuitemcheckbox" : "menuitem";
      item.addEventListener("click", () => run(tool));
      this.items.set(item, tool);
    }
    this.element = make("div", "dropdown", this.opener, this.list);
    this.opener.addEventListener("click", (event) => (this.list.hidden ? this.open(event.detail === 0) : this.close()));
    this.element.addEventListener("keydown", (event) => this.press(event));
    this.element.addEventListener("focusout", ({ relatedTarget }) => {
      if (!(relatedTarget instanceof Node && this.element.contains(relatedTarget))) this.close();
    });
    this.close();
  }

  update(state: EditorState): void {
    for (const [item, { isOn }] of this.items) if (isOn) item.ariaChecked = String(isOn(state));
  }

  close(): void {
    this.list.hidden = true;
    this.opener.ariaExpanded = "false";
  }

  private open(withFocus: boolean): void {
    this.list.hidden = false;
    this.opener.ariaExpanded = "true";
    this.list.classList.remove("above", "leftwards");
    const { bottom, right, height } = this.list.getBoundingClientRect();
    this.list.classList.toggle("above", bottom > innerHeight && this.opener.getBoundingClientRect().top > height);
    this.list.classList.toggle("leftwards", right > innerWidth);
    const items = [...this.items.keys()];
    if (withFocus) (items.find((item) => item.matches("[role=menuitemradio][aria-checked=true]")) ?? items[0])?.focus();
  }

  private press(event: KeyboardEvent): void {
    if (event.target === this.opener) {
      if (event.key !== "ArrowDown") return;
      this.open(true);
    } else if (/^(Escape|ArrowLeft|ArrowRight)$/.test(event.key)) {
      this.opener.focus();
      this.close();
    } else {
      const next = buttonFor(event, [...this.items.keys()], "ArrowUp", "ArrowDown");
      if (!next) return;
      next.focus();
    }
    consume(event);
  }
}
