/** Adds buttons and a count to a row that the browser already scrolls by touch, wheel and arrow keys. */

/** The numbers, from 1, of the slides whose middles are in view. */
function slidesInView(track: HTMLElement): number[] {
  const view = track.getBoundingClientRect();
  return [...track.children].flatMap((slide, index) => {
    const { left, width } = slide.getBoundingClientRect();
    const middle = left + width / 2;
    return middle > view.left && middle < view.right ? [index + 1] : [];
  });
}

function enhance(controls: HTMLElement): void {
  const track = controls.closest(".carousel")?.querySelector<HTMLElement>(":scope > .carousel-track");
  const position = controls.querySelector(".carousel-position");
  const [previous, next] = controls.querySelectorAll("button");
  if (!track || !position || !previous || !next) return;

  const update = () => {
    const shown = slidesInView(track);
    const [first, last, count] = [shown[0], shown.at(-1), track.childElementCount];
    if (first === undefined || last === undefined) return;
    const text = first === last ? `${first} / ${count}` : `${first}–${last} / ${count}`;
    // Screen readers say it each time that it is set.
    if (position.textContent !== text) position.textContent = text;
    // A button that was really disabled would drop the keyboard's focus.
    previous.ariaDisabled = String(first === 1);
    next.ariaDisabled = String(last === count);
    controls.hidden = shown.length === count;
  };
  // To a slide and not by a distance, or a press while the row still glides would be lost.
  const move = (slides: number) => {
    const [start, goal] = [track.firstElementChild, track.children[(slidesInView(track)[0] ?? 1) - 1 + slides]];
    if (start && goal) track.scrollTo({ left: goal.getBoundingClientRect().left - start.getBoundingClientRect().left });
  };

  previous.addEventListener("click", () => move(-1));
  next.addEventListener("click", () => move(1));
  track.addEventListener("scroll", update);
  // Also runs at once, and when a tab or a dialog that holds the carousel is opened.
  new ResizeObserver(update).observe(track);
}

document.querySelectorAll<HTMLElement>(".carousel-controls").forEach(enhance);

// Tells the page editor that it need not load the page again.
document.addEventListener("pando:inserted", (event) => {
  if (!(event.target instanceof Element && event.target.matches(".carousel"))) return;
  event.target.querySelectorAll<HTMLElement>(".carousel-controls").forEach(enhance);
  event.preventDefault();
});
