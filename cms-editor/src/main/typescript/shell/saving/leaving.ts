/** Saves what waits when the author leaves or comes back, and warns if that can't be done. */
import { byId } from "../page";
import { settle } from "./acting";
import { outbox, sendAll, sendInParting } from "./outbox";

export function watchLeaving(): void {
  const signOut = byId("account-menu") as HTMLFormElement;
  signOut.addEventListener("submit", (event) => {
    event.preventDefault();
    void settle().then(() => signOut.submit());
  });

  // The author may be back from signing in, in another tab.
  for (const event of ["focus", "online"]) window.addEventListener(event, () => outbox.blocked && void sendAll());
  document.addEventListener("visibilitychange", () => void sendAll());

  window.addEventListener("pagehide", sendInParting);

  window.addEventListener("beforeunload", (event) => {
    if (outbox.entries.length === 0) return;
    void sendAll();
    // What the browser keeps is sent when the editor is next opened, but the author should know that it isn't saved.
    if (!outbox.kept || outbox.blocked || outbox.entries.some((entry) => entry.refusal ?? entry.conflict))
      event.preventDefault();
  });
}
