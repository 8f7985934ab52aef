import { around } from "../dom";
import { listen, tell } from "./state";

/** Links and forms would lead out of the editor. The shell follows a link instead: in a preview, or on Ctrl-click. */
export function watchLinks(previewing: boolean): void {
  for (const type of ["click", "auxclick", "dragstart"] as const) {
    listen(type, (event) => {
      const link = event
        .composedPath()
        .find((node) => node instanceof HTMLAnchorElement || node instanceof HTMLAreaElement);
      if (!link?.href || (previewing && link.getAttribute("href")?.startsWith("#"))) return;
      event.preventDefault();
      if (type === "click" && (previewing || event.ctrlKey || event.metaKey))
        tell({ type: "follow", address: link.href });
    });
  }
  listen("submit", (event) => {
    if (!around(event, "form[method=dialog]")) event.preventDefault();
  });
}
