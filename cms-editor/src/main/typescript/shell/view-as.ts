/** An administrator's look at the editor with another author's rights. */
import { text } from "../texts";
import { ask } from "./requests";
import { complain } from "./ui/notices";

export async function viewAs(user: string): Promise<void> {
  await ask("view-as", { user });
  location.assign("/pando/");
}

export function watchViewing(): void {
  const user = document.getElementById("shell")?.dataset.user ?? "";
  document.getElementById("stop-viewing")?.addEventListener("click", () => {
    ask("view-as", { user: "" }).then(
      () => location.assign(`/pando/people?${new URLSearchParams({ user }).toString()}`),
      (error: unknown) => complain(text("viewAs.failed"), error),
    );
  });
}
