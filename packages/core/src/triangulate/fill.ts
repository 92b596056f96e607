import { inCircle } from "../exact/in-circle.js";
import { grown, INITIAL_LENGTH } from "../scratch.js";
import { LOOSE, type Mesh, RIM } from "./mesh.js";
import { Obstacles } from "./obstacles.js";

/** With more visits to obstacles or more tests of diagonals than this for each vertex, a ring is not worth finishing. */
const MOST_VISITS = 60;
const MOST_TESTS = 10;

/**
 * Fills a face of a mesh with its constrained Delaunay triangles. It cuts off ears, every other one in each round, and
 * then takes them back last first, flipping edges as for a new vertex. In that order an ear needs few flips.
 */
export class FaceFiller {
  /** The half-edges whose ends may be the tips of ears. Later, those that may have to flip. */
  private pending = new Int32Array(INITIAL_LENGTH);
  /** The diagonals in the order of cutting, each with its ear on the left. */
  private diagonals = new Int32Array(INITIAL_LENGTH);

  private readonly obstacles: Obstacles;

  constructor(private readonly mesh: Mesh) {
    this.obstacles = new Obstacles(mesh);
  }

  /** Fills the face that was cleared for the half-edge `base`. All its vertices see that edge, so every convex one is an ear. */
  fillCavity(base: number): void {
    this.flipAll(this.cutEars(base, true), Infinity);
  }

  /**
   * Fills a simple ring that has all the vertices of the mesh, given a half-edge of it. Some rings would take quadratic
   * time, so it may give up after linear time, return false, and leave the mesh unfit for use.
   */
  fillRing(base: number): boolean {
    const { vertexCount } = this.mesh;
    this.obstacles.reset();
    const count = this.cutEars(base, false);
    return count === vertexCount - 3 && this.flipAll(count, MOST_TESTS * vertexCount);
  }

  /** Takes back the ears of so many diagonals. Returns false if that needs more than `mostTests`. */
  private flipAll(count: number, mostTests: number): boolean {
    const { diagonals, mesh } = this;
    for (let i = count - 1, tests = 0; i >= 0; i--) {
      mesh.mark(diagonals[i], LOOSE);
      tests += this.flipFrom(diagonals[i]);
      if (tests > mostTests) return false;
    }
    for (let i = 0; i < count; i++) mesh.flags[diagonals[i]] = mesh.flags[diagonals[i] ^ 1] = 0;
    return true;
  }

  /** Returns the number of diagonals. */
  private cutEars(base: number, isCavity: boolean): number {
    const { mesh, obstacles } = this;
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
      const a = origin[edge];
      const b = origin[following];
      const c = origin[following ^ 1];
      if (mesh.side(a, b, c) <= 0) continue;
      if (!isCavity && obstacles.visits > MOST_VISITS * size) break;
      if (isCavity ? edge === base || following === base : !obstacles.tryToCut(a, b, c)) continue;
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

  /** Restores the Delaunay property round the tip of the ear on the left of a diagonal. Returns the number of tests. */
  private flipFrom(diagonal: number): number {
    const { mesh, pending } = this;
    const { xy, origin, next, previous, flags } = mesh;
    const tip = origin[previous[diagonal]];
    pending[0] = diagonal;
    let tests = 0;
    for (let count = 1; count > 0; tests++) {
      const edge = pending[--count];
      const first = next[edge ^ 1];
      const second = previous[edge ^ 1];
      if (inCircle(xy, origin[edge], origin[edge ^ 1], tip, origin[second]) <= 0) continue;
      mesh.flip(edge);
      // Each is written, and kept if it is loose: a branch here could not be predicted.
      pending[count] = first;
      count += Number((flags[first] & LOOSE) !== 0);
      pending[count] = second;
      count += Number((flags[second] & LOOSE) !== 0);
    }
    return tests;
  }
}
