/** Crops, turns and flips a picture, and marks what must stay in view. It only gives numbers: the server does the work. */
import { around, clamp, make, set } from "../../dom";
import type { Field, Item } from "../../page-model";
import { text } from "../../texts";
import { dialog, lacking } from "../ui/dialog";
import { button, iconButton, segments } from "../ui/parts";
import type { Picked } from "./browsing";
import { element } from "./raw-values";
import {
  attributesFor,
  centred,
  mirrored,
  moved,
  retouchingIn,
  spanned,
  turned,
  untouched,
  type Area,
  type Point,
  type Retouching,
} from "./retouching";

const SHAPES = ["1:1", "4:3", "3:2", "16:9"];
const KEY_STEP = 0.01;
const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const CORNERS = ["0 0", "1 0", "0 1", "1 1"];

class Easel {
  readonly element = make("div", "easel");
  readonly size = set(make("span", "help"), { role: "status" });
  /** The width by the height that the crop must have, in pixels, or 0. */
  shape = 0;
  placingFocus = false;
  private readonly box = set(
    make("div", "crop-box", ...CORNERS.map((corner) => set(make("span", "corner"), { "data-corner": corner }))),
    {
      tabindex: "0",
      role: "group",
      "aria-label": text("retouch.keys"),
    },
  );
  private readonly dot = make("span", "focus-dot");

  constructor(
    private readonly image: HTMLImageElement,
    public now: Retouching,
  ) {
    this.element.append(image, this.box, this.dot);
    this.element.addEventListener("pointerdown", (event) => this.drag(event));
    this.box.addEventListener("keydown", (event) => this.press(event));
    this.show(now);
  }

  private get sides(): Point {
    const { naturalWidth, naturalHeight } = this.image;
    return this.now.rotate % 180 ? [naturalHeight, naturalWidth] : [naturalWidth, naturalHeight];
  }

  get shapeInShares(): number {
    return (this.shape * this.sides[1]) / this.sides[0];
  }

  show(now: Retouching): void {
    this.now = now;
    const [[wide, high], [x, y, width, height]] = [this.sides, now.crop];
    const percent = (share = 0) => `${share * 100}%`;
    this.element.style.setProperty("--shape", String(wide / high));
    Object.assign(this.image.style, {
      width: percent(this.image.naturalWidth / wide),
      transform: `translate(-50%, -50%) rotate(${now.rotate}deg) scaleX(${now.flip ? -1 : 1})`,
    });
    Object.assign(this.box.style, {
      left: percent(x),
      top: percent(y),
      width: percent(width),
      height: percent(height),
    });
    Object.assign(this.dot.style, { left: percent(now.focus?.[0]), top: percent(now.focus?.[1]) });
    this.dot.hidden = !now.focus;
    this.size.textContent = `${Math.round(wide * width)} × ${Math.round(high * height)}`;
  }

  private pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return [clamp((clientX - left) / width, 0, 1), clamp((clientY - top) / height, 0, 1)];
  }

  /** On a corner it resizes, within the crop it moves, and anywhere else it draws a new one. */
  private drag(event: PointerEvent): void {
    const [start, before] = [this.pointOf(event), this.now];
    const [x, y, width, height] = before.crop;
    const corner = around(event, ".corner")?.dataset.corner?.split(" ").map(Number);
    const inside = event.target === this.box && width * height < 1;
    const cropTo = (to: Point): Area => {
      if (corner) return spanned([corner[0] ? x : x + width, corner[1] ? y : y + height], to, this.shapeInShares);
      return inside ? moved(before.crop, [to[0] - start[0], to[1] - start[1]]) : spanned(start, to, this.shapeInShares);
    };
    const follow = (at: PointerEvent) =>
      this.show(
        this.placingFocus ? { ...before, focus: this.pointOf(at) } : { ...before, crop: cropTo(this.pointOf(at)) },
      );
    event.preventDefault();
    this.box.focus();
    if (this.placingFocus) follow(event);
    this.element.setPointerCapture(event.pointerId);
    this.element.onpointermove = follow;
    this.element.onlostpointercapture = () => (this.element.onpointermove = null);
  }

  private press(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const [across, down] = [arrow[0] * KEY_STEP, arrow[1] * KEY_STEP];
    const { crop, focus = [0.5, 0.5] } = this.now;
    const [x, y, width, height] = crop;
    const both = this.shape ? across + down : 0;
    if (this.placingFocus)
      this.show({ ...this.now, focus: [clamp(focus[0] + across, 0, 1), clamp(focus[1] + down, 0, 1)] });
    else if (!event.shiftKey) this.show({ ...this.now, crop: moved(crop, [across, down]) });
    else
      this.show({
        ...this.now,
        crop: spanned([x, y], [x + width + (both || across), y + height + (both || down)], this.shapeInShares),
      });
  }
}

/** What `use` throws is shown, and the dialog stays. */
export async function retouch<T>(
  item: Item,
  now: Retouching,
  note: string,
  use: (edits: Record<string, string>) => T | Promise<T>,
): Promise<T | undefined> {
  if (!item.resizable) throw lacking("retouch.unable");
  const image = set(make("img", ""), { src: item.picture, alt: "", draggable: false });
  await image.decode();
  const easel = new Easel(image, now);
  const hint = make("p", "help");
  const choose = (mode: string) => {
    easel.placingFocus = mode === "focus";
    hint.textContent = text(`retouch.hint.${mode}`);
  };
  const shapes = set(
    make("select", "input", new Option(text("retouch.free"), ""), ...SHAPES.map((shape) => new Option(shape))),
    { "aria-label": text("retouch.shape") },
  );
  shapes.addEventListener("change", () => {
    const [width = 0, height = 1] = shapes.value.split(":").map(Number);
    easel.shape = width / height;
    if (easel.shape) easel.show({ ...easel.now, crop: centred(easel.shapeInShares) });
  });
  const apply = (change: (now: Retouching) => Retouching) => () => {
    [shapes.value, easel.shape] = ["", 0];
    easel.show(change(easel.now));
  };
  choose("crop");
  const modes = [
    { value: "crop", label: text("retouch.short") },
    { value: "focus", label: text("retouch.focus") },
  ];
  const tools = make(
    "div",
    "retouch-tools",
    segments(text("retouch.mode"), modes, "crop", choose),
    shapes,
    iconButton(
      "pi-replay",
      text("retouch.left"),
      apply((it) => turned(turned(turned(it)))),
    ),
    iconButton("pi-refresh", text("retouch.right"), apply(turned)),
    iconButton("pi-arrows-h", text("retouch.mirror"), apply(mirrored)),
    iconButton(
      "pi-arrows-v",
      text("retouch.flip"),
      apply((it) => turned(turned(mirrored(it)))),
    ),
    easel.size,
  );
  return dialog<T>({
    title: item.label,
    note,
    className: "wide retouch",
    body: [tools, make("div", "easel-room", easel.element), hint],
    confirm: text("retouch.use"),
    extras: () => [button(text("retouch.reset"), apply(untouched), "quiet")],
    submit: () => use(attributesFor(easel.now)),
  }).answer;
}

/** The edits go into the field's value, so other uses of the picture stay as they are. */
export async function retouchField({ targets, attributes = {} }: Field): Promise<Picked | undefined> {
  const [item] = targets;
  if (!item) throw lacking("picker.chooseOne");
  return retouch(item, retouchingIn(attributes), text("retouch.here"), (edits) => ({
    // A size that an import has brought would stretch the new shape.
    value: element("image", { ...attributes, width: "", height: "", ...edits }),
    targets,
  }));
}
