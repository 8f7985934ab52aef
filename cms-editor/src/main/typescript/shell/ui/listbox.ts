import { fill, make, set, type Child } from "../../dom";
import { uniqueId } from "./parts";

/** Options that are stepped through with the arrow keys, while the caret stays in a search box. */
export class Listbox<T> {
  readonly element = set(make("div", "listbox"), { role: "listbox", id: uniqueId() });
  private options: T[] = [];
  private at = 0;

  /** With `moved`, a first click only moves to an option. */
  constructor(
    private readonly search: HTMLInputElement,
    private readonly draw: (option: T) => Child[],
    private readonly take: (option: T) => void,
    private readonly moved?: (option: T | undefined) => void,
  ) {
    set(this.element, { "aria-label": search.ariaLabel ?? "", tabindex: "-1" });
    set(search, { role: "combobox", "aria-controls": this.element.id, "aria-autocomplete": "list" });
    search.addEventListener("keydown", (event) => this.press(event));
    this.element.addEventListener("mousedown", (event) => event.target !== this.element && event.preventDefault());
  }

  get current(): T | undefined {
    return this.options[this.at];
  }

  show(options: T[]): void {
    this.options = options;
    const rows = options.map((option, index) => {
      const row = set(make("div", "option", ...this.draw(option)), { role: "option", id: uniqueId() });
      row.addEventListener("click", () => (this.moved && index !== this.at ? this.move(index) : this.take(option)));
      return row;
    });
    fill(this.element, ...rows);
    this.element.hidden = rows.length === 0;
    this.search.ariaExpanded = String(rows.length > 0);
    this.move(0);
  }

  private move(to: number): void {
    this.at = Math.max(0, Math.min(to, this.options.length - 1));
    const rows = Array.from(this.element.children);
    rows.forEach((row, index) => (row.ariaSelected = String(index === this.at)));
    set(this.search, { "aria-activedescendant": rows[this.at]?.id });
    rows[this.at]?.scrollIntoView({ block: "nearest" });
    this.moved?.(this.current);
  }

  private press(event: KeyboardEvent): void {
    const columns = getComputedStyle(this.element).gridTemplateColumns.split(" ").length;
    const steps: Record<string, number> = {
      ArrowDown: columns,
      ArrowUp: -columns,
      ...(columns > 1 && { ArrowRight: 1, ArrowLeft: -1 }),
    };
    const step = steps[event.key];
    if (event.isComposing || (step === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    if (step !== undefined) this.move(this.at + step);
    else if (this.current) this.take(this.current);
  }
}
