/** Suggests pages below a search box as a visitor types. Without it the form still leads to the results. */

const PAUSE_MS = 150;
const SUGGESTED = 6;

interface Hit {
  url: string;
  title: string;
}

let waiting: number | undefined;

function partsOf(target: EventTarget | null) {
  const form = target instanceof HTMLInputElement ? target.closest<HTMLElement>(".search-box") : null;
  const list = form?.querySelector("ul");
  return form && list ? { form, list, box: target as HTMLInputElement } : undefined;
}

function offer(box: HTMLInputElement, list: HTMLElement, hits: Hit[]): void {
  list.replaceChildren(
    ...hits.slice(0, SUGGESTED).map(({ url, title }, index) => {
      const option = document.createElement("li");
      Object.assign(option, { id: `${list.id}-${index}`, role: "option", dir: "auto", textContent: title });
      // On the press, since the box's loss of the focus would close the list before a click.
      option.addEventListener("pointerdown", (event) => event.preventDefault());
      option.addEventListener("click", () => location.assign(url));
      return option;
    }),
  );
  list.hidden = hits.length === 0;
  Object.assign(box, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: String(!list.hidden) });
  box.setAttribute("aria-controls", list.id);
  box.removeAttribute("aria-activedescendant");
}

async function suggestionsFor(address: string, words: string): Promise<Hit[]> {
  const answer = await fetch(`${address}&suggest=true&q=${encodeURIComponent(words)}`);
  return answer.ok ? ((await answer.json()) as { hits: Hit[] }).hits : [];
}

document.addEventListener("input", (event) => {
  const parts = partsOf(event.target);
  if (!parts) return;
  const { form, list, box } = parts;
  const words = box.value;
  const show = (hits: Hit[]) => box.value === words && box.matches(":focus") && offer(box, list, hits);
  clearTimeout(waiting);
  waiting = setTimeout(
    () => void suggestionsFor(form.dataset.suggestions ?? "", words).then(show, () => show([])),
    PAUSE_MS,
  );
});

document.addEventListener("focusout", (event) => {
  const parts = partsOf(event.target);
  if (parts) offer(parts.box, parts.list, []);
});

document.addEventListener("keydown", (event) => {
  const parts = partsOf(event.target);
  if (!parts || parts.list.hidden || event.isComposing) return;
  const { list, box } = parts;
  const options = [...list.querySelectorAll("li")];
  const at = options.findIndex((option) => option.ariaSelected === "true");
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    // One place in the round is the box itself.
    const next = options[(at + step + options.length + 1) % (options.length + 1)];
    for (const option of options) option.ariaSelected = String(option === next);
    box.setAttribute("aria-activedescendant", next?.id ?? "");
  } else if (event.key === "Escape") offer(box, list, []);
  else if (event.key === "Enter" && at >= 0) options[at]?.click();
  else return;
  event.preventDefault();
});

// Tells the page editor that it need not load the page again.
document.addEventListener("pando:inserted", (event) => {
  if (event.target instanceof Element && event.target.matches(".search-box")) event.preventDefault();
});

export {};
