import { bundleSize } from "../../../testing/bundle-size.js";
import type { Table } from "./table.js";

const IMPORTS = [
  ["{ union }", "@ringwork/geojson"],
  ["{ buffer }", "@ringwork/geojson"],
  ["{ relate }", "@ringwork/geojson"],
  ["*", "@ringwork/geojson"],
  ["{ union }", "@turf/union"],
  ["{ default }", "polygon-clipping"],
  ["{ booleanOpWithPolyTree }", "clipper2-ts"],
];

export function size(): Table {
  const rows = IMPORTS.map(([names, from]) => [
    `\`${names}\` from \`${from}\``,
    `${(bundleSize(names, from, new URL("..", import.meta.url)) / 1000).toFixed(1)} kB`,
  ]);
  return { title: "Bundle size", columns: ["Import", "Minified and gzipped"], rows };
}
