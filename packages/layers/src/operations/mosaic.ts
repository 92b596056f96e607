import type { Polygons } from "@ringwork/core";
import { type OverlayOptions, only, ROUNDING } from "../options.js";
import { noLosses, type Result } from "../reports.js";
import { indexesWhere, type Row } from "../rows.js";
import type { Cells } from "../table/cells.js";
import { patchesOf } from "./covers.js";

/** Each polygon as a shape of its own, on the same coordinates. */
function eachPolygon(shape: Polygons): Polygons[] {
  const { xy, ringOffsets, polygonOffsets } = shape;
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
  const { covers, shapes } = patchesOf([rows], only("mosaic", options, ROUNDING));
  const isUsed = new Uint8Array(rows.length);
  const features: Row<V>[] = [];
  const add = (cover: number[], shape: Polygons): void => {
    features.push({ properties: new Map<string, V>().set("sources", cells.write(cover)), shape });
  };
  covers.sorted().forEach((patch) => {
    const shape = shapes[patch];
    if (shape.xy.length === 0) return;
    const cover = covers.at(patch);
    for (let i = 0; i < cover.length; i++) isUsed[cover[i]] = 1;
    if (shape.polygonOffsets.length === 2) add(cover, shape);
    else for (const face of eachPolygon(shape)) add(cover.slice(), face);
  });
  return { features, report: { ...noLosses(), dropped: indexesWhere(rows.length, (row) => !isUsed[row]) } };
}
