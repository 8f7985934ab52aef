import { closeHistory } from "prosemirror-history";
import type { EditorState } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import styles from "../../../styles/rich-text-toolbar.css";
import tokens from "../../../styles/tokens.css";
import { make } from "../../dom";
import { blockStyle } from "../commands/blocks";
import { cellAround } from "../commands/grid";
import { button, buttonFor, consume } from "./buttons";
import { icon } from "./icons";
import { Menu } from "./menu";
import type { Tool, Tools } from "./tools";

const sheet = new CSSStyleSheet();
sheet.replaceSync(tokens + styles);

const ON_MAC = /Mac|iP(hone|ad)/.test(navigator.userAgent);

/** One stop for Tab, within which the arrows move. */
export class Toolbar {
  readonly element = document.createElement("pando-rich-toolbar");
  private readonly bar = make("div", "toolbar");
  private readonly menus: Menu[] = [];
  private readonly updates: ((state: EditorState) => void)[] = [];

  constructor(
    private readonly view: EditorView,
    tools: Tools,
    private readonly texts: Record<string, string>,
  ) {
    const groups = [
      tools.styles.length ? [this.styleMenu(tools.styles)] : [],
      ...tools.groups.map((group) =>
        group.flatMap((tool) => (tool.id === "table" ? this.tableTools(tool, tools.inTable) : this.iconButton(tool))),
      ),
      tools.ofSite.map((tool) => this.toolButton(tool, make("span", "words", tool.title))),
    ];
    this.bar.append(...groups.filter((group) => group.length).map((group) => make("div", "group", ...group)));
    this.bar.role = "toolbar";
    this.bar.ariaLabel = this.text("toolbar");
    this.bar.hidden = !this.bar.childElementCount;
    this.bar.addEventListener("mousedown", (event) => {
      event.preventDefault();
      for (const menu of this.menus) if (!event.composedPath().includes(menu.element)) menu.close();
    });
    this.bar.addEventListener("keydown", (event) => this.press(event));
    const root = this.element.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.append(this.bar);
    this.update();
  }

  update(): void {
    this.closeMenus();
    for (const update of this.updates) update(this.view.state);
    this.makeStop(this.stop());
  }

  closeMenus(): void {
    for (const menu of this.menus) menu.close();
  }

  focus(): void {
    this.stop()?.focus();
  }

  private styleMenu(tools: Tool[]): HTMLElement {
    const face = make("span", "words style");
    const menu = this.menu("style", face, tools);
    this.updates.push((state) => {
      face.textContent = this.text(blockStyle(state));
      menu.opener.ariaLabel = `${this.text("style")}: ${face.textContent}`;
    });
    return menu.element;
  }

  /** Within a table, its actions take the place of the button that makes one. */
  private tableTools(insert: Tool, actions: Tool[]): HTMLElement[] {
    const inserter = this.iconButton(insert);
    const menu = this.menu("table-actions", icon("table"), actions);
    menu.opener.ariaLabel = menu.opener.title;
    this.updates.push(({ selection }) => {
      inserter.hidden = cellAround(selection.$from) !== undefined;
      menu.element.hidden = !inserter.hidden;
    });
    return [inserter, menu.element];
  }

  private menu(id: string, face: Node, tools: Tool[]): Menu {
    const menu = new Menu(id, this.text(id), face, tools, (tool) => this.run(tool));
    this.menus.push(menu);
    this.updates.push((state) => menu.update(state));
    return menu;
  }

  private iconButton(tool: Tool): HTMLElement {
    const element = this.toolButton(tool, icon(tool.id));
    const key = tool.key?.toUpperCase();
    element.ariaLabel = tool.title;
    element.title = key ? `${tool.title} (${ON_MAC ? "⌘" : this.text("ctrl")} ${key})` : tool.title;
    if (key) element.ariaKeyShortcuts = `${ON_MAC ? "Meta" : "Control"}+${key}`;
    return element;
  }

  private toolButton(tool: Tool, face: Node): HTMLElement {
    const element = button(tool.id, face);
    const { isOn } = tool;
    if (tool.opensDialog) element.ariaHasPopup = "dialog";
    if (isOn) this.updates.push((state) => (element.ariaPressed = String(isOn(state))));
    element.addEventListener("click", () => this.run(tool));
    return element;
  }

  private run({ command }: Tool): void {
    this.closeMenus();
    this.view.focus();
    command(this.view.state, (tr) => this.view.dispatch(closeHistory(tr)), this.view);
  }

  private press(event: KeyboardEvent): void {
    const next = buttonFor(event, this.buttons(), "ArrowLeft", "ArrowRight");
    if (next) {
      this.makeStop(next);
      next.focus();
    } else if (event.key === "Escape") this.view.focus();
    else {
      // These press the button, and mean nothing to the editor around.
      if (event.key === "Enter" || event.key === " ") event.stopPropagation();
      return;
    }
    consume(event);
  }

  private buttons(): HTMLElement[] {
    return [...this.bar.querySelectorAll("button")].filter((element) => !element.closest(".menu, [hidden]"));
  }

  private stop(): HTMLElement | undefined {
    const buttons = this.buttons();
    return buttons.find((element) => element.tabIndex === 0) ?? buttons[0];
  }

  private makeStop(stop: HTMLElement | undefined): void {
    for (const element of this.bar.querySelectorAll("button")) element.tabIndex = element === stop ? 0 : -1;
  }

  private text(key: string): string {
    return this.texts[`rich.${key}`] ?? key;
  }
}
