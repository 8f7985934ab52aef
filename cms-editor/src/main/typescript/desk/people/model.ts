/** Users and roles, as the server tells them. See the package editor.accounts. */
import { ask } from "../../shell/requests";

export const AUTHORS = "sitecore";

export interface Profile {
  fullName: string;
  email: string;
  language: string;
  timeZone: string;
}

export interface Account {
  name: string;
  roles: string[];
  administrator: boolean;
  disabled: boolean;
  profile: Profile;
  entry: "PASSWORD" | "SINGLE_SIGN_ON" | "NONE";
  twoStep: boolean;
}

export interface LanguageName {
  code: string;
  name: string;
}

export interface Person {
  account: Account;
  sessions: { id: string; place: "EDITOR" | "SITE"; address: string; agent: string; seen: string }[];
  tokens: { id: string; name: string; scopes: string[]; lastUsed: string | null; expires: string }[];
  /** This browser's own. */
  session: string;
  languages: LanguageName[];
}

export interface Role {
  name: string;
  roles: string[];
  users: number;
}

export interface Directory {
  roles: Role[];
  domains: string[];
  sites: { id: string; name: string; start: string; languages: LanguageName[] }[];
  languages: LanguageName[];
  sendsMail: boolean;
}

export interface Users {
  total: number;
  items: Account[];
}

type Details = Pick<Account, "name" | "profile" | "roles" | "administrator">;

export type AccountEdit =
  | ({ type: "addUser" | "details" } & Details)
  | { type: "addRole" | "roles"; name: string; roles: string[] }
  | { type: "disable"; name: string; disabled: boolean }
  | { type: "endTwoStep" | "invite" | "remove"; name: string };

export function changeAccount<Answer = Account>(edit: AccountEdit): Promise<Answer> {
  return ask("admin/account", { edit });
}

export function changeOwn<Answer>(edit: { type: string } & Record<string, unknown>): Promise<Answer> {
  return ask("account", { edit });
}

export function findUsers(filter: { text?: string; domain?: string; role?: string }, limit: number): Promise<Users> {
  return ask("admin/users", { filter: { text: "", domain: "", role: "", ...filter }, offset: 0, limit });
}

export function domainOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf("\\")));
}

export function isAuthors(name: string): boolean {
  return domainOf(name).toLowerCase() === AUTHORS;
}

/** The authors' domain goes without saying. */
export function shortName(name: string): string {
  return isAuthors(name) ? name.slice(AUTHORS.length + 1) : name;
}

export function titleOf({ name, profile }: Account): string {
  return profile.fullName || shortName(name);
}
