/** The applications beside the page editor. The server's page says which one this is. */
import { showTaskCount } from "../review/task-count";
import { byId } from "../shell/page";
import { startAdmin } from "./admin/admin";
import { startReleases } from "./releases/releases";
import { startTasks } from "./tasks/tasks";

const APPLICATIONS: Record<string, () => void> = { tasks: startTasks, releases: startReleases, admin: startAdmin };

APPLICATIONS[byId("shell").dataset.app ?? ""]?.();
void showTaskCount();
