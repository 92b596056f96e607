import * as ogc from "@ringwork/ogc";
import { describe, expect, test } from "vitest";
import { codeOf } from "./support.js";

const { C2D, G2D, G3D, Geometry, GeometryType, LinearRing, MutablePolygon, Polygon, Positions, WGS84 } = ogc;
const { c, g, fromWkt, polygon, ring } = ogc;

// Not listed is what Java gives every object and JavaScript does another way: the protected clone and finalize,
// getClass (`constructor`), and the thread methods notify, notifyAll and wait.
const GEOLATTE_POLYGON = `constructor accept as components getComponentType getDimension getExteriorRing getGeometryType
  getInteriorRingN getNumGeometries getNumInteriorRing iterator checkCast equals forceToCrs getCoordinateDimension
  getCoordinateReferenceSystem getCrs getEnvelope getNumPositions getPositionClass getPositionN getPositions getSRID
  hashCode isEmpty nestPositionSequences toString writeReplace forEach spliterator`.split(/\s+/);
const GEOLATTE_STATICS = ["forceToCrs", "getCrs", "nestPositionSequences"];

const GIS_POLYGON = `rings constructor getBounds validate createBounds centroid area length clone serialize exteriorRing
  numInteriorRing interiorRingN boundary pointOnSurface getRings setRings hasHoles spatiallyEquals equals toString
  polygonIterator translate getGeometryId getGeometryType transform getCenteredPoint sizeOf asText`.split(/\s+/);

/** Finds each listed member, and runs the test of its behaviour. */
function testMembers(names, sample, behaviours, statics = []) {
  test("each member has a test", () => expect(Object.keys(behaviours).sort()).toEqual([...names].sort()));
  test.each(names)("%s", (name) => {
    const member = (statics.includes(name) ? sample().constructor : sample())[name];
    expect(member).toBeDefined();
    expect(member).not.toBe(Object.prototype[name]);
    behaviours[name](sample());
  });
}

