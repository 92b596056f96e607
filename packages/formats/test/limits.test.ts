import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { shapefile, zippedShapefile } from "../src/shapefile.js";
import { collectionOf, read, readFlat, write } from "./support.js";

const PIECE = 1 << 20;

/** A stream that starts with `head` and repeats `body` for ever. It counts the megabytes that were taken. */
function endless(head: string, body: string, name?: string) {
  const piece = Buffer.from(body.repeat(Math.ceil(PIECE / body.length)));
  const source = {
    name,
    megabytes: 0,
    async *chunks() {
      for (yield Buffer.from(head); ; source.megabytes += piece.length / 1e6) yield piece;
    },
  };
  return source;
}

/** The same as a file of a given size, which takes no memory. */
function huge(head: string, body: string, size: number) {
  const source = {
    size,
    megabytes: 0,
    async read(offset, length) {
      source.megabytes += length / 1e6;
      const start = Math.max(0, offset - head.length) % body.length;
      const text = head.slice(offset) + body.repeat(Math.ceil(length / body.length) + 1).slice(start);
      return Buffer.from(text.slice(0, length), "latin1");
    },
  };
  return source;
}

const WORDS = "1234567890".repeat(100);

test.each([
  ["a GeoJSON document", huge('{"type":"FeatureCollection","features":[{"id":"', WORDS, 1e10)],
  ["a line of GeoJSON", endless('{"type":"Point","coordinates":[1,2]}\n{"id":"', WORDS)],
  ["a line of WKT", endless("LINESTRING(0 0", ",1 1")],
  ["WKT over many lines", endless("LINESTRING(0 0\n", `,1 ${WORDS}\n`)],
  ["the first row of a table", endless('wkt\n"LINESTRING(0 0', ",1 1")],
  ["a later row of a table", endless('wkt\nPOINT(1 2)\n"LINESTRING(0 0', ",1 1")],
  ["a cell over many lines", endless('wkt\nPOINT(1 2)\n"LINESTRING(0 0', `,1 ${WORDS}\n`)],
])("a feature in %s is refused at 100 MB", async (_, source) => {
  await expect(readFlat(source)).rejects.toThrow(/One feature may take up to 100 MB/);
  expect(source.megabytes).toBeLessThan(104);
});

test("a feature of 106 MB is refused in the first row of a file too", async () => {
  const bytes = Buffer.concat([Buffer.from('wkt\n"LINESTRING(0 0'), Buffer.alloc(106e6, ",1 1"), Buffer.from(')"\n')]);
  await expect(readFlat(bytes)).rejects.toMatchObject({ code: "LIMIT_EXCEEDED", place: { line: 2 } });
});

test.each([
  [huge('{"type":"Topology","arcs":[', "[],", 101e6), /TopoJSON is read whole, up to 100 MB/],
  [huge("PK\x03\x04", "x", 501e6), /zip archive is read whole, up to 500 MB/],
])("file %# is refused by its size, unread", async (source, cause) => {
  await expect(readFlat(source)).rejects.toThrow(cause);
  expect(source.megabytes).toBeLessThan(1);
});

test("a file in a zip archive is refused by the size that it states", async () => {
  const zip = Buffer.from(zipSync({ "a.shp": new Uint8Array(PIECE) }, { level: 0 }));
  zip.writeUInt32LE(501e6, zip.lastIndexOf("PK\x01\x02") + 24);
  await expect(readFlat(zip)).rejects.toThrow(/up to 500 MB/);
});

test("a header must stand within 200 lines", async () => {
  const table = (notes) => endless(`${"note\n".repeat(notes)}lon,lat\n`, "1,2\n", "a.csv");
  await expect(readFlat(table(200))).rejects.toThrow(/first 200 lines/);
  expect(await readFlat(`${"note\n".repeat(199)}lon,lat\n1,2\n`)).toHaveLength(1);
});

test("coordinates lie within ±1e100, and collections nest 60 deep", async () => {
  const nested = (depth) =>
    `${'{"type":"GeometryCollection","geometries":['.repeat(depth)}{"type":"Point","coordinates":[1e100,2]}${"]}".repeat(depth)}`;
  expect((await read(nested(60))).features).toHaveLength(1);
  for (const text of [nested(61), `${"GEOMETRYCOLLECTION(".repeat(61)}POINT(1 2)${")".repeat(61)}`]) {
    await expect(read(text)).rejects.toThrow(/at most 60 deep/);
  }
  for (const text of ["POINT(1.1e100 0)", nested(0).replace("1e100", "1.1e100"), "x,y\n1.1e100,0\n"]) {
    await expect(read(text)).rejects.toMatchObject({ code: "INVALID_COORDINATE" });
  }
});

test("a Shapefile is refused beyond its size, its count of fields or its length of a record", async () => {
  const feature = { properties: null, shape: { type: "points", xy: new Float64Array(2e6) } };
  await expect(write(shapefile, { batches: [Array(126).fill(feature)] })).rejects.toThrow(/up to 2 GB/);
  await expect(write(zippedShapefile, { batches: [Array(32).fill(feature)] })).rejects.toThrow(/up to 500 MB/);
  const wide = (count, value) => collectionOf([null], () => ({ ...Array(count).fill(value) }));
  await expect(write(shapefile, wide(2047, 1))).rejects.toThrow(/2,046 fields/);
  await expect(write(shapefile, wide(259, "x".repeat(254)))).rejects.toThrow(/65,535 bytes/);
});
