// The kernel works on x and y. Heights are put back afterwards, by looking each vertex up among the edges it came from.
import type { OverlayOptions } from "../options/settings.js";
import type { Position } from "../shape/shape.js";
import { indexes, PointTree } from "../spatial/point-tree.js";
import { distanceToSegment, norm, ROUNDING, shareAlong } from "./segment.js";

/** Says whether a result has heights. */
export interface HeightOptions {
  /**
   * Keeps Z on the vertices that survive, and interpolates it at new ones along the edge that they are on. Where the
   * operands differ, a vertex counts before an edge, and then the first operand before the second.
   */
  readonly keepZ?: boolean;
}

type Paths = readonly (readonly Position[])[];

/**
 * Gives the vertices of a result the Z that its input has there. One that is on nothing with a Z gets one between
 * those of its neighbours, if its path has any.
 *
 * @param paths - The rings of the result, which are changed.
 * @param sources - The rings of the input, those that count most first. They need not be closed.
 */
export function addHeights(paths: number[][][], sources: Paths, { grid = 0, tolerance = 0 }: OverlayOptions): void {
  const vertices = paths.flat();
  const tree = new PointTree(Float64Array.from(vertices.flat()), indexes(vertices.length));
  const misses = new Float64Array(vertices.length).fill(Infinity);
  let rounding = 0;
  for (const path of sources) for (const [x, y] of path) rounding = Math.max(rounding, ROUNDING * norm(x, y));
  for (const path of sources) {
    path.forEach(([ax, ay, az], i) => {
      const [bx, by, bz] = path[i + 1] ?? path[0];
      for (const vertex of tree.near(ax, ay, bx, by, rounding + grid + 3 * tolerance)) {
        const [x, y] = vertices[vertex];
        const miss = x === ax && y === ay ? -1 : Math.max(rounding, distanceToSegment(x, y, ax, ay, bx, by));
        if (miss < misses[vertex] && Number.isFinite(az)) {
          misses[vertex] = miss;
          vertices[vertex][2] = az + shareAlong(x, y, ax, ay, bx, by) * (bz - az || 0);
        }
      }
    });
  }
  for (const path of paths) {
    let gap: [x: number, y: number, along: number][] = [];
    let [last, height, along] = [path[0], path[0][2], 0];
    // Twice round, for the gap in which a ring may start.
    for (const vertex of path.concat(path)) {
      const [x, y, z] = vertex;
      along += norm(x - last[0], y - last[1]);
      last = vertex;
      gap.push([x, y, along]);
      if (z === undefined) continue;
      for (const [u, v, at] of height === undefined ? [] : gap) {
        // Every path through the place gets this height, so that neighbours agree.
        for (const other of tree.near(u, v, u, v, 0)) vertices[other][2] ??= height + (at / along) * (z - height);
      }
      [gap, height, along] = [[], z, 0];
    }
  }
}
