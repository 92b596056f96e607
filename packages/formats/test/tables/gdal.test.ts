import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fromGeoJson, openLayer, toGeoJson } from "@ringwork/formats";
import { formats } from "@ringwork/formats/all";
import { flatgeobuf } from "@ringwork/formats/flatgeobuf";
import { geopackage, writeGeoPackage } from "@ringwork/formats/geopackage";
import { geoparquet } from "@ringwork/formats/geoparquet";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../../testing/atlas.js";
import {
  defineCrs,
  everything,
  featureOf,
  GEOMETRIES,
  hasGdal,
  layerOf,
  read,
  tidy,
  trickle,
  wktOf,
  workshop,
  write,
} from "./samples.js";

const { path, run } = workshop();
const drivers = hasGdal ? run("ogrinfo", "--formats") : "";

/** The rows that GDAL finds in a file, as text. */
function tableOf(file: string) {
  const cellsOf = (line: string) =>
    Array.from(
      `${line},`.matchAll(/(?:"((?:[^"]|"")*)"|([^,]*)),/g),
      ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'),
    );
  const text = run("ogr2ogr", "-f", "CSV", "/vsistdout/", file, "-lco", "GEOMETRY=AS_WKT");
  const [names, ...rows] = text.trim().split("\n").map(cellsOf);
  return rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column]])));
}

/** Has GDAL convert a CSV whose first column is WKT. */
function fromCsv(file: string, types: string, lines: string[], ...flags: string[]) {
  writeFileSync(path("given.csv"), `${lines.join("\n")}\n`);
  writeFileSync(path("given.csvt"), `WKT,${types}`);
  run("ogr2ogr", file, "given.csv", "-oo", "KEEP_GEOM_COLUMNS=NO", "-oo", "EMPTY_STRING_AS_NULL=YES", ...flags);
  return readFileSync(path(file));
}

// Debian's GDAL has no driver for Parquet, which DuckDB judges instead.
const pairs = [
  { format: geopackage, unindexed: [] },
  { format: flatgeobuf, unindexed: ["-lco", "SPATIAL_INDEX=NO"] },
  ...(drivers.includes(" Parquet ") ? [{ format: geoparquet, unindexed: [] }] : []),
];

