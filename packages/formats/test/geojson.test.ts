import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formats } from "../src/all.js";
import { geojson, ndjson } from "../src/geojson.js";
import { createWriter, openLayer, sourceOf } from "../src/index.js";
import { collectionOf, inPieces, polygon, read, readFlat, write } from "./support.js";

const number = fc.oneof(
  fc.double({ min: -1e100, max: 1e100, noNaN: true }),
  fc.integer().map((value) => value / 1e7),
  fc.integer().map((value) => value * Math.PI),
);
const list = (item) => fc.array(item, { maxLength: 3 });
const position = fc.array(number, { minLength: 2, maxLength: 3 });
const typed = (type, coordinates) => fc.record({ type: fc.constant(type), coordinates }, { noNullPrototype: true });
const simple = fc.oneof(
  typed("Point", position),
  typed("MultiPoint", list(position)),
  typed("LineString", list(position)),
  typed("MultiLineString", list(list(position))),
  typed("Polygon", list(list(position))),
  typed("MultiPolygon", list(list(list(position)))),
);
const geometry = fc.oneof(
  { weight: 6, arbitrary: simple },
  fc.constant(null),
  list(simple).map((geometries) => ({ type: "GeometryCollection", geometries })),
);
const values = fc.dictionary(
  fc.string({ unit: "binary", maxLength: 4 }),
  fc.jsonValue({ maxDepth: 2, stringUnit: "binary" }),
);
const collection = fc.array(fc.tuple(geometry, values), { maxLength: 5 }).map((pairs) =>
  JSON.parse(
    JSON.stringify(
      collectionOf(
        pairs.map(([one]) => one),
        (at) => pairs[at][1],
      ),
    ),
  ),
);

/** Has objects list their members backwards, so that coordinates come before their type. */
const backwards = (_, value) =>
  value?.type && !value.properties?.type ? Object.fromEntries(Object.entries(value).reverse()) : value;

test("what is read is what JSON.parse reads, however it is laid out and cut", () =>
  fc.assert(
    fc.asyncProperty(
      collection,
      fc.nat(2),
      fc.boolean(),
      fc.integer({ min: 1, max: 400 }),
      async (given, indent, flip, length) => {
        const text = JSON.stringify(given, flip ? backwards : undefined, indent).replaceAll("\n", "\r\n");
        expect(await read(inPieces(text, length))).toEqual(given);
        const lines = given.features.map((feature) => JSON.stringify(feature, flip ? backwards : undefined)).join("\n");
        expect(await read(inPieces(lines, length))).toEqual(given);
      },
    ),
  ));

test("features that are spelled nearly alike are each read as they are", () => {
  const names = ["a", "ab", "abc", "abd", "ä", "type", "n".repeat(59), "n".repeat(60), "n".repeat(61)];
  const properties = fc.dictionary(fc.constantFrom(...names), fc.constantFrom(1, 12, "1", null, { a: [] }));
  const spelled = fc.tuple(geometry, properties, fc.constantFrom(":", ": ", " :  ", ":\n"));
  return fc.assert(
    fc.asyncProperty(fc.array(spelled, { minLength: 2 }), async (list) => {
      const texts = list.map(([geometry, properties, colon]) =>
        JSON.stringify({ type: "Feature", properties, geometry }).replaceAll(":", colon),
      );
      const text = `{"type":"FeatureCollection","features":[${texts}${" ".repeat(5000)}]}`;
      expect(await read(text)).toEqual(JSON.parse(text));
      const lines = texts.map((_, at) => texts.slice(0, at).join().split("\n").length);
      expect((await readFlat(text)).map(({ place }) => place.line)).toEqual(lines);
    }),
  );
});

test.each([geojson, ndjson])(
  "$name leaves out the properties that are not needed, but for the first",
  async (format) => {
    const values = [{}, { a: 1, b: 2 }, { a: 1, b: 3 }, { b: 4, a: 1 }, { a: 2, c: 1 }, { a: 2 }, { b: [5] }, null];
    const { text } = await write(
      format,
      collectionOf(Array(values.length).fill(polygon([0, 0, 1, 0, 0, 1])), (at) => values[at]),
    );
    const needs = (name) => name !== "b";
    const found = (await readFlat(text, { needs })).map(({ properties }) => properties && [...properties].join(" "));
    expect(found).toEqual(["", "a,1 b,2", "a,1", "a,1", "a,2 c,1", "a,2", "", null]);
    await expect(readFlat(text.replace("[5]", "[5,]"), { needs })).rejects.toMatchObject({ code: "SYNTAX_ERROR" });
  },
);

test("a feature of many pieces is read whole, whatever braces it holds", async () => {
  const ring = Array.from({ length: 60_000 }, (_, at) => at * Math.PI);
  const given = collectionOf([polygon(ring), polygon(ring), polygon(ring)], (at) => ({ text: "}".repeat(at * 2e5) }));
  expect(JSON.stringify(await read(JSON.stringify(given)))).toBe(JSON.stringify(given));
});

