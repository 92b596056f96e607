import { CoordinateReferenceSystems, c, fromWkt, G2D, g, Polygon, point, WEB_MERCATOR, WGS84 } from "@ringwork/ogc";
import { geodesicArea, geodesicDistance, geodesicLength, registerCrs, reproject, utm } from "@ringwork/proj";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codeOf, failure } from "../../ogc/test/support.js";

const RADIUS = 6378137;
const DEGREE = (RADIUS * Math.PI) / 180;
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
const ordinates = (geometry) => geometry.getPositionN(0).toArray();

const GEOGCS = `GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],
PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`;
const zone31 = (unit, metres) => `PROJCS["Zone_31N",${GEOGCS},PROJECTION["Transverse_Mercator"],
PARAMETER["False_Easting",${500000 / metres}],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",3.0],
PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["${unit}",${metres}]]\r\n`;

describe("reproject", () => {
  test("Web Mercator follows its closed form, both ways", () => {
    const angle = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
    fc.assert(
      fc.property(angle(180), angle(89), (lon, lat) => {
        const image = reproject(point(WGS84, g(lon, lat)), WEB_MERCATOR);
        expect(ordinates(image)).toEqual(near([lon * DEGREE, RADIUS * Math.asinh(Math.tan((lat * Math.PI) / 180))], 4));
        expect(ordinates(reproject(image, WGS84))).toEqual(near([lon, lat], 9));
      }),
    );
  });

  test("every UTM zone has its origin on its central meridian", () => {
    for (let zone = 1; zone <= 60; zone++) {
      const origin = point(WGS84, g(6 * zone - 183, 0));
      expect(ordinates(reproject(origin, utm(zone, "north")))).toEqual(near([500000, 0]));
      expect(ordinates(reproject(origin, 32700 + zone))).toEqual(near([500000, 10000000]));
    }
    expect(utm(31, "south").equals(fromWkt("SRID=32731;POINT EMPTY").getCoordinateReferenceSystem())).toBe(true);
    for (const args of [[61, "north"], [1.5, "north"], [31]])
      expect(codeOf(() => utm(...args))).toBe("INVALID_ARGUMENT");
  });

  test("the structure, Z and M carry over", () => {
    const image = reproject(
      fromWkt("GEOMETRYCOLLECTION(POINT EMPTY,POLYGON((1 0 5 6,2 0 5 7,1 1 5 8,1 0 5 9)))", WGS84),
      WEB_MERCATOR,
    );
    expect(image.getGeometryN(1)).toBeInstanceOf(Polygon);
    expect([image.getSRID(), image.getGeometryN(0).getSRID(), ...ordinates(image)]).toEqual(
      near([3857, 3857, DEGREE, 0, 5, 6]),
    );
    const withHeight = CoordinateReferenceSystems.addVerticalSystem(WEB_MERCATOR);
    expect(ordinates(reproject(fromWkt("POINT(0 0 5)", WGS84), withHeight))).toEqual(near([0, 0, 5]));
    expect(codeOf(() => reproject(point(WGS84, g(0, 0)), withHeight))).toBe("CRS_MISMATCH");
  });

  test("the same system changes no bit, and needs no definition", () => {
    const geometry = fromWkt("SRID=27700;POINT(0.1 0.30000000000000004)");
    expect(reproject(geometry, 27700).equals(geometry)).toBe(true);
  });

  test("an unknown system says what to do", () => {
    for (const code of [27700, 123456]) {
      const expected = { code: "UNKNOWN_CRS", message: expect.stringContaining(`registerCrs(${code}, definition)`) };
      expect(failure(() => reproject(point(WGS84), code))).toMatchObject(expected);
      expect(failure(() => reproject(fromWkt(`SRID=${code};POINT(1 2)`), WGS84))).toMatchObject(expected);
    }
    expect(failure(() => reproject(fromWkt("POINT(1 2)"), WGS84)).message).toContain("forceToCrs");
    expect(codeOf(() => reproject({ type: "Point" }, WGS84))).toBe("WRONG_TYPE");
    expect(codeOf(() => reproject(point(WGS84), "3857"))).toBe("INVALID_ARGUMENT");
  });

  test.each([90, -90, 100])("the latitude %d has no place in Web Mercator", (lat) => {
    const lines = fromWkt(`MULTILINESTRING(EMPTY,(0 0,1 1,0 ${lat}))`, WGS84);
    expect(failure(() => reproject(lines, WEB_MERCATOR))).toMatchObject({
      code: "INVALID_COORDINATE",
      place: { part: 1, vertex: 2 },
    });
  });
});

