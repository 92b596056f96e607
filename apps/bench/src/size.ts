import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { Table } from "./table.js";

/** The bytes that a browser bundle with these exports of a built package takes, minified and gzipped. */
export function bundleSize(names: string, from: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${names} from "${from}";`, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    // The project's own settings would point at the sources.
    tsconfigRaw: "{}",
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}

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
    `${(bundleSize(names, from) / 1000).toFixed(1)} kB`,
  ]);
  return { title: "Bundle size", columns: ["Import", "Minified and gzipped"], rows };
}
