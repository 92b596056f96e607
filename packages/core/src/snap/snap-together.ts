import { at } from "../errors.js";
import { orient } from "../exact/orient.js";
import { distanceToSegment, shareAlong } from "../measure/segment.js";
import { asPolygons } from "../shape/areas.js";
import { concatenate } from "../shape/concatenate.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { type BoxTree, pointTree } from "../spatial/box-tree.js";

/** What counts as rounding noise, relative to the largest coordinate: about a hundred units in the last place. */
const NOISE = 3e-14;

/** The vertices of both operands, with those that differ only by noise merged. */
class Pool {
  readonly xy: Float64Array;
  /** For each vertex, the one that stands in for it. */
  readonly standIn: Int32Array;
  private readonly tolerance: number;
  private readonly tree: BoxTree;

  constructor(first: Float64Array, second: Float64Array) {
    const xy = concatenate([first, second]);
    this.xy = xy;
    this.tolerance = NOISE * xy.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
    this.tree = pointTree(xy);
    this.standIn = new Int32Array(xy.length / 2).fill(-1);
    // Whole vertices go first, so that they draw the rounded ones to them.
    for (let vertex = 0; vertex < this.standIn.length; vertex++) if (this.isWhole(vertex)) this.gather(vertex);
    for (let vertex = 0; vertex < this.standIn.length; vertex++) this.gather(vertex);
  }

  /** The stand-ins that lie on the edge between two others, in order from `from`. */
  along(from: number, to: number): number[] {
    const { xy } = this;
    const [ax, ay, bx, by] = [xy[2 * from], xy[2 * from + 1], xy[2 * to], xy[2 * to + 1]];
    const isWholeEdge = this.isWhole(from) && this.isWhole(to);
    const found: [share: number, vertex: number][] = [];
    this.search(from, to, (vertex) => {
      if (this.standIn[vertex] !== vertex) return;
      const [x, y] = [xy[2 * vertex], xy[2 * vertex + 1]];
      const isOn =
        isWholeEdge && this.isWhole(vertex)
          ? orient(ax, ay, bx, by, x, y) === 0
          : distanceToSegment(x, y, ax, ay, bx, by) <= this.tolerance;
      const share = isOn && vertex !== from && vertex !== to ? shareAlong(x, y, ax, ay, bx, by) : 0;
      if (share > 0 && share < 1) found.push([share, vertex]);
    });
    return found.sort((p, q) => p[0] - q[0]).map(([, vertex]) => vertex);
  }

  private isWhole(vertex: number): boolean {
    return Number.isInteger(this.xy[2 * vertex]) && Number.isInteger(this.xy[2 * vertex + 1]);
  }

  /** Makes a vertex that has no stand-in yet stand for itself and for its like. */
  private gather(vertex: number): void {
    const { xy, standIn } = this;
    if (standIn[vertex] >= 0) return;
    this.search(vertex, vertex, (other) => {
      const isSame = xy[2 * other] === xy[2 * vertex] && xy[2 * other + 1] === xy[2 * vertex + 1];
      if (standIn[other] < 0 && (isSame || !this.isWhole(other))) standIn[other] = vertex;
    });
  }

  /** Visits the vertices in the box of two others, widened by the tolerance. */
  private search(a: number, b: number, visit: (vertex: number) => void): void {
    const { xy, tolerance } = this;
    const left = Math.min(xy[2 * a], xy[2 * b]) - tolerance;
    const right = Math.max(xy[2 * a], xy[2 * b]) + tolerance;
    const low = Math.min(xy[2 * a + 1], xy[2 * b + 1]) - tolerance;
    const high = Math.max(xy[2 * a + 1], xy[2 * b + 1]) + tolerance;
    this.tree.search((minX, minY, maxX, maxY) => minX <= right && maxX >= left && minY <= high && maxY >= low, visit);
  }
}

/** The polygons whose vertices start at `base` in the pool, led through every stand-in that they pass. */
function reroute({ ringOffsets, polygonOffsets }: Polygons, base: number, pool: Pool): Polygons {
  const out = new PolygonBuffer();
  for (let polygon = 0; polygon < polygonOffsets.length - 1; polygon++) {
    for (let ring = polygonOffsets[polygon]; ring < polygonOffsets[polygon + 1]; ring++) {
      const [start, end] = [base + ringOffsets[ring], base + ringOffsets[ring + 1]];
      for (let vertex = start; vertex < end; vertex++) {
        const [from, to] = [pool.standIn[vertex], pool.standIn[vertex + 1 < end ? vertex + 1 : start]];
        for (const stop of [from].concat(pool.along(from, to))) out.addVertex(pool.xy[2 * stop], pool.xy[2 * stop + 1]);
      }
      out.endRing();
    }
    out.endPolygon();
  }
  return out.toShape();
}

/**
 * Makes the outlines of two areas agree exactly wherever they differ only by rounding, ready for an overlay.
 *
 * An overlay rounds its crossings, so its result strays a hair from the edges that it came from, and a second overlay
 * with the same edges leaves slivers. This moves nothing by more than 1e-13 of the largest coordinate, and takes whole
 * numbers to be exact. The two results need not be valid.
 */
export function snapTogether(a: Shape, b: Shape): [Polygons, Polygons] {
  const [first, second] = [a, b].map((shape, operand) => at({ operand }, () => asPolygons(shape)));
  const pool = new Pool(first.xy, second.xy);
  return [reroute(first, 0, pool), reroute(second, first.xy.length / 2, pool)];
}
