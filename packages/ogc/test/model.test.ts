import * as ogc from "@ringwork/ogc";
import { describe, expect, test } from "vitest";
import { codeOf, failure, system } from "./support.js";

const { Box, C2D, C2DM, C3D, C3DM, CrsId, CrsRegistry, Envelope, G2D, G2DM, G3D, G3DM, WEB_MERCATOR, WGS84 } = ogc;
const { CoordinateReferenceSystems: Systems, PositionSequenceBuilders: Builders, Positions } = ogc;
const { c, cM, fromWkt, g, gM, geometrycollection, linestring, point, polygon, ring } = ogc;

describe("positions", () => {
  test.each([
    [c(1, 2), C2D, ["getX", "getY"]],
    [c(1, 2, 3), C3D, ["getX", "getY", "getZ"]],
    [cM(1, 2, 3), C2DM, ["getX", "getY", "getM"]],
    [c(1, 2, 3, 4), C3DM, ["getX", "getY", "getZ", "getM"]],
    [g(1, 2), G2D, ["getLon", "getLat"]],
    [g(1, 2, 3), G3D, ["getLon", "getLat", "getHeight"]],
    [gM(1, 2, 3), G2DM, ["getLon", "getLat", "getM"]],
    [g(1, 2, 3, 4), G3DM, ["getLon", "getLat", "getHeight", "getM"]],
  ])("%s names its ordinates, and an empty one reads NaN", (position, type, getters) => {
    const ordinates = getters.map((_, i) => i + 1);
    expect(position.constructor).toBe(type);
    expect(getters.map((name) => position[name]())).toEqual(ordinates);
    position.toArray().fill(0);
    expect([position.toArray(), position.getCoordinateDimension()]).toEqual([ordinates, getters.length]);
    expect(position.horizontal).toStrictEqual(position instanceof G2D ? g(1, 2) : c(1, 2));
    expect(getters.map((name) => new type()[name]())).toEqual(getters.map(() => Number.NaN));
    expect([new type().isEmpty(), position.isEmpty()]).toEqual([true, false]);
    expect(codeOf(() => position.getCoordinate(getters.length))).toBe("INVALID_ARGUMENT");
    expect(codeOf(() => new type(1))).toBe("INVALID_ARGUMENT");
  });

  test("they are equal only with the same type", () => {
    expect([c(-0, 2), g(0, 2), c(0, 2, 0), new C2D()].map((other) => c(0, 2).equals(other))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(c(1, 2, 3).equals(cM(1, 2, 3))).toBe(false);
    expect([C2D, C3D, C2DM].map((type) => c(1, 2, 3, 4) instanceof type)).toEqual([true, true, false]);
    expect(`${c(1, -2.5)}`).toBe("[1.0, -2.5]");
    expect(codeOf(() => c("1", 2))).toBe("INVALID_ARGUMENT");
  });
});

describe("position sequences", () => {
  const sequence = Positions.collect(C3D, c(1, 2, 3), c(4, 5, 6), c(7, 8, 9));

  test("they read, reverse and accept a visitor", () => {
    expect([sequence.size(), sequence.isEmpty(), sequence.getCoordinateDimension()]).toEqual([3, false, 3]);
    expect([sequence.first(), sequence.last(), sequence.getPositionClass()]).toEqual([c(1, 2, 3), c(7, 8, 9), C3D]);
    expect(sequence.getCoordinates(1, new Float64Array(3))).toEqual(Float64Array.of(4, 5, 6));
    const seen = [];
    sequence.reverse().accept({ visit: (position) => seen.push(position) });
    expect(seen).toStrictEqual([c(7, 8, 9), c(4, 5, 6), c(1, 2, 3)]);
    expect(codeOf(() => Positions.collect(C2D).first())).toBe("INVALID_ARGUMENT");
    expect(codeOf(() => sequence.getCoordinates(0, new Float64Array(2)))).toBe("INVALID_ARGUMENT");
  });

  test("builders take positions or numbers, and a fixed one must be just full", () => {
    const builder = Builders.fixedSized(3, C3D)
      .add(1, 2, 3)
      .add(c(4, 5, 6));
    expect(codeOf(() => builder.toPositionSequence())).toBe("INVALID_STATE");
    expect(builder.add(7, 8, 9).toPositionSequence().equals(sequence)).toBe(true);
    expect(codeOf(() => builder.add(0, 0, 0))).toBe("INVALID_STATE");

    const growing = Builders.variableSized(G2D).add(1, 2);
    const early = growing.toPositionSequence();
    expect(failure(() => growing.add(1, Number.NaN))).toMatchObject({
      code: "INVALID_COORDINATE",
      place: { vertex: 1 },
    });
    expect([c(1, 2), g(1, 2, 3), new G2D()].map((bad) => codeOf(() => growing.add(bad)))).toEqual([
      "WRONG_TYPE",
      "WRONG_TYPE",
      "INVALID_ARGUMENT",
    ]);
    expect([growing.add(3, 4).toPositionSequence().size(), early.size()]).toEqual([2, 1]);
  });
});

describe("coordinate reference systems", () => {
  test("ids", () => {
    for (const text of ["4326", "epsg:4326", "urn:ogc:def:crs:EPSG::4326", "urn:ogc:def:crs:EPSG:6.6:4326"]) {
      expect(CrsId.parse(text).equals(WGS84.getCrsId())).toBe(true);
    }
    const id = CrsId.valueOf("esri", 54009);
    expect([id.getAuthority(), id.getCode(), `${id}`, id.toUrn()]).toEqual([
      "ESRI",
      54009,
      "ESRI:54009",
      "urn:ogc:def:crs:ESRI::54009",
    ]);
    for (const code of [0, -7]) expect(CrsId.valueOf(code)).toBe(CrsId.UNDEFINED);
    expect(codeOf(() => CrsId.parse("EPSG:x"))).toBe("SYNTAX_ERROR");
  });

  test("Z and M make another system with the same code", () => {
    const full = Systems.addVerticalSystem(Systems.addLinearSystem(WGS84, "second"));
    expect([full.getPositionClass(), full.hasZ(), full.hasM(), full.isCompound(), WGS84.isCompound()]).toEqual([
      G3DM,
      true,
      true,
      true,
      false,
    ]);
    expect([0, 1, 2, 3].map((i) => Object.values(full.getAxis(i)).join())).toEqual([
      "Lon,degree",
      "Lat,degree",
      "Z,metre",
      "M,second",
    ]);
    expect([full.getName(), `${full}`]).toEqual(["WGS 84", "EPSG:4326 (WGS 84) with Z and M in second"]);
    expect([full.equals(WGS84), full.equals(system(4326, "XYZM")), full.getBase().equals(WGS84)]).toEqual([
      false,
      false,
      true,
    ]);
    expect(system(0, "XYZM").equals(Systems.PROJECTED_3DM_METER)).toBe(true);
  });

  test("systems without an id are told apart by kind and unit", () => {
    const systems = [Systems.mkProjected(), Systems.mkProjected("foot"), Systems.mkGeographic(), WEB_MERCATOR];
    expect(systems.map((crs) => crs.equals(ogc.PROJECTED_2D_METER))).toEqual([true, false, false, false]);
  });

  test("the registry knows the kinds of the EPSG codes, and takes more", () => {
    expect(CrsRegistry.getGeographicCoordinateReferenceSystemForEPSG(4326)).toBe(WGS84);
    expect(CrsRegistry.getGeographicCoordinateReferenceSystemForEPSG(4269).getPositionClass()).toBe(G2D);
    expect(CrsRegistry.getProjectedCoordinateReferenceSystemForEPSG(27700).getPositionClass()).toBe(C2D);
    expect(codeOf(() => CrsRegistry.getProjectedCoordinateReferenceSystemForEPSG(4326))).toBe("WRONG_TYPE");
    expect(CrsRegistry.getProjectedCoordinateReferenceSystemForEPSG(990001)).toBeNull();
    expect(CrsRegistry.getCoordinateReferenceSystemForEPSG(990001, WGS84)).toBe(WGS84);

    expect(fromWkt("SRID=990001;POINT(1 2)").getSRID()).toBe(990001);
    expect(CrsRegistry.hasCoordinateReferenceSystemForEPSG(990001)).toBe(false);
    CrsRegistry.registerCoordinateReferenceSystem(
      new ogc.CoordinateReferenceSystem(CrsId.valueOf(990001), "Mars", G2D),
    );
    expect(fromWkt("SRID=990001;POINT(1 2 3)").getPosition()).toStrictEqual(g(1, 2, 3));
    expect(codeOf(() => CrsRegistry.registerCoordinateReferenceSystem(ogc.PROJECTED_2D_METER))).toBe(
      "INVALID_ARGUMENT",
    );
  });
});

describe("envelopes and boxes", () => {
  const envelope = (...corners) => new Envelope(...corners, WGS84);
  const [a, empty] = [envelope(4, 3, 0, 1), envelope()];

  test("corners are put in order, and other ordinates read 0", () => {
    expect([a.lowerLeft(), a.lowerRight(), a.upperRight(), a.upperLeft()]).toStrictEqual([
      g(0, 1),
      g(4, 1),
      g(4, 3),
      g(0, 3),
    ]);
    expect([a.extentAlongDimension(0), a.extentAlongDimension(1), empty.extentAlongDimension(0)]).toEqual([4, 2, 0]);
    expect([envelope(g(0, 3), g(4, 1)), empty, envelope(0, 1, 4, 4)].map((other) => a.equals(other))).toEqual([
      true,
      false,
      false,
    ]);
    expect(fromWkt("POINT(1 2 3)").getEnvelope().upperRight()).toStrictEqual(c(1, 2, 0));
    expect(empty.upperLeft().isEmpty()).toBe(true);
  });

  test("edges count, and empty is neutral for union and absorbing for intersection", () => {
    const b = envelope(4, 2, 6, 7);
    expect([a.union(b), a.intersect(b), a.union(empty), empty.union(a)].map((e) => e.toArray())).toEqual([
      [0, 1, 6, 7],
      [4, 2, 4, 3],
      [0, 1, 4, 3],
      [0, 1, 4, 3],
    ]);
    for (const none of [a.intersect(empty), empty.intersect(a), a.intersect(envelope(5, 1, 6, 3))])
      expect(none.equals(empty)).toBe(true);
    expect([a.intersects(b), a.within(a), a.within(b), a.union(b).contains(b), a.contains(empty)]).toEqual([
      true,
      true,
      false,
      true,
      false,
    ]);
    expect([g(4, 3), g(4, 3, 9), g(4.1, 3), new G2D()].map((position) => a.contains(position))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(codeOf(() => a.contains(c(1, 2)))).toBe("WRONG_TYPE");
    for (const name of ["union", "intersect", "within"])
      expect(codeOf(() => a[name](new Envelope(WEB_MERCATOR)))).toBe("CRS_MISMATCH");
  });

  test("a box spans every ordinate that is known", () => {
    const box = fromWkt("LINESTRING(0 5 NaN,2 1 7,1 1 3)").getBoundingBox();
    expect([box.lowerLeft(), box.upperRight()]).toStrictEqual([c(0, 1, 3), c(2, 5, 7)]);
    expect([box.contains(c(1, 2, 3)), box.contains(c(1, 2, 8))]).toEqual([true, false]);
    expect(box.intersect(new Box(Systems.PROJECTED_3D_METER)).isEmpty()).toBe(true);
    expect(box.union(fromWkt("POINT(9 9 NaN)").getBoundingBox()).toArray()).toEqual([0, 1, 3, 9, 9, 7]);
    expect(codeOf(() => new Box(g(1, 0), g(0, 1), WGS84))).toBe("INVALID_ARGUMENT");
  });
});

describe("geometries", () => {
  const corners = [g(0, 0), g(1, 0), g(0, 1), g(0, 0)];

  test("builders take a CRS first, or parts, or finished geometries", () => {
    const nested = geometrycollection(
      WGS84,
      point(g(1, 2)),
      ogc.multipoint(point(g(1, 2)), point()),
      ogc.multilinestring(linestring(g(0, 0), g(1, 1))),
      geometrycollection(ogc.multipolygon(polygon(ring(...corners)), polygon())),
    );
    expect(`${nested}`).toBe(
      "SRID=4326;GEOMETRYCOLLECTION(POINT(1 2),MULTIPOINT((1 2),EMPTY),MULTILINESTRING((0 0,1 1))," +
        "GEOMETRYCOLLECTION(MULTIPOLYGON(((0 0,1 0,0 1,0 0)),EMPTY)))",
    );
    expect(geometrycollection(...nested).equals(nested)).toBe(true);
    expect(nested.components().map((member) => member.getDimension())).toEqual([0, 0, 1, 2]);
    expect(nested.components().map((member) => `${member.getGeometryType()}`)).toEqual([
      "POINT",
      "MULTIPOINT",
      "MULTILINESTRING",
      "GEOMETRYCOLLECTION",
    ]);
    expect([nested.getDimension(), geometrycollection(WGS84).getDimension()]).toEqual([2, 0]);
    expect([nested.getComponentType(), nested.getGeometryN(1).getComponentType()]).toEqual([ogc.Geometry, ogc.Point]);
  });

  test("only the structure is checked, and a fault names its place", () => {
    expect(polygon(WGS84, ring(g(0, 0), g(500, 100), g(500, 0), g(0, 100), g(-0, 0))).getNumPositions()).toBe(5);
    expect(ring(system(4326, "XYZ"), g(0, 0, 1), g(1, 0, 1), g(0, 1, 1), g(0, 0, 2)).isClosed()).toBe(true);
    const short = () => ogc.multipolygon(WGS84, polygon(), polygon(ring(...corners), ring(g(0, 0), g(1, 1), g(0, 0))));
    expect(failure(short).message).toBe("A ring needs at least 4 positions, not 3 (at part 1, ring 1)");
    expect(codeOf(() => linestring(WGS84, g(0, 0)))).toBe("INVALID_ARGUMENT");
    expect(codeOf(() => point(WGS84, g(0, 0), g(1, 1)))).toBe("INVALID_ARGUMENT");
    expect(codeOf(() => ogc.multipoint(WGS84, linestring()))).toBe("INVALID_ARGUMENT");
    expect(codeOf(() => point(WGS84, c(0, 0)))).toBe("WRONG_TYPE");
    expect(codeOf(() => new ogc.LineString(Positions.collect(C2D), WGS84))).toBe("WRONG_TYPE");
  });

  test("lines and points give their ends", () => {
    const [line, none] = [linestring(WGS84, g(0, 0), g(1, 2)), linestring(WGS84)];
    expect([line.getStartPosition(), line.getEndPosition()]).toStrictEqual([g(0, 0), g(1, 2)]);
    expect([line, none, linestring(WGS84, ...corners)].map((each) => each.isRing())).toEqual([false, false, true]);
    for (const position of [none.getEndPosition(), point(WGS84).getPosition()])
      expect(position).toStrictEqual(new G2D());
    expect(point(WGS84, new G2D()).isEmpty()).toBe(true);
  });

  test("members share a CRS, which empty ones take on", () => {
    const mixed = geometrycollection(point(WEB_MERCATOR), point(WGS84, g(1, 2)));
    expect(mixed.getGeometryN(0).getCoordinateReferenceSystem()).toBe(WGS84);
    expect(geometrycollection(point(WGS84), polygon(WGS84)).isEmpty()).toBe(true);
    expect(failure(() => geometrycollection(mixed, point(WEB_MERCATOR, c(1, 2)))).message).toMatch(
      /EPSG:4326.*EPSG:3857.*geometry 1/,
    );
  });

  test("a visitor walks collections depth first", () => {
    const seen = [];
    fromWkt("GEOMETRYCOLLECTION(MULTIPOINT(1 2,3 4),POLYGON((0 0,1 0,0 1,0 0)))").accept({
      visit: (geometry) => seen.push(`${geometry.getGeometryType()}`),
      endVisit: (geometry) => seen.push(`/${geometry.getGeometryType()}`),
    });
    expect(seen.join(" ")).toBe("GEOMETRYCOLLECTION MULTIPOINT POINT POINT /MULTIPOINT POLYGON /GEOMETRYCOLLECTION");
  });

  test("positions are mapped into another system", () => {
    const scaled = ogc.mapPositions(ring(WGS84, ...corners), WEB_MERCATOR, (p) => c(2 * p.getLon(), p.getLat()));
    expect(scaled.equals(ring(WEB_MERCATOR, c(0, 0), c(2, 0), c(0, 1), c(0, 0)))).toBe(true);
  });

  test("very many members need no spreading", () => {
    const many = new ogc.MultiPoint(new Array(200_000).fill(point(WGS84, g(1, 2))));
    expect(ogc.fromWkb(ogc.toWkb(many)).getNumPositions()).toBe(200_000);
  });
});
