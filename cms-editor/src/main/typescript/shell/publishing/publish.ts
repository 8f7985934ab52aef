import { make } from "../../dom";
import { counted, text } from "../../texts";
import { register } from "../commands/registry";
import { refreshTree } from "../navigation";
import { byId } from "../page";
import { Failure } from "../requests";
import { settle } from "../saving/acting";
import { outbox } from "../saving/outbox";
import { askOfPage, on, store } from "../store";
import { hideNotice, showNotice } from "../ui/notices";
import { link } from "../ui/parts";
import { editedOn } from "./edited-items";
import { refreshStatus } from "./status";

const NOTICE = "publish-report";

interface Report {
  complete: boolean;
  headline: string;
  details: string[];
  url: string | null;
}

async function publish(): Promise<void> {
  const button = byId("publish");
  button.ariaBusy = "true";
  hideNotice(NOTICE);
  try {
    if (!(await settle())) throw outbox.blocked ?? new Failure(409, text("save.settleFirst"));
    const report = await askOfPage<Report>("publish", { edited: editedOn(store.page?.id ?? "") });
    await refreshStatus();
    const checks = Number(byId("checks-count").textContent);
    showNotice(NOTICE, report.complete ? "live" : "warn", report.headline, {
      body: [...report.details, ...(checks > 0 ? [counted("publish.checks", checks)] : [])].map((words) =>
        make("p", "", words),
      ),
      actions: report.url ? [link(text("publish.view"), report.url)] : [],
      closable: true,
    });
    void refreshTree();
  } catch (error) {
    const failure = Failure.of(error);
    showNotice(NOTICE, "danger", text("publish.failed"), {
      body: [make("p", "", failure.message)],
      actions: failure.signedOut ? [link(text("save.signIn"), "/pando/login")] : [],
      closable: true,
    });
  } finally {
    button.ariaBusy = null;
  }
}

export function watchPublishing(): void {
  register({
    publish: { icon: "pi-send", available: () => document.querySelector("#publish:not([aria-busy])"), run: publish },
  });
  // What was said of the last publish doesn't hold for newer text.
  for (const event of ["page", "field", "written"] as const) on(event, () => hideNotice(NOTICE));
}
