/** Turns a stack of headed panels into tabs. */

interface Tab {
  button: HTMLButtonElement;
  panel: HTMLElement;
}

function tabFor(panel: HTMLElement, index: number): Tab {
  const button = document.createElement("button");
  button.type = "button";
  button.id = `${panel.id}-tab`;
  button.role = "tab";
  button.textContent = panel.querySelector(":scope > .tab-heading")?.textContent ?? String(index + 1);
  button.setAttribute("aria-controls", panel.id);
  panel.role = "tabpanel";
  panel.tabIndex = 0;
  panel.setAttribute("aria-labelledby", button.id);
  return { button, panel };
}

/** Where a key leads from the tab at `index`. Arrows follow the direction of the text. */
function destination(key: string, index: number, list: HTMLElement): number | undefined {
  const count = list.childElementCount;
  const right = list.matches(":dir(rtl)") ? -1 : 1;
  const moves: Record<string, number> = { ArrowRight: index + right, ArrowLeft: index - right, Home: 0, End: -1 };
  const move = moves[key];
  return move === undefined ? undefined : (move + count) % count;
}

function enhance(list: HTMLElement): void {
  const tabs = [...(list.nextElementSibling?.querySelectorAll<HTMLElement>(":scope > .tab") ?? [])].map(tabFor);
  if (!tabs[0]) return;

  const select = (chosen: Tab) => {
    for (const tab of tabs) {
      tab.button.ariaSelected = String(tab === chosen);
      tab.button.tabIndex = tab === chosen ? 0 : -1;
      tab.panel.hidden = tab !== chosen;
    }
  };
  const revealTarget = () => {
    const target = [...document.querySelectorAll("[id]")].find(({ id }) => `#${encodeURI(id)}` === location.hash);
    const holder = tabs.find((tab) => tab.panel.contains(target ?? null));
    if (!holder) return;
    select(holder);
    target?.scrollIntoView();
  };

  tabs.forEach((tab, index) => {
    tab.button.addEventListener("click", () => select(tab));
    tab.button.addEventListener("keydown", (event) => {
      const next = tabs[destination(event.key, index, list) ?? -1];
      if (!next || event.altKey || event.metaKey) return;
      event.preventDefault();
      select(next);
      next.button.focus();
    });
    list.append(tab.button);
  });
  list.hidden = false;
  select(tabs[0]);
  revealTarget();
  window.addEventListener("hashchange", revealTarget);
}

document.querySelectorAll<HTMLElement>(".tab-list").forEach(enhance);

// Tells the page editor that it need not load the page again.
document.addEventListener("pando:inserted", (event) => {
  if (!(event.target instanceof Element && event.target.matches(".tabs"))) return;
  event.target.querySelectorAll<HTMLElement>(".tab-list").forEach(enhance);
  event.preventDefault();
});
