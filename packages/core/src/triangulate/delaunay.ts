import { inCircle } from "../exact/in-circle.js";
import { PointSorter } from "../spatial/point-sorter.js";
import { Mesh, NO_EDGE } from "./mesh.js";

/**
 * The Delaunay triangulation of points, by Guibas and Stolfi's divide and conquer, cutting each group across its longer
 * side. It takes n log n steps on any input, and every decision is exact.
 *
 * Delaunator 5.1 is not used. It leaves out most of 10,000 points that are nearly in line, and all that are closer than
 * 2 ** -52. On a turned lattice or a circle its triangles are not Delaunay, which would make Voronoi cells overlap.
 */
export class Delaunay {
  /** Its vertices are the distinct points, in order of x and then y. */
  readonly mesh = new Mesh();
  /** The vertex of each point. */
  vertexOf = new Int32Array(0);
  private readonly sorter = new PointSorter();
  /** The vertices of each group in order of x, and in order of y and then falling x: the same after a quarter turn. */
  private byX = new Int32Array(0);
  private byY = new Int32Array(0);
  /** The place of each vertex in those two orders. */
  private rankX = new Int32Array(0);
  private rankY = new Int32Array(0);
  private held = new Int32Array(0);

  /** Triangulates the points in `xy`. Returns a half-edge of the outside, or `NO_EDGE` for fewer than two vertices. */
  run(xy: Float64Array): number {
    this.takeVertices(xy, 0, xy.length >> 1);
    const { mesh, byX, byY, rankX, rankY } = this;
    const count = mesh.vertexCount;
    for (let i = 0; i < count; i++) byX[i] = rankX[i] = byY[count - 1 - i] = i;
    this.sorter.sort(byY, 0, count, mesh.xy, 1);
    for (let i = 0; i < count; i++) rankY[byY[i]] = i;
    return count < 2 ? NO_EDGE : this.build(0, count);
  }

  /** Gives the mesh the points from `start` up to `end` as its vertices, and no edges. */
  takeVertices(points: Float64Array, start: number, end: number): void {
    const { mesh } = this;
    const count = end - start;
    mesh.clear(count);
    if (count > this.byX.length) {
      const room = (): Int32Array<ArrayBuffer> => new Int32Array(mesh.xy.length >> 1);
      [this.vertexOf, this.byX, this.byY] = [room(), room(), room()];
      [this.rankX, this.rankY, this.held] = [room(), room(), room()];
    }
    const { held: order, vertexOf } = this;
    const { xy } = mesh;
    for (let i = 0; i < count; i++) order[i] = start + i;
    this.sorter.sort(order, 0, count, points, 0);
    let last = -1;
    for (let i = 0; i < count; i++) {
      const x = points[2 * order[i]];
      const y = points[2 * order[i] + 1];
      if (last < 0 || x !== xy[2 * last] || y !== xy[2 * last + 1]) {
        xy[2 * ++last] = x;
        xy[2 * last + 1] = y;
      }
      vertexOf[order[i] - start] = last;
    }
    mesh.vertexCount = last + 1;
  }

  /** Triangulates a group of two or more vertices, and returns a half-edge of its outside. */
  private build(start: number, end: number): number {
    if (end - start <= 3) return this.buildSmall(start, end);
    const { byX, byY, held } = this;
    const { xy } = this.mesh;
    const isWide = xy[2 * byX[end - 1]] - xy[2 * byX[start]] >= xy[2 * byY[end - 1] + 1] - xy[2 * byY[start] + 1];
    const along = isWide ? byX : byY;
    const across = isWide ? byY : byX;
    const rank = isWide ? this.rankX : this.rankY;
    const middle = (start + end) >> 1;
    const lastOfLeft = along[middle - 1];
    const firstOfRight = along[middle];

    // Each vertex is written to both halves and kept in one, since a branch here could not be predicted.
    const limit = rank[firstOfRight];
    for (let i = start, left = start, right = 0; i < end; i++) {
      const vertex = across[i];
      const isLeft = (rank[vertex] - limit) >>> 31;
      across[left] = held[right] = vertex;
      left += isLeft;
      right += 1 - isLeft;
    }
    for (let i = middle; i < end; i++) across[i] = held[i - middle];

    const left = this.outsideFrom(this.build(start, middle), lastOfLeft);
    const right = this.outsideFrom(this.build(middle, end), firstOfRight);
    const base = this.joinBelow(left, this.mesh.previous[right]);
    this.zip(base);
    return base;
  }

  private buildSmall(start: number, end: number): number {
    const { mesh, byX } = this;
    const first = mesh.add(byX[start], byX[start + 1]);
    mesh.link(first ^ 1, first);
    if (end - start === 2) {
      mesh.link(first, first ^ 1);
      return first;
    }
    const second = mesh.add(byX[start + 1], byX[start + 2]);
    mesh.link(first, second);
    mesh.link(second, second ^ 1);
    mesh.link(second ^ 1, first ^ 1);
    const turn = mesh.side(byX[start], byX[start + 1], byX[start + 2]);
    if (turn !== 0) mesh.connect(second, first);
    return turn > 0 ? first ^ 1 : first;
  }

  /** The half-edge that leaves a vertex along the outside. */
  private outsideFrom(outside: number, vertex: number): number {
    const { origin, next } = this.mesh;
    let edge = outside;
    while (origin[edge] !== vertex) edge = next[edge];
    return edge;
  }

  /** Joins two halves by their lower tangent, from right to left, given the outsides at their innermost vertices. */
  private joinBelow(leavingLeft: number, enteringRight: number): number {
    const { mesh } = this;
    const { origin, next, previous } = mesh;
    let left = leavingLeft;
    let right = enteringRight;
    for (;;) {
      if (mesh.side(origin[left], origin[left ^ 1], origin[right ^ 1]) > 0) left = next[left];
      else if (mesh.side(origin[right], origin[right ^ 1], origin[left]) > 0) right = previous[right];
      else return mesh.connect(right, left);
    }
  }

  /** Fills the gap between two halves with triangles from the base upwards, removing the edges that are in the way. */
  private zip(lowest: number): void {
    const { mesh } = this;
    const { xy, origin, next, previous } = mesh;
    // The gap is on the left of `rung`, which runs from the left half to the right.
    for (let rung = lowest ^ 1; ; ) {
      const left = origin[rung];
      const right = origin[rung ^ 1];

      let down = previous[rung];
      const hasLeft = mesh.side(left, right, origin[down]) > 0;
      while (hasLeft) {
        const beyond = origin[previous[down ^ 1]];
        if (beyond === right || inCircle(xy, left, right, origin[down], beyond) <= 0) break;
        mesh.remove(down);
        down = previous[rung];
      }
      let up = next[rung];
      const hasRight = mesh.side(left, right, origin[up ^ 1]) > 0;
      while (hasRight) {
        const beyond = origin[next[up ^ 1] ^ 1];
        if (beyond === left || inCircle(xy, left, right, origin[up ^ 1], beyond) <= 0) break;
        mesh.remove(up);
        up = next[rung];
      }

      if (!hasLeft && !hasRight) return;
      const takesRight = !hasLeft || (hasRight && inCircle(xy, left, right, origin[down], origin[up ^ 1]) > 0);
      rung = (takesRight ? mesh.connect(up, rung) : mesh.connect(rung, down)) ^ 1;
    }
  }
}
