import { make } from "../dom";
import { isText, type FieldChrome, type FromCanvas, type FromShell } from "../protocol";
import { action, hideNotice, showNotice } from "./notices";
import { byId, text, type Page } from "./page";
import { Failure } from "./requests";
import { fieldsOn } from "./shown-fields";
import type { Edit, Saves } from "./saves";

/** With less room than this the page is scaled down, so that a theme keeps its desktop layout. */
const DESKTOP_WIDTH = 1100;
const PATIENCE_MS = 5_000;

/** The frame with the page's draft, and the shell's end of the talk with the canvas in it. */
export class Frame {
  private readonly element = make("iframe", "");
  private readonly sheet = make("div", "sheet", this.element);
  private readonly origin: string;
  private readonly closing = new AbortController();
  private readonly resizes = new ResizeObserver(() => this.fit());
  private readonly edits = new Map<string, Edit>();
  private chromes = new Map<string, FieldChrome>();
  private readonly fieldsKnown: Promise<void>;
  private described?: Promise<void>;
  private flushes: (() => void)[] = [];
  private revision = 0;

  constructor(
    private readonly page: Page,
    private readonly saves: Saves,
  ) {
    this.origin = new URL(page.frame).origin;
    window.addEventListener("message", this.hear.bind(this), { signal: this.closing.signal });
    this.element.id = "page-frame";
    this.element.title = text("frame.title");
    // On an origin of its own, the page must not be able to lead the whole tab elsewhere either.
    if (page.sandboxed) this.element.sandbox.add("allow-scripts", "allow-same-origin");
    this.element.addEventListener("load", () => {
      setTimeout(() => {
        if (!this.described) this.fail(text("frame.silent"));
      }, PATIENCE_MS);
    });
    this.element.src = page.frame;
    byId("stage").append(this.sheet);
    this.fit();
    this.resizes.observe(this.sheet);
    this.fieldsKnown = fieldsOn(page).then(
      (chromes) => {
        this.chromes = chromes;
      },
      (error: unknown) => this.fail(Failure.of(error).message),
    );
  }

  close(): void {
    this.closing.abort();
    this.resizes.disconnect();
    this.sheet.remove();
    hideNotice("frame-failure");
  }

  /** Resolves when the canvas has reported all that is typed. */
  async flush(): Promise<void> {
    if (!this.described) return;
    await this.described;
    await new Promise<void>((resolve) => {
      this.flushes.push(resolve);
      setTimeout(resolve, PATIENCE_MS);
      this.tell({ type: "flush" });
    });
  }

  /** Brings a field's chrome up to date after a save. */
  renew(edit: Edit): void {
    if (this.shows(edit)) this.tell({ type: "described", chromes: { [edit.field]: edit.chrome } });
  }

  show(edit: Edit): void {
    this.renew(edit);
    if (this.shows(edit)) this.tell({ type: "show", field: edit.field, value: edit.value });
  }

  private shows(edit: Edit): boolean {
    return edit.language === this.page.language && this.chromes.has(edit.field);
  }

  private hear(event: MessageEvent<FromCanvas | null>): void {
    if (event.origin !== this.origin || event.source !== this.element.contentWindow) return;
    const message = event.data;
    switch (message?.type) {
      case "ready":
        if (message.page === this.page.id) this.described = this.describe(message.revision);
        break;
      case "edited":
        this.accept(message.field, message.before, message.value);
        break;
      case "left":
        void this.saves.saveNow();
        break;
      case "flushed":
        for (const resolve of this.flushes.splice(0)) resolve();
        break;
    }
  }

  private async describe(revision: number): Promise<void> {
    await this.fieldsKnown;
    this.revision = revision;
    this.fit();
    this.edits.clear();
    this.tell({ type: "described", chromes: Object.fromEntries(this.chromes) });
    for (const edit of this.saves.unsaved().filter((edit) => this.shows(edit))) {
      this.edits.set(edit.field, edit);
      this.show(edit);
    }
    if (this.chromes.size > 0) hideNotice("frame-failure");
    this.element.dataset.editable = String(this.chromes.size > 0);
  }

  private accept(field: string, before: string, value: unknown): void {
    const chrome = this.chromes.get(field);
    if (!chrome || chrome.lock || !isText(chrome) || typeof value !== "string") return;
    const { id: page, language } = this.page;
    const edit = this.edits.get(field) ?? {
      page,
      language,
      field,
      chrome,
      value,
      revision: this.revision,
      familiar: [before],
    };
    edit.value = value;
    this.edits.set(field, edit);
    this.saves.add(edit);
  }

  private fit(): void {
    const { clientWidth: room, clientHeight: height } = this.sheet;
    if (room === 0) return;
    const width = Math.max(room, DESKTOP_WIDTH);
    const scale = room / width;
    this.element.style.width = `${width}px`;
    this.element.style.height = `${height / scale}px`;
    this.element.style.scale = scale < 1 ? String(scale) : "";
    byId("zoom").textContent = `${width} px · ${Math.round(scale * 100)}%`;
    if (this.revision > 0) this.tell({ type: "zoom", scale });
  }

  private tell(message: FromShell): void {
    this.element.contentWindow?.postMessage(message, this.origin);
  }

  private fail(reason: string): void {
    if (this.closing.signal.aborted) return;
    showNotice("frame-failure", "danger", text("frame.failed"), {
      body: [make("p", "", reason)],
      actions: [action(text("frame.reload"), () => location.reload())],
    });
  }
}
