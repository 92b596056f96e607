import * as core from "@ringwork/core";
import { argumentError, checkIndex, mapAt } from "../check.js";
import { writeTree } from "../codec/wkt-write.js";
import { PROJECTED_2D_METER } from "../crs/systems.js";
import { build } from "../geometry/build.js";
import type { MultiLineString } from "../geometry/collections.js";
import { LinearRing } from "../geometry/line-string.js";
import type { Tree } from "../geometry/tree.js";
import { XY } from "../position/layout.js";
import type { C2D } from "../position/position.js";
import { type MutablePoint, PrecisionModel } from "./precision-model.js";
import { sameRings } from "./same-rings.js";

/** A ring as points, as a `LinearRing`, or as the numbers x0, y0, x1, y1, … */
export type RingInput = readonly Readonly<MutablePoint>[] | LinearRing | readonly number[];

/** An upright box, from the corner with the smallest x and y. */
export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

const WKB_POLYGON = 3;

/** Rough sizes in V8: an object or an array without its contents, and a point with its two boxed numbers. */
const OBJECT_BYTES = 48;
const POINT_BYTES = 80;

function copyOfPoint(point: Readonly<MutablePoint>): MutablePoint {
  if (typeof point?.x === "number" && typeof point.y === "number") return { x: point.x, y: point.y };
  throw argumentError("a point with the numbers x and y", point);
}

function pointsOf(ring: RingInput): readonly MutablePoint[] {
  if (ring instanceof LinearRing) {
    return Array.from(ring.getPositions(), (position) => ({
      x: position.getCoordinate(0),
      y: position.getCoordinate(1),
    }));
  }
  if (!Array.isArray(ring)) throw argumentError("a ring", ring);
  if (typeof ring[0] !== "number") return ring;
  if (ring.length % 2 !== 0) throw argumentError("an even count of numbers in a ring", ring.length);
  return Array.from({ length: ring.length / 2 }, (_, i) => ({ x: ring[2 * i], y: ring[2 * i + 1] }));
}

/** Copies of rings, each closed. */
export function copyOfRings(rings: readonly RingInput[]): MutablePoint[][] {
  if (!Array.isArray(rings)) throw argumentError("an array of rings", rings);
  return mapAt(rings, "ring", (ring: RingInput) => {
    const points = mapAt(pointsOf(ring), "vertex", copyOfPoint);
    const [first, last] = [points[0], points[points.length - 1]];
    // `includes` finds NaN, which would otherwise leave a ring open however often it is closed.
    if (first && !([first.x].includes(last.x) && [first.y].includes(last.y))) points.push({ ...first });
    return points;
  });
}

function isOneRing(rings: RingInput | readonly RingInput[]): rings is RingInput {
  if (!Array.isArray(rings)) return true;
  return rings.length > 0 && !Array.isArray(rings[0]) && !(rings[0] instanceof LinearRing);
}

function ordinatesOf(points: readonly MutablePoint[]): Float64Array {
  const xy = new Float64Array(2 * points.length);
  for (let i = 0; i < points.length; i++) {
    xy[2 * i] = points[i].x;
    xy[2 * i + 1] = points[i].y;
  }
  return xy;
}

function lineOf(ring: readonly MutablePoint[]): Tree {
  return { kind: "LineString", ordinates: ordinatesOf(ring) };
}

function shapeOf(rings: readonly MutablePoint[][]): core.Polygons {
  return core.polygonsFrom(rings.length > 0 ? [rings.map((ring) => ring.map(({ x, y }) => [x, y]))] : []);
}

function pointAt(xy: core.XY | null): MutablePoint | null {
  return xy && { x: xy[0], y: xy[1] };
}

/**
 * A polygon that can be edited in place: an exterior ring and holes, of `{ x, y }` points. It has no CRS, and its rings
 * are not checked until you call {@link validate}.
 */
export class MutablePolygon {
  /** The exterior ring and then the holes. Each ends with a copy of its first point. */
  protected rings: MutablePoint[][];
  // Private to the language, so that comparing or printing a polygon does not show whether it was asked for.
  // Hidden at run time too, so that filling this cache changes no comparison or JSON.
  #bounds: Rectangle | null | undefined;

  /** An empty polygon, or one from a ring, or from rings with the exterior first. They are copied, and closed if open. */
  constructor(rings: RingInput | readonly RingInput[] = []) {
    this.rings = copyOfRings(isOneRing(rings) ? [rings] : rings);
  }

  /** The polygon's own rings. After changing their points, call {@link createBounds}. */
  getRings(): MutablePoint[][] {
    return this.rings;
  }

  /** Replaces the rings with closed copies of these. */
  setRings(rings: readonly RingInput[]): void {
    this.rings = copyOfRings(rings);
    this.#bounds = undefined;
  }

  /** The outer ring, which has no points when the polygon is empty. */
  exteriorRing(): MutablePoint[] {
    return this.rings[0] ?? [];
  }

  /** The number of holes. */
  numInteriorRing(): number {
    return Math.max(0, this.rings.length - 1);
  }

  /** The hole at `index`, counted from 0. */
  interiorRingN(index: number): MutablePoint[] {
    return this.rings[checkIndex(index, this.numInteriorRing(), "hole") + 1];
  }

  /** Whether there is a hole. */
  hasHoles(): boolean {
    return this.rings.length > 1;
  }

  /** Copies of the points of every ring in order, with the repeats that close them. */
  serialize(): MutablePoint[] {
    return this.rings.flat().map(copyOfPoint);
  }