test("a sink gets bytes of its own, unless it only borrows them", async () => {
  const given = collectionOf(Array(8000).fill(polygon([0, 0, 1.5, 0, 0, 1])), (at) => ({ at }));
  const features = await readFlat(JSON.stringify(given));
  for (const borrows of [false, true]) {
    const pieces = [];
    const sink = { borrows, write: async (bytes) => void pieces.push(borrows ? bytes.slice() : bytes) };
    const writer = await createWriter(geojson, sink);
    await writer.write(features);
    await writer.end();
    expect(JSON.stringify(JSON.parse(Buffer.concat(pieces)))).toBe(JSON.stringify(given));
  }
});

test("what is written is what JSON.stringify writes", () =>
  fc.assert(
    fc.asyncProperty(collection, async (given) => {
      expect((await write(ndjson, given)).text).toBe(given.features.map((one) => `${JSON.stringify(one)}\n`).join(""));
      expect(JSON.parse((await write(geojson, given)).text)).toEqual(given);
    }),
  ));

test("numbers of any length are rounded as the engine rounds them", async () => {
  const spelled = fc.stringMatching(/^-?(0|[1-9]\d{0,18})(\.\d{1,10}\d{0,10}\d{0,10})?([eE][-+]?\d)?$/);
  const hard = [
    "9007199254740993",
    "0.5000000000000000277555756156289135106",
    "1.00000000000000011102230246251565",
    "-0",
    "0.0000000000000000000000000012345",
    "0.0000000000000000000123",
  ];
  const texts = [...hard, ...fc.sample(spelled, 20_000)];
  const [{ shape }] = await readFlat(`{"type":"MultiPoint","coordinates":[${texts.map((text) => `[${text},0]`)}]}`);
  expect(texts.filter((text, at) => !Object.is(shape.xy[2 * at], Number(text)))).toEqual([]);
});

test.each(["01", "1.", ".5", "+1", "1e", "1e+", "-", "0x1", "1 2", "1e101"])("%s is no coordinate", (text) =>
  expect(read(`{"type":"Point","coordinates":[${text},0]}`)).rejects.toMatchObject({ name: "RingworkError" }),
);

describe("a document of many pieces", () => {
  const { features } = collectionOf(Array(6000).fill(polygon([0, 0, 1.5, 0, 0, 1])), (at) => ({ name: `ü${at}` }));
  const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::25832" } };
  const late = {
    features,
    type: "FeatureCollection",
    note: 'a "}]" \\',
    list: [1, { a: [], "}": { b: "{" } }],
    crs,
    count: -1.5e30,
  };

  test.each([
    ["text", JSON.stringify(late)],
    ["an indented stream", inPieces(JSON.stringify(late, null, 1), 50_000)],
    ["UTF-16", Buffer.from(`\uFEFF${JSON.stringify(late)}`, "utf16le")],
  ])("as %s has the members that follow its features", async (_, data) => {
    expect(JSON.stringify(await read(data))).toBe(
      JSON.stringify({ type: late.type, note: late.note, list: late.list, count: late.count, crs, features }),
    );
  });

  test("is not read to its end before its first features come", async () => {
    const source = sourceOf(JSON.stringify({ type: "FeatureCollection", features: Array(10).fill(features).flat() }));
    let taken = 0;
    const counting = (offset, length) => {
      taken += length;
      return source.read(offset, length);
    };
    const layer = await openLayer({ size: source.size, read: counting }, formats);
    expect((await layer.batches[Symbol.asyncIterator]().next()).value[0].properties.get("name")).toBe('"ü0"');
    expect(taken).toBeLessThan(source.size / 5);
  });

  test("names the column of a late fault in characters", async () => {
    const text = JSON.stringify({ type: "FeatureCollection", features }).replace('"ü5999"', "oops");
    await expect(read(text)).rejects.toMatchObject({
      place: { line: 1, column: text.indexOf("oops") + 1, feature: 5999 },
    });
  });

  test("is refused where its collections differ in their CRS", async () => {
    const plain = JSON.stringify({ type: "FeatureCollection", features });
    for (const text of [plain + JSON.stringify(late), JSON.stringify(late) + plain]) {
      await expect(read(text)).rejects.toMatchObject({ code: "CRS_MISMATCH" });
    }
  });
});

test("the ordinates after a height come through, and plain GeoJSON keeps the digits of a long integer", async () => {
  const line =
    '{"type":"Feature","properties":{"a":12345678901234567891},"geometry":{"type":"Point","coordinates":[1,2,null,4,5]}}\n';
  expect((await write(ndjson, await openLayer(line, formats))).text).toBe(line);
  expect((await read(line)).features[0].properties.a).toBe("12345678901234567891");
});

test("a layer that is asked for is refused in a file without layers", () =>
  expect(read('{"type":"Point","coordinates":[1,2]}', { layer: "roads" })).rejects.toThrow(
    'No layer is named "roads"',
  ));