describe("the members of Polygon", () => {
  const shell = ring(WGS84, g(0, 0), g(8, 0), g(8, 6), g(0, 0));
  const hole = ring(WGS84, g(5, 1), g(7, 3), g(7, 1), g(5, 1));
  const empty = new Polygon(WGS84);
  const text = "SRID=4326;POLYGON((0 0,8 0,8 6,0 0),(5 1,7 3,7 1,5 1))";
  const yieldsRings = (name) => (p) => {
    expect([...p[name]()]).toEqual([shell, hole]);
    expect([...p]).toEqual([shell, hole]);
    expect([...empty[name]()]).toEqual([]);
  };

  const behaviours = {
    constructor() {
      expect(`${empty}`).toBe("SRID=4326;POLYGON EMPTY");
      expect(new Polygon().getCoordinateReferenceSystem()).toBe(ogc.PROJECTED_2D_METER);
      expect(`${new Polygon(shell.getPositions(), WGS84)}`).toBe("SRID=4326;POLYGON((0 0,8 0,8 6,0 0))");
      expect(`${new Polygon(shell, hole)}`).toBe(text);
      expect(`${new Polygon([shell, hole])}`).toBe(text);
      const open = Positions.collect(G2D, g(0, 0), g(1, 0), g(1, 1), g(0, 1));
      for (const args of [[open, WGS84], [Positions.collect(G2D), WGS84], [shell, new LinearRing(WGS84)], [null]]) {
        expect(codeOf(() => new Polygon(...args))).toBe("INVALID_ARGUMENT");
      }
      expect(codeOf(() => new Polygon(shell, Geometry.forceToCrs(hole, ogc.WEB_MERCATOR)))).toBe("CRS_MISMATCH");
    },
    accept(p) {
      const seen = [];
      p.accept({ visit: (geometry) => seen.push(geometry), endVisit: () => seen.push("end") });
      expect(seen).toEqual([p]);
    },
    as(p) {
      expect(p.as(G2D)).toBe(p);
      expect(p.as(ogc.Position)).toBe(p);
      expect(fromWkt("POLYGON((0 0 1,1 0 1,0 1 1,0 0 1))").as(C2D).getCoordinateDimension()).toBe(3);
      expect(codeOf(() => p.as(C2D))).toBe("WRONG_TYPE");
    },
    components(p) {
      p.components().pop();
      expect(p.components()).toEqual([shell, hole]);
    },
    getComponentType: (p) => expect(p.getComponentType()).toBe(LinearRing),
    getDimension: (p) => expect([p.getDimension(), empty.getDimension()]).toEqual([2, 2]),
    getExteriorRing(p) {
      expect(p.getExteriorRing()).toBe(shell);
      expect(empty.getExteriorRing().equals(new LinearRing(WGS84))).toBe(true);
    },
    getGeometryType: (p) => expect(p.getGeometryType()).toBe(GeometryType.POLYGON),
    getInteriorRingN(p) {
      expect(p.getInteriorRingN(0)).toBe(hole);
      for (const index of [-1, 1, 0.5]) expect(codeOf(() => p.getInteriorRingN(index))).toBe("INVALID_ARGUMENT");
    },
    getNumGeometries: (p) => expect([p.getNumGeometries(), empty.getNumGeometries()]).toEqual([2, 0]),
    getNumInteriorRing: (p) => expect([p.getNumInteriorRing(), empty.getNumInteriorRing()]).toEqual([1, 0]),
    iterator: yieldsRings("iterator"),
    spliterator: yieldsRings("spliterator"),
    forEach(p) {
      const seen = [];
      p.forEach((part, index) => void seen.push([part, index]));
      expect(seen).toEqual([
        [shell, 0],
        [hole, 1],
      ]);
    },
    checkCast(p) {
      expect(p.checkCast(G2D)).toBeUndefined();
      expect(() => p.checkCast(G3D)).toThrow("G2D cannot be cast to G3D");
      expect(codeOf(() => fromWkt("POINT(1 2 3 4)").checkCast(ogc.C2DM))).toBe("WRONG_TYPE");
    },
    equals(p) {
      expect(p.equals(fromWkt(text))).toBe(true);
      expect(p.equals(fromWkt(text.replace("(0 0", "(-0 0")))).toBe(true);
      const reversed = new Polygon(new LinearRing(shell.getPositions().reverse(), WGS84), hole);
      for (const other of [reversed, new Polygon(shell), fromWkt(text.replace("4326", "4269")), text, null]) {
        expect(p.equals(other)).toBe(false);
      }
      expect(shell.equals(new ogc.LineString(shell.getPositions(), WGS84))).toBe(false);
      expect([new Polygon(WGS84), new ogc.Point(WGS84), new Polygon()].map((e) => empty.equals(e))).toEqual([
        true,
        false,
        false,
      ]);
      const unknownHeight = fromWkt("POINT(1 2 NaN)");
      expect(unknownHeight.equals(unknownHeight)).toBe(false);
    },
    forceToCrs(p) {
      const relabelled = Polygon.forceToCrs(p, ogc.WEB_MERCATOR);
      expect(`${relabelled}`).toBe(text.replace("4326", "3857"));
      expect(relabelled.getPositionN(1)).toStrictEqual(c(8, 0));
      const { PROJECTED_3DM_METER, PROJECTED_2DM_METER, PROJECTED_3D_METER } = ogc.CoordinateReferenceSystems;
      const force = (wkt, crs) => ogc.toWkt(Geometry.forceToCrs(fromWkt(wkt), crs));
      expect(force("POINT M (1 2 3)", PROJECTED_3DM_METER)).toBe("POINT ZM (1 2 NaN 3)");
      expect(force("POINT M (1 2 3)", PROJECTED_3D_METER)).toBe("POINT Z (1 2 NaN)");
      expect(force("MULTIPOINT(1 2 3 4,EMPTY)", PROJECTED_2DM_METER)).toBe("MULTIPOINT M ((1 2 4),EMPTY)");
    },
    getCoordinateDimension(p) {
      const others = ["POLYGON M EMPTY", "POLYGON ZM EMPTY"].map((wkt) => fromWkt(wkt));
      expect([p, ...others].map((each) => each.getCoordinateDimension())).toEqual([2, 3, 4]);
    },
    getCoordinateReferenceSystem: (p) => expect(p.getCoordinateReferenceSystem()).toBe(WGS84),
    getCrs(p) {
      expect(Polygon.getCrs([new Polygon(), p])).toBe(WGS84);
      expect(Polygon.getCrs([])).toBe(ogc.PROJECTED_2D_METER);
    },
    getEnvelope(p) {
      expect(p.getEnvelope().toArray()).toEqual([0, 0, 8, 6]);
      expect(empty.getEnvelope().isEmpty()).toBe(true);
    },
    getNumPositions: (p) => expect([p.getNumPositions(), empty.getNumPositions()]).toEqual([8, 0]),
    getPositionClass: (p) => expect(p.getPositionClass()).toBe(G2D),
    getPositionN(p) {
      expect(p.getPositionN(5)).toStrictEqual(g(7, 3));
      expect(codeOf(() => p.getPositionN(8))).toBe("INVALID_ARGUMENT");
    },
    getPositions: (p) => expect([...p.getPositions()]).toEqual([...shell.getPositions(), ...hole.getPositions()]),
    getSRID: (p) =>
      expect([p, new Polygon(), fromWkt("SRID=4326;POINT(1 2 3)")].map((e) => e.getSRID())).toEqual([4326, -1, 4326]),
    hashCode(p) {
      expect(p.hashCode()).toBe(fromWkt(text.replace("(0 0", "(-0 0")).hashCode());
      const grid = Array.from({ length: 900 }, (_, i) => ogc.point(WGS84, g(i % 30, Math.floor(i / 30))).hashCode());
      expect(new Set(grid).size).toBeGreaterThan(890);
    },
    isEmpty: (p) => expect([p.isEmpty(), empty.isEmpty()]).toEqual([false, true]),
    nestPositionSequences(p) {
      expect(Polygon.nestPositionSequences([shell, hole]).equals(p.getPositions())).toBe(true);
      expect(codeOf(() => Polygon.nestPositionSequences([shell, fromWkt("POINT(1 2)")]))).toBe("WRONG_TYPE");
    },
    toString(p) {
      expect(p.toString()).toBe(text);
      expect(`${shell}`).toBe("SRID=4326;LINESTRING(0 0,8 0,8 6,0 0)");
      for (const wkt of ["MULTIPOINT((1 2 3),(4 5 6))", "POINTM(1 2 3)"]) expect(`${fromWkt(wkt)}`).toBe(wkt);
      expect(`${fromWkt("POLYGON Z EMPTY")}`).toBe("POLYGON EMPTY");
    },
    writeReplace: (p) => expect(ogc.fromWkb(structuredClone(p.writeReplace())).equals(p)).toBe(true),
  };
  testMembers(GEOLATTE_POLYGON, () => polygon(shell, hole), behaviours, GEOLATTE_STATICS);
});

