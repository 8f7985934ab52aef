import { fill, make } from "../../dom";
import type { Field, Item } from "../../page-model";
import type { Box } from "../../protocol";
import { text } from "../../texts";
import { dialog, lacking } from "../ui/dialog";
import { button, checkbox, input, labelled, segments } from "../ui/parts";
import type { Picked } from "./browsing";
import { itemTree } from "./item-tree";
import { MediaShelf } from "./media-shelf";
import { braced, element, idIn } from "./raw-values";

const KINDS = ["page", "address", "file"] as const;

export interface Link {
  kind: (typeof KINDS)[number];
  /** The id of a page or a file. */
  target: string;
  item?: Item;
  /** Any address, or for a page the name of a place in it. */
  address: string;
  text: string;
  newTab: boolean;
}

/** People leave out https:// and mailto:. */
function completed(typed: string): string {
  if (/^(javascript|vbscript|data):/i.test(typed.replace(/\s/g, ""))) throw lacking("link.unsafe");
  if (/^[^\s/@:]+@[^\s/@]+$/.test(typed)) return `mailto:${typed}`;
  return /^[\w-]+(\.[\w-]+)+(:\d+)?([/?#]|$)/.test(typed) ? `https://${typed}` : typed;
}

/** Gives null if the author has removed the link. */
export function pickLink(title: string, now: Link, anchor?: Box): Promise<Link | null | undefined> {
  const link = { ...now };
  const words = input(now.text);
  const address = input(now.kind === "address" ? now.address : "");
  const place = input(now.kind === "page" ? now.address : "");
  const [newTabLabel, newTab] = checkbox(text("link.newTab"), now.newTab);
  const pane = make("div", "link-pane");
  const chosen = make("p", "help");
  const targets: Partial<Record<Link["kind"], Pick<Link, "target" | "item">>> = { [now.kind]: now };
  const describe = () => {
    const item = targets[link.kind]?.item;
    chosen.textContent = item ? text("link.leadsTo", item.label) : "";
    words.placeholder = item?.label ?? "";
  };
  const choose = (item: Item) => {
    targets[link.kind] = { target: item.id, item };
    describe();
  };
  const submit = (): Link => {
    const { target = "", item } = targets[link.kind] ?? {};
    const typed = link.kind === "address" ? completed(address.value.trim()) : place.value.trim().replace(/^#/, "");
    if (link.kind === "address" ? !typed : !target)
      throw lacking(link.kind === "address" ? "link.noAddress" : "picker.chooseOne");
    return {
      kind: link.kind,
      target,
      item,
      address: link.kind === "file" ? "" : typed,
      text: words.value.trim(),
      newTab: newTab.checked,
    };
  };
  const confirm = () => opened.close(submit());
  const show = (kind: string) => {
    link.kind = KINDS.find((each) => each === kind) ?? "page";
    if (kind === "address") fill(pane, labelled(text("link.address"), address, text("link.addressHelp")));
    else if (kind === "file")
      fill(pane, new MediaShelf({ scope: "FILES" }, targets.file?.item, choose, confirm).element, chosen);
    else
      fill(
        pane,
        itemTree({
          shelf: { scope: "PAGES" },
          chosen: targets.page?.target,
          choose: ({ item }) => choose(item),
          confirm,
        }),
        chosen,
      );
    describe();
    pane.querySelector("input")?.focus();
  };
  show(now.kind);
  address.autofocus = true;
  const kinds = segments(
    text("link.kind"),
    KINDS.map((value) => ({ value, label: text(`link.kind.${value}`) })),
    now.kind,
    show,
  );
  const more = make(
    "details",
    "more",
    make("summary", "", text("link.more")),
    newTabLabel,
    labelled(text("link.place"), place),
  );
  more.open = now.newTab || place.value !== "";
  const opened = dialog<Link | null>({
    title,
    anchor,
    className: "link-picker",
    body: [kinds, pane, labelled(text("link.text"), words), more],
    confirm: text("link.use"),
    extras: (close) => [
      Boolean(now.target || now.address) && button(text("picker.remove"), () => close(null), "quiet"),
    ],
    submit,
  });
  return opened.answer;
}

export async function pickLinkValue(field: Field, anchor?: Box): Promise<Picked | undefined> {
  const given = field.attributes ?? {};
  const type = given.linktype?.toLowerCase() ?? "internal";
  const item = field.targets[0];
  const kind = type === "internal" ? "page" : type === "media" ? "file" : "address";
  const anchored = type === "anchor" ? `#${(given.anchor || (given.url ?? "")).replace(/^#/, "")}` : given.url;
  const now: Link = {
    kind,
    target: item?.id ?? idIn(given.id ?? ""),
    item,
    address: (kind === "address" ? anchored : given.anchor) ?? "",
    text: given.text ?? "",
    newTab: /_blank|New Browser/i.test(given.target ?? ""),
  };
  const link = await pickLink(field.title, now, anchor);
  if (!link) return link === null ? { value: "", targets: [] } : undefined;
  const isAddress = link.kind === "address";
  const external = link.address.startsWith("mailto:") ? "mailto" : link.address.startsWith("#") ? "anchor" : "external";
  const value = element("link", {
    ...given,
    querystring: link.target === now.target ? given.querystring : "",
    linktype: isAddress ? external : link.kind === "file" ? "media" : "internal",
    id: isAddress ? "" : braced(link.target),
    url: isAddress ? link.address : "",
    anchor: link.kind === "page" ? link.address : "",
    text: link.text,
    target: link.newTab ? "_blank" : "",
  });
  return { value, targets: link.item && !isAddress ? [link.item] : [] };
}