describe("registerCrs", () => {
  test.each([
    ["Meter", 1, "metre"],
    ["Foot", 0.3048, "foot"],
  ])("takes the WKT of a Shapefile in %s", (unit, metres, name) => {
    const crs = registerCrs(900001, zone31(unit, metres), "projected");
    expect([crs.getName(), crs.getAxis(0).unit]).toEqual(["Zone_31N", name]);
    const image = reproject(point(crs, c(400000 / metres, 5e6 / metres)), utm(31, "north"));
    expect(ordinates(image)).toEqual(near([400000, 5e6], 4));
  });

  test("the readers learn the kind of the system", () => {
    registerCrs(900002, GEOGCS);
    const geometry = fromWkt("SRID=900002;POINT(4 50)");
    expect(geometry.getPositionClass()).toBe(G2D);
    expect(ordinates(reproject(geometry, WGS84))).toEqual(near([4, 50], 12));
  });

  test("a datum shift is applied", () => {
    // Moving the centre of the ellipsoid 100 m towards 90°E moves the point at 0°, 0° east by as much.
    const crs = registerCrs(900003, "+proj=longlat +ellps=WGS84 +towgs84=0,100,0", "geographic");
    expect(ordinates(reproject(point(crs, g(0, 0)), WGS84))).toEqual(near([100 / DEGREE, 0], 10));
  });

  test("a bad definition is refused and registers nothing", () => {
    for (const text of ["", "nonsense", "+proj=nope", "PROJCS[", "constructor"])
      expect(
        codeOf(() => registerCrs(900004, text)),
        text,
      ).toBe("SYNTAX_ERROR");
    expect(codeOf(() => registerCrs(900004, GEOGCS, "projected"))).toBe("WRONG_TYPE");
    expect(codeOf(() => registerCrs(0, GEOGCS))).toBe("INVALID_ARGUMENT");
    expect(codeOf(() => reproject(point(WGS84), 900004))).toBe("UNKNOWN_CRS");
  });
});

describe("measures on the ellipsoid", () => {
  const at = (lon, lat) => point(WGS84, g(lon, lat));
  const OCTANT = "POLYGON((0 0,90 0,0 90,0 0))";

  test("distances along the equator and a meridian", () => {
    expect(geodesicDistance(at(179, 0), at(-179, 0))).toBeCloseTo(2 * DEGREE, 6);
    expect(geodesicDistance(at(7, 0), at(7, 90))).toBeCloseTo(10001965.729, 2);
  });

  test("members add up, and points and empties count for nothing", () => {
    const mixed = fromWkt(`GEOMETRYCOLLECTION(POINT(1 2),MULTILINESTRING((0 0,1 0,3 0),EMPTY),${OCTANT})`, WGS84);
    expect(geodesicLength(mixed)).toBeCloseTo(93 * DEGREE + 2 * 10001965.729, 2);
    expect(geodesicArea(mixed) / (510065621.724e6 / 8)).toBeCloseTo(1, 10);
  });

  test("the ellipsoid is that of the system", () => {
    const moon = registerCrs(900005, "+proj=longlat +a=1737400 +b=1737400", "geographic");
    expect(geodesicArea(fromWkt(OCTANT, moon)) / 1737400 ** 2).toBeCloseTo(Math.PI / 2, 12);
  });

  test("what cannot be measured is refused", () => {
    expect(codeOf(() => geodesicArea(fromWkt(OCTANT, WEB_MERCATOR)))).toBe("WRONG_TYPE");
    expect(codeOf(() => geodesicArea(fromWkt(`SRID=4807;${OCTANT}`)))).toBe("WRONG_TYPE");
    expect(codeOf(() => geodesicLength(fromWkt("LINESTRING(0 0,0 91)", WGS84)))).toBe("INVALID_COORDINATE");
    expect(codeOf(() => geodesicDistance(at(0, 0), point(WGS84)))).toBe("WRONG_TYPE");
    expect(codeOf(() => geodesicDistance(at(0, 0), point(WEB_MERCATOR, c(0, 0))))).toBe("CRS_MISMATCH");
  });
});

