import { greater, lesser } from "../spatial/lesser.js";
import type { Mesh } from "./mesh.js";

/** With more vertices than this between the ends of its average edge, a ring is left to a sweep. */
const MOST_BETWEEN = 6;

/**
 * Proves that a ring is simple, and that no vertex comes near enough to an edge for an overlay to bend that. A mesh has its
 * vertices in sorted order, so only those between the ends of an edge can touch it or begin an edge that crosses it.
 *
 * @param ring - The vertices in the order of the ring, each once.
 * @param neighbours - Room for two numbers for each.
 */
export function isClearRing(mesh: Mesh, ring: Int32Array, neighbours: Int32Array): boolean {
  const count = mesh.vertexCount;
  let spans = 0;
  for (let i = 0, before = ring[count - 1]; i < count; before = ring[i++]) {
    neighbours[2 * before] = ring[i];
    neighbours[2 * ring[i] + 1] = before;
    spans += greater(before, ring[i]) - lesser(before, ring[i]) - 1;
  }
  if (spans > MOST_BETWEEN * count) return false;
  for (let i = 0, before = ring[count - 1]; i < count; before = ring[i++]) {
    const a = lesser(before, ring[i]);
    const b = greater(before, ring[i]);
    for (let p = a + 1; p < b; p++) {
      const side = mesh.sureSide(a, b, p);
      if (side === 0) return false;
      for (let k = 2 * p; k < 2 * p + 2; k++) {
        const q = neighbours[k];
        if (q < p || q === b) continue;
        // The edge from p must be on the same side where the first of the two ends.
        if (side !== (q < b ? mesh.sureSide(a, b, q) : -mesh.sureSide(p, q, b))) return false;
      }
    }
  }
  return true;
}
