import { RingworkError } from "../errors.js";
import { isCoordinate } from "../shape/check.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { OffsetWriter } from "./offset.js";
import type { Cap, Join, Style } from "./style.js";
import { bridgePockets, type Corner, cornersOf } from "./track.js";

/** The edges in one of the short strokes that a crowded buffer is assembled from. */
const STROKE_EDGES = 16;

/** The offsets of the vertices from `start` up to `end`, less those that repeat the one before. */
export function distinctVertices(xy: Float64Array, start: number, end: number): number[] {
  const path: number[] = [];
  for (let i = 2 * start; i < 2 * end; i += 2) {
    if (i === 2 * start || xy[i] !== xy[i - 2] || xy[i + 1] !== xy[i - 1]) path.push(i);
  }
  return path;
}

/** A path in short stretches that overlap by an edge. */
function strokesOf(path: readonly number[]): number[][] {
  const strokes: number[][] = [];
  for (let start = 0, end = 0; end < path.length; start = end - 2) {
    end = start + STROKE_EDGES + 1;
    strokes.push(path.slice(start, end));
  }
  return strokes;
}

/** The longer side of the box around some corners. */
function extentOf(corners: readonly Corner[]): number {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of corners) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return Math.max(maxX - minX, maxY - minY);
}

/** The raw offset curves of rings, lines and points. Each is a polygon of its own in `curves`. */
export class Curves {
  readonly curves = new PolygonBuffer().clear(true);
  private readonly writer: OffsetWriter;

  constructor(private readonly style: Style) {
    this.writer = new OffsetWriter(this.curves, style);
  }

  /**
   * Offsets a closed ring of a valid polygon, away from the interior or, when `inward`, into it.
   *
   * @param shrinks - Whether that moves the ring towards what it encloses.
   */
  addRing(xy: Float64Array, ring: readonly number[], inward: boolean, shrinks: boolean): void {
    const { join, radius } = this.style;
    const path = ring.slice(1);
    let corners = cornersOf(xy, inward ? path.reverse() : path);
    if (join === "round") corners = bridgePockets(corners, radius);
    // No point is nearer than this to all the corners.
    const reach = shrinks ? extentOf(corners) / 2 : Infinity;
    const shortcutRadius = this.shortcutRadius(join, "round");
    const start = this.curves.vertexCount;
    corners.forEach((corner, i) => {
      this.writer.corner(corners[i > 0 ? i - 1 : corners.length - 1], corner, join, shortcutRadius, reach);
    });
    if (inward) this.reverseFrom(start);
    this.endCurve();
  }

  /** Offsets both sides of a line, or goes round a point. */
  addLine(xy: Float64Array, path: readonly number[]): void {
    const { join, cap } = this.style;
    if (path.length === 1) {
      this.writer.dot(xy[path[0]], xy[path[0] + 1], cap);
      this.endCurve();
    } else if (isClosed(xy, path) && !(join === "round" && cap === "round")) {
      this.addStroke(xy, [...path, path[1]], "flat", "flat", join);
    } else {
      this.addStroke(xy, path, cap, cap, join);
    }
  }

  /**
   * Covers a line or a ring with short strokes that overlap by an edge, so that each has few crossings of its own.
   *
   * @param side - For a ring, the side on which the joins matter: 1 for its right and -1 for its left. 0 for a line.
   */
  addInStrokes(xy: Float64Array, line: readonly number[], side: number): void {
    const { join, cap } = this.style;
    if (line.length === 1) {
      this.addLine(xy, line);
      return;
    }
    const closed = isClosed(xy, line);
    const path = side < 0 ? [...line].reverse() : [...line];
    if (closed) path.push(path[1]);
    const between = join === "round" && (closed || cap !== "flat") ? "round" : "flat";
    const ends = closed ? between : cap;
    const leftJoin = side !== 0 && join === "mitre" ? "bevel" : join;
    const strokes = strokesOf(path);
    for (const [i, stroke] of strokes.entries()) {
      this.addStroke(xy, stroke, i === 0 ? ends : between, i + 1 < strokes.length ? between : ends, leftJoin);
    }
  }

  /** Writes the right side of a path, from the offset of its first vertex to that of its last, and leaves it open. */
  addRightSide(xy: Float64Array, path: readonly number[]): void {
    const corners = cornersOf(xy, path);
    const [first, last] = [corners[0], corners[corners.length - 1]];
    this.writer.add(first, first.outX, first.outY);
    for (let i = 1; i + 1 < corners.length; i++) {
      this.writer.corner(corners[i - 1], corners[i], this.style.join, 0, Infinity);
    }
    this.writer.add(last, last.inX, last.inY);
  }

  /** Covers the right side of a path with short strokes that overlap by an edge, and go back along the path itself. */
  addHalfStrokes(xy: Float64Array, path: readonly number[]): void {
    for (const stroke of strokesOf(path)) {
      this.addRightSide(xy, stroke);
      for (const vertex of stroke.reverse()) this.curves.addVertex(xy[vertex], xy[vertex + 1]);
      this.endCurve();
    }
  }

  /** One closed curve along the right side of a path, round its end, back along its left side and round its start. */
  private addStroke(xy: Float64Array, path: readonly number[], startCap: Cap, endCap: Cap, leftJoin: Join): void {
    const { join, radius } = this.style;
    let corners = cornersOf(xy, path.concat(path.slice(1, -1).reverse()));
    // A round cap is a round join of half a turn, and needs no handling of its own.
    const isRound = join === "round" && startCap === "round" && endCap === "round";
    if (isRound) corners = bridgePockets(corners, radius);
    const shortcutRadius = Math.min(this.shortcutRadius(join, startCap), this.shortcutRadius(leftJoin, endCap));
    const end = path.length - 1;
    corners.forEach((corner, i) => {
      const before = corners[i > 0 ? i - 1 : corners.length - 1];
      if (!isRound && (i === 0 || i === end)) this.writer.cap(corner, i === 0 ? startCap : endCap);
      else this.writer.corner(before, corner, i < end ? join : leftJoin, shortcutRadius, Infinity);
    });
    this.endCurve();
  }

  /** The share of the radius within which such joins and caps leave nothing uncovered. */
  private shortcutRadius(join: Join, cap: Cap): number {
    return join === "bevel" || cap === "flat" ? 0 : Math.cos(this.style.step / 2);
  }

  private reverseFrom(start: number): void {
    const curve = this.curves.xy.subarray(2 * start, 2 * this.curves.vertexCount).reverse();
    for (let i = 0; i < curve.length; i += 2) [curve[i], curve[i + 1]] = [curve[i + 1], curve[i]];
  }

  private endCurve(): void {
    this.curves.endRing();
    this.curves.endPolygon();
  }
}

export function isClosed(xy: Float64Array, path: readonly number[]): boolean {
  const last = path[path.length - 1];
  return path.length > 3 && xy[path[0]] === xy[last] && xy[path[0] + 1] === xy[last + 1];
}

/** The curves, unless they reach too far. */
export function checked({ curves }: Curves): PolygonBuffer {
  for (let i = 0; i < 2 * curves.vertexCount; i++) {
    if (!isCoordinate(curves.xy[i])) throw new RingworkError("LIMIT_EXCEEDED", "The buffer would reach beyond ±1e100");
  }
  return curves;
}
