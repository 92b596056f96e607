import type { OverlayOptions, Polygons } from "@ringwork/core";
import { only, ROUNDING } from "../options.js";
import { noLosses, type Result } from "../reports.js";
import { indexesWhere, type Row } from "../rows.js";
import type { Cells } from "../table/cells.js";
import { compareCovers, patchesOf } from "./covers.js";

/** Each polygon as a shape of its own, on the same coordinates. */
function eachPolygon(shape: Polygons): Polygons[] {
  const { xy, ringOffsets, polygonOffsets } = shape;
  if (polygonOffsets.length === 2) return [shape];
  return Array.from(polygonOffsets.subarray(1), (end, polygon) => {
    const rings = ringOffsets.subarray(polygonOffsets[polygon], end + 1);
    return {
      type: "polygons",
      xy: xy.subarray(2 * rings[0], 2 * rings[rings.length - 1]),
      ringOffsets: rings.map((offset) => offset - rings[0]),
      polygonOffsets: Uint32Array.of(0, rings.length - 1),
    };
  });
}

export function mosaic<V>(cells: Cells<V>, rows: readonly Row<V>[], options?: OverlayOptions): Result<Row<V>> {
  const patches = patchesOf([rows], only("mosaic", options, ROUNDING));
  patches.sort((a, b) => compareCovers(a.cover, b.cover));
  const isUsed = new Uint8Array(rows.length);
  const features: Row<V>[] = [];
  for (const { cover, shape } of patches) {
    for (const source of cover) isUsed[source] = 1;
    for (const face of eachPolygon(shape)) {
      features.push({ properties: new Map<string, V>().set("sources", cells.write(cover.slice())), shape: face });
    }
  }
  return { features, report: { ...noLosses(), dropped: indexesWhere(rows.length, (row) => !isUsed[row]) } };
}
