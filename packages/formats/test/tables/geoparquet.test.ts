import { readFileSync, writeFileSync } from "node:fs";
import { fromGeoJson, openLayer, sourceOf } from "@ringwork/formats";
import { geoparquet } from "@ringwork/formats/geoparquet";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../../testing/atlas.js";
import { writeWkb } from "../../src/geometry/tree.js";
import { duckdb, POINT, sql } from "./duckdb.js";
import {
  defineCrs,
  everything,
  featureOf,
  GEOMETRIES,
  geometryOf,
  layerOf,
  read,
  tidy,
  wktOf,
  workshop,
  write,
} from "./samples.js";

const { path } = workshop();

async function theirs(select: string, flags = "") {
  await sql(`COPY (${select}) TO '${path("theirs.parquet")}' (FORMAT parquet ${flags})`);
  return readFileSync(path("theirs.parquet"));
}

async function ours(layer) {
  writeFileSync(path("ours.parquet"), (await write(geoparquet, layer, { defineCrs })).bytes);
  return `'${path("ours.parquet")}'`;
}

const geoFlag = (about, more = {}) =>
  `, KV_METADATA { geo: '${JSON.stringify({ version: "1.1.0", primary_column: "g", columns: { g: about, ...more } })}' }`;

describe.skipIf(!duckdb)("DuckDB", () => {
  test("reads our geometries, values and types", async () => {
    const file = await ours(everything());
    const types = (await sql(`DESCRIBE FROM ${file}`)).map(({ column_type }) => column_type.replace(/\(.*/, ""));
    expect(types.join()).toBe(
      "BOOLEAN,INTEGER,BIGINT,DOUBLE,VARCHAR,DATE,TIME,TIMESTAMP WITH TIME ZONE,BLOB,JSON,GEOMETRY,STRUCT",
    );
    const rows = await sql(
      `SELECT * REPLACE (geometry::VARCHAR AS geometry, epoch_ms(datetime) AS datetime, hex("binary") AS "binary") FROM ${file}`,
    );
    expect(rows.map(({ geometry }) => tidy(geometry))).toEqual(GEOMETRIES.map(tidy));
    expect(rows[0]).toMatchObject({
      boolean: true,
      integer: -2147483648,
      long: "9007199254740993",
      number: 0.1,
      string: "Zürich 東京 😀 \"'; --",
      date: "2024-02-29",
      time: "13:05:00",
      datetime: String(Date.UTC(2024, 2, 31, 13, 5, 0, 250)),
      binary: "0001FF",
      json: '{"a":[1,"b c",9007199254740993]}',
    });
    expect(Object.values(rows[2]).slice(0, 10)).toEqual(Array(10).fill(null));
    expect([rows[1].bbox, rows[9].bbox]).toEqual([{ xmin: 0, ymin: 0, xmax: 2, ymax: 1 }, null]);
  });

  test("finds the metadata of GeoParquet 1.1, and the CRS in it", async () => {
    const features = ["POINT Z (1 2 3)", "LINESTRING (0 5, 4 6)"].map((wkt) => featureOf(wkt));
    const file = await ours(layerOf(features, { crs: { code: 27700 } }));
    const [{ geo }] = await sql(`SELECT decode(value) AS geo FROM parquet_kv_metadata(${file})`);
    expect(JSON.parse(geo)).toEqual({
      version: "1.1.0",
      primary_column: "geometry",
      columns: {
        geometry: {
          encoding: "WKB",
          geometry_types: ["Point Z", "LineString"],
          crs: expect.objectContaining({ type: "ProjectedCRS", id: { authority: "EPSG", code: 27700 } }),
          bbox: [0, 2, 4, 6],
          covering: {
            bbox: { xmin: ["bbox", "xmin"], ymin: ["bbox", "ymin"], xmax: ["bbox", "xmax"], ymax: ["bbox", "ymax"] },
          },
        },
      },
    });
    expect((await sql(`DESCRIBE FROM ${file}`))[0].column_type).toContain("27700");
  });

  test("finds a county by its box, and hands all of them back", async () => {
    const counties = fromGeoJson(atlas("us-atlas/counties-10m", "counties"));
    const file = await ours({ ...counties, crs: { code: 4326 } });
    const around = "-104.99 BETWEEN bbox.xmin AND bbox.xmax AND 39.74 BETWEEN bbox.ymin AND bbox.ymax";
    expect(await sql(`SELECT id, name FROM ${file} WHERE ${around}`)).toContainEqual({ id: "08031", name: "Denver" });
    const { features, crs } = await read(await theirs(`FROM ${file}`, ", COMPRESSION zstd"));
    expect(features.map(wktOf)).toEqual(counties.batches[0].map(wktOf));
    expect(crs.code).toBe(4326);
  });

  test.each(
    ["uncompressed", "snappy", "gzip", "zstd"].flatMap((codec) => ["V1", "V2"].map((version) => [codec, version])),
  )("writes plain Parquet with WKB as we read it: %s, %s", async (codec, version) => {
    const select = `SELECT i, CASE WHEN i % 7 > 0 THEN 'n' || i END AS s, i % 3 = 0 AS b, i / 4 AS d,
        'k' || i % 5 AS k, [i, NULL] AS l, ${POINT} AS wkb FROM range(5000) t(i)`;
    const flags = `, COMPRESSION ${codec}, PARQUET_VERSION ${version}, ROW_GROUP_SIZE 2048`;
    const { rows, features, crs } = await read(await theirs(select, flags));
    const row = (i) => ({
      i: `${i}`,
      s: i % 7 ? `"n${i}"` : "null",
      b: `${i % 3 === 0}`,
      d: `${i / 4}`,
      k: `"k${i % 5}"`,
      l: `[${i},null]`,
    });
    expect(rows).toEqual(Array.from({ length: 5000 }, (_, i) => row(i)));
    expect([wktOf(features[4999]), crs]).toEqual([tidy("POINT (1 2)"), undefined]);
  });

  test("writes every type as we read it, to the last digit", async () => {
    const cases = [
      ["18446744073709551615::UBIGINT", "long", "18446744073709551615"],
      ["4294967295::UINTEGER", "long", "4294967295"],
      ["(-5)::TINYINT", "integer", "-5"],
      ["0.1::FLOAT", "number", "0.1"],
      ["'nan'::DOUBLE", "number", "null"],
      ["(-0.05)::DECIMAL(4,2)", "number", "-0.05"],
      ["'-12345678901234567890.123'::DECIMAL(38,3)", "number", "-12345678901234567890.123"],
      ["DATE '1500-03-01'", "date", '"1500-03-01"'],
      ["DATE 'infinity'", "date", "null"],
      ["TIME '01:02:03.000004'", "time", '"01:02:03.000004"'],
      ["TIMESTAMP '1969-12-31 23:59:59.999999'", "datetime", '"1969-12-31T23:59:59.999999"'],
      ["TIMESTAMP_NS '2024-01-01 00:00:00.123456789'", "datetime", '"2024-01-01T00:00:00.123456789"'],
      ["TIMESTAMPTZ '2024-01-01 02:00:00+02'", "datetime", '"2024-01-01T00:00:00Z"'],
      ["UUID '01234567-89ab-cdef-0123-456789abcdef'", "string", '"01234567-89ab-cdef-0123-456789abcdef"'],
      ["unhex('00ff')", "binary", '"AP8="'],
      [
        "{ 'b': [[1], [], NULL], '1': { '__proto__': 'x' }, 'a.b': NULL::INT }",
        "json",
        '{"b":[[1],[],null],"1":{"__proto__":"x"},"a.b":null}',
      ],
      ["MAP { 'z': 9007199254740993, '__proto__': 1 }", "json", '{"z":9007199254740993,"__proto__":1}'],
      ["[{ 'a': MAP { 5: 'x' } }, { 'a': NULL }]", "json", '[{"a":{"5":"x"}},{"a":null}]'],
      ["NULL::STRUCT(a INT, b TEXT)", "json", "null"],
    ];
    const select = `SELECT ${cases.map(([value], index) => `${value} AS c${index}`)}, ${POINT} AS geom`;
    const { rows, types, warnings } = await read(await theirs(select));
    expect(cases.map(([value], index) => [value, types[`c${index}`], rows[0][`c${index}`]])).toEqual(cases);
    expect(warnings).toEqual([expect.stringContaining("NaN"), expect.stringContaining("years")]);
  });

  test.each([
    ["point", "{ x: 1e0, y: 2e0, z: 3e0 }", "POINT Z (1 2 3)"],
    ["point", "{ x: 'nan'::DOUBLE, y: 'nan'::DOUBLE }", "POINT EMPTY"],
    ["linestring", "[A, B]", "LINESTRING (0 0, 1 0)"],
    ["multipoint", "[A, B]", "MULTIPOINT ((0 0), (1 0))"],
    ["multilinestring", "[[A, B], [B, C]]", "MULTILINESTRING ((0 0, 1 0), (1 0, 1 1))"],
    ["polygon", "[[A, B, C, A]]", "POLYGON ((0 0, 1 0, 1 1, 0 0))"],
    ["multipolygon", "[[[A, B, C, A]]]", "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)))"],
  ])("writes GeoArrow's %s as we read it", async (encoding, value, wkt) => {
    const spelled = value.replace(/\b[ABC]\b/g, (name) => `{ x: ${+(name > "A")}e0, y: ${+(name > "B")}e0 }`);
    const { features, crs } = await read(
      await theirs(`FROM (VALUES (${spelled}), (NULL)) t(g)`, geoFlag({ encoding })),
    );
    expect([features.map(wktOf), crs]).toEqual([[tidy(wkt), null], { code: 4326 }]);
  });

  test("writes its own type of geometry as we read it", async () => {
    const { features, crs } = await read(
      await theirs("SELECT 'POINT M (1 2 3)'::GEOMETRY AS place", ", GEOPARQUET_VERSION 'NONE'"),
    );
    expect([features.map(wktOf), crs]).toEqual([[tidy("POINT M (1 2 3)")], { code: 4326 }]);
  });

  test("writes what we refuse by name, or ask about", async () => {
    const two = await theirs(`SELECT ${POINT} AS a, ${POINT} AS b`);
    await expect(read(two)).rejects.toThrow(/Several columns.*"a", "b"/);
    await expect(read(two, { geometryColumn: "c" })).rejects.toThrow(/No column named "c"/);
    expect((await read(two, { geometryColumn: "B" })).types).toEqual({ a: "binary" });
    await expect(read(await theirs("SELECT 1 AS a"))).rejects.toThrow("no column of geometry");
    await expect(read(await theirs(`SELECT ${POINT} AS g`, ", COMPRESSION brotli"))).rejects.toThrow("with BROTLI");
    await expect(read(await theirs(`SELECT ${POINT} AS g`, geoFlag({ encoding: "box" })))).rejects.toThrow('"box"');
  });

  test("writes a page of more than 20,000,000 values, which we refuse", async () => {
    const select = `SELECT ${POINT} AS g, list(true) AS flags FROM range(20000001)`;
    await expect(read(await theirs(select))).rejects.toThrow("up to 20,000,000 values");
  });
});

test("rows are written in groups of 65,536, and a group is read only when its turn comes", async () => {
  const point = featureOf("POINT (1 2)");
  const features = Array.from({ length: 70_000 }, (_, row) => ({ ...point, properties: new Map([["n", `${row}`]]) }));
  const file = sourceOf((await write(geoparquet, layerOf(features))).bytes);
  let seen = 0;
  const readAfter = new Set();
  const spied = (offset, length) => {
    readAfter.add(seen);
    return file.read(offset, length);
  };
  for await (const batch of (await openLayer({ size: file.size, read: spied }, [geoparquet])).batches) {
    expect(batch[0].properties.get("n")).toBe(`${seen}`);
    seen += batch.length;
  }
  expect([seen, ...readAfter]).toEqual([70_000, 0, 65_536]);
});

test.each([
  [["2024-01-01T02:00:00+02:00"], ["2024-01-01T00:00:00Z"], /in UTC/],
  [["2024-01-01T00:00:00.123456789", "2024-01-01T00:00:00"], undefined, undefined],
  [["2024-01-01T00:00:00Z", "2024-01-01T00:00:00"], undefined, /as text/],
  [["2023-02-30T00:00:00Z"], undefined, /as text/],
])("the moments %j are kept, or there is a warning", async (given, expected = given, warning) => {
  const features = given.map((text) => featureOf(null, { t: `"${text}"` }));
  const { bytes, warnings } = await write(
    geoparquet,
    layerOf(features, { columns: [{ name: "t", type: "datetime" }] }),
  );
  expect((await read(bytes)).rows.map(({ t }) => JSON.parse(t))).toEqual(expected);
  expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
});

test("text that shares its start with the text before is read, and spherical edges are passed on", async () => {
  const names = ["Alder", "Alderney", "Aldgate"];
  const geo = { primary_column: "g", columns: { g: { encoding: "WKB", edges: "spherical", crs: null } } };
  const columnData = [
    { name: "s", data: names, encoding: "DELTA_BYTE_ARRAY" },
    { name: "g", data: names.map(() => writeWkb(geometryOf("POINT (1 2)"))) },
  ];
  const layer = await read(
    parquetWriteBuffer({ columnData, kvMetadata: [{ key: "geo", value: JSON.stringify(geo) }] }),
  );
  expect([layer.rows.map(({ s }) => JSON.parse(s)), layer.spherical, layer.crs]).toEqual([names, true, undefined]);
  expect(layer.warnings).toEqual([expect.stringContaining("great circles")]);
});

test("the loss of an epoch is told of", async () => {
  const geo = { primary_column: "g", columns: { g: { encoding: "WKB", epoch: 2021.47 } } };
  const columnData = [{ name: "g", data: [writeWkb(geometryOf("POINT (1 2)"))] }];
  const bytes = parquetWriteBuffer({ columnData, kvMetadata: [{ key: "geo", value: JSON.stringify(geo) }] });
  expect((await read(bytes)).warnings).toEqual([expect.stringMatching(/epoch.*2021.47/)]);
});
