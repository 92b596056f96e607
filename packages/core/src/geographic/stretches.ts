import { DEGREE } from "../measure/local-scale.js";
import { norm } from "../measure/segment.js";
import type { XY } from "../shape/shape.js";
import { between } from "./azimuthal.js";

/**
 * How far from its centre, in radians, one map serves: about 250 km. Distances from a point that far out are wrong by
 * about a sixth of the square of this, 0.03%.
 */
export const MAP_REACH = 0.04;

/** The longest edge of a stretch, in degrees. It is a small part of the reach, so that stretches can overlap. */
const LONGEST_EDGE = 0.5;

/** A growing box of longitudes and latitudes. */
export class Extent {
  west = Infinity;
  east = -Infinity;
  private south = Infinity;
  private north = -Infinity;

  add([longitude, latitude]: XY): this {
    this.west = Math.min(this.west, longitude);
    this.east = Math.max(this.east, longitude);
    this.south = Math.min(this.south, latitude);
    this.north = Math.max(this.north, latitude);
    return this;
  }

  get center(): XY {
    return [(this.west + this.east) / 2, (this.south + this.north) / 2];
  }

  /** No point of the box is further from its centre than this, in radians. */
  get reach(): number {
    const widestParallel = Math.cos(Math.max(0, this.south, -this.north) * DEGREE);
    return (norm((this.east - this.west) * widestParallel, this.north - this.south) * DEGREE) / 2;
  }
}

/** The box around a path. */
export function extentOf(path: readonly XY[]): Extent {
  return path.reduce((extent, position) => extent.add(position), new Extent());
}

function withShortEdges(path: readonly XY[]): XY[] {
  const dense = path.slice(0, 1);
  for (let i = 1; i < path.length; i++) {
    const [from, to] = [path[i - 1], path[i]];
    const edges = Math.ceil(norm(to[0] - from[0], to[1] - from[1]) / LONGEST_EDGE);
    for (let edge = 1; edge <= edges; edge++) dense.push(edge < edges ? between(from, to, edge / edges) : to);
  }
  return dense;
}

/** The last vertex up to which the path from `start` stays within `reach`, and at least the next one. */
function lastWithin(path: readonly XY[], start: number, reach: number): number {
  const extent = new Extent().add(path[start]);
  let end = start;
  while (end + 1 < path.length && (extent.add(path[end + 1]).reach <= reach || end === start)) end++;
  return end;
}

/** A closed path that runs on past its start for a while, so that the corner there lies within it. */
export function lapped(ring: readonly XY[]): XY[] {
  const dense = withShortEdges(ring);
  // A ring round a pole ends a whole turn from where it starts.
  const turn = dense[dense.length - 1][0] - dense[0][0];
  const lead = dense.slice(1, lastWithin(dense, 0, MAP_REACH / 2) + 1);
  return dense.concat(lead.map(([longitude, latitude]): XY => [longitude + turn, latitude]));
}

/** Divides a path into stretches that one map each can serve. They share an end, or about half if they `overlap`. */
export function stretchesOf(path: readonly XY[], overlap: boolean): XY[][] {
  const dense = withShortEdges(path);
  const stretches: XY[][] = [];
  for (let start = 0; ; ) {
    const end = lastWithin(dense, start, MAP_REACH);
    stretches.push(dense.slice(start, end + 1));
    if (end === dense.length - 1) return stretches;
    start = overlap ? Math.max(start + 1, Math.min(end - 1, lastWithin(dense, start, MAP_REACH / 2))) : end;
  }
}
