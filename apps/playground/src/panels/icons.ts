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
  shown: ["M2 12s4-7 10-7 10 7 10 7-4 7-10 7S2 12 2 12zM12 9.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5z"],
  hidden: ["M3 10s3 6 9 6 9-6 9-6M12 16v3M6 14l-2 3M18 14l2 3"],
  up: ["M12 19V6M7 11l5-5 5 5"],
  book: ["M12 6C10 4 6 4 3 5v14c3-1 7-1 9 1 2-2 6-2 9-1V5c-3-1-7-1-9 1v14"],
  dissolve: ["M3 5h18v14H3zM12 5v2M12 11v2M12 17v2", "M3 5h18v14H3z"],
  overlay: [TWO_SQUARES, "M9 9h6v6H9z"],
  clip: ["M12 3a9 9 0 100 18 9 9 0 000-18zM12 3v18M3 12h18", "M12 3a9 9 0 100 18 9 9 0 000-18z"],
  count: ["M3 5h18v14H3zM12 5v14", "M6 8h2.4v2.4H6zM7 14h2.4v2.4H7zM15 11h2.4v2.4H15z"],
  clean: ["M3 5h18v14H3zM12 5l-3 7 3 7M12 5l3 7-3 7", "M12 5l-3 7 3 7 3-7z"],
  simplify: ["M3 10l3-5 3 3 3-4 3 5 3-3 3 4M3 20l9-6 9 6"],
  buffer: ["M8 3h8a5 5 0 015 5v8a5 5 0 01-5 5H8a5 5 0 01-5-5V8a5 5 0 015-5zM8 8h8v8H8z", "M8 8h8v8H8z"],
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
