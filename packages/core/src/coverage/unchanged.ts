import { coincide } from "../shape/paths.js";
import type { Polygons } from "../shape/shape.js";

/** The x and y of a ring's vertices, in an order that depends on neither its start nor its direction. */
type Cycle = number[];

function compareVertices(xy: Float64Array, a: number, b: number): number {
  return xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1];
}

/** A ring that is not closed gives an empty cycle, which equals no traced one. */
function cycleOf(xy: Float64Array, start: number, end: number): Cycle {
  if (start === end || !coincide(xy, start, end - 1)) return [];
  const vertices: number[] = [];
  let least = 0;
  for (let vertex = start + 1; vertex < end; vertex++) {
    if (coincide(xy, vertex - 1, vertex)) continue;
    if (vertices.length > 0 && compareVertices(xy, vertex, vertices[least]) < 0) least = vertices.length;
    vertices.push(vertex);
  }
  const count = vertices.length;
  const step =
    compareVertices(xy, vertices[(least + 1) % count], vertices[(least + count - 1) % count]) < 0 ? 1 : count - 1;
  const cycle: Cycle = [];
  for (let i = 0, at = least; i < count; i++, at = (at + step) % count) {
    cycle.push(xy[2 * vertices[at]], xy[2 * vertices[at] + 1]);
  }
  return cycle;
}

function compareCycles(a: Cycle, b: Cycle): number {
  let order = a.length - b.length;
  for (let i = 0; order === 0 && i < a.length; i++) order = a[i] - b[i];
  return order;
}

/** The rings of each polygon, with holes and polygons sorted. */
function cyclesOf(parts: readonly Polygons[]): Cycle[][] {
  const polygons: Cycle[][] = [];
  for (const { xy, ringOffsets, polygonOffsets } of parts) {
    for (let polygon = 1; polygon < polygonOffsets.length; polygon++) {
      const rings: Cycle[] = [];
      for (let ring = polygonOffsets[polygon - 1]; ring < polygonOffsets[polygon]; ring++) {
        rings.push(cycleOf(xy, ringOffsets[ring], ringOffsets[ring + 1]));
      }
      if (rings.length > 0) polygons.push(rings.length > 2 ? [rings[0], ...rings.slice(1).sort(compareCycles)] : rings);
    }
  }
  return polygons.sort((a, b) => compareCycles(a[0], b[0]));
}

/** The traced polygons, or `undefined` if they are the given ones but for the order and direction of things. */
export function ifChanged(given: readonly Polygons[], traced: Polygons): Polygons | undefined {
  if (given.reduce((count, { xy }) => count + xy.length, 0) < traced.xy.length) return traced;
  const before = cyclesOf(given);
  const after = cyclesOf([traced]);
  const isSame = (rings: Cycle[], i: number): boolean =>
    rings.length === after[i].length && rings.every((ring, j) => compareCycles(ring, after[i][j]) === 0);
  return before.length === after.length && before.every(isSame) ? undefined : traced;
}
