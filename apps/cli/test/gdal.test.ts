import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { geosArea } from "../../../testing/geos.js";
import { file, folder, output } from "./support.js";

const hasGdal = spawnSync("ogr2ogr", ["--version"]).status === 0;
const ogr2ogr = (...args: string[]) => execFileSync("ogr2ogr", args, { encoding: "utf8", stdio: "pipe" });

/** What GDAL and the command read from a file. GDAL lists the columns of a table's geometry too, unless told not to. */
const byGdal = (path, ...flags) =>
  JSON.parse(ogr2ogr("-f", "GeoJSON", "/vsistdout/", path, "-oo", "KEEP_GEOM_COLUMNS=NO", ...flags));
const byUs = async (path) => JSON.parse(await output(["convert", path, "-f", "geojson"]));

const at = (text) => JSON.parse(text.replace(/\[(\d+),(\d+)/g, (_, x, y) => `[${500_000.25 + +x},${5_300_000 + +y}`));
const lake = at("[[[0,0],[9,0],[9,9],[0,9],[0,0]],[[1,1],[1,2],[2,1],[1,1]]]");
const AREAS = [
  { type: "Polygon", coordinates: lake },
  { type: "MultiPolygon", coordinates: [at("[[[20,0],[21,0],[20,1],[20,0]]]"), lake] },
  null,
];
const VALUES = [
  { name: "Zürich 北京", count: -7, key: 9007199254740991, share: 0.125 },
  { name: 'a "b", c', count: 2147483647, key: 1, share: -1234.5 },
  { name: null, count: null, key: null, share: null },
];
const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::25832" } };

function layer(geometries = AREAS, values: object[] = VALUES) {
  const features = geometries.map((geometry, index) => ({ type: "Feature", properties: values[index], geometry }));
  return { features, path: file("a.geojson", JSON.stringify({ type: "FeatureCollection", crs, features })) };
}

const asText = (features) =>
  features.map((feature) => ({
    ...feature,
    properties: Object.fromEntries(Object.entries(feature.properties).map(([name, value]) => [name, `${value ?? ""}`])),
  }));

describe.skipIf(!hasGdal)("GDAL", () => {
  test.each(["geojson", "shp", "shp.zip", "csv"])("reads our .%s", async (extension) => {
    const { features, path } = layer();
    const ours = join(folder(), `b.${extension}`);
    await output(["convert", path, "-o", ours]);
    if (extension === "csv") features[2].geometry = { type: "GeometryCollection", geometries: [] };
    // GDAL leaves the rings as the format has them, with clockwise shells.
    const turned = (_, value) => (typeof value?.[0]?.[0] === "number" ? value.reverse() : value);
    const expected =
      extension === "csv"
        ? asText(features)
        : JSON.parse(JSON.stringify(features), extension === "geojson" ? undefined : turned);
    expect(byGdal(ours)).toMatchObject({ crs, features: expected });
  });

  test("reads our line-delimited GeoJSON and TopoJSON", async () => {
    const [lines, topology] = ["b.geojsonl", "b.topojson"].map((name) => join(folder(), name));
    await output(["convert", layer().path, "--to-crs", "4326", "-o", lines]);
    expect(byGdal(lines).features.map(({ properties }) => properties)).toEqual(VALUES);
    await output(["convert", layer(AREAS.slice(0, 2)).path, "-o", topology]);
    const { features } = byGdal(topology);
    expect(features).toMatchObject(VALUES.slice(0, 2).map((properties) => ({ properties })));
    expect(features.map(({ geometry }) => geosArea(geometry))).toEqual([80.5, 81]);
  });

  test.each([
    ["geojson", []],
    ["shp", ["-lco", "ENCODING=UTF-8"]],
    ["shp.zip", ["-lco", "ENCODING=UTF-8"]],
    ["csv", ["-lco", "GEOMETRY=AS_WKT", "-lco", "CREATE_CSVT=YES", "-lco", "GEOMETRY_NAME=_WKT_EPSG_25832"]],
  ])("writes a .%s that we read", async (extension, flags) => {
    const { features, path } = layer();
    const theirs = join(folder(), `b.${extension}`);
    // A row with nothing in it is no feature.
    const kept = extension === "csv" ? asText(features.slice(0, 2)) : features;
    ogr2ogr(theirs, path, ...flags);
    expect(await byUs(theirs)).toMatchObject({ crs, features: kept });
  });

  test("writes line-delimited GeoJSON and a table of points that we read", async () => {
    const [lines, table] = ["b.geojsons", "b.csv"].map((name) => join(folder(), name));
    ogr2ogr(lines, layer().path);
    expect((await byUs(lines)).features).toEqual(byGdal(lines).features);
    const points = [{ type: "Point", coordinates: [500_000.25, 5_300_000] }];
    ogr2ogr(table, layer(points).path, "-lco", "GEOMETRY=AS_XY", "-lco", "SEPARATOR=SEMICOLON");
    expect((await byUs(table)).features).toMatchObject([{ geometry: points[0] }]);
  });

  test.each([
    "POINT ZM (1 2 3 4)",
    "MULTIPOINT M ((1 2 3),(4 5 6))",
    "MULTILINESTRING Z ((0 0 1,1 1 2),(5 5 5,6 6 6))",
    "POLYGON ZM ((0 0 1 2,0 9 3 4,9 0 5 6,0 0 1 2))",
  ])("and we pass %s through each other's Shapefiles", async (text) => {
    const [ours, theirs] = ["b.shp", "c.shp"].map((name) => join(folder(), name));
    await output(["convert", "-o", ours], text);
    expect(ogr2ogr("-f", "CSV", "/vsistdout/", ours, "-lco", "GEOMETRY=AS_WKT")).toContain(`"${text}"`);
    ogr2ogr(theirs, ours);
    expect(await output(["convert", theirs, "-f", "wkt"])).toBe(await output(["convert", ours, "-f", "wkt"]));
  });

  test("finds the types of its own Shapefile in our copy of it", async () => {
    const [theirs, ours] = ["b.shp", "c.shp"].map((name) => join(folder(), name));
    const values = VALUES.map((own, index) => ({ ...own, day: index ? null : "2024-03-31" }));
    const fields = (path) =>
      execFileSync("ogrinfo", ["-so", "-al", path], { encoding: "utf8" }).match(/^\w+: \w+ \(.*/gm);
    ogr2ogr(theirs, layer(AREAS, values).path);
    await output(["convert", theirs, "-o", ours]);
    expect(fields(ours)).toEqual(fields(theirs));
    expect(fields(ours).join()).toMatch(/String.*Integer.*Integer64.*Real.*Date/);
    expect(byGdal(ours).features).toEqual(byGdal(theirs).features);
    expect(readFileSync(ours).equals(readFileSync(theirs))).toBe(true);
  });

  test.each([
    ["CP437", 1, "Ñandú ½"],
    ["CP850", 2, "Søren Ø"],
    ["CP852", 100, "Łódź"],
    ["CP866", 101, "Москва"],
    ["CP737", 106, "Αθήνα"],
    ["CP857", 107, "İğdır"],
    ["CP1250", 200, "Příbram"],
    ["CP1251", 201, "Київ"],
    ["CP1252", 3, "Œuvre €"],
    ["CP874", 124, "กรุงเทพ"],
    ["CP932", 19, "東京表①髙"],
    ["CP936", 77, "北京镕"],
    ["CP949", 78, "똠방각하"],
    ["CP950", 79, "臺北許功碁"],
  ])("writes %s, which we read by the .cpg file and by the language byte", async (page, language, name) => {
    for (const encoding of [page, `LDID/${language}`]) {
      const theirs = join(folder(), "b.shp");
      ogr2ogr(theirs, layer([AREAS[0]], [{ name }]).path, "-lco", `ENCODING=${encoding}`);
      if (encoding !== page) rmSync(theirs.replace(/shp$/, "cpg"), { force: true });
      expect((await byUs(theirs)).features[0].properties).toEqual({ name });
    }
  });
});