describe("the members of MutablePolygon", () => {
  const SHELL = [0, 0, 10, 0, 10, 10, 0, 10, 0, 0];
  const HOLE = [1, 1, 3, 1, 3, 3, 1, 3, 1, 1];
  const points = (xy) => xy.flatMap((x, i) => (i % 2 ? [] : [{ x, y: xy[i + 1] }]));
  const of = (...rings) => new MutablePolygon(rings);
  const text = "POLYGON((0 0,10 0,10 10,0 10,0 0),(1 1,3 1,3 3,1 3,1 1))";

  testMembers(GIS_POLYGON, () => of(SHELL, HOLE), {
    rings: (p) => expect(p.rings).toEqual([points(SHELL), points(HOLE)]),
    constructor(p) {
      expect(new MutablePolygon().getRings()).toEqual([]);
      expect(new MutablePolygon(points(SHELL.slice(0, 8))).getRings()).toEqual([points(SHELL)]);
      expect(new MutablePolygon([points(SHELL), points(HOLE)]).equals(p)).toBe(true);
      expect(new MutablePolygon(fromWkt(text).components()).equals(p)).toBe(true);
      expect(new MutablePolygon(fromWkt(text).getExteriorRing()).equals(of(SHELL))).toBe(true);
      const given = points(SHELL);
      new MutablePolygon(given).translate(1, 1);
      expect(given).toEqual(points(SHELL));
      for (const bad of [[[1, 2, 3]], [[{ x: 1 }]], null, [[1, "2"]]]) {
        expect(codeOf(() => new MutablePolygon(bad))).toBe("INVALID_ARGUMENT");
      }
    },
    getBounds(p) {
      p.getBounds().width = 0;
      expect(p.getBounds()).toEqual({ x: 0, y: 0, width: 10, height: 10 });
      expect(of().getBounds()).toBeNull();
    },
    validate(p) {
      expect([p, of(), of(SHELL, [0, 5, 2, 4, 2, 6])].map((each) => each.validate())).toEqual([true, true, true]);
      const invalid = [
        of([0, 0, 2, 2, 2, 0, 0, 2]),
        of(SHELL, [9, 1, 11, 1, 11, 3]),
        of(SHELL, [20, 1, 21, 1, 21, 3]),
        of(SHELL, HOLE, [2, 2, 4, 2, 4, 4]),
        of([0, 0]),
        of([0, 0, 1, Number.NaN, 1, 1]),
      ];
      for (const each of invalid) expect(each.validate(), each.asText()).toBe(false);
    },
    createBounds(p) {
      p.getBounds();
      p.exteriorRing()[1].x = 14;
      p.createBounds();
      expect(p.getBounds().width).toBe(14);
    },
    centroid(p) {
      expect(p.centroid()).toEqual({ x: expect.closeTo(492 / 96, 12), y: expect.closeTo(492 / 96, 12) });
      expect(of().centroid()).toBeNull();
    },
    area: (p) => expect([p.area(), of(points(SHELL).reverse(), HOLE).area(), of().area()]).toEqual([96, 96, 0]),
    length: (p) => expect(p.length()).toBe(48),
    clone(p) {
      const copy = p.clone();
      p.translate(1, 1);
      expect(copy.asText()).toBe(text);
    },
    serialize: (p) => expect(p.serialize()).toEqual(points([...SHELL, ...HOLE])),
    exteriorRing: (p) => expect([p.exteriorRing(), of().exteriorRing()]).toEqual([points(SHELL), []]),
    numInteriorRing: (p) => expect([p.numInteriorRing(), of().numInteriorRing()]).toEqual([1, 0]),
    interiorRingN(p) {
      expect(p.interiorRingN(0)).toEqual(points(HOLE));
      for (const index of [-1, 1]) expect(codeOf(() => p.interiorRingN(index))).toBe("INVALID_ARGUMENT");
    },
    boundary(p) {
      expect(`${p.boundary()}`).toBe(text.replace("POLYGON", "MULTILINESTRING"));
      expect(of(SHELL).boundary()).toBeInstanceOf(ogc.MultiLineString);
    },
    pointOnSurface: (p) => expect([p.pointOnSurface(), of().pointOnSurface()]).toEqual([{ x: 0, y: 0 }, null]),
    getRings: (p) => expect(p.getRings()).toEqual([points(SHELL), points(HOLE)]),
    setRings(p) {
      p.getBounds();
      p.setRings([points(HOLE)]);
      expect([p.area(), p.getBounds()]).toEqual([4, { x: 1, y: 1, width: 2, height: 2 }]);
      expect(codeOf(() => p.setRings([SHELL, [1]]))).toBe("INVALID_ARGUMENT");
      expect(p.area()).toBe(4);
    },
    hasHoles: (p) => expect([p.hasHoles(), of(SHELL).hasHoles()]).toEqual([true, false]),
    spatiallyEquals(p) {
      const second = [5, 5, 6, 5, 6, 6];
      const turned = [10, 10, 10, 0, 0, 0, 0, 10];
      expect(of(SHELL, HOLE, second).spatiallyEquals(of(turned, second, HOLE))).toBe(true);
      for (const other of [of([0, 0, 5, 0, ...SHELL.slice(2)], HOLE), of(SHELL, second), of(HOLE, SHELL), null]) {
        expect(p.spatiallyEquals(other)).toBe(false);
      }
      const moved = p.transform(({ x, y }) => ({ x: x + 0.25, y }));
      expect([0.2, 0.25].map((size) => p.spatiallyEquals(moved, new ogc.PrecisionModel(size)))).toEqual([false, true]);
    },
    equals(p) {
      const others = [of(SHELL, HOLE), of(points(SHELL).reverse(), HOLE), of(SHELL), text];
      expect(others.map((other) => p.equals(other))).toEqual([true, false, false, false]);
    },
    toString: (p) => expect(`${p}`).toBe(text),
    polygonIterator: (p) => expect([...p.polygonIterator()]).toEqual([p]),
    translate(p) {
      p.getBounds();
      p.exteriorRing()[4] = p.exteriorRing()[0];
      p.translate(2, -3);
      expect(p.asText()).toBe("POLYGON((2 -3,12 -3,12 7,2 7,2 -3),(3 -2,5 -2,5 0,3 0,3 -2))");
      expect(p.getBounds()).toEqual({ x: 2, y: -3, width: 10, height: 10 });
    },
    getGeometryId: (p) => expect(p.getGeometryId()).toBe(3),
    getGeometryType: (p) => expect(p.getGeometryType()).toBe(3),
    transform(p) {
      const doubled = p.transform((point) => Object.assign(point, { x: 2 * point.x }));
      expect([doubled.area(), p.area()]).toEqual([192, 96]);
    },
    getCenteredPoint(p) {
      expect(p.getCenteredPoint()).toEqual(p.centroid());
      const { x, y } = of(SHELL, [1, 1, 9, 1, 9, 9, 1, 9]).getCenteredPoint();
      const fromCentre = Math.max(Math.abs(x - 5), Math.abs(y - 5));
      expect(fromCentre > 4 && fromCentre < 5).toBe(true);
    },
    sizeOf: (p) => expect(of().sizeOf() < of(SHELL).sizeOf() && of(SHELL).sizeOf() < p.sizeOf()).toBe(true),
    asText: (p) => expect([p.asText(), of().asText()]).toEqual([text, "POLYGON EMPTY"]),
  });
});
