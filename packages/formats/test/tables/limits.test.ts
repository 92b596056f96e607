import { flatgeobuf } from "@ringwork/formats/flatgeobuf";
import { geopackage } from "@ringwork/formats/geopackage";
import { expect, test, vi } from "vitest";
import { checkAmount } from "../../src/geoparquet/pages.js";
import { featureOf, layerOf, read, trickle, write } from "./samples.js";

const limit = vi.hoisted(() => ({ bytes: undefined }));
vi.mock("../../src/geopackage/sqlite.js", async (original) => {
  const real = await original();
  return {
    ...real,
    get MAX_GEOPACKAGE() {
      return limit.bytes ?? real.MAX_GEOPACKAGE;
    },
  };
});

/** A file that only claims its size. */
const huge = (start: string, size: number) => ({ size, read: async () => Buffer.from(start) });
const wide = (count: number) =>
  layerOf([featureOf(null, Object.fromEntries(Array.from({ length: count }, (_, n) => [`c${n}`, `${n}`])))]);

test("a GeoPackage is read up to 1,000 MB, and KML up to 500 MB", async () => {
  await expect(read(huge("SQLite format 3\0", 1e9 + 1))).rejects.toThrow("A GeoPackage is read whole, up to 1000 MB");
  await expect(read(huge("<kml><Document><name>", 5e8 + 1))).rejects.toThrow("KML is read whole, up to 500 MB");
});

test("no GeoPackage is written that is too large to be read", async () => {
  limit.bytes = 1e6;
  const large = write(geopackage, layerOf([featureOf(null, { a: `"${"x".repeat(1e6)}"` })]));
  await expect(large.finally(() => (limit.bytes = undefined))).rejects.toThrow("made in memory, up to 1 MB");
});

test.each([
  [1998, geopackage],
  [65_536, flatgeobuf],
])("%i columns are written, and no more", async (count, format) => {
  expect((await read((await write(format, wide(count))).bytes)).rows[0][`c${count - 1}`]).toBe(`${count - 1}`);
  await expect(write(format, wide(count + 1))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});

test("a feature of FlatGeobuf may take 100 MB", async () => {
  const { bytes } = await write(flatgeobuf, layerOf([]));
  const claim = Buffer.concat([bytes, new Uint8Array(Uint32Array.of(1e8 + 1).buffer)]);
  await expect(read(trickle(claim))).rejects.toThrow(/up to 100 MB.*feature 0/);
  const line = { type: "lines", xy: new Float64Array(12_500_002), lineOffsets: Uint32Array.of(0, 6_250_001) };
  await expect(write(flatgeobuf, layerOf([{ shape: line, properties: null }]))).rejects.toThrow("up to 100 MB");
});

test("collections of FlatGeobuf may nest 60 deep", async () => {
  const nested = async (depth: number) => {
    let { shape } = featureOf("POINT (1 2)");
    for (let level = 0; level < depth; level++) shape = { type: "collection", parts: [shape] };
    return read((await write(flatgeobuf, layerOf([{ shape, properties: null }]))).bytes);
  };
  expect((await nested(60)).count).toBe(1);
  await expect(nested(61)).rejects.toThrow("nest 60 deep");
});

test("a page of Parquet may take 500 MB", () => {
  expect(() => checkAmount(1, 5e8)).not.toThrow();
  expect(() => checkAmount(1, 5e8 + 1)).toThrow("500 MB");
});
