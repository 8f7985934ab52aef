/** A media item's file, above its fields: a look at it, and the ways to change it. */
import { fill, make, set, type Child } from "../../dom";
import { retouch } from "../../shell/pickers/image-editor";
import { retouchingIn } from "../../shell/pickers/retouching";
import { languageName, subject } from "../../shell/store";
import { dialog } from "../../shell/ui/dialog";
import { button, icon } from "../../shell/ui/parts";
import { text } from "../../texts";
import { change, theForm, trying, type Form, type MediaFile } from "../open-item";
import { fileButton, kinds, sizeOf, type Shown } from "../parts";
import { itemLink } from "../route";
import { enqueue } from "./queue";

function openReplace([file]: File[]): void {
  const { item, languages, file: now } = theForm();
  let reach = "AS_IT_IS";
  if (!file) return;
  const ways = ["AS_IT_IS", ...(languages.length > 1 && !now?.versioned ? ["LANGUAGE"] : []), "NEW_VERSION"];
  dialog({
    title: text("replace.title", item.label, file.name),
    note: now?.versioned ? text("replace.versioned", languageName()) : undefined,
    body: [kinds("replace", ways, reach, (value) => (reach = value))],
    confirm: text("replace.confirm"),
    submit: () => enqueue([{ file, folder: "" }], { replace: item.id, reach, language: subject().language }),
  });
}

function previewOf({ item, address, mimeType }: MediaFile): HTMLElement {
  if (item.picture) return set(make("img", ""), { src: item.picture, alt: item.alt });
  const player = mimeType.startsWith("video/") ? "video" : mimeType.startsWith("audio/") ? "audio" : undefined;
  return player
    ? set(make(player, ""), { src: address, controls: "", preload: "metadata" })
    : make("span", "thumb", icon("pi-file"), item.detail);
}

function partsOf(file: MediaFile, { lock, url }: Form): Child[] {
  const { item, address, mimeType, size, focus, twins } = file;
  const editing = text("retouch.open");
  const edit = () =>
    retouch(item, retouchingIn({ focus }), text("retouch.everywhere"), (edits) =>
      change({ type: "Retouch", item: item.id, edits }, editing, text("retouch.saved")),
    );
  const fact = (name: string, value: string) => value && make("div", "", make("dt", "", name), make("dd", "", value));
  return [
    make("div", "file-preview", previewOf(file)),
    make(
      "div",
      "file-facts",
      make(
        "dl",
        "",
        fact(text("library.kind"), mimeType),
        fact(text("library.size"), [item.picture && item.detail, sizeOf(size)].filter(Boolean).join(" · ")),
        fact(text("file.address"), url),
      ),
      make(
        "div",
        "choices",
        !lock &&
          item.picture &&
          mimeType !== "image/svg+xml" &&
          button([icon("pi-expand"), editing], trying(editing, edit)),
        !lock && fileButton([icon("pi-upload"), text("replace.open")], { id: "replace-file" }, openReplace),
        set(make("a", "button", icon("pi-download"), text("xliff.download")), { href: address, download: "" }),
      ),
      twins.length > 0 &&
        make(
          "p",
          "finding",
          icon("pi-copy"),
          make(
            "span",
            "",
            text("file.twins"),
            ...twins.slice(0, 5).flatMap((twin) => [" ", itemLink({ ...twin, label: twin.path })]),
          ),
        ),
    ),
  ];
}

export function withFile(fields: Shown): Shown {
  const card = make("div", "file-card");
  let drawn = "";
  const update = () => {
    const form = theForm();
    const says = JSON.stringify([form.file, form.lock, form.url]).replace(/pando_ticket=[^&"]*/g, "");
    if (form.file && says !== drawn) fill(card, ...partsOf(form.file, form));
    drawn = says;
    fields.update?.();
  };
  update();
  return { element: make("div", "", card, fields.element), update };
}
