import { around } from "../dom";

/** Links and forms lead to the visitors' site, so following one would leave the draft. */
export function stayOnPage(): void {
  for (const type of ["click", "auxclick", "dragstart"]) {
    window.addEventListener(
      type,
      (event) => {
        if (around(event, "a[href], area[href]")) event.preventDefault();
      },
      true,
    );
  }
  window.addEventListener("submit", (event) => event.preventDefault(), true);
}
