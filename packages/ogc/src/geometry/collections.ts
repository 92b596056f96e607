import { RingworkError } from "@ringwork/core";
import type { Position, PositionType } from "../position/position.js";
import { Complex, type ComplexArguments, type GeometryClass } from "./complex.js";
import { type AnyGeometry, Geometry, type GeometryVisitor } from "./geometry.js";
import { GeometryType } from "./geometry-type.js";
import { LineString } from "./line-string.js";
import { Point } from "./point.js";
import { Polygon, type Polygonal } from "./polygon.js";
import { type Branch, MAX_NESTING, NESTING_RULE } from "./tree.js";

/** Geometries of any kinds in one CRS. An empty member takes the CRS of the others. The multi types extend it. */
export class GeometryCollection<P extends Position = Position, G extends Geometry<P> = AnyGeometry<P>> extends Complex<
  P,
  G
> {
  /** How many GeometryCollections lie in each other here. */
  private readonly depth: number;

  /** An empty collection, or one of the given members. Collections may nest 60 deep. */
  constructor(...args: ComplexArguments<P, unknown>) {
    // What the subclass holds must be known before there is an instance to ask.
    const { prototype } = new.target;
    const kind = prototype.getGeometryType().getCamelCased() as Branch["kind"];
    super(kind, prototype.getComponentType(), args);
    const depthOf = (part: Geometry): number => (part instanceof GeometryCollection ? part.depth : 0);
    const own = kind === "GeometryCollection" ? 1 : 0;
    this.depth = own + this.parts.reduce((deepest, part) => Math.max(deepest, depthOf(part)), 0);
    if (this.depth > MAX_NESTING) throw new RingworkError("LIMIT_EXCEEDED", NESTING_RULE);
  }

  override getComponentType(): GeometryClass {
    return Geometry;
  }

  override getGeometryType(): GeometryType {
    return GeometryType.GEOMETRYCOLLECTION;
  }

  override getDimension(): number {
    return this.parts.reduce((largest, part) => Math.max(largest, part.getDimension()), 0);
  }

  override accept(visitor: GeometryVisitor<P>): void {
    super.accept(visitor);
    for (const part of this.parts) part.accept(visitor);
    visitor.endVisit?.(this as Geometry<P> as GeometryCollection<P>);
  }

  override as<Q extends Position>(type: PositionType<Q>): GeometryCollection<Q> {
    return super.as(type) as GeometryCollection<Q>;
  }
}

/** Any number of points. */
export class MultiPoint<P extends Position = Position> extends GeometryCollection<P, Point<P>> {
  /** An empty multipoint, or one of the given points. */
  constructor(...args: ComplexArguments<P, Point>) {
    super(...(args as Geometry<P>[]));
  }

  override getComponentType(): GeometryClass<Point> {
    return Point;
  }

  override getGeometryType(): GeometryType {
    return GeometryType.MULTIPOINT;
  }

  override as<Q extends Position>(type: PositionType<Q>): MultiPoint<Q> {
    return super.as(type) as MultiPoint<Q>;
  }
}

/** Any number of lines. */
export class MultiLineString<P extends Position = Position> extends GeometryCollection<P, LineString<P>> {
  /** An empty multiline, or one of the given lines. */
  constructor(...args: ComplexArguments<P, LineString>) {
    super(...(args as Geometry<P>[]));
  }

  override getComponentType(): GeometryClass<LineString> {
    return LineString;
  }

  override getGeometryType(): GeometryType {
    return GeometryType.MULTILINESTRING;
  }

  override getDimension(): 1 {
    return 1;
  }

  override as<Q extends Position>(type: PositionType<Q>): MultiLineString<Q> {
    return super.as(type) as MultiLineString<Q>;
  }
}

/** Any number of polygons. */
export class MultiPolygon<P extends Position = Position>
  extends GeometryCollection<P, Polygon<P>>
  implements Polygonal<P>
{
  /** An empty multipolygon, or one of the given polygons. */
  constructor(...args: ComplexArguments<P, Polygon>) {
    super(...(args as Geometry<P>[]));
  }

  override getComponentType(): GeometryClass<Polygon> {
    return Polygon;
  }

  override getGeometryType(): GeometryType {
    return GeometryType.MULTIPOLYGON;
  }

  override getDimension(): 2 {
    return 2;
  }

  override as<Q extends Position>(type: PositionType<Q>): MultiPolygon<Q> {
    return super.as(type) as MultiPolygon<Q>;
  }
}
