import { make, set } from "../../dom";
import { text } from "../../texts";
import { byId } from "../page";
import { Failure } from "../requests";
import { button, iconButton, link } from "./parts";

const TOAST_MS = 8_000;

interface Content {
  body?: HTMLElement[];
  actions?: HTMLElement[];
  closable?: boolean;
}

let toastTimer: number | undefined;

/** Shows a card above the canvas, in place of the one with the same id. */
export function showNotice(id: string, tone: "live" | "warn" | "danger", heading: string, content: Content): void {
  const notice = set(make("section", `notice ${tone}`, make("h2", "", heading), ...(content.body ?? [])), { id });
  if (content.actions?.length) notice.append(make("div", "choices", ...content.actions));
  if (content.closable)
    notice.append(
      make(
        "div",
        "notice-close",
        iconButton("pi-times", text("close"), () => hideNotice(id)),
      ),
    );
  const old = document.getElementById(id);
  // A button that is replaced between press and release gets no click.
  if (old?.isEqualNode(notice)) return;
  if (old) old.replaceWith(notice);
  else byId("notices").append(notice);
}

export function hideNotice(id: string): void {
  document.getElementById(id)?.remove();
}

export function complain(heading: string, error: unknown): void {
  const failure = Failure.of(error);
  showNotice("complaint", "danger", heading, {
    body: [make("p", "", failure.message)],
    actions: failure.signedOut ? [link(text("save.signIn"), "/pando/login")] : [],
    closable: true,
  });
}

/** Says for a few seconds what has just been done, with what can be done about it. */
export function announce(words: string, actions: Record<string, () => void> = {}): void {
  const toast = byId("toast");
  const hide = () => toast.replaceChildren();
  const buttons = Object.entries(actions).map(([label, run]) =>
    button(
      label,
      () => {
        hide();
        run();
      },
      "quiet",
    ),
  );
  toast.replaceChildren(make("div", "toast", make("span", "", words), ...buttons));
  clearTimeout(toastTimer);
  const expire = () =>
    toast.matches(":has(:hover), :focus-within") ? (toastTimer = setTimeout(expire, TOAST_MS)) : hide();
  toastTimer = setTimeout(expire, buttons.length > 0 ? TOAST_MS : TOAST_MS / 2);
}

/** For screen readers only. */
export function speak(words: string): void {
  byId("spoken").textContent = words;
}
