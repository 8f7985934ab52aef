/** The media library, folder by folder, with a search and uploads. */
import { fill, make, set } from "../../dom";
import type { Item } from "../../page-model";
import { text } from "../../texts";
import { Failure } from "../requests";
import { lacking } from "../ui/dialog";
import { button, empty, icon, picture, searchBox } from "../ui/parts";
import { afterPause, browse, type Entry, type Shelf } from "./browsing";
import { upload } from "./uploading";

export class MediaShelf {
  readonly element: HTMLElement;
  private readonly grid = make("div", "media-grid");
  private readonly path = make("div", "media-path");
  private readonly status = set(make("p", "help"), { role: "status" });
  private readonly file = set(make("input", ""), { type: "file", hidden: "" });
  private readonly uploading = button([icon("pi-upload"), text("media.upload")], () => this.file.click());
  private trail: Entry[] = [];
  private asked = 0;

  constructor(
    private readonly shelf: Shelf,
    private chosen: Item | undefined,
    private readonly choose: (item: Item) => void,
    private readonly confirm: () => void,
  ) {
    const [search] = searchBox(
      text("media.search"),
      afterPause((words) => void this.show(words)),
    );
    this.element = make(
      "div",
      "media-shelf",
      make("div", "media-top", search, this.uploading, this.file),
      this.path,
      this.grid,
      this.status,
    );
    if (shelf.scope === "PICTURES") this.file.accept = "image/*";
    this.file.addEventListener("change", () => void this.upload(this.file.files?.[0]));
    this.element.addEventListener("dragover", (event) => event.preventDefault());
    this.element.addEventListener("drop", (event) => {
      event.preventDefault();
      void this.upload(event.dataTransfer?.files[0]);
    });
    this.start().catch((error: unknown) => fill(this.grid, empty(Failure.of(error).message)));
  }

  /** Opens where the present choice lies, or else in the folder that is named like the site. */
  private async start(): Promise<void> {
    const site = document.querySelector("#site-switch .cut")?.textContent ?? "";
    this.trail = (await browse(this.shelf)).entries.slice(0, 1);
    for (const name of this.chosen?.path.split("/").slice(2, -1) ?? [site]) {
      const { entries } = await browse(this.shelf, { under: this.trail.at(-1)?.item.id });
      const folder = entries.find(({ item }) => item.name.toLowerCase() === name.toLowerCase());
      if (!folder) break;
      this.trail.push(folder);
    }
    await this.show();
  }

  private async show(search = "", offset = 0): Promise<void> {
    const turn = ++this.asked;
    const folder = this.trail.at(-1);
    this.uploading.disabled = !folder?.takesUploads;
    this.uploading.title = folder?.takesUploads ? "" : text("media.closed");
    const crumb = ({ item }: Entry, depth: number) =>
      button(
        depth === 0 ? text("media.library") : item.label,
        () => this.open(this.trail.slice(0, depth + 1)),
        "quiet",
      );
    fill(this.path, ...(search ? [] : this.trail.map(crumb)));
    try {
      const { entries, total } = await browse(this.shelf, { under: folder?.item.id ?? "", search, offset });
      if (turn !== this.asked) return;
      if (offset === 0) fill(this.grid, total === 0 && empty(text(search ? "picker.noHits" : "media.empty")));
      this.grid.querySelector(".link")?.remove();
      this.grid.append(...entries.map((entry) => this.tile(entry)));
      if (offset + entries.length < total)
        this.grid.append(
          button(text("picker.more"), () => void this.show(search, offset + entries.length), "quiet link"),
        );
      this.grid.querySelector("[aria-pressed=true]")?.scrollIntoView({ block: "nearest" });
    } catch (error) {
      fill(this.grid, empty(Failure.of(error).message));
    }
  }

  private open(trail: Entry[]): void {
    this.trail = trail;
    void this.show().then(() => this.grid.querySelector("button")?.focus());
  }

  private tile(entry: Entry): HTMLElement {
    const { item, selectable } = entry;
    const look = item.picture
      ? picture(item.thumb, "thumb")
      : make("span", "thumb", icon(selectable ? "pi-file" : "pi-folder"));
    const tile = set(make("button", "media-tile", look, make("span", "cut", item.label)), {
      type: "button",
      title: [item.label, item.detail].filter(Boolean).join(" · "),
      "aria-pressed": selectable ? item.id === this.chosen?.id : undefined,
    });
    tile.addEventListener("click", () => {
      if (!selectable) {
        this.open([...this.trail, entry]);
        return;
      }
      for (const other of this.grid.querySelectorAll("[aria-pressed]")) other.ariaPressed = String(other === tile);
      this.chosen = item;
      this.choose(item);
    });
    tile.addEventListener("dblclick", () => selectable && this.confirm());
    return tile;
  }

  private async upload(file: File | undefined): Promise<void> {
    const folder = this.trail.at(-1);
    if (!file || !folder) return;
    this.status.className = "help";
    this.status.textContent = text("media.uploading", file.name);
    try {
      const { item, twins } = await upload(file, { parent: folder.item.id }, (share) => {
        this.status.textContent = `${text("media.uploading", file.name)} ${Math.round(share * 100)}%`;
      });
      if (this.shelf.scope === "PICTURES" && !item.picture) throw lacking("media.noPicture");
      this.chosen = item;
      this.status.textContent = twins[0] ? text("upload.twin", twins[0].path) : "";
      this.choose(this.chosen);
      await this.show();
    } catch (error) {
      this.status.className = "form-error";
      this.status.textContent = Failure.of(error).message;
    } finally {
      this.file.value = "";
    }
  }
}
