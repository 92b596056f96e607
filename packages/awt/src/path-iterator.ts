import { RingworkError, type XY } from "@ringwork/core";
import { checkMethod } from "@ringwork/core/kit";
import type { AffineTransform } from "./affine-transform.js";
import { checkPresent } from "./arguments.js";
import type { Shape } from "./shape.js";

/** A step of an outline: a move (0) or a line (1) to a point, or a line back to the last move (4). */
export type PathSegment = { readonly type: 0 | 1; readonly x: number; readonly y: number } | { readonly type: 4 };

/** Stands for Java's `double[]`, or as a `Float32Array` for its `float[]`. */
export type NumberArray = number[] | Float64Array | Float32Array;

/** A walk along an outline, by Java's methods or with `for…of`. Extend it to give a shape of your own an outline. */
export abstract class PathIterator implements Iterable<PathSegment> {
  /** Inside is where a ray crosses the outline an odd number of times. */
  static readonly WIND_EVEN_ODD = 0;
  /** Inside is what the outline winds around. */
  static readonly WIND_NON_ZERO = 1;
  /** Starts a new part of the outline. */
  static readonly SEG_MOVETO = 0;
  /** A straight edge. */
  static readonly SEG_LINETO = 1;
  /** A quadratic curve. No shape of this package has one. */
  static readonly SEG_QUADTO = 2;
  /** A cubic curve. No shape of this package has one. */
  static readonly SEG_CUBICTO = 3;
  /** A straight edge back to the last move. */
  static readonly SEG_CLOSE = 4;

  /** `WIND_EVEN_ODD` or `WIND_NON_ZERO`. */
  abstract getWindingRule(): number;

  /** Whether the walk is past the last segment. */
  abstract isDone(): boolean;

  /** Steps to the next segment. */
  abstract next(): void;

  /** Writes the point of the current segment to `coords`, and returns its type. */
  abstract currentSegment(coords: NumberArray): number;

  /** The segments that are left, which uses them up. Throws `WRONG_TYPE` at a curve. */
  *[Symbol.iterator](): Iterator<PathSegment> {
    const coords = [0, 0, 0, 0, 0, 0];
    while (!this.isDone()) {
      const type = this.currentSegment(coords);
      this.next();
      if (type === PathIterator.SEG_CLOSE) yield { type };
      else if (type === PathIterator.SEG_MOVETO || type === PathIterator.SEG_LINETO) {
        yield { type, x: coords[0], y: coords[1] };
      } else throw new RingworkError("WRONG_TYPE", `Expected straight edges, found a segment of type ${type}`);
    }
  }
}

/** Walks segments that are looked up by number as it goes, so it sees edits that are made on the way. */
export class SegmentIterator extends PathIterator {
  private index = 0;

  constructor(
    private readonly windingRule: number,
    private readonly segmentAt: (index: number) => PathSegment | undefined,
    private readonly transform?: AffineTransform | null,
  ) {
    super();
    if (transform !== null && transform !== undefined) checkMethod(transform, "transform", "an AffineTransform");
  }

  getWindingRule(): number {
    return this.windingRule;
  }

  isDone(): boolean {
    return this.segmentAt(this.index) === undefined;
  }

  next(): void {
    this.index++;
  }

  currentSegment(coords: NumberArray): number {
    const segment = this.segmentAt(this.index);
    if (segment === undefined || segment.type === PathIterator.SEG_CLOSE) return PathIterator.SEG_CLOSE;
    // A Float32Array rounds here and again after the transform, just as Java's float[] does.
    checkPresent(coords, "coords")[0] = segment.x;
    coords[1] = segment.y;
    this.transform?.transform(coords, 0, coords, 0, 1);
    return segment.type;
  }
}

/** The segments that go once around a ring. */
export function ringSegments(ring: readonly XY[]): PathSegment[] {
  const segments = ring.map(([x, y], i): PathSegment => ({ type: i === 0 ? 0 : 1, x, y }));
  segments.push({ type: PathIterator.SEG_CLOSE });
  return segments;
}

/** The outline of a shape that a caller passed. */
export function outlineOf(shape: Shape, transform?: AffineTransform): PathIterator {
  const expected = "a shape with getPathIterator, such as a Polygon or an Area";
  checkMethod(checkPresent(shape, "The shape"), "getPathIterator", expected);
  return shape.getPathIterator(transform ?? null);
}

/** The parts of an outline, each as the list of its vertices. */
export function ringsOf(outline: Iterable<PathSegment>): XY[][] {
  const rings: XY[][] = [];
  let closed = false;
  for (const segment of outline) {
    if (segment.type === PathIterator.SEG_CLOSE) {
      closed = true;
      continue;
    }
    if (segment.type === PathIterator.SEG_MOVETO || rings.length === 0) rings.push([]);
    else if (closed) rings.push([rings[rings.length - 1][0]]);
    closed = false;
    rings[rings.length - 1].push([segment.x, segment.y]);
  }
  return rings;
}