describe.skipIf(!hasGdal).each(pairs)("GDAL and $format.name", ({ format, unindexed }) => {
  const [extension] = format.extensions;
  const save = async (name: string, layer, options = { defineCrs }) => {
    writeFileSync(path(name + extension), (await write(format, layer, options)).bytes);
    return name + extension;
  };

  test("GDAL reads our geometries, values, types and CRS, without a warning", async () => {
    const file = await save("ours", everything({ crs: { code: 27700 } }));
    const rows = tableOf(file);
    expect(rows.map(({ WKT }) => tidy(WKT || null))).toEqual(GEOMETRIES.map(tidy));
    expect(rows[0]).toMatchObject({
      boolean: "1",
      integer: "-2147483648",
      long: "9007199254740993",
      number: "0.1",
      string: "Zürich 東京 😀 \"'; --",
      date: expect.stringMatching(/^2024\/02\/29/),
      time: "13:05:00",
      datetime: "2024/03/31 13:05:00.250+00",
      binary: "0001FF",
      json: '{"a":[1,"b c",9007199254740993]}',
    });
    expect(new Set(Object.values(rows[2]).slice(1))).toEqual(new Set([""]));
    const { stdout, stderr } = spawnSync("ogrinfo", ["-al", path(file)], { encoding: "utf8" });
    expect(stderr).toBe("");
    const facts = [
      "Feature Count: 10",
      "(21.000000, 21.000000)",
      'ID["EPSG",27700]]',
      "Integer(Boolean)",
      "long: Integer64",
    ];
    for (const fact of [...facts, "number: Real", "datetime: DateTime", "binary: Binary"])
      expect(stdout).toContain(fact);
  });

  test("GDAL reads multi-geometries of one member, alone, among others and in a collection", async () => {
    const lone = ["MULTIPOINT ((1 2))", "MULTILINESTRING ((0 0, 1 1))", "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)))"];
    for (const wkts of [...lone.map((wkt) => [wkt]), [...lone, `GEOMETRYCOLLECTION (${lone})`]]) {
      const file = await save("lone", layerOf(wkts.map((wkt) => featureOf(wkt, { a: "1" }))));
      expect(tableOf(file).map(({ WKT }) => tidy(WKT))).toEqual(wkts.map(tidy));
    }
  });

  test("GDAL reads our heights and measures, and a CRS without a code", async () => {
    const wkts = ["POLYGON ZM ((0 0 1 5, 1 0 2 6, 1 1 3 7, 0 0 1 5))", "POINT ZM (1 2 3 4)"];
    const crs = { definition: "+proj=laea +lat_0=10 +lon_0=20 +ellps=GRS80" };
    const file = await save(
      "zm",
      layerOf(
        wkts.map((wkt) => featureOf(wkt, { a: "1" })),
        { crs },
      ),
    );
    if (format !== geoparquet) expect(tableOf(file).map(({ WKT }) => tidy(WKT))).toEqual(wkts.map(tidy));
    expect(run("gdalsrsinfo", "-o", "proj4", file)).toMatch(/\+proj=laea \+lat_0=10 \+lon_0=20 .*\+ellps=GRS80/);
  });

  test("we read GDAL's geometries, values, types and CRS", async () => {
    const values = "1,-5,9007199254740993,0.1,0.1,Zürich 東京,2024-02-29,2024-03-31T13:05:00.250Z";
    const lines = GEOMETRIES.map((wkt, row) => `"${wkt ?? ""}",${row === 1 ? ",,,,,,," : values}`);
    const types = "Integer(Boolean),Integer(Int16),Integer64,Real,Real(Float32),String,Date,DateTime";
    const bytes = fromCsv(
      `theirs${extension}`,
      types,
      ["WKT,b,i,l,r,f,s,d,t", ...lines],
      "-a_srs",
      "EPSG:2193",
      ...unindexed,
    );
    const { features, rows, crs, types: found } = await read(bytes);
    // Some releases of GDAL leave a feature without a geometry out of FlatGeobuf.
    expect(features.map(wktOf).filter(Boolean)).toEqual(GEOMETRIES.map(tidy).filter(Boolean));
    expect(crs).toEqual({ code: 2193, definition: expect.stringContaining("NZGD2000") });
    expect(found).toMatchObject({ b: "boolean", i: "integer", l: "long", r: "number", s: "string", t: "datetime" });
    expect(rows[0]).toEqual({
      b: "true",
      i: "-5",
      l: "9007199254740993",
      r: "0.1",
      f: "0.1",
      s: '"Zürich 東京"',
      d: expect.stringMatching(/^"2024-02-29/),
      t: '"2024-03-31T13:05:00.250Z"',
    });
    expect(new Set(Object.values(rows[1]))).toEqual(new Set(["null"]));
  });

  test("we read GDAL's heights and measures, and refuse its curves by name", async () => {
    const wkt = "MULTILINESTRING ZM ((0 0 1 2, 1 1 3 4), (2 2 5 6, 3 3 7 8))";
    const bytes = fromCsv(`their-zm${extension}`, "String", ["WKT,a", `"${wkt}",b`], "-nlt", "MULTILINESTRINGZM");
    expect((await read(bytes)).features.map(wktOf)).toEqual([tidy(wkt)]);
    const curved = fromCsv(`curved${extension}`, "String", ["WKT,a", '"CIRCULARSTRING (0 0, 1 1, 2 0)",b']);
    await expect(read(curved)).rejects.toThrow(/A CircularString is not read.*feature 0/);
  });

  test("the counties come back from GDAL, with its index, as they went", async () => {
    const counties = atlas("us-atlas/counties-10m", "counties");
    run("ogr2ogr", `back${extension}`, await save("counties", fromGeoJson(counties)));
    const { features } = await toGeoJson(
      await openLayer(trickle(readFileSync(path(`back${extension}`)), 4099), formats),
    );
    const back = new Map(features.map(({ properties, geometry }) => [properties.id, [properties.name, geometry]]));
    expect(back).toEqual(
      new Map(counties.features.map(({ id, properties, geometry }) => [id, [properties.name, geometry]])),
    );
  });
});

describe.skipIf(!hasGdal)("GDAL and the layers of a GeoPackage", () => {
  test("it reads each of ours", async () => {
    const layers = [
      everything(),
      layerOf([featureOf("POINT EMPTY", { a: "1" }, "7")], { name: 'a "b"', crs: { code: 3857 } }),
    ];
    writeFileSync(path("two.gpkg"), await writeGeoPackage(layers, { defineCrs }));
    expect(run("ogrinfo", "two.gpkg")).toMatch(/1: sample\n2: a "b" \(Point\)/);
    expect(run("ogrinfo", "two.gpkg", 'a "b"')).toMatch(/EPSG",3857.*\):7\n.*POINT EMPTY/s);
  });

  const validator = ["-m", "osgeo_utils.samples.validate_gpkg"];
  test.skipIf(spawnSync("/usr/bin/python3", ["-c", `import ${validator[1]}`]).status !== 0)(
    "its validator passes ours",
    async () => {
      writeFileSync(
        path("valid.gpkg"),
        await writeGeoPackage(
          [
            layerOf([featureOf("POINT Z (1 2 3)", { a: "[1]" }, '"x"')]),
            layerOf([featureOf(GEOMETRIES[2], { b: "true" })], { crs: { code: 27700 } }),
          ],
          { defineCrs },
        ),
      );
      expect(run("/usr/bin/python3", ...validator, "valid.gpkg")).toBe("");
    },
  );

  test("we read each of its own, and ask which", async () => {
    fromCsv("many.gpkg", "String", ["WKT,a", '"POINT (1 2)",b'], "-nln", "roads");
    const styled = fromCsv(
      "many.gpkg",
      "String",
      ["WKT,a", ",style"],
      "-update",
      "-nln",
      "layer_styles",
      "-nlt",
      "NONE",
    );
    expect((await read(styled)).name).toBe("roads");
    expect((await read(styled, { layer: "layer_styles" })).rows).toEqual([{ a: '"style"' }]);
    const both = fromCsv("many.gpkg", "String", ["WKT,a", '"POINT (3 4)",c'], "-update", "-nln", "Gewässer");
    await expect(read(both)).rejects.toThrow(/several layers.*"roads", "Gewässer"/);
    expect((await read(both, { layer: "gewässer" })).rows).toEqual([{ a: '"c"' }]);
  });
});

describe.skipIf(!hasGdal).each([
  ["KML", "plain.kml"],
  ["LIBKML", "lib.kml"],
  ["LIBKML", "lib.kmz"],
])("GDAL's %s driver", (driver, file) => {
  test.skipIf(!drivers.includes(` ${driver} `))(`writes ${file} as we read it`, async () => {
    const wkts = [0, 1, 2, 3, 5, 7].map((index) => GEOMETRIES[index]);
    const lines = wkts.map((wkt) => `"${wkt}",<Zürich & 東京>,-5,0.25`);
    const bytes = fromCsv(file, "String,Integer,Real", ["WKT,s,i,r", ...lines], "-f", driver, "-a_srs", "EPSG:4326");
    const { features, rows, crs, warnings } = await read(bytes);
    expect(features.map((feature) => wktOf({ ...feature, z: undefined }))).toEqual(wkts.map(tidy));
    expect([rows[5], crs, warnings]).toEqual([{ s: '"<Zürich & 東京>"', i: "-5", r: "0.25" }, { code: 4326 }, []]);
  });
});
