import { DETERMINANT_ERROR, orient, UNDERFLOW_ERROR } from "../exact/orient.js";
import { INITIAL_LENGTH } from "../scratch.js";

/** Stands for "no half-edge", and is the origin of one that was removed. */
export const NO_EDGE = -1;

/** The flags of a half-edge. An edge that is `FIXED`, on both its halves, is never removed. */
export const FIXED = 1;
/** The face on its left has been dealt with. */
export const SEEN = 2;

/** A triangulation has fewer than three edges for each vertex. */
const HALF_EDGES_PER_VERTEX = 6;

/**
 * A plane graph as half-edges. The two halves of an edge are `e` and `e ^ 1`. Each has its face on its left, so `next`
 * runs counter-clockwise round a triangle, and clockwise round the outside.
 */
export class Mesh {
  xy = new Float64Array(0);
  vertexCount = 0;
  origin = new Int32Array(0);
  next = new Int32Array(0);
  previous = new Int32Array(0);
  flags = new Uint8Array(0);
  /** One past the last half-edge. */
  end = 0;
  /** Removed edges form a list through `next`. */
  private spare = NO_EDGE;

  /** Empties the mesh, and makes room for so many vertices and their triangles. */
  clear(vertices: number): void {
    if (2 * vertices > this.xy.length) {
      const room = Math.max(vertices, this.xy.length, INITIAL_LENGTH);
      this.xy = new Float64Array(2 * room);
      this.origin = new Int32Array(HALF_EDGES_PER_VERTEX * room);
      this.next = new Int32Array(this.origin.length);
      this.previous = new Int32Array(this.origin.length);
      this.flags = new Uint8Array(this.origin.length);
    }
    this.vertexCount = this.end = 0;
    this.spare = NO_EDGE;
  }

  /** The exact side of vertex `c` from the line through `a` and `b`: 1 for the left. */
  side(a: number, b: number, c: number): number {
    return this.sureSide(a, b, c) || this.closeSide(a, b, c);
  }

  /** As `side`, but 0 wherever doubles cannot tell. */
  sureSide(a: number, b: number, c: number): number {
    const { xy } = this;
    // The quick test of `orient`, here because V8 boxes the coordinates wherever it does not inline that.
    const left = (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1]);
    const right = (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]);
    const isSure = Math.abs(left - right) > DETERMINANT_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR;
    return isSure ? 2 * Number(left > right) - 1 : 0;
  }

  private closeSide(a: number, b: number, c: number): number {
    const { xy } = this;
    return orient(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
  }

  link(edge: number, following: number): void {
    this.next[edge] = following;
    this.previous[following] = edge;
  }

  /** A new edge, which the caller has to link. */
  add(from: number, to: number): number {
    let edge = this.spare;
    if (edge === NO_EDGE) {
      edge = this.end;
      this.end += 2;
    } else {
      this.spare = this.next[edge];
    }
    this.origin[edge] = from;
    this.origin[edge ^ 1] = to;
    this.flags[edge] = this.flags[edge ^ 1] = 0;
    return edge;
  }

  /** Adds an edge across a face, from the end of `before` to the start of `after`, which both stay on its left. */
  connect(before: number, after: number): number {
    const edge = this.add(this.origin[before ^ 1], this.origin[after]);
    this.link(edge ^ 1, this.next[before]);
    this.link(this.previous[after], edge ^ 1);
    this.link(before, edge);
    this.link(edge, after);
    return edge;
  }

  remove(edge: number): void {
    const { next, previous } = this;
    this.link(previous[edge], next[edge ^ 1]);
    this.link(previous[edge ^ 1], next[edge]);
    this.origin[edge] = this.origin[edge ^ 1] = NO_EDGE;
    next[edge & ~1] = this.spare;
    this.spare = edge & ~1;
  }

  /** Whether a triangulation has any triangle, given a half-edge of its outside if it has one. */
  hasTriangles(outside: number): boolean {
    const { origin, previous } = this;
    return outside !== NO_EDGE && this.side(origin[outside ^ 1], origin[outside], origin[previous[outside ^ 1]]) > 0;
  }

  /** Writes, for each vertex, a half-edge that leaves it. */
  listLeaving(leaving: Int32Array): void {
    for (let edge = 0; edge < this.end; edge++) if (this.origin[edge] !== NO_EDGE) leaving[this.origin[edge]] = edge;
  }

  /** Sets a flag on both halves of an edge. */
  mark(edge: number, flag: number): void {
    this.flags[edge] |= flag;
    this.flags[edge ^ 1] |= flag;
  }

  /** Marks the face on the left of a half-edge as `SEEN`. */
  see(first: number): void {
    for (let edge = first; (this.flags[edge] & SEEN) === 0; edge = this.next[edge]) this.flags[edge] |= SEEN;
  }

  /** Whether a half-edge exists, and its face is not yet `SEEN`. */
  isUnseen(edge: number): boolean {
    return this.origin[edge] !== NO_EDGE && (this.flags[edge] & SEEN) === 0;
  }
}