  /** The upright box around the points, or `null` when there are none. It is remembered. */
  getBounds(): Rectangle | null {
    if (this.#bounds === undefined) this.createBounds();
    return this.#bounds ? { ...this.#bounds } : null;
  }

  /** Works out the box afresh. `translate` and `setRings` need no such call. */
  createBounds(): void {
    const box = core.bounds(shapeOf(this.rings));
    this.#bounds = box && { x: box[0], y: box[1], width: box[2] - box[0], height: box[3] - box[1] };
  }

  /** Whether the polygon is valid by the rules of OGC Simple Features. It never throws. */
  validate(): boolean {
    try {
      return core.isValid(shapeOf(this.rings));
    } catch (error) {
      if (error instanceof core.RingworkError) return false;
      throw error;
    }
  }

  /** The area, holes subtracted, whatever the winding. */
  area(): number {
    return core.area(shapeOf(this.rings));
  }

  /** The perimeter, holes included. */
  length(): number {
    return core.length(shapeOf(this.rings));
  }

  /** The centre of mass, which may lie outside; `null` when the polygon is empty. */
  centroid(): MutablePoint | null {
    return pointAt(core.centroid(shapeOf(this.rings)));
  }

  /** The centroid if that is in the interior, and else another point that is; `null` when the polygon is empty. */
  getCenteredPoint(): MutablePoint | null {
    const shape = shapeOf(this.rings);
    const centre = core.centroid(shape);
    return pointAt(centre && core.locate(shape, ...centre) === "interior" ? centre : core.interiorPoint(shape));
  }

  /** The first point of the exterior ring, which is **not** in the interior. See {@link getCenteredPoint}. */
  pointOnSurface(): MutablePoint | null {
    const [first] = this.exteriorRing();
    return first ? copyOfPoint(first) : null;
  }

  /** The rings as lines, the exterior first. */
  boundary(): MultiLineString<C2D> {
    // Measuring makes the kernel check the coordinates, which an immutable geometry must have finite.
    core.bounds(shapeOf(this.rings));
    const parts = this.rings.map((ring) => lineOf(ring.length === 1 ? [ring[0], ring[0]] : ring));
    return build({ kind: "MultiLineString", parts }, PROJECTED_2D_METER) as MultiLineString<C2D>;
  }

  /** Moves this polygon. */
  translate(dx: number, dy: number): void {
    for (const step of [dx, dy]) if (!Number.isFinite(step)) throw argumentError("a finite distance", step);
    // A caller may have put one point in a ring twice, for instance to close it.
    for (const point of new Set(this.rings.flat())) {
      point.x += dx;
      point.y += dy;
    }
    this.#bounds = undefined;
  }

  /** A new polygon of what `transformation` returns for a copy of each point. */
  transform(transformation: (point: MutablePoint) => Readonly<MutablePoint>): MutablePolygon {
    if (typeof transformation !== "function") throw argumentError("a function from point to point", transformation);
    return new MutablePolygon(this.rings.map((ring) => ring.map((point) => ({ ...transformation({ ...point }) }))));
  }

  /** A copy that shares no point with this polygon. */
  clone(): MutablePolygon {
    return new MutablePolygon(this.rings);
  }

  /** Yields this one polygon, so that it can be walked as a list of polygons is. */
  *polygonIterator(): IterableIterator<this> {
    yield this;
  }

  /**
   * Whether `other` has the same rings, whatever their direction, their first points and the order of the holes.
   * A further point on an edge makes a difference.
   */
  spatiallyEquals(other: unknown, precisionModel: PrecisionModel = new PrecisionModel()): boolean {
    if (!(precisionModel instanceof PrecisionModel)) throw argumentError("a PrecisionModel", precisionModel);
    return (
      other instanceof MutablePolygon && sameRings(copyOfRings(this.rings), copyOfRings(other.rings), precisionModel)
    );
  }

  /** Whether `other` has exactly the same points in the same order, ring by ring. */
  equals(other: unknown): boolean {
    if (!(other instanceof MutablePolygon) || other.rings.length !== this.rings.length) return false;
    return this.rings.every((ring, index) => {
      const theirs = other.rings[index];
      return ring.length === theirs.length && ring.every(({ x, y }, i) => x === theirs[i].x && y === theirs[i].y);
    });
  }

  /** 3, the code of a polygon in WKB. */
  getGeometryId(): number {
    return WKB_POLYGON;
  }

  /** 3, the code of a polygon in WKB. */
  getGeometryType(): number {
    return WKB_POLYGON;
  }

  /** An estimate of the bytes that the polygon takes in memory. */
  sizeOf(): number {
    return this.rings.reduce((bytes, ring) => bytes + OBJECT_BYTES + POINT_BYTES * ring.length, 2 * OBJECT_BYTES);
  }

  /** The polygon as WKT. */
  asText(): string {
    const rings = this.rings.some((ring) => ring.length > 0) ? this.rings : [];
    return writeTree({ kind: "Polygon", parts: rings.map(lineOf) }, XY, "iso", 0);
  }

  /** The same as {@link asText}. */
  toString(): string {
    return this.asText();
  }
}

/** Connects {@link MutablePolygon} to the kernel and to the other packages. It refuses a shape of several polygons. */
export const mutablePolygonAdapter: core.AreaAdapter<MutablePolygon> = {
  toShape(polygon: MutablePolygon): core.Polygons {
    if (!(polygon instanceof MutablePolygon)) throw argumentError("a MutablePolygon", polygon);
    return shapeOf(polygon.getRings());
  },
  fromShape(shape: core.Shape): MutablePolygon {
    const [rings = [], ...others] = core.coordinatesOf(core.asPolygons(shape));
    if (others.length > 0) {
      throw new core.RingworkError("WRONG_TYPE", `A MutablePolygon holds one polygon, not ${others.length + 1}`);
    }
    return new MutablePolygon(rings.map((ring) => ring.flat()));
  },
};
