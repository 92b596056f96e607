import { area, length, type XY } from "@ringwork/core";
import type { Crs } from "../geo/crs.js";
import { type Leaf, pathOffsets } from "../geo/geometry.js";
import { Labels } from "./labels.js";
import { drawLegend, type Legend } from "./legend.js";
import { BLACK, escaped, FONT_SIZE, INK, short } from "./text.js";
import { type Viewport, viewportFor } from "./viewport.js";

/** A feature as far as a picture needs it. */
export interface Drawing {
  readonly leaves: readonly Leaf[];
  readonly title: string;
  /** `"none"` draws just the outline. Without a colour it gets one in turn. */
  readonly fill?: string;
  /** A text, and the position that it belongs to. */
  readonly label?: { readonly text: string; readonly at: XY };
  /** Whether its colour means something, so that a label may not take the place of its dot. */
  readonly isClassed?: boolean;
}

/** What a picture needs besides its features. */
export interface Frame {
  readonly width: number;
  readonly crs?: Crs;
  readonly legend?: Legend;
}

const FILLS = ["#8fbcd4", "#f2c48d", "#a9cf9f", "#e8a3a0", "#bfb0d9", "#eadf94", "#8fd0c5"];

/** Widths and radii, in pixels. */
const OUTLINE = 0.5;
const BARE_OUTLINE = 0.8;
const LINE = 1.5;
const [LARGEST_DOT, SMALLEST_DOT] = [3, 0.7];
/** An outline takes no more than this share of an area, and dots take no more than this share of the picture. */
const OUTLINE_SHARE = 0.06;
const DOT_SHARE = 0.1;
/** An area of fewer square pixels is outlined in its own colour, so that it can be seen. */
const SPECK = 4;

/** The points of each path as "x,y", without those that fall where the one before did. */
function pathsOf(leaf: Leaf, { pixel }: Viewport): string[] {
  const offsets = pathOffsets(leaf);
  const paths: string[] = [];
  for (let path = 0; path + 1 < offsets.length; path++) {
    const points: string[] = [];
    for (let at = 2 * offsets[path]; at < 2 * offsets[path + 1]; at += 2) {
      const [x, y] = pixel(leaf.xy[at], leaf.xy[at + 1], leaf.xy[2 * offsets[path]]);
      const point = `${short(x)},${short(y)}`;
      if (point !== points.at(-1)) points.push(point);
    }
    if (points.length > 0) paths.push(points.join(" "));
  }
  return paths;
}

function outlineOf(leaf: Leaf, fill: string, { scale }: Viewport): string {
  if (fill === "none") return ` stroke="${BLACK}" stroke-width="${BARE_OUTLINE}"`;
  const size = Math.abs(area(leaf)) * scale ** 2;
  if (size < SPECK) return ` stroke="${fill}"`;
  const width = (2 * OUTLINE_SHARE * size) / (length(leaf) * scale);
  return width < OUTLINE ? ` stroke-width="${width.toPrecision(1)}"` : "";
}

function pathOf(leaf: Leaf, fill: string, isClassed: boolean, viewport: Viewport): string {
  const paths = pathsOf(leaf, viewport);
  if (leaf.type === "polygons") return `<path${outlineOf(leaf, fill, viewport)} d="M${paths.join("ZM")}Z"/>`;
  return `<path fill="none"${isClassed ? ` stroke="${fill}"` : ""} stroke-width="${LINE}" d="M${paths.join("M")}"/>`;
}

function dotRadius(drawings: readonly Drawing[], { width, height }: Viewport): number {
  let count = 0;
  for (const { leaves } of drawings) for (const { type, xy } of leaves) if (type === "points") count += xy.length / 2;
  return short(
    Math.max(SMALLEST_DOT, Math.min(LARGEST_DOT, Math.sqrt((DOT_SHARE * width * height) / (Math.PI * count)))),
  );
}

function group({ title }: Drawing, fill: string, elements: string): string {
  return elements && `<g fill="${fill}">${title && `<title>${escaped(title)}</title>`}${elements}</g>\n`;
}

/**
 * An SVG picture in pieces: areas and lines in their order, then points, labels and the legend.
 *
 * @param leftOut - Is told how many labels found no room.
 */
export function* drawMap(
  drawings: readonly Drawing[],
  { width, crs, legend }: Frame,
  leftOut?: (count: number) => void,
): Iterable<string> {
  const everything = drawings.flatMap(({ leaves }) => leaves);
  const viewport = viewportFor(everything, crs, width);
  const key = legend && drawLegend(legend, viewport.margin, width - viewport.margin, viewport.height);
  const height = key?.bottom ?? viewport.height;
  const style = `stroke="${INK}" stroke-width="${OUTLINE}" stroke-linejoin="round" fill-rule="evenodd"`;
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${style}>\n`;
  // Dark lettering needs its paper, also on a dark page.
  if (key) yield `<rect width="${width}" height="${height}" fill="#fff" stroke="none"/>\n`;
  if (viewport.isCropped) yield `<svg y="0" width="${width}" height="${viewport.height}">\n`;

  const fillOf = (index: number): string => drawings[index].fill ?? FILLS[index % FILLS.length];
  for (const [index, drawing] of drawings.entries()) {
    const paths = drawing.leaves.filter(({ type }) => type !== "points");
    const fill = fillOf(index);
    yield group(drawing, fill, paths.map((leaf) => pathOf(leaf, fill, drawing.isClassed ?? false, viewport)).join(""));
  }

  const labels = new Labels(width);
  const radius = dotRadius(drawings, viewport);
  const dotStyle = `r="${radius}"${radius < LARGEST_DOT / 2 ? ' stroke="none"' : ""}`;
  for (const [index, drawing] of drawings.entries()) {
    const { leaves, label, isClassed } = drawing;
    const dots = leaves.filter(({ type }) => type === "points").flatMap((leaf) => pathsOf(leaf, viewport));
    if (label) {
      const [x, y] = viewport.pixel(...label.at, label.at[0]);
      const keepsDots = dots.length > 1 || (dots.length > 0 && isClassed);
      if (labels.add(label.text, [x, keepsDots ? y - FONT_SIZE : y]) && !keepsDots) continue;
    }
    const fill = fillOf(index) === "none" ? INK : fillOf(index);
    yield group(drawing, fill, dots.map((dot) => `<circle cx="${dot.replace(",", '" cy="')}" ${dotStyle}/>`).join(""));
  }
  if (labels.leftOut > 0) leftOut?.(labels.leftOut);
  yield `${viewport.isCropped ? "</svg>\n" : ""}${labels.toSvg()}${key?.text ?? ""}</svg>\n`;
}
