import { inCircle } from "../exact/in-circle.js";
import { grown, INITIAL_LENGTH } from "../scratch.js";
import { LOOSE, type Mesh, RIM } from "./mesh.js";

/**
 * Fills a face of a mesh with its constrained Delaunay triangles. It cuts off ears, every other one in each round, and
 * then takes them back last first, flipping edges as for a new vertex. In that order an ear needs few flips.
 */
export class FaceFiller {
  /** The half-edges whose ends may be the tips of ears. Later, those that may have to flip. */
  private pending = new Int32Array(INITIAL_LENGTH);
  /** The diagonals in the order of cutting, each with its ear on the left. */
  private diagonals = new Int32Array(INITIAL_LENGTH);

  constructor(private readonly mesh: Mesh) {}

  /**
   * @param base - A half-edge of the face.
   * @param isCavity - Whether the face is what was cleared for `base`. All its vertices then see that edge, so every
   * convex one is an ear. Any other face must be a simple polygon, and takes quadratic time.
   */
  fill(base: number, isCavity: boolean): void {
    const count = this.cutEars(base, isCavity);
    const { diagonals, mesh } = this;
    for (let i = count - 1; i >= 0; i--) {
      mesh.mark(diagonals[i], LOOSE);
      this.flipFrom(diagonals[i]);
    }
    for (let i = 0; i < count; i++) mesh.flags[diagonals[i]] = mesh.flags[diagonals[i] ^ 1] = 0;
  }

  /** Returns the number of diagonals. */
  private cutEars(base: number, isCavity: boolean): number {
    const { mesh } = this;
    const { origin, next, previous, flags } = mesh;
    let size = 0;
    for (let edge = base; (flags[edge] & RIM) === 0; edge = next[edge]) {
      if (3 * size + 3 > this.pending.length) {
        this.pending = grown(this.pending, 0);
        this.diagonals = new Int32Array(this.pending.length);
      }
      flags[edge] |= RIM;
      this.pending[size++] = edge;
    }
    const { pending, diagonals } = this;
    let count = 0;
    let remaining = base;
    for (let head = 0, tail = size; count < size - 3 && head < tail; head++) {
      const edge = pending[head];
      if ((flags[edge] & RIM) === 0) continue;
      const following = next[edge];
      if (mesh.side(origin[edge], origin[following], origin[following ^ 1]) <= 0) continue;
      if (isCavity ? edge === base || following === base : this.holdsVertex(edge, following)) continue;
      diagonals[count] = mesh.connect(following, edge);
      remaining = diagonals[count++] ^ 1;
      flags[edge] &= ~RIM;
      flags[following] &= ~RIM;
      flags[remaining] = RIM;
      pending[tail++] = previous[remaining];
      pending[tail++] = remaining;
    }
    for (let edge = remaining; (flags[edge] & RIM) !== 0; edge = next[edge]) flags[edge] &= ~RIM;
    return count;
  }

  /** Whether another vertex of the face lies in or on the triangle of two successive half-edges. */
  private holdsVertex(edge: number, following: number): boolean {
    const { mesh } = this;
    const { xy, origin, next } = mesh;
    const a = origin[edge];
    const b = origin[following];
    const c = origin[following ^ 1];
    const minX = Math.min(xy[2 * a], xy[2 * b], xy[2 * c]);
    const maxX = Math.max(xy[2 * a], xy[2 * b], xy[2 * c]);
    const minY = Math.min(xy[2 * a + 1], xy[2 * b + 1], xy[2 * c + 1]);
    const maxY = Math.max(xy[2 * a + 1], xy[2 * b + 1], xy[2 * c + 1]);
    for (let other = next[next[following]]; other !== edge; other = next[other]) {
      const p = origin[other];
      if (xy[2 * p] < minX || xy[2 * p] > maxX || xy[2 * p + 1] < minY || xy[2 * p + 1] > maxY) continue;
      if (mesh.side(c, a, p) >= 0 && mesh.side(a, b, p) >= 0 && mesh.side(b, c, p) >= 0) return true;
    }
    return false;
  }

  /** Restores the Delaunay property round the tip of the ear on the left of a diagonal. */
  private flipFrom(diagonal: number): void {
    const { mesh, pending } = this;
    const { xy, origin, next, previous, flags } = mesh;
    const tip = origin[previous[diagonal]];
    pending[0] = diagonal;
    for (let count = 1; count > 0; ) {
      const edge = pending[--count];
      const first = next[edge ^ 1];
      const second = previous[edge ^ 1];
      if (inCircle(xy, origin[edge], origin[edge ^ 1], tip, origin[second]) <= 0) continue;
      mesh.flip(edge);
      if ((flags[first] & LOOSE) !== 0) pending[count++] = first;
      if ((flags[second] & LOOSE) !== 0) pending[count++] = second;
    }
  }
}
