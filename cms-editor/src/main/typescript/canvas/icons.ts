import { set } from "../dom";

/** Strokes on a grid of 16. The page can't load the shell's icon font. */
const PATHS = {
  move: "M8 1.5v13M1.5 8h13M6 3.5l2-2 2 2M6 12.5l2 2 2-2M3.5 6l-2 2 2 2M12.5 6l2 2-2 2",
  up: "M8 14V2M3 7l5-5 5 5",
  down: "M8 2v12M3 9l5 5 5-5",
  duplicate: "M5.5 5.5h8v8.5h-8zM2.5 11V2h8",
  remove: "M2 4.5h12M5.5 4.5V2h5v2.5M3.5 4.5l.5 9.5h8l.5-9.5M6.5 7.5v4M9.5 7.5v4",
  menu: "M2.5 8h.6M7.7 8h.6M12.9 8h.6",
  plus: "M8 3v10M3 8h10",
  lock: "M3 7.5h10V14H3zM5 7.5V5a3 3 0 0 1 6 0v2.5",
  linked: "M2 2h8.5v8.5H2zM13.5 5.5V14h-8",
  warning: "M8 2l6.5 12h-13zM8 6.5v3.3M8 11.8v.2",
  hidden: "M1.5 8c3-5.5 10-5.5 13 0-3 5.5-10 5.5-13 0zM2.5 2.5l11 11",
  crop: "M4 1.5V12h10.5M1.5 4H12v10.5",
  edit: "M2.5 13.5l.7-3.2 8-8 2.5 2.5-8 8z",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const space = "http://www.w3.org/2000/svg";
  const picture = set(document.createElementNS(space, "svg"), {
    viewBox: "0 0 16 16",
    "aria-hidden": true,
    "data-icon": name,
  });
  picture.append(set(document.createElementNS(space, "path"), { d: PATHS[name] }));
  return picture;
}
