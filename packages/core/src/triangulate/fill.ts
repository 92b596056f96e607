import { RingworkError } from "../errors.js";
import { inCircle } from "../exact/in-circle.js";
import { INITIAL_LENGTH } from "../scratch.js";
import type { Mesh } from "./mesh.js";
import { Obstacles } from "./obstacles.js";

/** With more visits to obstacles or more tests of diagonals than this for each vertex, a ring is not worth finishing. */
const MOST_VISITS = 60;
const MOST_TESTS = 10;

/** The twins of the ring's first edge and of its others. They lie before the triangles, so linking to them needs no test. */
const BASE = 0;
const RIM = 1;
const FIRST_SIDE = 3;

/** Follows a place that was cut off. */
const GONE = -1;

/** The next side of the same triangle. */
function sideAfter(side: number): number {
  return side + 1 - 3 * Number(side % 3 === 2);
}

function link(twins: Int32Array, side: number, twin: number): void {
  twins[side] = twin;
  twins[twin] = side;
}

/**
 * Fills a ring of a mesh's vertices with its constrained Delaunay triangles. It cuts off ears, every other one in each
 * round, and then takes them back last first, flipping edges as for a new vertex. In that order an ear needs few flips.
 *
 * Here a triangle is three sides in a row, which is less to keep up than the links of the mesh.
 */
export class FaceFiller {
  /** The vertex at which each side starts, and the side that runs the other way. */
  private corners = new Int32Array(0);
  private twins = new Int32Array(0);
  /** One past the last side. */
  private end = FIRST_SIDE;
  /** For each place in the ring: its vertex, its neighbours, and the twin of the edge that leaves it. */
  private ring = new Int32Array(0);
  private next = new Int32Array(0);
  private previous = new Int32Array(0);
  private beyond = new Int32Array(0);
  /** The places that the tip of an ear may follow, with a 1 in `isPending`. Later, the triangles that may have to flip. */
  private pending = new Int32Array(0);
  private isPending = new Int32Array(0);

  private readonly obstacles: Obstacles;

  constructor(private readonly mesh: Mesh) {
    this.obstacles = new Obstacles(mesh);
  }

  /** Fills the face that was cleared for the half-edge `base`. All its vertices see that edge, so every convex one is an ear. */
  fillCavity(base: number): void {
    const { origin, next } = this.mesh;
    let size = 1;
    for (let edge = next[base]; edge !== base; edge = next[edge]) size++;
    if (size <= 3) return;
    const ring = this.reserve(size);
    for (let place = 0, edge = base; place < size; place++, edge = next[edge]) ring[place] = origin[edge];
    // Going on without all its triangles would wreck the mesh.
    if (!this.cutEars(size, true))
      throw new RingworkError("INVALID_STATE", "A face of the mesh has no ear. Please report this");
    this.flipAll(Infinity);
    this.addDiagonals(base);
  }

  /**
   * Makes the triangles of a simple ring that has all the vertices of the mesh, for `write`. Some rings would take
   * quadratic time, so it may give up after linear time and return false.
   *
   * @param vertices - Those of the ring, in either direction.
   */
  fillRing(vertices: Int32Array): boolean {
    const size = this.mesh.vertexCount;
    const ring = this.reserve(size);
    // It starts at its least vertex and runs counter-clockwise, so no triangle depends on how it was written.
    let from = 0;
    while (vertices[from] !== 0) from++;
    const direction = this.mesh.side(vertices[(from + size - 1) % size], 0, vertices[(from + 1) % size]);
    for (let place = 0; place < size; place++) {
      ring[place] = vertices[from];
      from += direction;
      if (from < 0 || from === size) from -= direction * size;
    }
    this.obstacles.reset();
    return this.cutEars(size, false) && this.flipAll(MOST_TESTS * size);
  }

  /** Writes the corners of the last ring's triangles, counted from `firstVertex`, and returns where they end. */
  write(out: Uint32Array, start: number, firstVertex: number): number {
    const { corners, end } = this;
    let at = start;
    for (let side = FIRST_SIDE; side < end; side++) out[at++] = firstVertex + corners[side];
    return at;
  }

  private reserve(size: number): Int32Array {
    if (size > this.ring.length) {
      const length = Math.max(size, 2 * this.ring.length, INITIAL_LENGTH);
      const room = (each = 1): Int32Array<ArrayBuffer> => new Int32Array(each * length);
      [this.ring, this.next, this.previous, this.beyond, this.isPending] = [room(), room(), room(), room(), room()];
      [this.corners, this.twins, this.pending] = [room(3), room(3), room(3)];
    }
    return this.ring;
  }

