/** The frame with the page's draft. A new one loads unseen, and takes the old one's place when it is ready. */
import { make, set } from "../../dom";
import type { FromCanvas, FromShell } from "../../protocol";
import { text, texts } from "../../texts";
import { byId } from "../page";
import { Failure } from "../requests";
import { load, sync } from "../saving/syncing";
import { store } from "../store";
import { hideNotice, showNotice } from "../ui/notices";
import { button } from "../ui/parts";
import { fit, sheet } from "./sheet";

const PATIENCE_MS = 5_000;

interface Frame {
  element: HTMLIFrameElement;
  origin: string;
  previewing: boolean;
  /** Whether its canvas has been told of the page. */
  started: boolean;
}

export interface CanvasListener {
  /** The canvas that now listens knows nothing yet. */
  started(): void;
  heard(message: FromCanvas): void;
}

let shown: Frame | undefined;
let coming: Frame | undefined;
let flushes: (() => void)[] = [];
let scroll = 0;
let typing = false;
let stale = false;

export function tellCanvas(message: FromShell): void {
  const frame = coming?.started ? coming : shown;
  if (frame?.started && !frame.previewing) frame.element.contentWindow?.postMessage(message, frame.origin);
}

export function focusCanvas(): void {
  shown?.element.focus();
}

export function frameCorner(): DOMRect {
  return sheet.getBoundingClientRect();
}

/** Resolves when the canvas has reported all that is typed. */
export async function flushCanvas(): Promise<void> {
  if (!shown?.started || shown.previewing) return;
  await new Promise<void>((resolve) => {
    flushes.push(resolve);
    setTimeout(resolve, PATIENCE_MS);
    tellCanvas({ type: "flush" });
  });
}

/** Starts on the page that has just been opened. */
export function stagePage(): void {
  sheet.replaceChildren();
  sheet.remove();
  shown = coming = undefined;
  scroll = 0;
  typing = stale = false;
  hideNotice("frame-failure");
  byId("zoom").textContent = "";
  if (!store.page?.frame) return;
  byId("stage").append(sheet);
  fit();
  open(store.page.frame);
  load(0).catch(fail);
}

/** Loads the page again, as soon as the author isn't typing in it. */
export function reloadFrame(): void {
  stale = typing && !store.previewing;
  const page = store.page;
  if (stale || !page?.frame) return;
  // Each update brings an address with a fresh ticket.
  sync().then(() => store.page === page && open(store.model?.latest.editAddress ?? page.frame), fail);
}

function open(editAddress: string): void {
  const address = new URL(editAddress);
  if (store.previewing) {
    address.searchParams.set("pando_mode", "preview");
    address.searchParams.set("pando_framed", "1");
  }
  const element = set(make("iframe", "coming"), { title: text("frame.title"), src: address.href });
  // On an origin of its own, the page must not be able to lead the whole tab elsewhere either.
  if (store.page?.sandboxed) element.sandbox.add("allow-scripts", "allow-same-origin");
  const frame = { element, origin: address.origin, previewing: store.previewing, started: false };
  element.addEventListener("load", () => {
    setTimeout(() => {
      if (coming === frame && !frame.started && !document.getElementById("frame-failure"))
        fail(new Failure(500, text("frame.silent")));
    }, PATIENCE_MS);
  });
  coming?.element.remove();
  coming = frame;
  sheet.append(element);
}

function swap(frame: Frame): void {
  const hadFocus = document.activeElement === shown?.element;
  shown?.element.remove();
  shown = frame;
  coming = undefined;
  typing = false;
  set(frame.element, { id: "page-frame", class: undefined, "data-editable": frame.started && !frame.previewing });
  if (hadFocus) frame.element.focus();
}

/** Whatever the frame has got is shown too, since it may say what is wrong. */
function fail(error: unknown): void {
  if (coming && !shown) swap(coming);
  showNotice("frame-failure", "danger", text("frame.failed"), {
    body: [make("p", "", Failure.of(error).message)],
    actions: [button(text("frame.reload"), () => location.reload())],
  });
}

export function watchFrames(listener: CanvasListener): void {
  async function start(frame: Frame, revision: number): Promise<void> {
    if (typing && !frame.previewing) {
      frame.element.remove();
      coming = undefined;
      stale = true;
      return;
    }
    const later = await load(revision);
    if (frame !== coming && frame !== shown) return;
    frame.started = true;
    hideNotice("frame-failure");
    frame.element.contentWindow?.postMessage({ type: "start", texts, scroll } satisfies FromShell, frame.origin);
    listener.started();
    if (later > revision) await sync();
  }

  window.addEventListener("message", (event: MessageEvent<FromCanvas | null>) => {
    const frame = [coming, shown].find(
      (each) => each?.element.contentWindow === event.source && each.origin === event.origin,
    );
    const message = event.data;
    if (!frame || !message) return;
    if (message.type === "ready") {
      if (message.page === store.page?.id) start(frame, message.revision).catch(fail);
    } else if (message.type === "applied") {
      if (frame === coming) swap(frame);
    } else if (message.type === "flushed") {
      for (const resolve of flushes) resolve();
      flushes = [];
    } else if (message.type === "scrolled") {
      scroll = message.top;
    } else {
      if (message.type === "typing") typing = message.typing;
      if (message.type === "stale" || (stale && !typing)) reloadFrame();
      listener.heard(message);
    }
  });
}
