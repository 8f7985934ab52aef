/** Starts the page's own script for components that have just been put in. */
import { make } from "../dom";
import type { Markup } from "../page-model";
import { componentAt, regions, scan } from "./regions";
import { redraw, tell } from "./state";

const VUE_SYNTAX = /\{\{|\s(v-|[@:])[a-z]/;

let listenersForLoad = 0;

/** Counts the listeners for the page's load that come after it. A script's source may be closed to the canvas. */
export function watchListenersForLoad(): void {
  for (const target of [window, document] as EventTarget[]) {
    target.addEventListener = function (this: EventTarget | undefined, ...given) {
      if (given[0] === "DOMContentLoaded" || (given[0] === "load" && target === window)) listenersForLoad++;
      EventTarget.prototype.addEventListener.apply(this ?? target, given);
    };
  }
}

/** Gives a test of whether a script has, from now on, begun to wait for the page's load, which has long happened. */
export function noteWaitsForLoad(): () => boolean {
  const [listeners, handler] = [listenersForLoad, window.onload];
  return () => listenersForLoad > listeners || window.onload !== handler;
}

/** Where the script can't be started, the shell loads the page again behind the scenes. */
export async function startUp(inserted: Map<string, Markup>, waitsForLoad: () => boolean): Promise<void> {
  const newcomers = Array.from(inserted, ([uid, markup]) => {
    const assets = assetsOf(markup);
    const hasRun = assets.some((asset) => asset instanceof HTMLScriptElement && isLoaded(asset));
    return { uid, markup, assets, hasRun, heard: announce(uid) };
  });
  // A listener may have made the elements anew, as Vue does.
  scan();
  await Promise.all(newcomers.flatMap(({ assets }) => assets).map(load));
  scan();
  redraw();
  const unstarted = newcomers.some(
    ({ uid, markup, hasRun, heard }) =>
      // Only the parser of a whole page attaches such a shadow root.
      elementsOf(uid).some((element) => element.matches("template[shadowrootmode]")) ||
      (!heard && (waitsForLoad() || isIdle(uid, markup, hasRun))),
  );
  if (unstarted) tell({ type: "stale" });
}

/** Tells whether a listener says that it has started the component. */
function announce(uid: string): boolean {
  const tops = regions.components.get(uid)?.elements() ?? [];
  return tops
    .map((top) => top.dispatchEvent(new Event("pando:inserted", { bubbles: true, cancelable: true })))
    .includes(false);
}

function isIdle(uid: string, markup: Markup, hasRun: boolean): boolean {
  const elements = elementsOf(uid);
  const inVue = regions.components.get(uid)?.start.parentElement?.closest("[data-v-app]");
  return (
    (hasRun && !elements.some((element) => customElements.get(element.localName))) ||
    elements.some((element) => element.matches(":not(:defined), [data-pando-restart], [data-pando-restart] *")) ||
    Boolean(inVue && VUE_SYNTAX.test(markup.html))
  );
}

/** Without those of the components in its placeholders. */
function elementsOf(uid: string): Element[] {
  const tops = regions.components.get(uid)?.elements() ?? [];
  return tops.flatMap((top) => [top, ...top.querySelectorAll("*")]).filter((element) => componentAt(element) === uid);
}

function assetsOf(markup: Markup): Element[] {
  const range = new Range();
  range.selectNodeContents(document.head);
  return Array.from(range.createContextualFragment(markup.assets.join("")).children);
}

function addressOf(asset: Element): string | null {
  return asset.getAttribute("src") ?? asset.getAttribute("href");
}

function isLoaded(asset: Element): boolean {
  return Array.from(document.querySelectorAll("script, link")).some((other) => addressOf(other) === addressOf(asset));
}

async function load(asset: Element): Promise<void> {
  if (isLoaded(asset)) return;
  const element = asset instanceof HTMLScriptElement ? make("script", "") : asset;
  for (const { name, value } of asset.attributes) element.setAttribute(name, value);
  // Scripts run in their order, as a library and its user need.
  if (element instanceof HTMLScriptElement) element.async = false;
  await new Promise((resolve) => {
    element.addEventListener("load", resolve);
    element.addEventListener("error", resolve);
    document.head.append(element);
  });
}
