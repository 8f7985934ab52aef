import { make } from "../dom";
import { EditedItems } from "./edited-items";
import { refreshTree } from "./navigation";
import { hideNotice, link, showNotice } from "./notices";
import { byId, text, type Page } from "./page";
import { ask, Failure } from "./requests";
import type { Edit } from "./saves";

const NOTICE = "publish-report";

interface Standing {
  status: string;
  waiting: string[];
  hasVersion: boolean;
}

interface Report {
  complete: boolean;
  headline: string;
  details: string[];
  url: string | null;
}

/** The Publish button and the live status. */
export class Publishing {
  private readonly edited = new EditedItems();
  private page?: Page;
  private busy = false;

  /** Counts what makes an answer about the status out of date while it is on its way. */
  private events = 0;

  constructor(private readonly settle: () => Promise<boolean>) {}

  open(page: Page | undefined): void {
    this.page = page;
    this.events++;
    hideNotice(NOTICE);
    if (page && this.edited.on(page.id).length > 0) void this.refreshStatus();
  }

  /** Notes an edited item for its page's next publish, which wouldn't take it along if it is another page. */
  remember(edit: Edit): void {
    this.events++;
    this.edited.add(edit.page, edit.field.slice(0, edit.field.indexOf("/")));
    this.withdrawReport();
  }

  /** What was said of the last publish doesn't hold for newer text. */
  withdrawReport(): void {
    hideNotice(NOTICE);
  }

  async refreshStatus(): Promise<void> {
    if (!this.page) return;
    const asked = ++this.events;
    const question = this.question(this.page);
    // With no answer the status is unknown, which is better shown than one that may be wrong.
    const standing = await ask<Standing>("status", question).catch(() => undefined);
    if (asked !== this.events) return;
    byId("live-status").hidden = !standing;
    if (!standing) return;
    const live = question.edited.filter((item) => !standing.waiting.includes(item));
    this.edited.forget(standing.status === "LIVE" ? [...live, question.page] : live);
    if (standing.hasVersion) showLanguageAsOwn();
    showStatus(question.page, standing);
  }

  async publish(): Promise<void> {
    const page = this.page;
    if (this.busy || !page) return;
    const button = byId("publish");
    this.busy = true;
    button.ariaBusy = "true";
    hideNotice(NOTICE);
    try {
      if (!(await this.settle())) throw new Failure(409, text("publish.unsaved"));
      const report = await ask<Report>("publish", this.question(page));
      await this.refreshStatus();
      showNotice(NOTICE, report.complete ? "live" : "warn", report.headline, {
        body: report.details.map((detail) => make("p", "", detail)),
        actions: report.url ? [link(text("publish.view"), report.url)] : [],
        closable: true,
      });
      refreshTree();
    } catch (error) {
      const failure = Failure.of(error);
      showNotice(NOTICE, "danger", text("publish.failed"), {
        body: [make("p", "", failure.message)],
        actions: failure.signedOut ? [link(text("save.signIn"), "/pando/login")] : [],
        closable: true,
      });
    } finally {
      this.busy = false;
      button.ariaBusy = null;
    }
  }

  private question(page: Page) {
    return { page: page.id, language: page.language, edited: this.edited.on(page.id) };
  }
}

/** The first save in a language that fell back gives the page a version of its own there. */
function showLanguageAsOwn(): void {
  const tab = byId("languages").querySelector("[aria-current=true]");
  tab?.querySelector(".pi")?.setAttribute("class", "pi pi-check");
  tab?.querySelector(".segment-note")?.replaceChildren();
}

function showStatus(page: string, { status, waiting }: Standing): void {
  const pill = byId("live-status");
  pill.dataset.status = status;
  pill.textContent = text(`status.${status}`);
  for (const row of document.querySelectorAll<HTMLElement>(".tree-row[data-item]")) {
    const item = row.dataset.item ?? "";
    const mark = row.querySelector<HTMLElement>(".status-mark");
    const changed = waiting.includes(item) && mark?.dataset.status === "LIVE";
    if (mark && (item === page || changed)) {
      mark.dataset.status = item === page ? status : "CHANGED";
      mark.title = text(`status.${mark.dataset.status}`);
    }
  }
}
