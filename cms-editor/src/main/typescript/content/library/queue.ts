/** Uploads files one after the other, and shows how far each has come. It goes on while the author looks at other items. */
import { make, set } from "../../dom";
import { byId, newId } from "../../shell/page";
import { upload } from "../../shell/pickers/uploading";
import { Failure } from "../../shell/requests";
import { remember } from "../../shell/saving/steps";
import { subject } from "../../shell/store";
import { dialog } from "../../shell/ui/dialog";
import { iconButton } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { changedBy } from "../open-item";
import { kinds } from "../parts";

export interface Arrival {
  file: File;
  /** The folders that it lay in, as in "Spring/Lake". */
  folder: string;
}

/** What operating systems put into folders. */
const LITTER = /^(\..*|Thumbs\.db|desktop\.ini)$/i;

const rows = make("div", "upload-rows");
const heading = set(make("h2", ""), { "aria-live": "polite" });
const tally = { all: 0, done: 0, refused: 0, replacing: false };
let stopper = new AbortController();
let lane: Promise<unknown> = Promise.resolve();

const panel = set(
  make(
    "section",
    "notice uploads",
    heading,
    rows,
    make(
      "div",
      "notice-close",
      iconButton("pi-times", text("upload.close"), () => {
        stopper.abort();
        stopper = new AbortController();
        panel.remove();
      }),
    ),
  ),
  { id: "uploads" },
);

const busy = () => tally.done + tally.refused < tally.all;

function count(): void {
  panel.className = `notice uploads ${tally.refused > 0 ? "warn" : "live"}`;
  heading.textContent = busy()
    ? text("upload.working", tally.done + tally.refused + 1, tally.all)
    : tally.done === 0
      ? text("upload.none")
      : tally.replacing
        ? text("replace.done")
        : [counted("upload.done", tally.done), tally.refused > 0 && counted("upload.refused", tally.refused)]
            .filter(Boolean)
            .join(" ");
}

/** Files that come at once are one step to undo. */
export function enqueue(arrivals: Arrival[], about: Record<string, string>): void {
  if (!busy()) {
    Object.assign(tally, { all: 0, done: 0, refused: 0 });
    rows.replaceChildren();
  }
  const [{ signal }, visit, page] = [stopper, newId(), subject().page];
  const wanted = arrivals.filter(({ file }) => !LITTER.test(file.name));
  tally.replacing = tally.all === 0 && "replace" in about;
  tally.all += wanted.length;
  byId("notices").append(panel);
  count();
  for (const { file, folder } of wanted)
    lane = lane.then(async () => {
      const bar = set(make("progress", ""), { value: "0", "aria-label": file.name });
      const row = make("div", "lines", make("span", "cut", file.name), bar);
      rows.prepend(row);
      try {
        const { step, twins, files } = await upload(file, { ...about, folder }, (share) => (bar.value = share), signal);
        remember(page, text("upload.step"), step, visit);
        tally.all += files - 1;
        tally.done += files;
        if (twins[0]) bar.replaceWith(make("p", "finding", text("upload.twin", twins[0].path)));
        else row.remove();
      } catch (error) {
        tally.refused++;
        bar.replaceWith(make("span", "finding danger", Failure.of(error).message));
      }
      count();
    });
  // If this fails, the next change brings the news.
  lane = lane.then(() => changedBy(0, "")).catch(() => undefined);
}

/** A zip is unpacked, if the author says so. */
export async function addFiles(arrivals: Arrival[], parent: string): Promise<void> {
  const zips = arrivals.filter(({ file }) => /\.zip$/i.test(file.name));
  let way = "unpack";
  const asking = () =>
    dialog({
      title: zips.map(({ file }) => file.name).join(", "),
      body: [kinds("upload.zip", ["unpack", "keep"], way, (value) => (way = value))],
      confirm: text("media.upload"),
      submit: () => true,
    }).answer;
  if (zips.length > 0 && !(await asking())) return;
  const others = arrivals.filter((each) => way === "keep" || !zips.includes(each));
  if (others.length > 0) enqueue(others, { parent });
  if (others.length < arrivals.length) enqueue(zips, { parent, unpack: "1" });
}

export function arrivalsOf(files: File[]): Arrival[] {
  return files.map((file) => ({ file, folder: file.webkitRelativePath.replace(/\/?[^/]*$/, "") }));
}

/** Goes into the folders that were dropped too. */
export async function dropped(transfer: DataTransfer): Promise<Arrival[]> {
  async function within(entry: FileSystemEntry): Promise<Arrival[]> {
    if (entry.isFile)
      return [
        {
          file: await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
          folder: entry.fullPath.replace(/\/?[^/]*$/, ""),
        },
      ];
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    const found: Arrival[] = [];
    // A browser gives a folder's entries a hundred at a time.
    for (let some = await next(); some.length > 0; some = await next())
      found.push(...(await Promise.all(some.filter(({ name }) => !LITTER.test(name)).map(within))).flat());
    return found;
  }
  const entries = Array.from(transfer.items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  return entries.length > 0 ? (await Promise.all(entries.map(within))).flat() : arrivalsOf(Array.from(transfer.files));
}

window.addEventListener("beforeunload", (event) => busy() && event.preventDefault());
