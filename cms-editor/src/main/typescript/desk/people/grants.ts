/** The ways into one account that are open now: its sessions and its tokens. */
import { make, set, type Child } from "../../dom";
import { ago } from "../../review/times";
import { announce } from "../../shell/ui/notices";
import { button, icon } from "../../shell/ui/parts";
import { text } from "../../texts";
import { section, verdict } from "../admin/controls";
import { attempt } from "../parts";
import { changeOwn, type Person } from "./model";

/** Each claims to be those after it too. */
const BROWSERS = { Edg: "Edge", OPR: "Opera", Firefox: "Firefox", Chrome: "Chrome", Safari: "Safari" };
const SYSTEMS = { Android: "Android", iPhone: "iOS", iPad: "iPadOS", Windows: "Windows", Mac: "macOS", Linux: "Linux" };

function browserOf(agent: string): string {
  const [browser, system] = [BROWSERS, SYSTEMS].map(
    (names) => Object.entries(names).find(([sign]) => agent.includes(sign))?.[1],
  );
  return browser && system ? text("grants.browser", browser, system) : (browser ?? text("grants.unknownBrowser"));
}

function row(symbol: string, name: string, note: Child[], end: Child): HTMLElement {
  return make(
    "li",
    "grant",
    icon(symbol),
    make("span", "lines", make("span", "cut", name), make("span", "note", ...note)),
    end,
  );
}

function ending(label: string, name: string, done: string, work: () => Promise<unknown>): HTMLElement {
  const run = attempt(text("admin.notChanged"), () => work().then(() => announce(done)));
  return set(button(label, run), { "aria-label": `${label}: ${name}` });
}

export function sessionsOf({ account, sessions, session }: Person, changed: () => Promise<void>): HTMLElement {
  const rows = sessions.map(({ id, place, address, agent, seen }) =>
    row(
      "pi-desktop",
      browserOf(agent),
      [`${text(`grants.${place}`)} · ${address} · `, ago(seen)],
      id === session
        ? verdict(text("grants.here"), "live")
        : ending(text("grants.end"), browserOf(agent), text("grants.ended"), () =>
            changeOwn({ type: "endSession", user: account.name, id }).then(changed),
          ),
    ),
  );
  return section(
    text("grants.sessions"),
    rows.length > 0 ? make("ul", "grants", ...rows) : make("p", "help", text("grants.sessions.none")),
  );
}

export function tokensOf({ account, tokens }: Person, changed: () => Promise<void>, adding?: Child): HTMLElement {
  const rows = tokens.map(({ id, name, scopes, lastUsed, expires }) =>
    row(
      "pi-key",
      name || text("grants.unnamed"),
      [
        `${scopes.join(", ")} · ${text("grants.expires")} `,
        ago(expires),
        ` · ${text(lastUsed ? "grants.used" : "grants.unused")} `,
        lastUsed && ago(lastUsed),
      ],
      ending(text("grants.revoke"), name || id, text("grants.revoked"), () =>
        changeOwn({ type: "revokeToken", user: account.name, id }).then(changed),
      ),
    ),
  );
  return section(
    text("grants.tokens"),
    rows.length > 0 ? make("ul", "grants", ...rows) : make("p", "help", text("grants.tokens.none")),
    adding && make("div", "choices", adding),
  );
}
