/** Edits an Image With Overlay. It imports nothing, since it shows what an extension's script gets and needs. */

interface EditedField {
  value: string;
  /** The addresses of the pictures that the value links to, by their ids. */
  pictures: Record<string, string>;
  change(value: string): void;
  pickPicture(): Promise<{ id: string; address: string } | undefined>;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function create<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]>,
  style = "",
): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(tag), properties);
  made.style.cssText = style;
  return made;
}

export function open(element: HTMLElement, field: EditedField): void {
  const [picture = "", overlay = "", left = "0.05", top = "0.05", wide = "0.25"] = field.value
    ? field.value.split("|")
    : [];
  const now = { picture, overlay, x: Number(left), y: Number(top), width: Number(wide) };
  const images = {
    picture: create(
      "img",
      { alt: "", draggable: false },
      "display: block; max-width: 100%; min-width: 240px; max-height: 52vh",
    ),
    overlay: create(
      "img",
      { alt: "The overlay. Drag it, or use the arrow keys.", draggable: false, tabIndex: 0 },
      "position: absolute; cursor: move; touch-action: none",
    ),
  };
  const stage = create("div", {}, "position: relative; width: fit-content; margin: 12px auto 0; overflow: hidden");
  const size = create(
    "input",
    { type: "range", min: "0.05", max: "1", step: "0.01", value: wide, ariaLabel: "The overlay’s width" },
    "margin-left: auto",
  );

  function show(): void {
    Object.assign(images.overlay.style, {
      left: `${now.x * 100}%`,
      top: `${now.y * 100}%`,
      width: `${now.width * 100}%`,
    });
    stage.hidden = !now.picture;
    images.overlay.hidden = size.hidden = !now.overlay;
  }

  function change(x = now.x, y = now.y): void {
    const within = (share: number, most: number) => Number(Math.max(0, Math.min(share, most)).toFixed(4));
    now.x = within(x, 1 - now.width);
    now.y = within(y, 1 - images.overlay.height / (images.picture.height || 1));
    show();
    field.change(now.picture && [now.picture, now.overlay, now.x, now.y, now.width].join("|"));
  }

  const choosers = (["picture", "overlay"] as const).map((part) => {
    const chooser = create("button", { type: "button", className: "button", textContent: `Choose the ${part}…` });
    const address = field.pictures[now[part].replace(/[{}]/g, "").toLowerCase()];
    if (address) images[part].src = address;
    chooser.addEventListener(
      "click",
      () =>
        void field.pickPicture().then(async (chosen) => {
          if (!chosen) return;
          now[part] = `{${chosen.id.toUpperCase()}}`;
          images[part].src = chosen.address;
          show();
          await images[part].decode().finally(change);
        }),
    );
    return chooser;
  });

  images.overlay.addEventListener("pointerdown", (start) => {
    const { x, y } = now;
    images.overlay.setPointerCapture(start.pointerId);
    images.overlay.onpointermove = (at) =>
      change(
        x + (at.clientX - start.clientX) / stage.clientWidth,
        y + (at.clientY - start.clientY) / stage.clientHeight,
      );
    images.overlay.onlostpointercapture = () => (images.overlay.onpointermove = null);
  });
  images.overlay.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    change(now.x + arrow[0] / 100, now.y + arrow[1] / 100);
  });
  size.addEventListener("input", () => {
    now.width = size.valueAsNumber;
    change();
  });

  const tools = create("div", {}, "display: flex; gap: 8px");
  tools.append(...choosers, size);
  stage.append(images.picture, images.overlay);
  element.append(tools, stage);
  show();
}
