import { RingworkError } from "@ringwork/core";
import { concatenate } from "@ringwork/core/kit";
import type { Geometry as GeoJsonGeometry } from "geojson";
import { argumentError } from "../check.js";
import { toGeoJson } from "../codec/geojson-write.js";
import { toWkb } from "../codec/wkb-write.js";
import { writeWkt } from "../codec/wkt-write.js";
import { type CoordinateReferenceSystem, checkCrs, layoutIn } from "../crs/crs.js";
import { PROJECTED_2D_METER } from "../crs/systems.js";
import { isSubtype, nameOf, relayout } from "../position/layout.js";
import type { Position, PositionClass, PositionType } from "../position/position.js";
import { ORDINATES, PositionSequence } from "../position/sequence.js";
import type { GeometryCollection, MultiLineString, MultiPoint, MultiPolygon } from "./collections.js";
import { type Box, boxAround, Envelope } from "./extent.js";
import type { GeometryType } from "./geometry-type.js";
import type { LinearRing, LineString } from "./line-string.js";
import type { Point } from "./point.js";
import type { Polygon } from "./polygon.js";
import { hasPositions, isPath, pathsOf, TREE, type Tree, treeOf } from "./tree.js";

/** The key of the method that makes a geometry of the same class from changed sequences. */
export const REBUILD: unique symbol = /* @__PURE__ */ Symbol("rebuild");

/** Makes the positions of one point, line or ring from those of another. */
export type SequenceMap<Q extends Position> = (positions: PositionSequence) => PositionSequence<Q>;

/** Any of the concrete geometries. `instanceof` narrows it and keeps the position type. */
export type AnyGeometry<P extends Position = Position> =
  Point<P> | LineString<P> | Polygon<P> | MultiPoint<P> | MultiLineString<P> | MultiPolygon<P> | MixedCollection<P>;

/** A name of its own, or `instanceof MultiPolygon` would also narrow the base class, to a `MultiPolygon<any>`. */
export interface MixedCollection<P extends Position> extends GeometryCollection<P> {
  /** `GeometryType.GEOMETRYCOLLECTION`. */
  getGeometryType(): GeometryType;
}

/** The geometry class `G` with positions of type `Q`. */
export type WithPosition<G extends Geometry, Q extends Position> = G extends Point
  ? Point<Q>
  : G extends LinearRing
    ? LinearRing<Q>
    : G extends LineString
      ? LineString<Q>
      : G extends Polygon
        ? Polygon<Q>
        : G extends MultiPoint
          ? MultiPoint<Q>
          : G extends MultiLineString
            ? MultiLineString<Q>
            : G extends MultiPolygon
              ? MultiPolygon<Q>
              : G extends GeometryCollection
                ? GeometryCollection<Q>
                : AnyGeometry<Q>;

/** Receives the geometries that `accept` walks. */
export interface GeometryVisitor<P extends Position> {
  /** Called for each point, line, polygon and collection, a collection before its members. Rings are not visited. */
  visit(geometry: AnyGeometry<P>): void;
  /** Called for a collection after its members. */
  endVisit?(collection: GeometryCollection<P>): void;
}

/** Whether two trees have the same structure and ordinates. */
function sameTree(a: Tree, b: Tree): boolean {
  if (a.kind !== b.kind) return false;
  if (isPath(a)) {
    const theirs = (b as typeof a).ordinates;
    return a.ordinates.length === theirs.length && a.ordinates.every((value, i) => value === theirs[i]);
  }
  const theirs = (b as typeof a).parts;
  return a.parts.length === theirs.length && a.parts.every((part, i) => sameTree(part, theirs[i]));
}

/** An immutable geometry whose positions have the type `P` and lie in one coordinate reference system. */
export abstract class Geometry<P extends Position = Position> {
  private readonly crs: CoordinateReferenceSystem<P>;

  protected constructor(crs: CoordinateReferenceSystem<P>) {
    this.crs = checkCrs(crs);
  }

  /**
   * The same ordinates labelled with another CRS. It never reprojects: `@ringwork/proj` does that.
   * A Z or an M that `crs` lacks is dropped, and one that it adds is NaN.
   */
  static forceToCrs<G extends Geometry, Q extends Position>(
    geometry: G,
    crs: CoordinateReferenceSystem<Q>,
  ): WithPosition<G, Q> {
    const [from, to] = [layoutIn(checkGeometry(geometry).crs), layoutIn(checkCrs(crs))];
    const relabel: SequenceMap<Q> = (positions) =>
      new PositionSequence(crs.getPositionClass(), relayout(positions[ORDINATES], from, to));
    return geometry[REBUILD](relabel, crs) as WithPosition<G, Q>;
  }

  /** The CRS of the first geometry that is not empty, else of the first, else `PROJECTED_2D_METER`. */
  static getCrs<Q extends Position>(geometries: readonly Geometry<Q>[]): CoordinateReferenceSystem<Q> {
    const first = geometries.find((geometry) => !geometry.isEmpty()) ?? geometries[0];
    return first?.crs ?? PROJECTED_2D_METER;
  }

  /** The positions of several geometries, which must have one position type, as one sequence. */
  static nestPositionSequences<Q extends Position>(geometries: readonly Geometry<Q>[]): PositionSequence<Q> {
    const type = Geometry.getCrs(geometries).getPositionClass();
    const paths = geometries.flatMap((geometry) => {
      if (!geometry.isEmpty()) checkPositionClass(geometry.getPositionClass(), type);
      return pathsOf(geometry[TREE]());
    });
    return new PositionSequence(type, concatenate(paths));
  }

