import { argumentError, mapAt } from "../check.js";
import { CoordinateReferenceSystem } from "../crs/crs.js";
import { positionFrom } from "../position/layout.js";
import { C2D, C2DM, C3D, C3DM, G2D, G2DM, G3D, G3DM, type Position } from "../position/position.js";
import { sequenceOf } from "../position/sequence.js";
import { GeometryCollection, MultiLineString, MultiPoint, MultiPolygon } from "./collections.js";
import { Geometry, type WithPosition } from "./geometry.js";
import { LinearRing, LineString } from "./line-string.js";
import { Point } from "./point.js";
import { Polygon } from "./polygon.js";
import { type Kind, stepInto } from "./tree.js";

/** What a builder returns when it has no CRS: the geometry `G`, waiting for the CRS of the enclosing call. */
export class Part<G extends Geometry = Geometry> {
  private readonly make: (crs: CoordinateReferenceSystem) => G;

  constructor(make: (crs: CoordinateReferenceSystem) => G) {
    this.make = make;
  }

  /** The geometry in `crs`. */
  toGeometry(crs: ReturnType<G["getCoordinateReferenceSystem"]>): G {
    return this.make(crs);
  }
}

/** Builds a geometry of the class `G` from positions. */
export interface PathBuilder<G extends Geometry> {
  /** Without arguments it gives an empty part, which suits any CRS. */
  (): Part<G & Geometry<never>>;
  /** With a CRS first it gives the geometry. */
  <P extends Position>(crs: CoordinateReferenceSystem<P>, ...positions: NoInfer<P>[]): WithPosition<G, P>;
  /** Without one it gives a part for an enclosing builder. */
  <P extends Position>(...positions: P[]): Part<WithPosition<G, P>>;
}

/** Builds a geometry of the class `G` from components of the class `C`. */
export interface ComplexBuilder<G extends Geometry, C extends Geometry> {
  /** Without arguments it gives an empty part, which suits any CRS. */
  (): Part<G & Geometry<never>>;
  /** With a CRS first it gives the geometry. */
  <P extends Position>(
    crs: CoordinateReferenceSystem<P>,
    ...components: NoInfer<Part<C & Geometry<P>> | (C & Geometry<P>)>[]
  ): WithPosition<G, P>;
  /** Finished components bring their CRS. */
  <P extends Position>(first: C & Geometry<P>, ...others: NoInfer<C & Geometry<P>>[]): WithPosition<G, P>;
  /** Parts alone give a part for an enclosing builder. */
  <P extends Position>(...parts: Part<C & Geometry<P>>[]): Part<WithPosition<G, P>>;
}

type Make = (items: unknown[], crs: CoordinateReferenceSystem) => Geometry;

function builder<Builder>(make: Make): Builder {
  return ((...args: unknown[]): Geometry | Part => {
    const [first] = args;
    if (first instanceof CoordinateReferenceSystem) return make(args.slice(1), first);
    const finished = args.filter((item) => item instanceof Geometry);
    return finished.length > 0 ? make(args, Geometry.getCrs(finished)) : new Part((crs) => make(args, crs));
  }) as Builder;
}

function pathBuilder<G extends Geometry>(type: typeof LineString | typeof Point): PathBuilder<G> {
  return builder((items, crs) => {
    const positions = items as Position[];
    if (type === Point && items.length === 1) return new Point(positions[0], crs);
    return new (type as typeof LineString)(sequenceOf(crs.getPositionClass(), positions), crs);
  });
}

function complexBuilder<G extends Geometry, C extends Geometry>(
  kind: Kind,
  type: new (components: never[], crs: CoordinateReferenceSystem) => G,
): ComplexBuilder<G, C> {
  return builder((items, crs) => {
    const components = mapAt(items, stepInto(kind), (item) => (item instanceof Part ? item.toGeometry(crs) : item));
    return new type(components as never[], crs);
  });
}

/** Builds a point: `point(WGS84, g(4, 50))`. */
export const point: PathBuilder<Point> = /* @__PURE__ */ pathBuilder(Point);
/** Builds a line: `linestring(WGS84, g(4, 50), g(5, 51))`. */
export const linestring: PathBuilder<LineString> = /* @__PURE__ */ pathBuilder(LineString);
/** Builds a ring. Its last position must repeat the first. */
export const ring: PathBuilder<LinearRing> = /* @__PURE__ */ pathBuilder(LinearRing);
/** Builds a polygon from its rings, the exterior first: `polygon(WGS84, ring(…))`. */
export const polygon: ComplexBuilder<Polygon, LinearRing> = /* @__PURE__ */ complexBuilder("Polygon", Polygon);
/** Builds a multipoint: `multipoint(WGS84, point(…), point(…))`. */
export const multipoint: ComplexBuilder<MultiPoint, Point> = /* @__PURE__ */ complexBuilder("MultiPoint", MultiPoint);
/** Builds a multiline: `multilinestring(WGS84, linestring(…))`. */
export const multilinestring: ComplexBuilder<MultiLineString, LineString> = /* @__PURE__ */ complexBuilder(
  "MultiLineString",
  MultiLineString,
);
/** Builds a multipolygon: `multipolygon(WGS84, polygon(ring(…)))`. */
export const multipolygon: ComplexBuilder<MultiPolygon, Polygon> = /* @__PURE__ */ complexBuilder(
  "MultiPolygon",
  MultiPolygon,
);
/** Builds a collection of any geometries: `geometrycollection(WGS84, point(…), polygon(ring(…)))`. */
export const geometrycollection: ComplexBuilder<GeometryCollection, Geometry> = /* @__PURE__ */ complexBuilder(
  "GeometryCollection",
  GeometryCollection,
);

function positionAmong(types: readonly (new () => Position)[], ordinates: number[]): Position {
  const type = types[ordinates.length - 2];
  if (!type) throw argumentError("2, 3 or 4 ordinates", ordinates.length);
  return positionFrom(type, ordinates);
}

/** A projected position. */
export function c(x: number, y: number): C2D;
/** A projected position with a height. */
export function c(x: number, y: number, z: number): C3D;
/** A projected position with a height and a measure. */
export function c(x: number, y: number, z: number, m: number): C3DM;
export function c(...ordinates: number[]): Position {
  return positionAmong([C2D, C3D, C3DM], ordinates);
}

/** A projected position with a measure. */
export function cM(x: number, y: number, m: number): C2DM {
  return new C2DM(x, y, m);
}

/** A geographic position. */
export function g(lon: number, lat: number): G2D;
/** A geographic position with a height. */
export function g(lon: number, lat: number, height: number): G3D;
/** A geographic position with a height and a measure. */
export function g(lon: number, lat: number, height: number, m: number): G3DM;
export function g(...ordinates: number[]): Position {
  return positionAmong([G2D, G3D, G3DM], ordinates);
}

/** A geographic position with a measure. */
export function gM(lon: number, lat: number, m: number): G2DM {
  return new G2DM(lon, lat, m);
}
