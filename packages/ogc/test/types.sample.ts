// Compiled, not run.
import { convert } from "@ringwork/core";
import * as ogc from "@ringwork/ogc";
import {
  type AnyGeometry,
  C2D,
  type C2DM,
  type C3D,
  c,
  cM,
  Envelope,
  G2D,
  type G3D,
  type G3DM,
  Geometry,
  GeometryCollection,
  g,
  type LinearRing,
  LineString,
  linestring,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
  point,
  polygon,
  ring,
  WEB_MERCATOR,
  WGS84,
} from "@ringwork/ogc";
import { exactly } from "./exactly.js";

declare function takes<T>(value: T): void;
const { addLinearSystem, addVerticalSystem } = ogc.CoordinateReferenceSystems;
const WGS84_Z = addVerticalSystem(WGS84);

const degrees = polygon(WGS84, ring(g(0, 0), g(1, 0), g(0, 1), g(0, 0)));
const metres = polygon(WEB_MERCATOR, ring(c(0, 0), c(1, 0), c(0, 1), c(0, 0)));
const hilly = polygon(WGS84_Z, ring(g(0, 0, 1), g(1, 0, 1), g(0, 1, 1), g(0, 0, 1)));

exactly<Polygon<G2D>>()(degrees);
exactly<Polygon<C2D>>()(metres);
exactly<Polygon<G3D>>()(hilly);
exactly<Polygon<G2D>>()(polygon(degrees.getExteriorRing()));
exactly<Polygon<G2D>>()(new Polygon(degrees.getExteriorRing(), degrees.getExteriorRing()));
exactly<Polygon<G2D>>()(new Polygon(degrees.components()));
exactly<Polygon<G2D>>()(new Polygon(degrees.getPositions(), WGS84));
exactly<Polygon<G2D>>()(new Polygon(WGS84));
exactly<Point<G2D>>()(new Point(g(1, 2), WGS84));
exactly<LinearRing<G2D>[]>()([...degrees]);
exactly<LinearRing<G2D>>()(ring(WGS84));
exactly<LineString<G2D>>()(linestring(WGS84, g(0, 0), g(1, 1)));
exactly<MultiPoint<G2D>>()(ogc.multipoint(WGS84, point(g(1, 2)), point()));
exactly<MultiPolygon<G2D>>()(ogc.multipolygon(WGS84, polygon(ring(g(0, 0))), polygon(), degrees));
exactly<MultiPolygon<G2D>>()(ogc.multipolygon(degrees, degrees));
exactly<MultiPolygon<G2D>>()(new MultiPolygon([degrees]));
exactly<GeometryCollection<G2D>>()(
  ogc.geometrycollection(WGS84, point(g(1, 2)), ogc.multipoint(point(g(1, 2))), degrees),
);
exactly<GeometryCollection<G2D>>()(ogc.geometrycollection(degrees, point(WGS84)));
exactly<GeometryCollection<G2D>>()(new GeometryCollection(degrees, point(WGS84)));
exactly<ogc.CoordinateReferenceSystem<G3DM>>()(addLinearSystem(WGS84_Z));
exactly<Polygon<C2D>>()(Geometry.forceToCrs(degrees, WEB_MERCATOR));
exactly<Polygon<C2D>>()(ogc.mapPositions(degrees, WEB_MERCATOR, (p) => c(p.getLon(), p.getLat())));
exactly<Polygon<G2D>>()(hilly.as(G2D));
exactly<Polygon<G2D> | ogc.MultiPolygon<G2D>>()(convert(degrees, ogc.ogcAdapter(), ogc.ogcAdapter(WGS84)));
takes<Polygon<G2D>>(hilly);
takes<ogc.Polygonal<G2D>>(ogc.makeValid(degrees));

// Operations keep the kind of position. Those that make vertices drop Z and M.
exactly<MultiPolygon<G2D>>()(ogc.union(degrees, degrees));
exactly<MultiPolygon<G2D>>()(ogc.union(hilly, degrees));
exactly<MultiPolygon<G2D>>()(ogc.unionAll([degrees, ogc.makeValid(hilly)]));
exactly<MultiPolygon<G2D>>()(ogc.unionAll(ogc.multipolygon(degrees)));
exactly<MultiPolygon<C2D>>()(ogc.buffer(metres, 1));
exactly<Polygon<G3D>>()(ogc.simplify(hilly, 1));
exactly<G2D>()(ogc.centroid(degrees).getPosition());
exactly<G2D>()(ogc.validate(degrees)[0].location);

