/** The number on the rail. */
import { byId } from "../shell/page";
import { ask } from "../shell/requests";

export function setTaskCount(count: number): void {
  byId("task-count").textContent = count > 0 ? String(Math.min(count, 99)) : "";
}

/** With no answer there is no number, and the tasks themselves say what is wrong. */
export async function showTaskCount(): Promise<void> {
  const { forMe } = await ask<{ forMe: number }>("tasks", { countOnly: true }).catch(() => ({ forMe: 0 }));
  setTaskCount(forMe);
}
