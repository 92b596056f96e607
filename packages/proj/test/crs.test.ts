import { RingworkError } from "@ringwork/core";
import { fromWkt, g, point, WGS84 } from "@ringwork/ogc";
import { createTransform, loadCrsIndex, registerCrs, reproject } from "@ringwork/proj";
import { readCrs } from "@ringwork/proj/crs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codeOf, failure } from "../../ogc/test/support.js";

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const from4326 = (target, options?) => createTransform(readCrs(4326), readCrs(target), options);

const OSGB = `GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],
PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`;
const GRID = `PROJCS["British_National_Grid",${OSGB},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],
PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],
PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]`;
const claiming = (wkt, code) => wkt.replace(/\]$/, `,AUTHORITY["EPSG","${code}"]]`);

const BOUND = `BOUNDCRS[SOURCECRS[GEOGCRS["A",DATUM["B",ELLIPSOID["C",20926202,293.465,LENGTHUNIT["foot",0.3048]]],
CS[ellipsoidal,2],AXIS["lat",north],AXIS["lon",east],ANGLEUNIT["degree",0.0174532925199433]]],
TARGETCRS[GEOGCRS["WGS 84",DATUM["World Geodetic System 1984",ELLIPSOID["WGS 84",6378137,298.257223563]]]],
ABRIDGEDTRANSFORMATION["D",METHOD["Coordinate Frame rotation (geog2D domain)"],PARAMETER["X-axis translation",10],
PARAMETER["Z-axis rotation",2],PARAMETER["Scale difference",1.000003]]]`;