const esri = (method, meridian, parallel) => `PROJCS["A",${GEOGCS},PROJECTION["${method}"],
PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",${meridian}],
PARAMETER[${parallel}],UNIT["Meter",1.0]]`;

// The expected coordinates are those of PROJ, for EPSG:3413, 3994 and 2053.
test.each([
  [esri("Stereographic_North_Pole", -45, '"Standard_Parallel_1",70.0'), [-40, 72], [171299.441, -1957961.57]],
  [esri("Mercator", 100, '"Standard_Parallel_1",-41.0'), [170, -40], [5889462.958, -3656912.943]],
  [esri("Transverse_Mercator_South_Orientated", 29, '"Scale_Factor",1.0'), [28.5, -26], [50059.251, 2876930.325]],
  ["+proj=tmerc +axis=wsu +lon_0=29 +ellps=WGS84", [28.5, -26], [50059.251, 2876930.325]],
])("definition %#, which proj4 alone misreads, agrees with PROJ", (definition, position, expected) => {
  const image = reproject(point(WGS84, g(...position)), registerCrs(900100, definition));
  expect(ordinates(image)).toEqual(near(expected, 2));
  expect(ordinates(reproject(image, WGS84))).toEqual(near(position, 7));
});

test("ESRI's Krovak counts south and west unless it is turned", () => {
  const datum = `GEOGCS["GCS_S_JTSK",DATUM["D_S_JTSK",SPHEROID["Bessel_1841",6377397.155,299.1528128]],
PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`;
  const krovak = registerCrs(
    900101,
    `PROJCS["S-JTSK_Krovak",${datum},PROJECTION["Krovak"],
PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],PARAMETER["Pseudo_Standard_Parallel_1",78.5],
PARAMETER["Scale_Factor",0.9999],PARAMETER["Azimuth",30.28813975277778],PARAMETER["Longitude_Of_Center",24.83333333333333],
PARAMETER["Latitude_Of_Center",49.5],PARAMETER["X_Scale",1.0],PARAMETER["Y_Scale",1.0],
PARAMETER["XY_Plane_Rotation",0.0],UNIT["Meter",1.0]]`,
  );
  const bessel = registerCrs(900102, datum, "geographic");
  // From PROJ, for EPSG:5513.
  expect(ordinates(reproject(point(bessel, g(15, 50)), krovak))).toEqual(near([1058219.6, 703105.69], 1));
});

test("an oblique Mercator without an azimuth is refused, not guessed", () => {
  const definition = `PROJCRS["A",BASEGEOGCRS["B",DATUM["C",ELLIPSOID["D",6378137,298.257222101]]],
CONVERSION["E",METHOD["Hotine Oblique Mercator (variant B)"],PARAMETER["Latitude of projection centre",47]],
CS[Cartesian,2],AXIS["E",east],AXIS["N",north],LENGTHUNIT["metre",1]]`;
  expect(() => registerCrs(900103, definition)).toThrow(/proj4 lacks the projection/);
});

test("UTM without a zone is refused", () => {
  expect(() => registerCrs(900104, "+proj=utm +datum=WGS84")).toThrow(/needs a \+zone/);
});
