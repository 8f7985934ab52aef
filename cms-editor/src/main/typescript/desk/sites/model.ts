/** What the server says. See SitesServlet.java. */
import type { Ref } from "../../content/open-item";
import type { Named } from "../admin/model";

export interface ListedSite extends Named {
  title: string;
  host: string;
  port: string;
  folder: string;
  languages: string[];
  theme: string;
  start: Ref;
  url: string;
  status: string;
  rival: string;
}

export interface Spoken extends Named {
  code: string;
  fallback: string;
  fixed: boolean;
  status: string;
}

export interface Estate {
  sites: ListedSite[];
  languages: Spoken[];
  themes: string[];
}

export function languageName({ languages }: Estate, code: string): string {
  return languages.find((each) => each.code === code)?.name ?? code;
}
