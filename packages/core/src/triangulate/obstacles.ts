import { grown, INITIAL_LENGTH } from "../scratch.js";
import { greater, lesser } from "../spatial/lesser.js";
import type { Mesh } from "./mesh.js";

/**
 * The vertices that are left of a ring whose ears are being cut off. They are linked in the mesh's sorted order, so the
 * only ones that can lie in an ear are found between its leftmost corner and its rightmost.
 */
export class Obstacles {
  /** How many vertices were looked at since the last `reset`. */
  visits = 0;
  /** The neighbours of vertex `v` in the list are at `v + 1`, which leaves room for those of the two ends. */
  private before = new Int32Array(INITIAL_LENGTH);
  private after = new Int32Array(INITIAL_LENGTH);

  constructor(private readonly mesh: Mesh) {}

  /** Takes all the vertices of the mesh. */
  reset(): void {
    const count = this.mesh.vertexCount;
    if (count + 2 > this.after.length) {
      this.after = grown(this.after, count + 2);
      this.before = new Int32Array(this.after.length);
    }
    const { before, after } = this;
    for (let vertex = 0; vertex < count; vertex++) {
      before[vertex + 1] = vertex - 1;
      after[vertex + 1] = vertex + 1;
    }
    this.visits = 0;
  }

  /** Takes out `b`, unless another vertex lies in or on the counter-clockwise triangle a, b, c. Returns whether it did. */
  tryToCut(a: number, b: number, c: number): boolean {
    const { mesh, before, after } = this;
    const { xy } = mesh;
    const ay = xy[2 * a + 1];
    const by = xy[2 * b + 1];
    const cy = xy[2 * c + 1];
    const first = lesser(lesser(a, b), c);
    const last = greater(greater(a, b), c);
    const middle = a + b + c - first - last;
    let visits = 0;
    let p = after[first + 1];
    for (; p < last; p = after[p + 1]) {
      visits++;
      // Bits stand in for branches, which could not be predicted. Most vertices are above all corners or below all.
      const y = xy[2 * p + 1];
      const isAbove = Number(y > ay) & Number(y > by) & Number(y > cy);
      const isBelow = Number(y < ay) & Number(y < by) & Number(y < cy);
      if (isAbove | isBelow | Number(p === middle)) continue;
      if (mesh.side(c, a, p) >= 0 && mesh.side(a, b, p) >= 0 && mesh.side(b, c, p) >= 0) break;
    }
    this.visits += visits;
    if (p < last) return false;
    after[before[b + 1] + 1] = after[b + 1];
    before[after[b + 1] + 1] = before[b + 1];
    return true;
  }
}
