import {
  fromGeoJson,
  fromWkb,
  fromWkt,
  G2D,
  G3D,
  geometrycollection,
  RingworkError,
  toGeoJson,
  toWkb,
  toWkbHex,
  toWkt,
  WEB_MERCATOR,
  WGS84,
} from "@ringwork/ogc";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyGeometry } from "./arbitrary.js";
import { codeOf, failure, layoutOf, plain, system } from "./support.js";

const samples = anyGeometry({ unknownOrdinates: true });

describe("round trips lose no bit", () => {
  const FORMATS = [
    ["WKT", toWkt, fromWkt, {}],
    ["EWKT", toWkt, fromWkt, { dialect: "ewkt" }],
    ["WKB", toWkb, fromWkb, {}],
    ["big-endian hex WKB", toWkbHex, fromWkb, { byteOrder: "big" }],
    ["hex EWKB", toWkbHex, fromWkb, { dialect: "ewkb" }],
    ["big-endian EWKB", toWkb, fromWkb, { dialect: "ewkb", byteOrder: "big" }],
  ];

  test.each(FORMATS)("%s", (_, write, read, options) => {
    fc.assert(
      fc.property(samples, ({ json, layout, geometry }) => {
        const back = read(write(geometry, options));
        expect([plain(back), layoutOf(back)]).toEqual([json, layout]);
        expect(back.getSRID()).toBe(options.dialect ? geometry.getSRID() : -1);
      }),
      { numRuns: 200 },
    );
  });

  test("GeoJSON, but for M", () => {
    fc.assert(
      fc.property(samples, ({ geometry, layout }) => {
        const crs = system(geometry.getSRID(), layout.replace("M", ""));
        const expected = plain(geometry.constructor.forceToCrs(geometry, crs));
        expect(plain(fromGeoJson(toGeoJson(geometry), crs))).toEqual(expected);
      }),
      { numRuns: 200 },
    );
  });
});

describe("damaged input gives a geometry or our error", () => {
  /** What is read must also be writable, and read back the same. */
  function survives(read) {
    let geometry: unknown;
    try {
      geometry = read();
    } catch (error) {
      if (error instanceof RingworkError) return error;
      throw error;
    }
    expect(plain(fromWkt(toWkt(geometry)))).toEqual(plain(geometry));
  }
  const edits = (item) =>
    fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.array(item, { maxLength: 2 })), { minLength: 1, maxLength: 3 });
  const damaged = (items, changes) =>
    changes.reduce((list, [at, cut, added]) => list.toSpliced(at % (list.length + 1), cut, ...added), [...items]);

  test("WKT", () => {
    const piece = fc.constantFrom(..."(),;. \n-+e09ZM\0é😀", "EMPTY", "NaN", "1e999", "POINT", "SRID=");
    fc.assert(
      fc.property(samples, edits(piece), ({ geometry }, changes) => {
        const error = survives(() => fromWkt(damaged(toWkt(geometry, { dialect: "ewkt" }), changes).join("")));
        if (error) expect([error.code, Object.keys(error.place)]).toEqual(["SYNTAX_ERROR", ["line", "column"]]);
      }),
      { numRuns: 1500 },
    );
  });

  test("WKB", () => {
    const byte = fc.oneof(fc.nat(8), fc.nat(255));
    fc.assert(
      fc.property(samples, edits(byte), fc.boolean(), ({ geometry }, changes, inPlace) => {
        const applied = inPlace ? changes.map(([at, , added]) => [at % 24, added.length, added]) : changes;
        const error = survives(() => fromWkb(Uint8Array.from(damaged(toWkb(geometry, { dialect: "ewkb" }), applied))));
        if (error) expect([error.code, Object.keys(error.place)]).toEqual(["SYNTAX_ERROR", ["byte"]]);
      }),
      { numRuns: 1500 },
    );
  });

  test("every truncation is refused", () => {
    fc.assert(
      fc.property(samples, fc.nat(), ({ geometry }, cut) => {
        for (const [whole, read] of [
          [toWkb(geometry), fromWkb],
          [toWkbHex(geometry), fromWkb],
          [toWkt(geometry), fromWkt],
        ]) {
          expect(codeOf(() => read(whole.slice(0, cut % whole.length)))).toBe("SYNTAX_ERROR");
        }
      }),
      { numRuns: 300 },
    );
  });

  test("GeoJSON", () => {
    fc.assert(
      fc.property(samples, fc.nat(20), fc.jsonValue({ maxDepth: 2 }), ({ json }, index, junk) => {
        let seen = 0;
        const text = JSON.stringify({ ...json, crs: null }, (_, value) => (seen++ === index ? junk : value));
        survives(() => fromGeoJson(JSON.parse(text)));
      }),
      { numRuns: 1000 },
    );
  });
});

