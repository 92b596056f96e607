import { orient } from "../exact/orient.js";
import { areasOf, joinAreas } from "../shape/areas.js";
import { pointsFrom } from "../shape/coordinates.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons, Position } from "../shape/shape.js";

/** Whether the vertex at offset `b` lies on the segment between those at `a` and `c`, its ends included. */
function isBetween(xy: Float64Array, a: number, b: number, c: number): boolean {
  return (
    Math.sign(xy[b] - xy[a]) * Math.sign(xy[c] - xy[b]) >= 0 &&
    Math.sign(xy[b + 1] - xy[a + 1]) * Math.sign(xy[c + 1] - xy[b + 1]) >= 0 &&
    orient(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1]) === 0
  );
}

/** The offsets of the corners of the ring, or of the line with its ends, between the offsets `start` and `end`. */
function cornersOf(xy: Float64Array, start: number, end: number, isRing = true): number[] {
  const corners: number[] = [];
  const dropBefore = (next: number): void => {
    while (corners.length > 1 && isBetween(xy, corners[corners.length - 2], corners[corners.length - 1], next)) {
      corners.pop();
    }
  };
  for (let vertex = start; vertex < end; vertex += 2) {
    dropBefore(vertex);
    corners.push(vertex);
  }
  if (!isRing) return corners;
  dropBefore(start);
  if (corners.length > 2 && isBetween(xy, corners[corners.length - 1], start, corners[1])) corners.shift();
  return corners;
}

/** The same polygons, with closed rings, less the vertices that lie exactly on the way between their neighbours. */
export function dropCollinear(polygons: Polygons): Polygons {
  const { xy, ringOffsets, polygonOffsets, polygonCount } = joinAreas(areasOf(polygons));
  const out = new PolygonBuffer();
  for (let polygon = 0; polygon < polygonCount; polygon++) {
    for (let ring = polygonOffsets[polygon]; ring < polygonOffsets[polygon + 1]; ring++) {
      const corners = cornersOf(xy, 2 * ringOffsets[ring], 2 * ringOffsets[ring + 1]);
      for (const corner of corners.concat(corners.slice(0, 1))) out.addVertex(xy[corner], xy[corner + 1]);
      out.endRing();
    }
    out.endPolygon();
  }
  return out.toShape();
}

/** Copies of the positions of a path, less repeats and those that lie straight between others. A ring comes out closed. */
export function dropCollinearPositions(path: readonly Position[], isRing: boolean): number[][] {
  const { xy } = pointsFrom(path);
  const corners = cornersOf(xy, 0, xy.length, isRing);
  return (isRing ? corners.concat(corners.slice(0, 1)) : corners).map((offset) => Array.from(path[offset >> 1]));
}
