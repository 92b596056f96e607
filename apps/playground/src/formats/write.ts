import { bounds } from "@ringwork/geojson";
import type { Position } from "geojson";
import { shapesProgram, wktOf } from "../code/shapes.js";
import { mapPaths, openRing, pathsOf } from "../model/paths.js";
import { resultOf } from "../model/result.js";
import type { Scene } from "../model/scene.js";
import { northing } from "../model/view.js";

/** A way to write a scene's result. */
export interface Format {
  readonly file: string;
  /** The media type. */
  readonly type: string;
  write(scene: Scene): string;
}

const SVG_PIXELS = 800;

function toSvg(scene: Scene): string {
  const shown = (ring: Position[]): Position[] => (scene.geographic ? ring.map(([x, y]) => [x, northing(y)]) : ring);
  const geometry = mapPaths(resultOf(scene).geometry, shown);
  const [minX, minY, maxX, maxY] = bounds(geometry) ?? [0, 0, 1, 1];
  // Viewers draw in single precision, so the picture is in pixels and not in the scene's units.
  const scale = SVG_PIXELS / Math.max(maxX - minX, maxY - minY);
  const pixels = (length: number): number => Number((length * scale).toFixed(3));
  const point = ([x, y]: number[]): string =>
    `${pixels(x - minX)} ${pixels(scene.yAxis === "up" ? maxY - y : y - minY)}`;
  const rings = pathsOf(geometry).map((ring) => `M${openRing(ring).map(point).join("L")}Z`);
  const [width, height] = [pixels(maxX - minX), pixels(maxY - minY)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `  <path fill="#6a5cf0" d="${rings.join("")}"/>`,
    "</svg>",
  ].join("\n");
}

/** The formats on offer, by name. */
export const FORMATS = {
  GeoJSON: {
    file: "result.geojson",
    type: "application/geo+json",
    write: (scene: Scene): string => JSON.stringify(resultOf(scene).geometry),
  },
  WKT: {
    file: "result.wkt",
    type: "text/plain",
    write: (scene: Scene): string => wktOf(resultOf(scene).geometry),
  },
  SVG: { file: "result.svg", type: "image/svg+xml", write: toSvg },
  Code: { file: "result.mjs", type: "text/javascript", write: shapesProgram },
} satisfies Record<string, Format>;
