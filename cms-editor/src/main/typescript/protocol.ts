/** What the shell and the canvas say to each other. The shell trusts nothing that it hears: a theme's script can say it too. */
import type { Area, Component, Field, Frame, Markup, Spot } from "./page-model";
import type { Dialogs } from "./rich-text/contract";

/** A field or a frame is selected together with the component around it. */
export interface Selection {
  component?: string;
  area?: string;
  field?: string;
  frame?: string;
}

/** In pixels on the author's screen: from the frame's corner in a message, and else from the window's. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Something to mend, which the canvas has found in the page. */
export interface Check {
  kind: "noTitle" | "secondTitle" | "headingOrder" | "noAlt" | "emptyLink";
  words: string[];
  component: string;
}

export interface View {
  scale: number;
  /** Whether every component's content is pointed out. */
  highlight: boolean;
  singleKeys: boolean;
  /** What marks a component that differs in this language. */
  differs: string;
  /** What is known of the use of the selected component's shared content. */
  usage: string;
  cut: string;
  /** The area for which the gallery is open. */
  adding: string;
  people: { name: string; component: string }[];
  /** The component of each open comment that is pinned to one. */
  commented: string[];
}

/** What has changed. Areas and frames are always whole. */
export interface Changes {
  areas: Area[];
  frames: Record<string, Frame>;
  components: Record<string, Component>;
  markup: Record<string, Markup>;
  fields: Record<string, Field>;
  /** The fields to show anew even where the author has the caret. */
  forced: string[];
}

export type FromShell =
  | { type: "start"; texts: Record<string, string>; scroll: number }
  | ({ type: "changes" } & Changes)
  | { type: "view"; view: View }
  | { type: "select"; selection: Selection; focus: boolean }
  | { type: "reveal"; check: number }
  | { type: "answer"; id: number; value: unknown }
  /** Asks for all that is typed but not yet reported. The answer is "flushed". */
  | { type: "flush" };

export type FromCanvas =
  | { type: "ready"; page: string; revision: number }
  | { type: "applied" }
  | { type: "selected"; selection: Selection }
  | { type: "edited"; field: string; before: string; value: string }
  /** Whether the author has the caret in a field. On leaving one, there is no reason to wait with saving it. */
  | { type: "typing"; typing: boolean }
  | { type: "flushed" }
  /** A button or a key, which acts on the selection. */
  | { type: "command"; name: string; detail?: string; box?: Box }
  | { type: "add"; at: Spot; box: Box }
  | { type: "move"; uid: string; at: Spot }
  | { type: "ask"; id: number; dialog: keyof Dialogs; given: unknown[]; box: Box }
  | { type: "follow"; address: string }
  | { type: "checks"; checks: Check[] }
  | { type: "scrolled"; top: number }
  /** The page's own script has to run again for what was inserted. */
  | { type: "stale" };
