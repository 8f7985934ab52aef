/** The canvas script: runs in the page's draft, lets the author type, and tells the shell. It never writes. */
import type { FromCanvas, FromShell } from "../protocol";
import { Fields } from "./fields";
import { Overlay } from "./overlay";
import { stayOnPage } from "./stay";
import { watchTyping } from "./typing";

function start(editorOrigin: string, page: string, revision: number): void {
  const tell = (message: FromCanvas) => window.parent.postMessage(message, editorOrigin);
  const fields = new Fields((field, before, value) => tell({ type: "edited", field, before, value }));
  const overlay = new Overlay(fields);
  stayOnPage();
  watchTyping(fields, () => tell({ type: "left" }));

  window.addEventListener("message", (event: MessageEvent<FromShell>) => {
    if (event.origin !== editorOrigin || event.source !== window.parent) return;
    const message = event.data;
    switch (message.type) {
      case "described":
        fields.describe(message.chromes);
        break;
      case "show":
        fields.show(message.field, message.value);
        break;
      case "zoom":
        overlay.zoom(message.scale);
        break;
      case "flush":
        fields.reportAll();
        tell({ type: "flushed" });
        break;
    }
  });
  tell({ type: "ready", page, revision });
}

const given = document.querySelector<HTMLElement>("script[data-pando-editor]")?.dataset;
if (given?.pandoEditor && given.pandoPage && window.parent !== window) {
  start(given.pandoEditor, given.pandoPage, Number(given.pandoRevision));
}
