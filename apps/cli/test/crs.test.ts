import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { hasConformance } from "../../../testing/conformance.js";
import { WRITABLE } from "../src/write/formats.js";
import { box, failure, features, file, fixture, folder, output, ringwork } from "./support.js";

const position = async (args, text) => (await features(["convert", ...args], text))[0].geometry.coordinates;
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

// The expected coordinates are those of PROJ.
test("--to-crs reprojects, and keeps heights", async () => {
  expect(await position(["--to-crs", "EPSG:3857"], "POINT(15 48 7)")).toEqual(
    near([1669792.3619, 6106854.83489, 7], 3),
  );
  expect(await position(["--to-crs", "4326"], "SRID=32633;POINT(500745.810862602 5317411.73226302)")).toEqual(
    near([15.01, 48.01], 8),
  );
});

test("a .prj file defines a CRS, and the index those that have a code", async () => {
  const flags = ["--from-crs", fixture("islands/islands.prj"), "--to-crs", "4326"];
  expect(await position(flags, "SRID=2263;POINT(0 0)")).toEqual(near([-77.5195843716727, 40.1123852974786], 7));
  expect(await position(["--to-crs", "4326"], "SRID=2263;POINT(0 0)")).toEqual(
    near([-77.5195843716727, 40.1123852974786], 7),
  );
  expect(await failure(["convert", "--to-crs", "4326"], "SRID=990001;POINT(0 0)")).toMatch(
    /EPSG:990001 is not in the index.*--from-crs/,
  );
});

test("a polygon that comes to lie across the antimeridian is cut there", async () => {
  const parts = await position(["--from-crs", "32660", "--to-crs", "4326"], box(800000, 1000, 900000, 2000));
  expect(parts.map(([shell]) => shell.every(([x]) => x > 179) || shell.every(([x]) => x < -179))).toEqual([true, true]);
});

test("M values and open rings survive reprojection", async () => {
  expect(await output(["convert", "--to-crs", "3857"], "POINT M (0 0 5)")).toMatch(/^SRID=3857;POINTM\(0 \S+ 5\)/);
  expect((await position(["--to-crs", "3857"], "POLYGON((0 0,1 0,1 1))"))[0]).toHaveLength(3);
});

test.each(["geojson", "ndjson", "wkt", "wkb", "csv"])("%s keeps the CRS", async (format) => {
  const text = await output(["convert", fixture("parcels.zip"), "-f", format]);
  expect(JSON.parse(await output(["info", "--json"], text)).crs).toBe("EPSG:32633");
});

test("CSV has plain WKT unless it was given an SRID", async () => {
  expect(await output(["convert", "-f", "csv", "--from-crs", "2263"], "POINT(1 2)")).toBe(
    "_WKT_EPSG_2263\nPOINT(1 2)\n",
  );
  expect(await output(["convert", "-f", "csv"], "SRID=4326;POINT(1 2)")).toBe('WKT\n"SRID=4326;POINT(1 2)"\n');
});

test("a position that has no image is named", async () => {
  const message = await failure(["convert", "--to-crs", "3857"], "LINESTRING(0 0,0 90)");
  expect(message).toMatch(/90.* from EPSG:4326 to EPSG:3857.*\(at line 1, feature 0\)/);
});

test("a CRS without a code comes through GeoJSON, and still equals its .prj", async () => {
  const text = await output(["convert", fixture("islands/islands.shp")]);
  expect(await features(["xor", "-", fixture("islands/islands.shp")], text)).toEqual([]);
});

test.each([
  ['{"type":"name","properties":{"name":"urn:ogc:def:crs:OGC:1.3:CRS84"}}', "EPSG:4326"],
  ['{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG:6.6:27700"}}', "EPSG:27700"],
  ['{"type":"name","properties":{"name":"http://www.opengis.net/def/crs/EPSG/0/25832"}}', "EPSG:25832"],
  ['{"type":"EPSG","properties":{"code":900913}}', "EPSG:3857"],
  ["null", null],
])("the old crs member %s is read, even after the features", async (crs, name) => {
  const text = `{"type":"FeatureCollection","features":[],"crs":${crs}}`;
  expect(JSON.parse(await output(["info", "--json"], text)).crs).toBe(name);
});

test.each(["union", "intersect", "clip", "convert", "render"])(
  "%s refuses layers in different systems",
  async (command) => {
    const message = await failure([command, fixture("parcels.zip"), fixture("city.geojson")]);
    expect(message).toMatch(/parcels.zip is in EPSG:32633, but .*city.geojson states no CRS.*--to-crs/);
  },
);

test("--to-crs brings layers together", async () => {
  const kept = await features(["clip", fixture("parcels.zip"), fixture("city.geojson"), "--to-crs", "4326"]);
  expect(kept.map(({ properties }) => properties.owner)).toEqual(["Müller", "Novák", "Gruber"]);
});

