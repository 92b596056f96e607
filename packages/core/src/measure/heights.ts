// The kernel works on x and y. Heights are put back afterwards, by looking each vertex up among the edges it came from.
import type { OverlayOptions } from "../options/settings.js";
import type { Position } from "../shape/shape.js";
import { indexes, PointTree } from "../spatial/point-tree.js";
import { distanceToSegment, ROUNDING, shareAlong } from "./segment.js";

/** Says whether a result has heights. */
export interface HeightOptions {
  /**
   * Keeps Z on the vertices that survive, and interpolates it at new ones along the edge that they are on. Where the
   * operands differ, a vertex counts before an edge, and then the first operand before the second.
   */
  readonly keepZ?: boolean;
}

/** The height of the nearest point of the segment from a to b. */
function heightOn([x, y]: Position, [ax, ay, az]: Position, [bx, by, bz]: Position): number {
  return az + shareAlong(x, y, ax, ay, bx, by) * (bz - az);
}

/**
 * Gives the vertices of a result the Z that its input has there.
 *
 * @param paths - The rings of the result, which are changed.
 * @param sources - The rings of the input, those that count most first. They need not be closed.
 */
export function addHeights(
  paths: number[][][],
  sources: readonly (readonly Position[])[],
  { grid = 0, tolerance = 0 }: OverlayOptions,
): void {
  const vertices = paths.flat();
  const tree = new PointTree(new Float64Array(vertices.flat()), indexes(vertices.length));
  const misses = new Float64Array(vertices.length).fill(Infinity);
  for (const path of sources) {
    for (let i = 0; i < path.length; i++) {
      const [ax, ay, az] = path[i];
      const [bx, by, bz] = path[i + 1] ?? path[0];
      const rounding = ROUNDING * Math.max(Math.abs(ax), Math.abs(ay), Math.abs(bx), Math.abs(by));
      for (const vertex of tree.near(ax, ay, bx, by, rounding + grid + 3 * tolerance)) {
        const [x, y] = vertices[vertex];
        const miss = x === ax && y === ay ? -1 : Math.max(0, distanceToSegment(x, y, ax, ay, bx, by) - rounding);
        if (miss < misses[vertex] && Number.isFinite(az)) {
          misses[vertex] = miss;
          vertices[vertex][2] = az + shareAlong(x, y, ax, ay, bx, by) * (bz - az || 0);
        }
      }
    }
  }
}

/** Gives each vertex without a Z one between those of its neighbours, if its ring has any. */
export function fillHeights(paths: number[][][]): void {
  for (const path of paths) {
    let last: Position | undefined;
    const gap: number[][] = [];
    // Twice round, for the gap in which a ring may start.
    for (const vertex of path.concat(path)) {
      if (vertex.length > 2) {
        for (const between of gap.splice(0)) between[2] = heightOn(between, last as Position, vertex);
        last = vertex;
      } else if (last) gap.push(vertex);
    }
  }
}