const read = ogc.fromWkt("", WGS84);
exactly<AnyGeometry<G2D>>()(read);
exactly<MultiPolygon<G2D>>()(ogc.union(read, degrees));
takes<Geometry<C2D>>(Geometry.forceToCrs(read, WEB_MERCATOR));
takes<AnyGeometry<G2D>>(ogc.geometrycollection(degrees));
if (read instanceof GeometryCollection) exactly<G2D>()(read.getGeometryN(0).getPositionN(0));
if (read instanceof Polygon) exactly<Polygon<G2D>>()(read);
if (read instanceof MultiPolygon) exactly<Polygon<G2D>>()(read.getGeometryN(0));
exactly<MultiPolygon<C2D>>()(ogc.buffer(ogc.fromWkb("").as(C2D), 1));

// @ts-expect-error a geographic position is not a projected one
takes<C2D>(g(1, 2));
// @ts-expect-error nor the reverse
takes<G2D>(c(1, 2));
// @ts-expect-error a measure is not a height
takes<C3D>(cM(1, 2, 3));
// @ts-expect-error XYZM is not XYM
takes<C2DM>(c(1, 2, 3, 4));
// @ts-expect-error a geographic position has no x
degrees.getPositionN(0).getX();
// @ts-expect-error degrees are not metres
takes<Polygon<C2D>>(degrees);
// @ts-expect-error nor the reverse
takes<Geometry<G2D>>(metres);
// @ts-expect-error a flat polygon has no heights
takes<Polygon<G3D>>(degrees);
// @ts-expect-error text without a stated CRS may hold anything
takes<Geometry<G2D>>(ogc.fromWkt(""));
// @ts-expect-error projected positions in a geographic system
polygon(WGS84, ring(c(0, 0), c(1, 0), c(0, 1), c(0, 0)));
// @ts-expect-error the same, nested deeper
ogc.geometrycollection(WGS84, ogc.multipolygon(polygon(ring(c(0, 0)))));
// @ts-expect-error mixed positions in one ring
ring(g(0, 0), c(1, 0));
// @ts-expect-error a position without the height that the system has
point(WGS84_Z, g(1, 2));
// @ts-expect-error the constructors check too
new Point(c(1, 2), WGS84);
// @ts-expect-error a sequence of the other kind
new LineString(metres.getPositions(), WGS84);
// @ts-expect-error the same for a polygon
new Polygon(metres.getPositions(), WGS84);
// @ts-expect-error rings of two kinds
new Polygon(degrees.getExteriorRing(), metres.getExteriorRing());
// @ts-expect-error members of two kinds
ogc.multipolygon(degrees, metres);
// @ts-expect-error the same in a list
new MultiPolygon([degrees, metres]);
// @ts-expect-error members that are not of the stated system
new MultiPolygon([degrees], WEB_MERCATOR);
// @ts-expect-error a line is not a ring
polygon(WGS84, linestring(g(0, 0), g(1, 1)));
// @ts-expect-error a polygon is not a point
new MultiPoint(degrees);
// @ts-expect-error a part has no CRS yet
ogc.area(polygon(ring(g(0, 0))));
// @ts-expect-error operands of two kinds
ogc.union(degrees, metres);
// @ts-expect-error the same in a list
ogc.unionAll([degrees, metres]);
// @ts-expect-error the same for predicates
ogc.intersects(metres, degrees);
// @ts-expect-error the same for distance
ogc.distance(degrees, metres);
// @ts-expect-error envelopes of two kinds
degrees.getEnvelope().union(metres.getEnvelope());
// @ts-expect-error a position of the other kind
degrees.getEnvelope().contains(c(1, 2));
// @ts-expect-error corners of the other kind
new Envelope(c(0, 0), c(1, 1), WGS84);
// @ts-expect-error a sequence holds one kind
ogc.Positions.collect(G2D, c(1, 2));
