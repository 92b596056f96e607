import { RingworkError } from "@ringwork/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { csv } from "../src/csv.js";
import { geojson, ndjson } from "../src/geojson.js";
import { shapefile, zippedShapefile } from "../src/shapefile.js";
import { topojson } from "../src/topojson.js";
import { wkb, wkt } from "../src/wkt.js";
import { collectionOf, dataOf, polygon, read, write } from "./support.js";

const lake = polygon([0, 0, 9, 0, 9, 9.5, 0, 9], [1, 1, 1, 2, 2, 1]);
const high = { type: "MultiPolygon", coordinates: [lake.coordinates.map((ring) => ring.map((xy) => [...xy, 7]))] };
const sample = collectionOf([lake, null, high], (n) => ({ n, name: 'Zü"rich', share: 0.5, list: [true] }));

/** What does the most harm: the marks of the text formats, and counts that are huge or negative. */
const harmful = [...'{}[],:"\\\n;(). e-']
  .map((mark) => [mark.charCodeAt(0)])
  .concat([[0], [255, 255, 255, 127], [255, 255, 255, 255], [0, 0, 0, 0]]);
const bytes = fc.oneof(fc.constantFrom(...harmful), fc.array(fc.nat(255), { minLength: 1, maxLength: 2 }));
const harm = fc.tuple(fc.constantFrom("over", "over", "over", "insert", "drop", "cut"), fc.nat(1e6), bytes);

function damaged(file, harms) {
  const content = [...file];
  for (const [kind, where, added] of harms) {
    const at = where % (content.length || 1);
    if (kind === "cut") content.length = at;
    else content.splice(at, kind === "insert" ? 0 : added.length, ...(kind === "drop" ? [] : added));
  }
  return Uint8Array.from(content);
}

const written = async (format) => (await write(format, sample)).files;
const TARGETS = [
  ...[geojson, ndjson, topojson, csv, wkt, wkb, zippedShapefile].map((format) => [
    format.extensions[0],
    () => written(format),
  ]),
  ...[".shp", ".shx", ".dbf"].map((extension) => [extension, () => written(shapefile)]),
  [".tsv", async () => new Map([[".tsv", Buffer.from('name\tlon\tlat\n"a\nb"\t7,5\t46\n')]])],
];

test.each(TARGETS)("a damaged %s file gives a result or a typed error, in little memory", async (extension, make) => {
  const files = await make();
  const { arrayBuffers } = process.memoryUsage();
  await fc.assert(
    fc.asyncProperty(fc.array(harm, { minLength: 1, maxLength: 3 }), async (harms) => {
      const content = damaged(files.get(extension), harms);
      const result = await read(dataOf(new Map([...files, [extension, content]]))).catch((error) => error);
      if (result instanceof Error) expect(result, result.stack).toBeInstanceOf(RingworkError);
      // Nothing may get through that is not JSON.
      else if (extension === ".geojson")
        expect(() => JSON.parse(`[${Buffer.from(content)}]`.replaceAll("\x1e", " "))).not.toThrow();
      expect(process.memoryUsage().arrayBuffers - arrayBuffers).toBeLessThan(500e6);
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 500) },
  );
});

test.each([".geojson", ".topojson", ".zip", ".shp", ".dbf"])(
  "a %s file that is cut short is refused",
  async (extension) => {
    const files = await TARGETS.find(([own]) => own === extension)[1]();
    const whole = files.get(extension);
    for (let length = 4; length < whole.length - 1; length += 7) {
      const data = dataOf(new Map([...files, [extension, whole.subarray(0, length)]]));
      await expect(read(data), `${length}`).rejects.toThrow(
        /cut short|ends before|is not closed|Broken JSON: expected/,
      );
    }
  },
);

test.each([
  ["\x89PNG\r\n", /an image/],
  ["%PDF-1.7", /PDF/],
  ["\xd0\xcf\x11\xe0", /Office/],
  ["<!DOCTYPE html>\n<html>", /web page/],
  ["version https://git-lfs.github.com/spec/v1\n", /Git LFS/],
  ["\x7f\x80\x81\x82", /not text/],
])("%j is called what it seems to be", (text, kind) => expect(read(Buffer.from(text, "latin1"))).rejects.toThrow(kind));
