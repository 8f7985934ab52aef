/** Shows the page beside an earlier version of it, or beside what is live. */
import { zone } from "../review/times";
import { fill, make, set } from "../dom";
import { describe, framed, type Difference } from "../review/differences";
import { text } from "../texts";
import { Failure } from "./requests";
import { act, go, settle } from "./saving/acting";
import type { Edit } from "./saving/edits";
import { askOfPage, store } from "./store";
import { dialog } from "./ui/dialog";
import { announce } from "./ui/notices";
import { button, empty, icon, keepingFocus } from "./ui/parts";

/** See VersionsServlet.java. */
interface Comparison {
  latest: number;
  versions: { version: string; time: string; author: string }[];
  compared: string;
  thenAddress: string;
  nowAddress: string;
  differences: Difference[];
}

function nameOf(version: string): string {
  return version === "live" ? text("status.LIVE") : text("versions.number", version);
}

export async function openVersions(): Promise<void> {
  await settle();
  const [side, pages] = [make("div", "versions-side"), make("div", "versions-pages")];
  const problem = set(make("p", "form-error"), { role: "alert" });
  const writable = store.model?.page.lock === "";
  const sandboxed = store.page?.sandboxed ?? false;
  const attempt = (work: () => Promise<void>) => () =>
    void work().catch((error: unknown) => (problem.textContent = Failure.of(error).message));

  async function restore(version: string): Promise<void> {
    const edit: Edit = version === "live" ? { type: "Discard" } : { type: "Restore", version: Number(version) };
    await act(edit, text("step.restore", nameOf(version)));
    opened.close();
    announce(text("versions.restored", nameOf(version)), { [text("command.undo")]: () => go("undo") });
  }

  async function keep(latest: number): Promise<void> {
    await act({ type: "NewVersion" }, text("step.version"));
    await show(String(latest));
  }

  async function show(version: string): Promise<void> {
    const { latest, versions, compared, thenAddress, nowAddress, differences } = await askOfPage<Comparison>(
      "versions",
      { version },
    );
    const rows = versions.map(({ version, time, author }) => {
      const when = time
        ? [new Date(time).toLocaleString("en", { dateStyle: "medium", timeStyle: "short", timeZone: zone() }), author]
            .filter(Boolean)
            .join(" · ")
        : text("versions.liveNote");
      const row = button(
        make("span", "lines", make("strong", "", nameOf(version)), make("span", "note", when)),
        attempt(() => show(version)),
        "quiet version",
      );
      return set(row, { "aria-pressed": version === compared });
    });
    const keeper =
      writable &&
      button(
        [icon("pi-plus"), text("versions.keep")],
        attempt(() => keep(latest)),
      );
    const changes = compared
      ? [
          make("h3", "", text("versions.changes")),
          ...(differences.length > 0 ? differences.map(describe) : [make("p", "help", text("versions.same"))]),
        ]
      : [];
    problem.textContent = "";
    keepingFocus(side, () => fill(side, keeper, problem, ...rows, ...changes));
    const restorer =
      writable &&
      button(
        text(compared === "live" ? "command.discard" : "versions.restore"),
        attempt(() => restore(compared)),
      );
    if (compared)
      fill(
        pages,
        framed({ title: nameOf(compared), address: thenAddress, sandboxed }, restorer),
        framed({ title: text("versions.now"), address: nowAddress, sandboxed }),
      );
    else fill(pages, empty(text("versions.none")));
  }

  const opened = dialog({
    title: text("versions.title", store.model?.page.name ?? ""),
    className: "versions",
    body: [side, pages],
    confirm: text("close"),
  });
  attempt(() => show(""))();
}
