// Runs first in each document. A span ends when the frame that shows its result has been laid out and painted.
if (window === top) {
  const shell = (selector) => document.querySelector(selector);
  const now = () => performance.timeOrigin + performance.now();

  /** A message that is posted within a frame is heard after that frame. */
  const painted = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(now());
      port2.postMessage("");
    });

  /** Asks once in each frame, after the callbacks that the view has already asked for. */
  const shown = async (view, condition) => {
    let frames = 0;
    do {
      await new Promise((resolve) => view.requestAnimationFrame(resolve));
      frames++;
    } while (!condition());
    return { at: await painted(), frames };
  };

  window.stopwatch = {
    loaded: new Promise((resolve) => addEventListener("load", () => setTimeout(resolve))).then(
      () => performance.getEntriesByType("navigation")[0].loadEventEnd,
    ),

    editable: new Promise((resolve) => {
      if (location.pathname !== "/pando/edit") return;
      new MutationObserver(() => shell("#page-frame[data-editable=true]") && resolve()).observe(document, {
        subtree: true,
        attributeFilter: ["data-editable"],
      });
    })
      .then(() => shown(window, () => true))
      .then(({ at }) => at - performance.timeOrigin),

    /** The driver scrolls and points in no time. Drawing that is no part of the gesture that follows. */
    async atRest() {
      for (let calm = 0, last = now(); calm < 10; last = now()) {
        await new Promise(requestAnimationFrame);
        calm = now() - last < 20 ? calm + 1 : 0;
      }
    },

    /** Times from the next event such as "click" or "keydown Enter", in the shell or the page, to each goal. */
    arm(trigger, goalNames) {
      const [type, key] = trigger.split(" ");
      const page = shell("#page-frame").contentWindow;
      const order = () =>
        Array.from(page.document.querySelectorAll("main > [data-pando-component]"), (it) => it.dataset.pandoComponent);
      const chrome = (selector) => page.document.querySelector("[data-pando-overlay]").shadowRoot.querySelector(selector);
      const panel = () => shell("#component-panel .source-link")?.textContent;
      const saved = () => shell("#save-state").dataset.state === "saved";
      const before = { order: order(), panel: panel(), item: chrome(".stack .item")?.textContent };
      const goals = {
        chromes: () => chrome(".toolbar") && ![undefined, before.item].includes(chrome(".stack .item")?.textContent),
        panel: () => ![undefined, before.panel].includes(panel()),
        gallery: () => shell(".gallery .option"),
        inserted: () => order().length === before.order.length + 1 && saved(),
        removed: () => order().length === before.order.length - 1 && saved(),
        reordered: () => String(order()) !== String(before.order),
        moved: () => goals.reordered() && saved(),
        saved,
      };
      const started = new AbortController();
      this.spans = new Promise((resolve, reject) => {
        const start = (view) => (event) => {
          if (event.key !== key) return;
          started.abort();
          const from = view.performance.timeOrigin + event.timeStamp;
          const early = goalNames.find((name) => goals[name]());
          if (early) reject(new Error(`The goal "${early}" was reached before the ${type}.`));
          const spans = goalNames.map((name) => shown(page, goals[name]));
          resolve(Promise.all(spans).then((all) => all.map(({ at, frames }) => [at - from, frames])));
        };
        for (const view of [window, page])
          view.addEventListener(type, start(view), { capture: true, signal: started.signal });
      });
    },
  };
}
