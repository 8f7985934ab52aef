/** Dialogs and pickers. They are the browser's own, since they have to stack, and to work without the server's view. */
import { clamp, make, set, type Child } from "../../dom";
import type { Box } from "../../protocol";
import { text } from "../../texts";
import { Failure } from "../requests";
import { button, iconButton } from "./parts";

const MARGIN = 12;

export interface Popup<T> {
  element: HTMLDialogElement;
  close: (value?: T) => void;
  /** Undefined if the author has left without an answer. */
  answer: Promise<T | undefined>;
}

/** With an anchor it stands beside that. A light one is closed by a click outside. */
export function popup<T>(
  label: string,
  className: string,
  content: Child[],
  anchor?: Box,
  light = Boolean(anchor),
): Popup<T> {
  const element = set(make("dialog", `${className} ${anchor ? "anchored" : ""}`, ...content), { "aria-label": label });
  const resizes = new ResizeObserver(() => anchor && place(element, anchor));
  let resolve: (value: T | undefined) => void;
  const answer = new Promise<T | undefined>((given) => (resolve = given));
  const close = (value?: T) => {
    resizes.disconnect();
    element.close();
    element.remove();
    resolve(value);
  };
  element.addEventListener("close", () => close());
  element.addEventListener("pointerdown", (event) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const outside = event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
    if (light && outside && event.target === element) close();
  });
  document.body.append(element);
  element.showModal();
  if (anchor) place(element, anchor);
  resizes.observe(element);
  return { element, close, answer };
}

/** Below the anchor, else above it, else beside it, else over it. */
function place(element: HTMLElement, anchor: Box): void {
  const { offsetWidth: width, offsetHeight: height } = element;
  const [across, down] = [innerWidth - width - MARGIN, innerHeight - height - MARGIN];
  const left = anchor.left <= across ? anchor.left : anchor.right - width;
  const places = [
    [left, anchor.bottom + 6],
    [left, anchor.top - 6 - height],
  ].filter(([, top = 0]) => top >= MARGIN && top <= down);
  const beside = [anchor.right + MARGIN, anchor.left - MARGIN - width].find((x) => x >= MARGIN && x <= across);
  const [x = 0, y = 0] = places[0] ?? [beside ?? (anchor.left + anchor.right - width) / 2, anchor.top - MARGIN];
  element.style.left = `${Math.round(clamp(x, MARGIN, across))}px`;
  element.style.top = `${Math.round(clamp(y, MARGIN, down))}px`;
}

export interface Asking<T> {
  title: string;
  /** A sentence below the title. */
  note?: string;
  body: Child[];
  className?: string;
  anchor?: Box;
  /** What the main button says. Without `submit` there is no other. */
  confirm: string;
  /** Gives the answer. What it throws is shown, and the dialog stays with all that was typed. */
  submit?: () => T | Promise<T>;
  /** Buttons at the start of the last row. */
  extras?: (close: (value?: T) => void) => Child[];
}

export function dialog<T>({
  title,
  note,
  body,
  className = "",
  anchor,
  confirm,
  submit,
  extras,
}: Asking<T>): Popup<T> & { main: HTMLButtonElement } {
  const error = set(make("p", "form-error"), { role: "alert", hidden: "" });
  const main = set(make("button", "button primary", confirm), { type: "submit" });
  const close = (value?: T) => opened.close(value);
  const cancel = submit && button(text("cancel"), () => close());
  const form = make(
    "form",
    "dialog-form",
    make(
      "div",
      "dialog-top",
      note ? make("div", "lines", make("h2", "cut", title), make("p", "", note)) : make("h2", "cut", title),
      iconButton("pi-times", text("close"), () => close()),
    ),
    make("div", "dialog-body", ...body),
    error,
    make("div", "dialog-actions", make("div", "choices", ...(extras?.(close) ?? [])), cancel, main),
  );
  const first = form.querySelector(".dialog-body :is(input:not([type=radio], [type=file]), select, textarea, button)");
  if (!form.querySelector("[autofocus]")) (first ?? main).setAttribute("autofocus", "");
  const opened = popup<T>(title, `dialog ${className}`, [form], anchor, Boolean(anchor) && !submit);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (main.ariaBusy) return;
    main.ariaBusy = "true";
    (async () => close(await submit?.()))()
      .catch((failure: unknown) => {
        error.textContent = Failure.of(failure).message;
        error.hidden = false;
      })
      .finally(() => (main.ariaBusy = null));
  });
  return { ...opened, main };
}

/** For `submit` to throw when something is still to be filled in. */
export function lacking(key: string): Failure {
  return new Failure(422, text(key));
}
