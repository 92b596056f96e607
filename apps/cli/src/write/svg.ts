import { type Feature, matchName, plainText, type Writer } from "@ringwork/formats";
import type { Crs } from "../geo/crs.js";
import { type Leaf, leavesOf, pathOffsets } from "../geo/geometry.js";
import { shapeOf } from "../row.js";
import { DEFAULT_WIDTH } from "./formats.js";
import type { Sink } from "./sink.js";
import { type Viewport, viewportFor } from "./viewport.js";

/** A feature as far as a picture needs it. */
interface Drawing {
  readonly leaves: readonly Leaf[];
  readonly title: string;
  readonly fill?: string;
}

/** How much text is gathered before it is written. */
const WRITE_SIZE = 65_536;

const FILLS = ["#8fbcd4", "#f2c48d", "#a9cf9f", "#e8a3a0", "#bfb0d9", "#eadf94", "#8fd0c5"];
const INK = "#33475b";
const POINT_RADIUS = 3;
/** Coordinates are rounded to this fraction of a pixel. */
const STEPS_PER_PIXEL = 10;
const COLOUR = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;

function escaped(text: string): string {
  // XML has no way to write control characters or halves of a surrogate pair.
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ").replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function property({ properties }: Feature, name: string): string {
  return plainText(properties?.get(matchName(properties.keys(), name) ?? name) ?? "null");
}

/** The points of each path as "x,y", without those that fall where the one before did. */
function pathsOf(leaf: Leaf, { pixel }: Viewport): string[][] {
  const offsets = pathOffsets(leaf);
  const paths: string[][] = [];
  for (let path = 0; path + 1 < offsets.length; path++) {
    const points: string[] = [];
    for (let at = 2 * offsets[path]; at < 2 * offsets[path + 1]; at += 2) {
      const point = pixel(leaf.xy[at], leaf.xy[at + 1], leaf.xy[2 * offsets[path]])
        .map((value) => Math.round(value * STEPS_PER_PIXEL) / STEPS_PER_PIXEL)
        .join();
      if (point !== points.at(-1)) points.push(point);
    }
    if (points.length > 0) paths.push(points);
  }
  return paths;
}

function elementOf(leaf: Leaf, viewport: Viewport): string {
  const paths = pathsOf(leaf, viewport).map((points) => points.join(" "));
  if (leaf.type === "points") {
    const circle = (point: string): string => `<circle cx="${point.replace(",", '" cy="')}" r="${POINT_RADIUS}"/>`;
    return paths.map(circle).join("");
  }
  if (leaf.type === "lines") return `<path fill="none" stroke-width="1.5" d="M${paths.join("M")}"/>`;
  return `<path d="M${paths.join("ZM")}Z"/>`;
}

function drawingOf(row: Feature): Drawing {
  const [firstValue = "null"] = row.properties?.values() ?? [];
  const fill = property(row, "fill");
  return {
    leaves: leavesOf(shapeOf(row)),
    title: property(row, "name") || plainText(row.id ?? firstValue),
    fill: COLOUR.test(fill) ? fill : undefined,
  };
}

/** A picture of the features, each with its name as a tooltip. It is drawn at the end, when the extent is known. */
export function svgWriter(sink: Sink, crs: Crs | undefined, width: number = DEFAULT_WIDTH): Writer {
  const drawings: Drawing[] = [];
  const end = async (): Promise<void> => {
    const viewport = viewportFor(
      drawings.flatMap(({ leaves }) => leaves),
      crs,
      width,
    );
    const size = `width="${width}" height="${viewport.height}" viewBox="0 0 ${width} ${viewport.height}"`;
    const style = `stroke="${INK}" stroke-width="0.5" stroke-linejoin="round" fill-rule="evenodd"`;
    let text = `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${style}>\n`;
    for (const [index, { leaves, title, fill = FILLS[index % FILLS.length] }] of drawings.entries()) {
      const elements = leaves.map((leaf) => elementOf(leaf, viewport)).join("");
      text += `<g fill="${fill}">${title && `<title>${escaped(title)}</title>`}${elements}</g>\n`;
      if (text.length >= WRITE_SIZE) {
        await sink.write(text);
        text = "";
      }
    }
    await sink.write(`${text}</svg>\n`);
  };
  const write = async (rows: readonly Feature[]): Promise<void> => {
    for (const drawing of rows.map(drawingOf)) if (drawing.leaves.length > 0) drawings.push(drawing);
  };
  return { write, end };
}