describe("faults", () => {
  test.each([
    ["POLYGON((0 0,\n  1 0,\r\n  1 x))", 'Expected a number, found "x" (at line 3, column 5)'],
    ["POINT(1 2", 'Expected ")", found the end of the text (at line 1, column 10)'],
    ["POLYGON(\n(0 0,1 0,1 1,0 1))", "A ring must end where it starts, at 0 0 (at line 2, column 1)"],
    ["LINESTRING(0 0, 1 1 1)", "One geometry cannot mix XY with XYZ (at line 1, column 17)"],
  ])("%j says where", (text, message) => {
    expect(failure(() => fromWkt(text)).message).toBe(message);
  });

  test.each(["02", "03", "04", "07"])("a count of 4 billion in WKB of type %s is refused where it stands", (type) => {
    expect(failure(() => fromWkb(`01${type}000000ffffffff${"00".repeat(64)}`))).toMatchObject({
      message: expect.stringContaining("4294967295"),
      place: { byte: 5 },
    });
  });

  test("WKB must be whole and of one piece", () => {
    const point = toWkbHex(fromWkt("POINT(1 2)"));
    const member = (wkt) => `010400000001000000${toWkbHex(fromWkt(wkt), { dialect: "ewkb" })}`;
    const members = ["LINESTRING(0 0,1 1)", "POINT(1 2 3)", "SRID=4326;POINT(1 2)"].map(member);
    for (const hex of [
      `${point}00`,
      `${point}0`,
      `zz${point}`,
      `02${point.slice(2)}`,
      "010800000000000000",
      ...members,
    ]) {
      expect(
        codeOf(() => fromWkb(hex)),
        hex,
      ).toBe("SYNTAX_ERROR");
    }
  });

  test("collections nest 60 deep and no more", () => {
    const readers = [
      (depth) => fromWkt(`${"GEOMETRYCOLLECTION(".repeat(depth)}MULTIPOINT(1 2)${")".repeat(depth)}`),
      (depth) => fromWkb(`${"010700000001000000".repeat(depth)}010400000000000000`),
      (depth) => {
        let json = { type: "MultiPoint", coordinates: [] };
        for (let i = 0; i < depth; i++) json = { type: "GeometryCollection", geometries: [json] };
        return fromGeoJson(json);
      },
    ];
    for (const read of readers) {
      expect(codeOf(() => geometrycollection(read(60)))).toBe("LIMIT_EXCEEDED");
      expect(read(60).getNumGeometries()).toBe(1);
      for (const depth of [61, 100_000]) expect(codeOf(() => read(depth))).toBe("LIMIT_EXCEEDED");
    }
  });

  test("wrong arguments", () => {
    const point = fromWkt("POINT(1 2)");
    const calls = [
      () => fromWkt(null),
      () => fromWkb([1]),
      () => fromWkt("POINT(1 2)", 4326),
      () => toWkb(point, "ewkb"),
      () => toWkb(point, { byteOrder: "BE" }),
      () => toWkt(point, { dialect: "ewkb" }),
    ];
    for (const call of calls) expect(codeOf(call)).toBe("INVALID_ARGUMENT");
    for (const write of [toWkt, toWkb, toGeoJson]) expect(codeOf(() => write(point.toJSON()))).toBe("WRONG_TYPE");
  });
});