test("--from-crs serves the inputs that state none", async () => {
  const args = ["clip", fixture("parcels.zip"), "-", "--from-crs", "32633"];
  expect(await features(args, box(500100, 5316400, 500200, 5316500))).toHaveLength(1);
});

test("features in different systems are refused, or each reprojected", async () => {
  const text = "SRID=4326;POINT(15 48)\nSRID=3857;POINT(1669792.3619 6106854.83489)\n";
  expect(await failure(["convert"], text)).toMatch(/EPSG:3857.*EPSG:4326.*line 2/);
  expect((await features(["convert", "--to-crs", "4326"], text))[1].geometry.coordinates).toEqual(near([15, 48], 8));
});

test("metres that state no CRS are not taken for degrees", async () => {
  const metres = file("metres.wkt", box(500000, 5300000, 500100, 5300100));
  expect(await failure(["union", "-", metres], `SRID=4326;${box(0, 0, 1, 1)}`)).toMatch(/not longitude and latitude/);
  expect(await failure(["convert", metres, "--to-crs", "3857"])).toMatch(/--from-crs/);
  expect((await ringwork(["union", "-", metres], box(0, 0, 1, 1))).err).toMatch(/may differ in their CRS/);
});

const ZONE_33 = "+proj=utm +zone=33 +ellps=GRS80";

test.each(["SRID=25833;", ""])("--from-crs for metres after %j leaves a mask in degrees alone", async (srid) => {
  const mask = file("mask.wkt", box(14, 47, 16, 49));
  const args = ["clip", "-", mask, "--from-crs", ZONE_33];
  const text = `${srid}POINT(500745.810862602 5317411.73226302)`;
  const kept = await features([...args, "--to-crs", "4326"], text);
  expect(kept.map(({ geometry }) => geometry.coordinates)).toEqual([near([15.01, 48.01], 7)]);
  expect(await ringwork(args, text)).toMatchObject({ code: 2, err: expect.stringContaining("states no CRS") });
});

test("one --from-crs does not define two systems", async () => {
  const other = file("other.wkt", "SRID=990002;POINT(700000 6600000)");
  expect(await failure(["convert", "-", other, "--from-crs", ZONE_33], "SRID=25833;POINT(500000 5300000)")).toMatch(
    /EPSG:25833, but .*EPSG:990002.*each alone/,
  );
});

test("a feature that states no CRS does not take that of the one before", async () => {
  const text = "SRID=3857;POINT(1669792.3619 6106854.83489)\nPOINT EMPTY\nPOINT(15 48)\n";
  expect(await failure(["convert"], text)).toMatch(/states no CRS.*EPSG:3857.*line 3/);
  expect((await features(["convert", "--to-crs", "4326"], text))[2].geometry.coordinates).toEqual([15, 48]);
  expect(await output(["convert", "--from-crs", "3857"], text)).toContain("SRID=3857;POINT(15 48)");
  expect(await failure(["convert"], "SRID=4326;POINT(1 2)\nPOINT(5e5 5e6)\n")).toMatch(/not longitude and latitude/);
});

test.each(["wkt", "wkb", "csv"])("a CRS that %s cannot hold is noted", async (format) => {
  const { code, err } = await ringwork(["convert", "--to-crs", ZONE_33, "-f", format], "POINT(15 48)");
  expect([code, err]).toEqual([0, expect.stringMatching(/no EPSG code.*GeoJSON/)]);
});

test("a definition in --from-crs is not laid over a code that means another projection", async () => {
  const paris = file("paris.wkt", "SRID=2154;POINT(700000 6600000)");
  const moved = await features(["convert", "-", paris, "--from-crs", ZONE_33, "--to-crs", "4326"], "POINT(500000 0)");
  expect(moved.map(({ geometry }) => geometry.coordinates)).toEqual([near([15, 0], 7), near([3, 46.5], 7)]);
});

test.each(["ESRI:102003", "urn:ogc:def:crs:ESRI::102003"])("%s keeps its authority, and is understood", async (crs) => {
  const text = await output(["convert", "--to-crs", crs, "-f", "geojson"], "POINT(-96 37.5)");
  expect(JSON.parse(await output(["info", "--json"], text)).crs).toBe("ESRI:102003");
  expect(JSON.parse(text).features[0].geometry.coordinates).toEqual(near([0, 0], 4));
  expect(await position(["--to-crs", "4326"], text)).toEqual(near([-96, 37.5], 8));
});

test("a CRS that is not understood is carried under its own name", async () => {
  const text = '{"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"ACME:4326"}},"features":[]}';
  expect(await output(["convert"], text)).toContain('"ACME:4326"');
  expect(await failure(["convert", "--to-crs", "3857"], text)).toMatch(/ACME:4326.* is not in the index/);
});

