/** Draws the tree, and keeps it in step with the open item. */
import { make, set } from "../../dom";
import { byId } from "../../shell/page";
import { on, store, subject } from "../../shell/store";
import { complain } from "../../shell/ui/notices";
import { icon } from "../../shell/ui/parts";
import { text } from "../../texts";
import { ICONS, inLibrary, LIBRARY, openForm, ROOT, theForm, type Ref } from "../open-item";
import { arrange } from "../parts";
import { route } from "../route";
import { branches, expand, extend, relist, TOP, type TreeNode } from "./branches";
import { doubtMarks, drawLegend, learnMarks, markSignature, marksOf } from "./marks";

/** Lets the item that is being opened go first. */
const MARKS_PAUSE_MS = 200;

export interface Line {
  node: TreeNode;
  parent: string;
  element: HTMLElement;
}

/** The items that show, from the top down. */
export const lines: Line[] = [];

/** What commands act on, if it is more than the open item. */
export const picked = new Map<string, Ref>();

const drawn = new Map<string, { says: string; element: HTMLElement }>();
let timer: number | undefined;

export function chosenItems(): Ref[] {
  return topsOf(picked.size > 0 ? [...picked.values()] : [theForm().item]);
}

/** What lies below another goes along with that. */
export function topsOf(all: Ref[]): Ref[] {
  return all.filter(({ path }) => !all.some((other) => path.startsWith(`${other.path}/`)));
}

function kept(key: string, says: unknown, build: () => HTMLElement): HTMLElement {
  const [known, signature] = [drawn.get(key), JSON.stringify(says)];
  const element = known?.says === signature ? known.element : build();
  drawn.set(key, { says: signature, element });
  return element;
}

function rowOf(node: TreeNode, level: number): HTMLElement {
  const { id, label } = node.item;
  const row = kept(id, [node, level], () =>
    set(
      make(
        "div",
        "node",
        make("span", "twist", node.opens && icon("pi-chevron-right")),
        icon(ICONS[node.sort]),
        make("span", "cut", label),
        make("span", "node-marks"),
      ),
      {
        role: "treeitem",
        "aria-level": String(level),
        "data-item": id,
        draggable: true,
        style: `--level: ${level}`,
      },
    ),
  );
  const marks = row.lastElementChild;
  if (marks)
    arrange(marks, [kept(`${id} marks`, [node.linked, markSignature(id)], () => make("span", "", ...marksOf(node)))]);
  const isOpen =
    route.view !== "bin" && id === (inLibrary && openForm()?.file ? openForm()?.trail.at(-1)?.id : store.page?.id);
  return set(row, {
    "aria-expanded": node.opens ? branches.has(id) : undefined,
    "aria-current": isOpen,
    "aria-selected": picked.size > 0 ? picked.has(id) : isOpen,
  });
}

function moreRow(parent: string, level: number, count: number, earlier: boolean): HTMLElement {
  return kept(`${parent} ${String(earlier)}`, [count, level], () => {
    const words = text(earlier ? "tree.earlier" : "tree.more", count.toLocaleString("en"));
    const row = set(make("div", "node more-nodes", make("span", "twist"), icon("pi-ellipsis-h"), words), {
      role: "treeitem",
      "aria-level": String(level),
      style: `--level: ${level}`,
    });
    row.addEventListener("click", () => void redrawAfter(extend(parent, earlier)));
    return row;
  });
}

function below(parent: string, level: number): HTMLElement[] {
  const { rows = [], offset = 0, total = 0 } = branches.get(parent) ?? {};
  const rest = total - offset - rows.length;
  return [
    ...(offset > 0 ? [moreRow(parent, level, offset, true)] : []),
    ...rows.flatMap((node) => withChildren(node, parent, level)),
    ...(rest > 0 ? [moreRow(parent, level, rest, false)] : []),
  ];
}

function withChildren(node: TreeNode, parent: string, level: number): HTMLElement[] {
  const element = rowOf(node, level);
  lines.push({ node, parent, element });
  return [element, ...below(node.item.id, level + 1)];
}

export function drawTree(): void {
  const tree = byId("tree");
  const focused = tree.querySelector<HTMLElement>(":focus");
  const library: TreeNode = {
    item: { id: LIBRARY, label: text("media.library"), path: "/media library" },
    sort: "MEDIA_FOLDER",
    opens: true,
    linked: false,
  };
  lines.length = 0;
  const rows = inLibrary ? withChildren(library, ROOT, 1) : below(TOP, 1);
  const at = focused ? Array.from(tree.children).indexOf(focused) : -1;
  arrange(tree, rows);
  const stop =
    (focused?.isConnected
      ? focused
      : (rows.find((row) => row.dataset.item && row.dataset.item === focused?.dataset.item) ?? rows[at])) ??
    rows.find((row) => row.ariaCurrent === "true") ??
    rows[0];
  for (const row of rows) row.tabIndex = row === stop ? 0 : -1;
  if (focused && !focused.isConnected) stop?.focus();
  for (const [key, { element }] of drawn) if (!element.isConnected) drawn.delete(key);
  byId("bin").ariaCurrent = String(route.view === "bin");
  clearTimeout(timer);
  // Without an answer the marks stay as they were, until the next change.
  timer = setTimeout(
    () =>
      void learnMarks(lines.map(({ node }) => node.item.id)).then(
        (learnt) => learnt && drawTree(),
        () => undefined,
      ),
    MARKS_PAUSE_MS,
  );
}

export async function redrawAfter(work: Promise<unknown>): Promise<void> {
  await work.catch((error: unknown) => complain(text("tree.failed"), error));
  drawTree();
}

export function toggle(id: string): void {
  if (branches.delete(id)) drawTree();
  else void redrawAfter(expand(id));
}

/** Opens the branches down to the open item, and that too. */
async function reveal(): Promise<void> {
  const form = openForm();
  const path = form ? [...form.trail, ...(inLibrary && form.file ? [] : [form.item])].map(({ id }) => id) : [];
  const down = [TOP, ...path.filter((id) => id !== TOP)];
  const opens = (id: string) =>
    id !== form?.item.id || id === TOP || form.sort === "FOLDER" || (form.sort === "MEDIA_FOLDER" && inLibrary);
  await redrawAfter(Promise.all(down.map(async (id, at) => opens(id) && expand(id, down[at + 1]))));
  byId("tree").querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
}

async function refreshTree(): Promise<void> {
  doubtMarks();
  await relist();
  await reveal();
}

export function watchTree(): void {
  let language = "";
  on("page", () => {
    picked.clear();
    drawTree();
    void (language && language !== subject().language ? refreshTree() : reveal());
    language = subject().language;
  });
  on("view", drawTree);
  on("written", (_, item) => {
    const line = lines.find(({ node }) => node.item.id === item);
    if (!item) picked.clear();
    if (!item || (line && line.node.item.label !== openForm()?.item.label)) void refreshTree();
  });
  for (const event of ["status", "review"] as const)
    on(event, () => {
      doubtMarks(subject().page);
      drawTree();
    });
  // Others may have changed it meanwhile.
  document.addEventListener("visibilitychange", () => document.hidden || void refreshTree());
  drawLegend();
}
