/** Says that what was deleted is still on the site, and offers to take it off. */
import { make } from "../../dom";
import { text } from "../../texts";
import { ask } from "../requests";
import { complain, showNotice } from "../ui/notices";
import { button } from "../ui/parts";

/** Whether visitors see an item with this status, as it is or as it was. */
export function isLive(status: string | undefined): boolean {
  return status === "LIVE" || status === "CHANGED";
}

export function warnStillLive(name: string, items: string[], mayPublish: boolean, help: string): void {
  const unpublish = async () => {
    const [reason] = await ask<string[]>("unpublish", { items });
    showNotice("still-live", reason ? "warn" : "live", reason ?? text("page.unpublished", name), { closable: true });
  };
  const tryIt = () => void unpublish().catch((error: unknown) => complain(text("publish.failed"), error));
  showNotice("still-live", "warn", text("page.stillLive", name), {
    body: [make("p", "", help)],
    actions: mayPublish ? [button(text("page.unpublish"), tryIt)] : [],
    closable: true,
  });
}