test("WKB comes as a view, a buffer or hex, and may mix byte orders", () => {
  const point = fromWkt("POINT(1 2)");
  const bytes = toWkb(point);
  const inputs = [
    Uint8Array.of(9, ...bytes, 9).subarray(1, -1),
    bytes.buffer,
    Buffer.from(bytes),
    `\\x${toWkbHex(point).toUpperCase()}\n`,
  ];
  for (const input of inputs) expect(fromWkb(input).equals(point)).toBe(true);
  expect(toWkt(fromWkb(`000000000400000002${toWkbHex(point)}${toWkbHex(point, { byteOrder: "big" })}`))).toBe(
    "MULTIPOINT((1 2),(1 2))",
  );
  expect(toWkt(fromWkb("01030000000100000000000000"))).toBe("POLYGON EMPTY");
});

test("an expected CRS labels what has none, and refuses another", () => {
  expect(fromWkt("POINT(1 2)", WGS84).getCoordinateReferenceSystem()).toBe(WGS84);
  expect(fromWkt("SRID=4326;POINT(1 2 3)", WGS84).getPositionClass()).toBe(G3D);
  expect(fromWkt("POINT EMPTY", system(4326, "XYZ")).getPositionClass()).toBe(G3D);
  expect(failure(() => fromWkt("SRID=4326;POINT(1 2)", WEB_MERCATOR)).message).toMatch(/EPSG:3857.*EPSG:4326/);
  expect(codeOf(() => fromWkt("POINT(1 2)", system(4326, "XYZ")))).toBe("CRS_MISMATCH");
  expect(codeOf(() => fromWkt("POINT(1 2 3 4)", system(4326, "XYM")))).toBe("CRS_MISMATCH");
});

describe("GeoJSON", () => {
  const point = { type: "Point", coordinates: [1, 2] };
  const feature = (geometry) => ({ type: "Feature", properties: {}, geometry });
  const named = (name) => ({ ...point, crs: { type: "name", properties: { name } } });

  test("is in WGS84 unless the caller or a crs member says otherwise", () => {
    expect(fromGeoJson(feature(point)).getPositionClass()).toBe(G2D);
    const geometries = [
      fromGeoJson(point, WEB_MERCATOR),
      fromGeoJson(named("EPSG:2154")),
      fromGeoJson(named("urn:ogc:def:crs:OGC:1.3:CRS84")),
    ];
    expect(geometries.map((geometry) => geometry.getSRID())).toEqual([3857, 2154, 4326]);
    expect(codeOf(() => fromGeoJson(named("EPSG:2154"), WGS84))).toBe("CRS_MISMATCH");
  });

  test("features give their geometries, and faults their place", () => {
    const collection = (...geometries) => ({ type: "FeatureCollection", features: geometries.map(feature) });
    expect(toWkt(fromGeoJson(collection(point, null)))).toBe("GEOMETRYCOLLECTION(POINT(1 2),GEOMETRYCOLLECTION EMPTY)");
    const bad = {
      type: "MultiLineString",
      coordinates: [
        [],
        [
          [0, 0],
          [1, "1"],
        ],
      ],
    };
    expect(failure(() => fromGeoJson(collection(point, bad)))).toMatchObject({
      code: "INVALID_COORDINATE",
      place: { feature: 1, part: 1, vertex: 1 },
    });
  });

  test("heights may be missing from some positions", () => {
    const line = {
      type: "LineString",
      coordinates: [
        [0, 0],
        [1, 1, 5],
      ],
    };
    expect(toWkt(fromGeoJson(line))).toBe("LINESTRING Z (0 0 NaN,1 1 5)");
    expect(JSON.stringify(fromGeoJson(line))).toBe(JSON.stringify(line));
  });
});

test("WKT may start with a byte-order mark, and has none elsewhere", () => {
  expect(toWkt(fromWkt("\ufeffPOINT(1 2)"))).toBe(toWkt(fromWkt("POINT(1 2)")));
  expect(() => fromWkt("POINT(\ufeff1 2)")).toThrow(expect.objectContaining({ code: "SYNTAX_ERROR" }));
});

test("a WKT error names a character that cannot be seen", () => {
  expect(() => fromWkt("POINT(15\u00a020)")).toThrow(/found the invisible character U\+00A0 \(at line 1, column 9\)/);
  expect(() => fromWkt("POINT\u200b(15 20)")).toThrow(/found the invisible character U\+200B/);
});