test("a datum that cannot be shifted is noted once", async () => {
  const { code, err } = await ringwork(
    ["convert", "--to-crs", "4326"],
    "SRID=4610;POINT(110 30)\nSRID=4610;POINT(111 30)",
  );
  expect([code, err.match(/No shift is known for its datum "Xian 1980"/g)?.length]).toEqual([0, 1]);
});

test("a distance is converted to the unit of any code, and grads are not taken for degrees", async () => {
  const [square] = await features(["buffer", "--distance", "1200m", "--cap", "square"], "SRID=2263;POINT(0 0)");
  expect(Math.max(...square.geometry.coordinates.flat(3))).toBeCloseTo(3937, 6);
  expect(await failure(["buffer", "--distance", "1m"], "SRID=4807;POINT(0 50)")).toMatch(/unit of EPSG:4807/);
});

describe.each(WRITABLE.map(({ extensions }) => extensions[0]))("a %s file", (extension) => {
  const SHIFTED = "+proj=tmerc +lon_0=14 +x_0=1000 +ellps=bessel +towgs84=570,85,462,4.9,1.5,5.2,3.5 +units=ft";

  test.each(["EPSG:31256", "EPSG:5513", "EPSG:4805", "ESRI:54009", SHIFTED])(
    "keeps %s, or says that it cannot",
    async (crs) => {
      const path = join(folder(), `out${extension}`);
      const { code, err } = await ringwork(["convert", "--to-crs", crs, "-o", path], box(15, 48, 16, 49));
      expect(code, err).toBe(0);
      const stated = JSON.parse(await output(["info", "--json", path])).crs;
      if (stated === null) return expect(err).toMatch(/CRS|coordinate system|EPSG/);
      if (crs !== SHIFTED) expect(stated).toBe(crs);
      const { bounds } = JSON.parse(await output(["info", "--json", path, "--to-crs", "4326"]));
      expect(bounds).toEqual(near([15, 48, 16, 49], 5));
    },
  );
});

describe.skipIf(!hasConformance)("the conformance files", () => {
  const at = (name) => fileURLToPath(new URL(`../../../../shared/conformance/files/${name}`, import.meta.url));
  /** How far apart two longitudes and latitudes are, in metres. */
  const apart = ([x, y], [lon, lat]) => 111_320 * Math.hypot((x - lon) * Math.cos((lat * Math.PI) / 180), y - lat);

  test.each([
    ["nzmg.shp", [174.756114, -36.850246], 5],
    ["utmft.shp", [-81, 36.144718], 1],
    ["bel.shp", [4.351713, 50.846703], 5],
  ])("%s lands where it should", async (name, expected, metres) => {
    expect(apart(await position([at(name), "--to-crs", "EPSG:4326"]), expected)).toBeLessThan(metres);
  });

  test("south-west-axes", async () => {
    const [x, y] = await position([at("k.wkt"), "--to-crs", at("k.prj")]);
    expect(Math.hypot(x - 1043823.18, y - 743011.72)).toBeLessThan(10);
  });

  test("compound-urn", async () => {
    const { out, err } = await ringwork(["convert", at("compound.geojson")]);
    expect(JSON.parse(out).crs.properties.name).toBe("urn:ogc:def:crs:EPSG::32633");
    expect(err).toMatch(/EPSG:5773, is not kept/);
  });

  test("compound-wkt2", async () => {
    const args = ["buffer", at("p.wkt"), "--from-crs", at("c2.prj"), "--distance", "100m", "--cap", "square"];
    for (const corner of (await features(args))[0].geometry.coordinates[0]) {
      expect(apart(corner, [8, 50])).toBeCloseTo(100 * Math.SQRT2, 0);
    }
  });

  test("definition-lost-in-a-pipe", async () => {
    const piped = await output(["convert", "--to-crs", "EPSG:4326"], await output(["dissolve", at("tiger.shp")]));
    expect(piped).toBe(await output(["dissolve", at("tiger.shp"), "--to-crs", "EPSG:4326"]));
  });

  test("one-system-two-names", async () => {
    expect(await features(["clip", at("de.shp"), at("de.geojson")])).toHaveLength(1);
  });

  test("projected-ndjson", async () => {
    const { code, err } = await ringwork(["convert", at("de.geojson"), "-o", join(folder(), "out.ndjson")]);
    expect([code, err]).toEqual([0, expect.stringMatching(/GDAL.*WGS 84/)]);
  });

  test("national-grid", async () => {
    const [[first]] = await position([at("de.geojson"), "--to-crs", "EPSG:4326"]);
    expect(first).toEqual(near([9, 49.6525429], 6));
  });
});