  /** Internal: the structure and ordinates. */
  abstract [TREE](): Tree;

  /** Internal: a geometry of the same class and structure with other positions. */
  abstract [REBUILD]<Q extends Position>(map: SequenceMap<Q>, crs: CoordinateReferenceSystem<Q>): Geometry<Q>;

  /** The kind of geometry. */
  abstract getGeometryType(): GeometryType;

  /** 0 for points, 1 for lines and 2 for polygons. A collection has the largest of its members. */
  abstract getDimension(): number;

  /** The system that the positions lie in. */
  getCoordinateReferenceSystem(): CoordinateReferenceSystem<P> {
    return this.crs;
  }

  /** The code of the CRS, or −1 when it has none. */
  getSRID(): number {
    return this.crs.getCrsId().getCode();
  }

  /** The number of ordinates of each position: 2, 3 or 4. */
  getCoordinateDimension(): number {
    return this.crs.getCoordinateDimension();
  }

  /** The class of the positions. */
  getPositionClass(): PositionClass<P> {
    return this.crs.getPositionClass();
  }

  /** All the positions in order, through every ring and member, with the repeats that close rings. */
  abstract getPositions(): PositionSequence<P>;

  /** The size of {@link getPositions}. */
  getNumPositions(): number {
    return this.getPositions().size();
  }

  /** The position at `index` of {@link getPositions}. */
  getPositionN(index: number): P {
    return this.getPositions().getPositionN(index);
  }

  /** Whether there are no positions. */
  isEmpty(): boolean {
    return !hasPositions(this[TREE]());
  }

  /** The upright rectangle around the positions. */
  getEnvelope(): Envelope<P> {
    const box = this.getBoundingBox();
    return new Envelope(box.lowerLeft(), box.upperRight(), this.crs);
  }

  /** The upright box around the positions, in Z and M too. */
  getBoundingBox(): Box<P> {
    return boxAround(pathsOf(this[TREE]()), this.crs);
  }

  /** Hands this geometry to `visitor`, and for a collection its members too, depth first. */
  accept(visitor: GeometryVisitor<P>): void {
    visitor.visit(this as Geometry<P> as AnyGeometry<P>);
  }

  /** Throws `WRONG_TYPE` unless the positions are of `type` or a subtype. */
  checkCast(type: PositionType): void {
    if (isSubtype(this.getPositionClass(), type)) return;
    const reason = `Positions of type ${nameOf(this.getPositionClass())} cannot be cast to ${nameOf(type)}`;
    throw new RingworkError("WRONG_TYPE", reason);
  }

  /** This very object, typed with positions of `type` after {@link checkCast}. It never converts. */
  as<Q extends Position>(type: PositionType<Q>): Geometry<Q> {
    this.checkCast(type);
    return this as Geometry as Geometry<Q>;
  }

  /**
   * Whether `other` has the same class, CRS and positions, ring by ring and in the same order.
   * To compare the point sets, use the function `equals`.
   */
  equals(other: unknown): boolean {
    return (
      other instanceof Geometry &&
      other.getGeometryType() === this.getGeometryType() &&
      this.crs.equals(other.crs) &&
      sameTree(this[TREE](), other[TREE]())
    );
  }

  /** A 32-bit number that is the same for geometries that are equal. */
  hashCode(): number {
    const value = new Float64Array(1);
    const words = new Int32Array(value.buffer);
    let hash = this.getSRID();
    for (const path of pathsOf(this[TREE]())) {
      hash = (Math.imul(hash, 31) + path.length) | 0;
      for (const ordinate of path) {
        // Adding 0 turns −0 into the 0 that it equals.
        value[0] = ordinate + 0;
        hash = (Math.imul(hash ^ (hash >>> 15), 31) + (words[0] ^ words[1])) | 0;
      }
    }
    return hash;
  }

  /** EWKT as PostGIS prints it, with every digit: `SRID=4326;POINT(4 50)`. */
  toString(): string {
    return writeWkt(this, "display");
  }

  /** GeoJSON, for `JSON.stringify`. See `toGeoJson`. */
  toJSON(): GeoJsonGeometry {
    return toGeoJson(this);
  }

  /** What to store or post in place of this object: its EWKB, which `fromWkb` reads back. */
  writeReplace(): Uint8Array {
    return toWkb(this, { dialect: "ewkb" });
  }
}

export function checkGeometry<G extends Geometry>(geometry: G): G {
  if (!(geometry instanceof Geometry)) treeOf(geometry);
  return geometry;
}

function checkPositionClass(found: PositionClass, wanted: PositionClass): void {
  if (found !== wanted) {
    throw new RingworkError("WRONG_TYPE", `Expected ${nameOf(wanted)} positions, found ${nameOf(found)}`);
  }
}

/** Returns `positions` if it is a sequence of the very type that `crs` asks for. */
export function checkSequence<P extends Position>(
  positions: PositionSequence<P>,
  crs: CoordinateReferenceSystem<P>,
): PositionSequence<P> {
  if (!(positions instanceof PositionSequence)) throw argumentError("a position sequence", positions);
  checkPositionClass(positions.getPositionClass(), crs.getPositionClass());
  return positions;
}
