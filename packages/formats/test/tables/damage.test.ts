import { readFileSync } from "node:fs";
import { RingworkError } from "@ringwork/core";
import { flatgeobuf } from "@ringwork/formats/flatgeobuf";
import { geopackage } from "@ringwork/formats/geopackage";
import { geoparquet } from "@ringwork/formats/geoparquet";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { duckdb, POINT, sql } from "./duckdb.js";
import { everything, PLACEMARKS, read, workshop, write } from "./samples.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const { path } = workshop();

const ours = (format) => async () => (await write(format, everything())).bytes;
const theirs = (flags: string) => async () => {
  const select = `SELECT i, 'name' || i AS s, i % 2 = 0 AS b, i / 3 AS d, [{ a: i }, NULL] AS l, ${POINT} AS g FROM range(40) t(i)`;
  await sql(`COPY (${select}) TO '${path("sample.parquet")}' (${flags})`);
  return readFileSync(path("sample.parquet"));
};

const SAMPLES = [
  ["GeoPackage", "", ours(geopackage)],
  ["FlatGeobuf", "", ours(flatgeobuf)],
  ["Parquet", "", ours(geoparquet)],
  ["KML", "", async () => strToU8(PLACEMARKS)],
  ["zip", "of KML", async () => zipSync({ "doc.kml": strToU8(PLACEMARKS) })],
  ...["uncompressed", "uncompressed, PARQUET_VERSION V2", "gzip", "zstd"].map((how) => [
    "Parquet",
    how,
    duckdb && theirs(`COMPRESSION ${how}`),
  ]),
];

/** Any byte, or what reads as a huge or a negative count: in 32 bits, as a varint, or as a list of Thrift. */
const patch = fc.oneof(
  fc.uint8Array({ minLength: 1, maxLength: 2 }),
  fc.constantFrom(
    [0, 0, 0, 0],
    [255, 255, 255, 127],
    [250, 255, 255, 255],
    [254, 255, 255, 255, 7],
    [252, 128, 128, 128, 15],
  ),
);

describe.each(SAMPLES)("%s %s", (kind, _, sample) => {
  test.skipIf(!sample)("that is cut short is refused by name", async () => {
    const bytes = await sample();
    for (let length = bytes.length - 1; length > 80; length -= Math.ceil(bytes.length / 40)) {
      await expect(read(bytes.subarray(0, length)), `${length}`).rejects.toThrow(
        new RegExp(`^Th.*${kind}.* cut short.*$`),
      );
    }
  });

  test.skipIf(!sample)("that is damaged gives features or one line of a typed error, in little memory", async () => {
    const bytes = await sample();
    // Most of a small database is zeros that nothing reads.
    const places = [...bytes.keys()].filter((at) => bytes[at] || bytes[at + 1] || bytes[at + 4]);
    const place = fc.noBias(fc.nat(places.length - 1));
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(place, patch), { minLength: 1, maxLength: 3 }), async (patches) => {
        const copy = Uint8Array.from(bytes);
        for (const [index, values] of patches) copy.set(values.slice(0, copy.length - places[index]), places[index]);
        const before = process.memoryUsage();
        const outcome = await read(copy).catch((error) => error);
        const after = process.memoryUsage();
        expect(after.arrayBuffers + after.heapUsed - before.arrayBuffers - before.heapUsed).toBeLessThan(5e7);
        if (outcome.rows) for (const json of outcome.rows.flatMap(Object.values)) JSON.parse(json);
        else if (!(outcome instanceof RingworkError) || outcome.message.includes("\n")) throw outcome;
      }),
      { numRuns: RUNS, endOnFailure: true },
    );
  });
});
