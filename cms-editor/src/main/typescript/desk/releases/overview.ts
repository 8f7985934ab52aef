/** What the Releases application knows. See ReleasesServlet.java. */
import { make, set, type Child } from "../../dom";
import { previewAddress } from "../../review/published";
import { openMenu } from "../../shell/ui/menu";
import { button, icon } from "../../shell/ui/parts";
import { counted, text } from "../../texts";

export interface Release {
  number: number;
  title: string;
  author: string;
  time: string;
  published: number;
  removed: number;
  languages: string[];
}

export interface Bundle {
  id: number;
  title: string;
  named: boolean;
  note: string;
  author: string;
  state: "OPEN" | "SCHEDULED" | "FAILED";
  time: string;
  outcome: string;
  items: { id: string; name: string }[];
}

export interface Overview {
  total: number;
  releases: Release[];
  bundles: Bundle[];
  dates: { page: string; name: string; time: string; arrives: boolean; isPage: boolean }[];
  sites: { name: string; page: string; language: string }[];
}

export interface Context {
  overview: Overview;
  /** Loads all again, and opens what the parameters name, or else the latest release. */
  reload: (open: Record<string, string>) => Promise<void>;
}

export function sizeOf({ published, removed }: Release): string {
  return counted("releases.changes", published + removed);
}

/** Opens a site as it was or will be, in a new tab. Of several, it asks which. */
export function browseButton({ sites }: Overview, label: string, moment: Record<string, string>): Child {
  const [first] = sites;
  if (sites.length > 1) {
    const items = sites.map((site) => ({
      title: site.name,
      icon: "pi-globe",
      run: () => window.open(previewAddress(site, moment), "_blank", "noopener"),
    }));
    return button([icon("pi-eye"), label], (box) => openMenu(text("releases.whichSite"), box, [items]));
  }
  return (
    first && set(make("a", "button", icon("pi-eye"), label), { href: previewAddress(first, moment), target: "_blank" })
  );
}
