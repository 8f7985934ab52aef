/** Publishes through the dialog, and says afterwards what came of it. */
import { make } from "../dom";
import { byId } from "../shell/page";
import { complain, hideNotice, showNotice } from "../shell/ui/notices";
import { link } from "../shell/ui/parts";
import { counted, text } from "../texts";
import { openPublishing, type Published, type Publishing } from "./publish-dialog";
import type { Subject } from "./review";
import { whenAndWhere } from "./times";

export const REPORT = "publish-report";
const WORKING = "publish-working";

export function previewAddress({ page, language }: Subject, moment: Record<string, string> = {}): string {
  return `/pando/preview?${new URLSearchParams({ item: page, language, ...moment }).toString()}`;
}

/** `refresh` runs before the report shows, so that all on the screen agrees with it. */
export async function publish(given: Omit<Publishing, "background">, refresh: () => Promise<unknown>): Promise<void> {
  hideNotice(REPORT);
  const background = () => {
    showNotice(WORKING, "warn", text("publish.working"), {});
    return byId(WORKING);
  };
  try {
    const done = await openPublishing({ ...given, background });
    if (!done) return;
    await refresh();
    report(given.subject, done);
  } catch (error) {
    complain(text("publish.failed"), error);
  } finally {
    hideNotice(WORKING);
  }
}

function report(subject: Subject, { release, heldBack, url, at, removal }: Published): void {
  if (at) {
    showNotice(REPORT, "live", text("publish.scheduled"), {
      body: [make("p", "", whenAndWhere(at))],
      actions: [link(text("publish.previewThen"), previewAddress(subject, { at }))],
      closable: true,
    });
    return;
  }
  const headline = removal ? "publish.removed" : release > 0 ? "publish.done" : "publish.booked";
  showNotice(REPORT, "live", text(headline), {
    body: heldBack > 0 && release > 0 ? [make("p", "", counted("publish.heldBack", heldBack))] : [],
    actions: url ? [link(text("publish.view"), url)] : [],
    closable: true,
  });
}