describe("readCrs", () => {
  test.each([
    [27700, "EPSG:27700"],
    ["epsg:27700", "EPSG:27700"],
    ["urn:ogc:def:crs:EPSG:6.6:27700", "EPSG:27700"],
    ["urn:x-ogc:def:crs:EPSG:27700", "EPSG:27700"],
    ["http://www.opengis.net/def/crs/EPSG/0/27700", "EPSG:27700"],
    ["http://www.opengis.net/gml/srs/epsg.xml#27700", "EPSG:27700"],
    ["+init=epsg:27700", "EPSG:27700"],
    ["urn:ogc:def:crs:OGC:1.3:CRS84", "EPSG:4326"],
    ["OGC:CRS83", "EPSG:4269"],
    ["ESRI:102100", "EPSG:3857"],
    ["EPSG:102003", "ESRI:102003"],
    ["IGNF:LAMB93", "EPSG:2154"],
    ["EPSG:4979", "EPSG:4326"],
    ["+proj=utm +zone=33 +datum=WGS84", "EPSG:32633"],
    ["+proj=utm +zone=33 +ellps=GRS80", undefined],
    ["+proj=longlat +ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489", "EPSG:4277"],
    ["+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +k=1 +units=m +nadgrids=@null +wktext +no_defs", "EPSG:3857"],
  ])("%s is %s", (given, id) => expect(readCrs(given).id).toBe(id));

  test.each([
    ["EPSG:7405", "EPSG:5701"],
    ["EPSG:27700+5701", "EPSG:5701"],
    ["urn:ogc:def:crs,crs:EPSG::27700,crs:EPSG::5701", "EPSG:5701"],
    [`COMPD_CS["Both",${GRID},VERT_CS["ODN",VERT_DATUM["Newlyn",2005],UNIT["foot",0.3048]]]`, "ODN"],
    [`${GRID},VERTCS["Newlyn",VDATUM["Ordnance_Datum_Newlyn"],UNIT["Foot",0.3048]]`, "Newlyn"],
  ])("compound system %# is its horizontal part", (given, vertical) => {
    expect(readCrs(given)).toMatchObject({ id: "EPSG:27700", kind: "projected", unitSize: 1, vertical });
  });

  test("a definition is known by what it says, not by its name or the code that it claims", () => {
    expect(readCrs(GRID.replace("British_National_Grid", "Mine")).id).toBe("EPSG:27700");
    expect(readCrs(claiming(GRID, 32633)).id).toBe("EPSG:27700");
    const edits = [
      ["400000.0", "400001"],
      ['"Meter",1.0', '"Foot",0.3048'],
      ["6377563.396", "6378137"],
      ['"Greenwich",0.0', '"X",1'],
    ];
    for (const [from, to] of edits) {
      const edited = readCrs(claiming(GRID.replace(from, to), 27700));
      expect([edited.id, edited.equals(readCrs(27700))], to).toEqual([undefined, false]);
    }
  });

  test("systems with one ellipsoid and two datums differ, and the order of easting and northing does not count", () => {
    expect(readCrs(4258).equals(readCrs(4269))).toBe(false);
    expect(readCrs(25832).equals(readCrs(3044))).toBe(true);
  });

  test("a bound system is the PROJ string with its shift", () => {
    expect(
      readCrs(BOUND).equals(readCrs(`+proj=longlat +a=${20926202 * 0.3048} +rf=293.465 +towgs84=10,0,0,0,0,-2,3`)),
    ).toBe(true);
  });

  test("what is written is read back, quotes and foreign methods included", () => {
    for (const given of [
      GRID.replace("British_National_Grid", 'A ""B""').replace("49.0", "48"),
      BOUND,
      "ESRI:54042",
      5516,
      3052,
    ]) {
      const crs = readCrs(given);
      for (const text of [crs.toWkt(), crs.toWkt("esri"), crs.toProjJson()]) {
        expect([readCrs(text).equals(crs), readCrs(text).id], `${given}`).toEqual([true, crs.id]);
      }
    }
  });

  test.each([
    ["EPSG:123456", "UNKNOWN_CRS", /EPSG:123456/],
    ["ACME:4326", "UNKNOWN_CRS", /ACME:4326/],
    ["EPSG:4978", "UNKNOWN_CRS", /no geographic or projected/],
    ['LOCAL_CS["Site",UNIT["metre",1]]', "UNKNOWN_CRS", /"Site" is neither/],
    [GRID.slice(0, -1), "SYNTAX_ERROR", /closing bracket.*line 4/],
    [GRID.replace("400000.0", "far"), "SYNTAX_ERROR", /False_Easting.* not a number/],
    ["A[".repeat(10_000), "SYNTAX_ERROR", /32 levels/],
    ["+proj=tmerc +ellps=nope", "SYNTAX_ERROR", /no ellipsoid named "nope"/],
    ["+proj=tmerc +units=furlong", "SYNTAX_ERROR", /no unit named/],
    ["{}", "SYNTAX_ERROR", /PROJJSON/],
    [" ".repeat(1_000_001), "LIMIT_EXCEEDED", /at most/],
    [null, "INVALID_ARGUMENT", /takes a code/],
  ])("bad text %# is refused", (given, code, message) => {
    expect(failure(() => readCrs(given))).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test("a damaged definition gives a result or a typed error", () => {
    const written = [5513, 27572, 3857, 2056]
      .map(readCrs)
      .flatMap((crs) => [crs.toWkt(), JSON.stringify(crs.toProjJson())]);
    const seeds = [
      GRID,
      BOUND,
      JSON.stringify(readCrs(BOUND).toProjJson()),
      ...written,
      "+proj=lcc +lat_1=46d30'N +lon_0=3 +pm=paris +ellps=clrk80 +towgs84=1,2,3 +units=ft +axis=wsu",
      "urn:ogc:def:crs,crs:EPSG::27700,crs:EPSG::5701",
    ];
    const pieces = [...'[](){},:"+=-. 0\n\0', "", "1e999", "null", "constructor", "__proto__", "AXIS[", "UNIT[0,0],"];
    const damage = fc.array(fc.tuple(fc.nat(2000), fc.nat(12), fc.constantFrom(...pieces)), {
      minLength: 1,
      maxLength: 3,
    });
    let read = 0;
    fc.assert(
      fc.property(fc.constantFrom(...seeds), damage, (seed, edits) => {
        const text = edits.reduce(
          (all, [at, length, piece]) =>
            all.slice(0, at % seed.length) + piece + all.slice((at % seed.length) + (length > 6 ? 0 : length)),
          seed,
        );
        try {
          const crs = readCrs(text);
          read++;
          expect(crs.toWkt() + crs.toWkt("esri") + JSON.stringify(crs.toProjJson())).not.toMatch(
            /[,[:](NaN|undefined|null)[,\]}]/,
          );
          expect(from4326(text, { onWarning: () => {} })(3, 50).every(Number.isFinite)).toBe(true);
        } catch (error) {
          if (!(error instanceof RingworkError)) throw error;
        }
      }),
      { numRuns: Number(process.env.FUZZ_RUNS ?? 2000) },
    );
    expect(read).toBeGreaterThan(100);
  });
});

describe("createTransform", () => {
  // From PROJ without grids.
  const LONDON = [
    [-0.1276, 51.5072],
    [530043.19, 180358.21],
  ];

  test("a .prj file and its code get one datum shift, in registerCrs too", () => {
    expect(from4326(GRID)(...LONDON[0])).toEqual(near(LONDON[1], 1));
    expect(from4326(27700)(...LONDON[0])).toEqual(near(LONDON[1], 1));
    expect(
      reproject(point(WGS84, g(...LONDON[0])), registerCrs(900200, GRID))
        .getPosition()
        .toArray(),
    ).toEqual(near(LONDON[1], 1));
  });

  test("reproject knows a projected code once the index is loaded", async () => {
    const london = fromWkt(`SRID=27700;POINT(${LONDON[1].join(" ")})`);
    expect(failure(() => reproject(london, WGS84)).message).toContain("await loadCrsIndex()");
    await loadCrsIndex();
    expect(reproject(london, WGS84).getPosition().toArray()).toEqual(near(LONDON[0], 6));
  });

  test("a definition's own shift outweighs the published ones", () => {
    const own = OSGB.replace("299.3249646]", "299.3249646],TOWGS84[0,0,0]");
    expect(from4326(own)(-2, 52)[0]).toBeCloseTo(-2, 9);
    expect(readCrs(own).id).toBeUndefined();
    // Moving the centre 100 m towards 90°E moves the point at 0°, 0° by as much.
    expect(from4326("+proj=longlat +datum=WGS84 +towgs84=0,100,0")(0, 0)[0]).toBeCloseTo(-100 / 111_319.49, 9);
  });

  test("grads, the meridian of Paris and axes that run west are honoured", () => {
    expect(createTransform(readCrs(4807), readCrs(4275))(10, 50)).toEqual(near([11.33722917, 45], 7));
    const turned = GRID.replace(/\]$/, ',AXIS["X",SOUTH],AXIS["Y",WEST]]');
    expect(createTransform(readCrs(GRID), readCrs(turned))(400_100, 200)).toEqual(near([-200, -400_100], 4));
  });

  test("the methods that PROJ 9.1 lacks follow their definitions", () => {
    // The Faroe grid is a Lambert conic that counts west from 500 km.
    const [westing, northing] = createTransform(readCrs(4741), readCrs(3144))(-7, 62).toReversed();
    const [x, y] = createTransform(readCrs(4741), readCrs("+proj=lcc +lat_1=62 +lat_0=62 +lon_0=-9 +datum=EPSG_4741"))(
      -7,
      62,
    );
    expect([westing, northing]).toEqual(near([500_000 - x, 500_000 + y], 4));
    // The modified Krovak adds 5,000 km to the plain one, and corrects it by less than a metre.
    const plain = createTransform(readCrs(4156), readCrs(5513))(16.85, 50.2);
    expect(createTransform(readCrs(5228), readCrs(5515))(16.85, 50.2)).toEqual(
      near(
        plain.map((value) => value + 5e6),
        0,
      ),
    );
  });

  test.each([
    [4610, [110, 30], /No shift is known for its datum "Xian 1980"/],
    ["+proj=longlat +ellps=bessel", [10, 50], /names no datum/],
    ["+proj=longlat +ellps=bessel +nadgrids=BETA2007.gsb", [10, 50], /grid "BETA2007.gsb" is not included/],
    [4277, [20, 50], /outside the area/],
    [4087, [10, 50], /PROJ 9.1 takes a sphere/],
    ["+proj=merc +lat_1=30 +datum=WGS84", [10, 50], /not checked against PROJ/],
    ["+proj=tmerc +lon0=9 +datum=WGS84", [10, 50], /not checked against PROJ/],
  ])("%s is refused, or warned of once", (target, position, message) => {
    expect(failure(() => from4326(target)(...position))).toMatchObject({
      code: "UNKNOWN_CRS",
      message: expect.stringMatching(message),
    });
    const warnings = [];
    const transform = from4326(target, { onWarning: (text) => warnings.push(text) });
    expect(transform(...position)).toEqual(transform(...position));
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });

  // From cs2cs of PROJ 9.1.
  test.each([
    ["+proj=longlat +a=6378249 +es=0.0068 +towgs84=1,2,3", [15.999977493, 49.003006799], 7],
    ["+proj=longlat +datum=WGS84 +lon_0=10", [6, 49], 7],
    ["+proj=merc +a=6378137 +b=6378137 +pm=paris", [1520932.692, 6274861.394], 2],
    ["+proj=omerc +lon_0=0 +lat_0=48 +lonc=15 +alpha=30 +datum=WGS84", [73172.971, 111677.403], 2],
    ["+proj=tmerc +k=0.9 +k_0=0.99 +datum=WGS84", [1156773.503, 5498727.023], 2],
    ["+proj=utm +zone=33 +datum=WGS84 +units=ft +to_meter=2", [1880387.179, 17808193.975], 2],
    ["+proj=poly +lat_0=-60 +R=6371000", [1158585.397, 12242789.57], 2],
  ])("%s is read as PROJ reads it", (target, image, digits) => {
    expect(from4326(target)(16, 49)).toEqual(near(image, digits));
  });

  test.each([
    "+proj=aea +lat_1=0 +lat_2=30 +lat_0=10 +datum=WGS84",
    "+proj=aea +lat_1=60 +lat_2=80 +lat_0=90 +datum=WGS84",
    "EPSG:5070",
    "EPSG:3577",
    "+proj=eqdc +lat_1=40 +lat_2=40 +lat_0=30 +R=6371000",
    "+proj=cass +lat_0=50 +R=6371000",
    "+proj=bonne +lat_1=40 +datum=WGS84",
  ])("the poles come back from %s", (target) => {
    const [there, back] = [from4326(target), createTransform(readCrs(target), readCrs(4326))];
    for (const latitude of [90, -90]) expect(back(...there(30, latitude))[1]).toBeCloseTo(latitude, 3);
  });

  test("one pole is the tip of a Lambert cone, as in PROJ, and the other has no image", () => {
    const north = from4326("+proj=lcc +lat_1=2 +lat_2=4 +lat_0=0 +datum=WGS84");
    const south = from4326("+proj=lcc +lat_1=-2 +lat_2=-4 +lat_0=-3 +x_0=100 +datum=WGS84");
    expect(north(10, 90)).toEqual(near([0, 122010290.44], 1));
    expect(south(10, -90)).toEqual(near([100, -121678464.2], 1));
    expect([codeOf(() => north(10, -90)), codeOf(() => south(10, 90))]).toEqual(Array(2).fill("INVALID_COORDINATE"));
  });

  test("a position beyond the pole of an Albers map is refused, and so are geocentric latitudes", () => {
    expect(codeOf(() => createTransform(readCrs(5070), readCrs(4326))(0, 7e6))).toBe("INVALID_COORDINATE");
    expect(codeOf(() => readCrs("+proj=longlat +datum=WGS84 +geoc"))).toBe("SYNTAX_ERROR");
  });

  test("NAD83 serves in Guam, where it has no published shift", () => {
    expect(from4326(4269)(144.8, 13.4)).toEqual([144.8, 13.4]);
  });

  test("a datum without a shift is no obstacle between its own systems, or once it is registered", () => {
    expect(createTransform(readCrs(4610), readCrs(2382))(111, 0)).toEqual(near([500_000, 0], 4));
    const bessel = registerCrs(900201, "+proj=longlat +ellps=bessel");
    expect(
      reproject(point(WGS84, g(10, 50)), bessel)
        .getPosition()
        .toArray(),
    ).toEqual([10, 50]);
  });

  test("what proj4 lacks or would misread is refused", () => {
    for (const target of [31300, "ESRI:54042", GRID.replace("Latitude_Of_Origin", "Tilt")]) {
      expect(failure(() => from4326(target, { onWarning: () => {} })).message).toMatch(/proj4 lacks the projection/);
    }
    expect(codeOf(() => from4326("+proj=gnom +lat_0=40 +R=6371000")(170, -40))).toBe("INVALID_COORDINATE");
    expect(codeOf(() => createTransform(4326, 3857))).toBe("WRONG_TYPE");
  });
});
