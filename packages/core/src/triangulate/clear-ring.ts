import { greater, lesser } from "../spatial/lesser.js";
import type { Mesh } from "./mesh.js";

/** With more vertices than this between the ends of its average edge, a ring is left to a sweep. */
const MOST_BETWEEN = 6;

/** What is kept of each vertex: its two neighbours in the ring, and its side of the edge that is being tried. */
export const VERTEX_ROOM = 3;
const SIDE = 2;

/** Notes the neighbours, and returns how many vertices lie between the ends of all edges together. */
function linkNeighbours(ring: Int32Array, count: number, room: Int32Array): number {
  let between = 0;
  for (let i = 0, before = ring[count - 1]; i < count; before = ring[i++]) {
    room[VERTEX_ROOM * before] = ring[i];
    room[VERTEX_ROOM * ring[i] + 1] = before;
    between += greater(before, ring[i]) - lesser(before, ring[i]) - 1;
  }
  return between;
}

/**
 * Proves that a ring is simple, and that no vertex comes near enough to an edge for an overlay to bend that. A mesh has its
 * vertices in sorted order, so only those between the ends of an edge can touch it or begin an edge that crosses it.
 *
 * @param ring - The vertices in the order of the ring, each once.
 * @param room - Takes `VERTEX_ROOM` numbers for each.
 */
export function isClearRing(mesh: Mesh, ring: Int32Array, room: Int32Array): boolean {
  const count = mesh.vertexCount;
  if (linkNeighbours(ring, count, room) > MOST_BETWEEN * count) return false;
  for (let i = 0, before = ring[count - 1]; i < count; before = ring[i++]) {
    const a = lesser(before, ring[i]);
    const b = greater(before, ring[i]);
    for (let p = a + 1; p < b; p++) {
      const side = mesh.sureSide(a, b, p);
      room[VERTEX_ROOM * p + SIDE] = side;
      const low = lesser(room[VERTEX_ROOM * p], room[VERTEX_ROOM * p + 1]);
      const high = greater(room[VERTEX_ROOM * p], room[VERTEX_ROOM * p + 1]);
      // An edge with both ends between must have them on one side. Bits stand in for branches, which could not be predicted.
      const lowCrosses = Number(low > a) & Number(low < p) & Number(room[VERTEX_ROOM * low + SIDE] !== side);
      const highCrosses = Number(high > a) & Number(high < p) & Number(room[VERTEX_ROOM * high + SIDE] !== side);
      if (Number(side === 0) | lowCrosses | highCrosses) return false;
      // One that goes on past b must pass it on the side where it began.
      if (high > b && side !== -mesh.sureSide(p, high, b)) return false;
      if (low > b && side !== -mesh.sureSide(p, low, b)) return false;
    }
  }
  return true;
}
