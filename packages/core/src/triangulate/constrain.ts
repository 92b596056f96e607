import { grown } from "../scratch.js";
import { scatter } from "../spatial/scatter.js";
import { FaceFiller } from "./fill.js";
import { FIXED, type Mesh, NO_EDGE } from "./mesh.js";

/** Forces segments between the vertices of a Delaunay triangulation into it, as `FIXED` edges. */
export class Constrainer {
  readonly filler: FaceFiller;
  /** A half-edge that leaves each vertex. */
  private leaving = new Int32Array(0);
  /** The edges that the last `follow` crossed, each from the right of the segment to its left. */
  private readonly crossed: number[] = [];

  constructor(private readonly mesh: Mesh) {
    this.filler = new FaceFiller(mesh);
  }

  /**
   * Where a segment crosses another, the triangles that it passes through have all their edges fixed instead.
   *
   * @param ends - The two vertices of each segment.
   * @returns For each segment that crosses none and passes no vertex, its half-edge.
   */
  run(ends: readonly number[]): number[] {
    const { mesh } = this;
    if (mesh.vertexCount > this.leaving.length) this.leaving = grown(this.leaving, mesh.vertexCount);
    mesh.listLeaving(this.leaving);
    const edges: number[] = [];
    const missing: number[] = [];
    for (let i = 0; i < ends.length; i += 2) {
      const edge = this.edgeBetween(ends[i], ends[i + 1]);
      if (edge === NO_EDGE) missing.push(i);
      else mesh.mark(edge, FIXED);
      edges.push(edge);
    }
    // In their own order, each of a row of long segments could cross the edges made for the one before.
    for (const i of scatter(missing)) edges[i >> 1] = this.insert(ends[i], ends[i + 1]);
    for (const i of missing) if (edges[i >> 1] === NO_EDGE) this.fixAround(ends[i], ends[i + 1]);
    return edges;
  }

  /** Goes round both vertices at once, since one of them may have very many edges. */
  private edgeBetween(a: number, b: number): number {
    const { origin, next } = this.mesh;
    const { leaving } = this;
    let fromA = leaving[a];
    let fromB = leaving[b];
    do {
      if (origin[fromA ^ 1] === b) return fromA;
      if (origin[fromB ^ 1] === a) return fromB ^ 1;
      fromA = next[fromA ^ 1];
      fromB = next[fromB ^ 1];
    } while (fromA !== leaving[a] && fromB !== leaving[b]);
    return NO_EDGE;
  }

  /** Walks from `a` towards `b` as far as the next vertex. Returns a half-edge that ends there, in the last face. */
  private follow(a: number, b: number): number {
    const { mesh, crossed } = this;
    const { origin, next, previous } = mesh;
    crossed.length = 0;
    let edge = this.leaving[a];
    for (; ; edge = next[edge ^ 1]) {
      const side = mesh.side(a, b, origin[edge ^ 1]);
      // Vertices are numbered in sorted order, so along a line their numbers rise or fall.
      if (side === 0 && origin[edge ^ 1] > a === b > a) return edge;
      if (side < 0 && mesh.side(a, b, origin[previous[edge]]) > 0) break;
    }
    for (edge = next[edge]; ; ) {
      crossed.push(edge);
      const side = mesh.side(a, b, origin[previous[edge ^ 1]]);
      if (side === 0) return next[edge ^ 1];
      edge = side > 0 ? next[edge ^ 1] : previous[edge ^ 1];
    }
  }

  /** Returns the last half-edge of the segment, or `NO_EDGE` if a fixed edge is in its way. */
  private insert(a: number, b: number): number {
    const { mesh, crossed, leaving } = this;
    const { origin, next, flags } = mesh;
    let edge = NO_EDGE;
    for (let from = a; from !== b; from = origin[edge ^ 1]) {
      edge = this.follow(from, b);
      if (crossed.some((other) => (flags[other] & FIXED) !== 0)) return NO_EDGE;
      if (crossed.length > 0) {
        const before = next[crossed[0]];
        const after = next[edge];
        for (const other of crossed) {
          leaving[origin[other]] = next[other ^ 1];
          leaving[origin[other ^ 1]] = next[other];
          mesh.remove(other);
        }
        edge = mesh.connect(before, after);
        this.filler.fillCavity(edge);
        this.filler.fillCavity(edge ^ 1);
      }
      mesh.mark(edge, FIXED);
    }
    return edge;
  }

  private fixAround(a: number, b: number): void {
    const { mesh, crossed } = this;
    for (let from = a; from !== b; ) {
      const last = this.follow(from, b);
      for (const edge of [...crossed, last]) {
        mesh.mark(edge, FIXED);
        if (crossed.length === 0) break;
        mesh.mark(mesh.next[edge], FIXED);
        mesh.mark(mesh.previous[edge], FIXED);
      }
      from = mesh.origin[last ^ 1];
    }
  }
}
