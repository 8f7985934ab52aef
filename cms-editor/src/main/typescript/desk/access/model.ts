/** What the access screen shows, and the one way in which it changes rights. See the package editor.access. */
import { ask } from "../../shell/requests";
import { announce, complain } from "../../shell/ui/notices";
import { text } from "../../texts";
import { opened } from "../parts";
import { shortName } from "../people/model";

export const AREAS = ["CONTENT", "LANGUAGES", "FIELDS", "WORKFLOW", "SITES"];
export const ANONYMOUS = "extranet\\Anonymous";
export const BUILT_IN = ["sitecore\\Everyone", "Everyone", ANONYMOUS];

export type Effect = "ALLOW" | "DENY" | "STOP" | "INHERIT";

export interface Cell {
  state: "ALLOWED" | "SOME" | "DENIED" | "NONE";
  here: boolean;
  languages: string[];
}

export interface Row {
  id: string;
  name: string;
  path: string;
  depth: number;
  parent: boolean;
  hidden: number;
  stops: boolean;
  cells: (Cell | null)[];
}

export interface Grid {
  rights: string[];
  rows: Row[];
  open: string[];
  cut: boolean;
}

export interface Why {
  allowed: boolean;
  reason: string;
  levels: {
    name: string;
    above: boolean;
    decides: boolean;
    rules: { role: boolean; account: string; effect: Effect; right: string }[];
  }[];
  checks: { holds: boolean; reason: string }[];
  own: Effect;
  ownBelow: Effect;
  languages: string[];
}

export const view = {
  account: opened("account"),
  /** One of the areas, or PEOPLE. */
  tab: AREAS.includes(opened("tab")) ? opened("tab") : "CONTENT",
  language: "",
  onlyRuled: false,
  open: [] as string[],
  reveal: "",
  chosen: undefined as { item: string; right: string } | undefined,
  /** Loads and draws all again. */
  reload: (): Promise<void> => Promise.resolve(),
};

export function nameOf(account: string): string {
  return BUILT_IN.includes(account) ? text(`access.builtIn.${BUILT_IN.indexOf(account)}`) : shortName(account);
}

/** Commits, draws again, and offers to undo. */
export async function changeRights(
  edit: { type: "rule" | "reserve" | "team" } & Record<string, unknown>,
  words: string,
  then?: () => void,
): Promise<true> {
  const step = await ask<number>("admin/rules", { edit });
  then?.();
  await view.reload();
  const undo = () =>
    void ask("admin/change", { edit: { type: "undo", step } })
      .then(view.reload)
      .then(
        () => announce(text("undo.done", words)),
        (error: unknown) => complain(text("undo.failed", words), error),
      );
  announce(words, step > 0 ? { [text("admin.undo")]: undo } : {});
  return true;
}
