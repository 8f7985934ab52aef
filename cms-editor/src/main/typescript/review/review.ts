/** How an item's review stands, as the server tells it. */
import { ask } from "../shell/requests";

/** An item in one language. */
export interface Subject {
  page: string;
  language: string;
}

export interface Command {
  id: string;
  title: string;
  back: boolean;
  asksForComment: boolean;
}

export interface Entry {
  id: number;
  kind: "STEP" | "APPROVAL" | "COMMENT" | "ASSIGNMENT";
  author: string;
  mine: boolean;
  time: string;
  command: string;
  to: string;
  assignee: string;
  text: string;
  component: string;
  marker: string;
  field: string;
  resolvedBy: string;
}

/** See ReviewJson.java. */
export interface Review {
  states: string[];
  state: string;
  waits: boolean;
  commands: Command[];
  assignee: string;
  writable: boolean;
  publishable: boolean;
  lock: { owner: string; mine: boolean; since: string } | null;
  goesLive: string;
  comesOff: string;
  trouble: string[];
  entries: Entry[];
}

type Act = "READ" | "COMMENT" | "RESOLVE" | "REOPEN" | "ASSIGN" | "CHECK_OUT" | "CHECK_IN";

export function askReview(
  of: Subject,
  act: Act,
  details: { text?: string; component?: string; marker?: string; comment?: number } = {},
): Promise<Review> {
  return ask<Review>("review", { of, act, text: "", component: "", marker: "", comment: 0, ...details });
}

export function isOpenComment(entry: Entry): boolean {
  return entry.kind === "COMMENT" && !entry.resolvedBy;
}

export function taskAddress({ page, language }: Subject): string {
  return `/pando/tasks?item=${page}&language=${language}`;
}
