/** Starts the page's own script for a component that has just been put in. */
import { make } from "../dom";
import type { Markup } from "../page-model";
import type { Region } from "./regions";
import { redraw, tell } from "./state";

const VUE_SYNTAX = /\{\{|\s(v-|[@:])[a-z]/;

/** Where the script can't be started, the shell loads the page again behind the scenes. */
export async function startUp(region: Region, markup: Markup): Promise<void> {
  const tops = region.elements();
  const heard = tops.map((top) => !top.dispatchEvent(new Event("pando:inserted", { bubbles: true, cancelable: true })));
  const range = new Range();
  range.selectNodeContents(document.head);
  const assets = Array.from(range.createContextualFragment(markup.assets.join("")).children);
  const lacking = assets.filter((asset) => !isLoaded(asset));
  const hasRun = assets.some((asset) => asset instanceof HTMLScriptElement && !lacking.includes(asset));
  const tooLate = await Promise.all(lacking.map(load));
  redraw();
  if (heard.includes(true)) return;
  const all = tops.flatMap((top) => [top, ...top.querySelectorAll("*")]);
  const startsItself = all.some((element) => customElements.get(element.localName));
  const unstarted =
    ((hasRun || tooLate.includes(true)) && !startsItself) ||
    all.some(
      (element) =>
        element.isConnected && element.matches(":not(:defined), [data-pando-restart], [data-pando-restart] *"),
    ) ||
    (region.start.parentElement?.closest("[data-v-app]") && VUE_SYNTAX.test(markup.html));
  if (unstarted) tell({ type: "stale" });
}

function addressOf(asset: Element): string | null {
  return asset.getAttribute("src") ?? asset.getAttribute("href");
}

function isLoaded(asset: Element): boolean {
  return Array.from(document.querySelectorAll("script, link")).some((other) => addressOf(other) === addressOf(asset));
}

/** Tells whether it is a script that waits for the page to load, which has long happened. */
async function load(asset: Element): Promise<boolean> {
  const element = asset instanceof HTMLScriptElement ? make("script", "") : asset;
  for (const { name, value } of asset.attributes) element.setAttribute(name, value);
  // Scripts run in their order, as a library and its user need.
  if (element instanceof HTMLScriptElement) element.async = false;
  await new Promise((resolve) => {
    element.addEventListener("load", resolve);
    element.addEventListener("error", resolve);
    document.head.append(element);
  });
  if (!(element instanceof HTMLScriptElement)) return false;
  return fetch(element.src)
    .then(async (source) => /DOMContentLoaded|\(["']load["']|\.onload\b/.test(await source.text()))
    .catch(() => true);
}
