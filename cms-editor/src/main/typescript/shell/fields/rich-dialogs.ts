/** The dialogs of rich text, wherever that is being edited. */
import { make, set } from "../../dom";
import { loadRichText } from "../../load-rich-text";
import type { Field, Item } from "../../page-model";
import type { Box } from "../../protocol";
import type { Dialogs, Options, TextLink, TextPicture } from "../../rich-text/contract";
import { text, texts } from "../../texts";
import { pickLink, type Link } from "../pickers/link-picker";
import { pickUse } from "../pickers/media-picker";
import { bare, idIn } from "../pickers/raw-values";
import { dialog } from "../ui/dialog";
import { runButton } from "./command-dialog";
import { describeItem } from "./item-dialog";

export function richTextDialogs(field: Field, anchor?: Box, fromCanvas = false): Dialogs {
  return {
    link: (now) => askLink(now, anchor),
    picture: (now) => askPicture(now, anchor),
    source: (html) => askSource(field.title, html),
    button: async (id, selectedText) =>
      field.profile?.buttons.some((each) => each.id === id)
        ? runButton(id, field.holder, { anchor, fromCanvas }, selectedText)
        : undefined,
  };
}

/** Undefined for an address that names no item, or one that has gone. */
async function itemAt(address: string): Promise<Item | undefined> {
  const id = /^\/?[~-]\/(link\.aspx|media\/)/.test(address) ? idIn(address) : "";
  return id
    ? describeItem(id).then(
        ({ item }) => item,
        () => undefined,
      )
    : undefined;
}

async function askLink(now: TextLink, anchor?: Box): Promise<TextLink | undefined> {
  const item = await itemAt(now.href);
  const kind = !now.href || (item && now.href.includes("link.aspx")) ? "page" : item ? "file" : "address";
  const [before = "", place = ""] = now.href.split("#");
  const given: Link = {
    kind,
    target: item?.id ?? "",
    item,
    address: kind === "address" ? now.href : place,
    text: now.text,
    newTab: now.newTab,
  };
  const link = await pickLink(text("link.title"), given, anchor);
  if (!link) return link === null ? { ...now, href: "" } : undefined;
  const own = link.kind === "page" ? `~/link.aspx?_id=${bare(link.target)}&_z=z` : `-/media/${bare(link.target)}.ashx`;
  const internal = (link.target === given.target ? before : own) + (link.address && `#${link.address}`);
  return {
    href: link.kind === "address" ? link.address : internal,
    text:
      link.text ||
      (link.kind === "address" ? link.address.replace(/^(https?:\/\/|mailto:)/, "") : (link.item?.label ?? "")),
    newTab: link.newTab,
  };
}

async function askPicture(now: TextPicture, anchor?: Box): Promise<TextPicture | undefined> {
  const item = await itemAt(now.src);
  const use = await pickUse({
    title: text("media.title"),
    anchor,
    now: now.src ? { item, alt: now.alt ?? "", decoration: now.alt === "" } : undefined,
  });
  if (!use) return undefined;
  const alt = use.decoration ? "" : use.alt || use.item?.alt || null;
  return use.item && use.item.id !== item?.id
    ? { src: `-/media/${bare(use.item.id)}.ashx`, address: use.item.picture, alt }
    : { ...now, alt };
}

function askSource(title: string, html: string): Promise<string | undefined> {
  const source = set(make("textarea", "input source"), {
    "aria-label": text("source.title", title),
    spellcheck: false,
  });
  source.value = html;
  const shown = source.value;
  return dialog<string>({
    title: text("source.title", title),
    className: "wide",
    body: [source, make("p", "help", text("source.help"))],
    confirm: text("source.use"),
    // A text area knows only line feeds.
    submit: () =>
      source.value === shown ? html : html.includes("\r\n") ? source.value.replaceAll("\n", "\r\n") : source.value,
  }).answer;
}

export function richTextOptions(field: Field, changed: (value: string) => void): Options {
  return {
    value: field.value,
    addresses: field.addresses ?? {},
    profile: field.profile ?? { tools: [], buttons: [] },
    texts,
    label: field.title,
    dialogs: richTextDialogs(field),
    changed,
    // The steps of other fields may be out of sight.
    exhausted: () => undefined,
  };
}

/** For rich text that the page doesn't show, or that is changed from the panel. */
export async function editRichText(field: Field, changed: (value: string) => void): Promise<void> {
  const module = await loadRichText();
  const [tools, area] = [make("div", "rich-tools"), set(make("div", "rich-area"), { dir: "auto" })];
  const opened = dialog({
    title: text("field", field.title, field.item),
    className: "wide",
    body: [tools, area],
    confirm: text("done"),
  });
  const editor = module.open(area, richTextOptions(field, changed));
  tools.append(editor.toolbar);
  editor.focus();
  area.addEventListener("keydown", (event) => event.key === "Escape" && opened.close());
  await opened.answer;
  editor.close();
}
