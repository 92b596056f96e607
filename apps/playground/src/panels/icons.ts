import { svg } from "../dom.js";

const TWO_SQUARES = "M3 3h12v12H3zM9 9h12v12H9z";

/** On a 24 by 24 grid: the path to stroke, then any path to fill. */
const ICONS: Readonly<Record<string, readonly string[]>> = {
  select: ["M5 4l14 7-6 2-2 6z"],
  free: ["M4 5l8 4 8-5-3 16-12-3z"],
  rectilinear: ["M4 4h8v8h8v8H4z"],
  convex: ["M12 3l9 7-3 10H6L3 10z"],
  undo: ["M8 5L4 9l4 4M4 9h11a5 5 0 010 10h-4"],
  redo: ["M16 5l4 4-4 4M20 9H9a5 5 0 000 10h4"],
  plus: ["M12 5v14M5 12h14"],
  minus: ["M5 12h14"],
  fit: ["M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5"],
  help: ["M8 9a4 4 0 116 3.5c-1.5.8-2 1.5-2 3M12 19.5v.1"],
  open: ["M3 19V5h6l2 3h10v11z"],
  paste: ["M8 5H5v16h14V5h-3M8 3h8v4H8z"],
  link: ["M10 7H8a5 5 0 000 10h2M14 7h2a5 5 0 010 10h-2M8 12h8"],
  copy: ["M9 9h11v11H9zM5 15H4V4h11v1"],
  download: ["M12 4v11M7 11l5 5 5-5M5 20h14"],
  first: ["M6 4h12M12 20V9M7 13l5-5 5 5"],
  remove: ["M7 7l10 10M17 7L7 17"],
  union: [TWO_SQUARES, "M3 3h12v6h6v12H9v-6H3z"],
  intersection: [TWO_SQUARES, "M9 9h6v6H9z"],
  difference: [TWO_SQUARES, "M3 3h12v6H9v6H3z"],
  xor: [TWO_SQUARES, "M3 3h12v6H9v6H3zM15 9h6v12H9v-6h6z"],
};

/** The icon of this name, or an empty string if there is none. */
export function icon(name: string): SVGElement | string {
  if (!(name in ICONS)) return "";
  const [stroked, filled = ""] = ICONS[name];
  return svg(
    "svg",
    { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" },
    svg("path", { d: filled, fill: "currentColor", stroke: "none", opacity: 0.55 }),
    svg("path", { d: stroked }),
  );
}

/** Gives each element with a `data-icon` its icon. */
export function mountIcons(): void {
  for (const element of document.querySelectorAll<HTMLElement>("[data-icon]")) {
    element.prepend(icon(element.dataset.icon ?? ""));
  }
}