  private linkPlaces(size: number): void {
    const { next, previous, beyond, pending, isPending } = this;
    for (let place = 0, before = size - 1; place < size; before = place++) {
      next[before] = pending[place] = place;
      previous[place] = before;
      beyond[place] = RIM;
      isPending[place] = 1;
    }
    beyond[0] = BASE;
  }

  /** Makes a triangle of each ear, with its tip for the second corner. Returns whether that used up the ring. */
  private cutEars(size: number, isCavity: boolean): boolean {
    this.linkPlaces(size);
    const { mesh, obstacles, ring, next, previous, beyond, pending, isPending, corners, twins } = this;
    const lastSide = FIRST_SIDE + 3 * (size - 3);
    for (let head = 0, tail = size, side = FIRST_SIDE; head < tail; head++) {
      const from = pending[head];
      const tip = next[from];
      if (tip === GONE) continue;
      isPending[from] = 0;
      const to = next[tip];
      const a = ring[from];
      const b = ring[tip];
      const c = ring[to];
      if (side < lastSide) {
        if (mesh.side(a, b, c) <= 0) continue;
        if (!isCavity && obstacles.visits > MOST_VISITS * size) break;
        if (isCavity ? from === 0 || tip === 0 : !obstacles.tryToCut(a, b, c)) continue;
      }
      corners[side] = a;
      corners[side + 1] = b;
      corners[side + 2] = c;
      link(twins, side, beyond[from]);
      link(twins, side + 1, beyond[tip]);
      if (side === lastSide) {
        link(twins, side + 2, beyond[to]);
        this.end = side + 3;
        return true;
      }
      beyond[from] = side + 2;
      side += 3;
      next[from] = to;
      previous[to] = from;
      next[tip] = GONE;
      const before = previous[from];
      pending[tail] = before;
      tail += 1 - isPending[before];
      pending[tail++] = from;
      isPending[before] = isPending[from] = 1;
    }
    return false;
  }

  /** Takes back the ears. Returns false if that needs more than `mostTests`. */
  private flipAll(mostTests: number): boolean {
    for (let ear = this.end - 6, tests = 0; ear >= FIRST_SIDE; ear -= 3) {
      tests += this.flipFrom(ear);
      if (tests > mostTests) return false;
    }
    return true;
  }

  /**
   * Restores the Delaunay property round the tip of an ear, among the triangles from its own on. Those at the tip keep it
   * for their second corner, so the third side is the one in doubt. Returns the number of tests.
   */
  private flipFrom(ear: number): number {
    const { corners, twins, pending } = this;
    const { xy } = this.mesh;
    const tip = corners[ear + 1];
    pending[0] = ear;
    let tests = 0;
    for (let count = 1; count > 0; tests++) {
      const own = pending[--count];
      const twin = twins[own + 2];
      const toFar = sideAfter(twin);
      const fromFar = sideAfter(toFar);
      const far = corners[fromFar];
      if (inCircle(xy, corners[own + 2], corners[own], tip, far) <= 0) continue;
      const other = twin - (twin % 3);
      const pastOwn = twins[fromFar];
      const pastOther = twins[toFar];
      corners[other + 2] = corners[own + 2];
      corners[other + 1] = tip;
      corners[other] = corners[own + 2] = far;
      link(twins, other + 1, twins[own + 1]);
      link(twins, own + 1, other);
      link(twins, own + 2, pastOwn);
      link(twins, other + 2, pastOther);
      // Each is written, and kept if a triangle lies beyond it: a branch here could not be predicted.
      pending[count] = own;
      count += Number(pastOwn >= ear);
      pending[count] = other;
      count += Number(pastOther >= ear);
    }
    return tests;
  }

  /** Gives the mesh the triangles of a cavity. A tour of the rim crosses each diagonal twice, and then has an ear behind it. */
  private addDiagonals(base: number): void {
    const { mesh, twins, pending: entered } = this;
    let depth = 0;
    let edge = base;
    for (let side = sideAfter(twins[BASE]); twins[side] !== BASE; side = sideAfter(side)) {
      if (twins[side] === RIM) {
        edge = mesh.next[edge];
        continue;
      }
      if (depth > 0 && entered[depth - 1] === side) {
        depth--;
        edge = mesh.connect(edge, mesh.previous[edge]) ^ 1;
      } else entered[depth++] = twins[side];
      side = twins[side];
    }
  }
}
