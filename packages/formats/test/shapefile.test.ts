import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formats } from "../src/all.js";
import { openLayer } from "../src/index.js";
import { shapefile, zippedShapefile } from "../src/shapefile.js";
import { wkt } from "../src/wkt.js";
import { collectionOf, dataOf, polygon, read, write } from "./support.js";

const point = { type: "Point", coordinates: [1, 2] };
const square = (low, high) => [low, low, high, low, high, high, low, high];
const hole = (low, high) => [low, low, low, high, high, high, high, low];
const through = async (layer, options?) => read(dataOf((await write(shapefile, layer)).files), options);

describe("geometry", () => {
  test.each([
    "POINT ZM (1 2 3 4)",
    "POINT M (1 2 4)",
    "MULTIPOINT Z ((1 2 3))",
    "LINESTRING M (0 0 1,1 1 NaN)",
    "MULTILINESTRING ZM ((0 0 1 2,1 1 3 4),(5 5 5 5,6 6 6 6))",
    "MULTIPOLYGON ZM (((0 0 1 2,9 0 3 4,0 9 5 6,0 0 1 2),(1 1 1 1,1 2 2 2,2 1 3 3,1 1 1 1)),((9 9 0 0,10 9 0 0,9 10 0 0,9 9 0 0)))",
  ])("%s comes back, loose and zipped", async (line) => {
    const text = `${line}\nGEOMETRYCOLLECTION EMPTY\n`;
    for (const format of [shapefile, zippedShapefile]) {
      const { files } = await write(format, await openLayer(text, formats));
      expect((await write(wkt, await openLayer(dataOf(files), formats))).text).toBe(text);
    }
  });

  test("each hole goes to its own shell, among islands in lakes and in any order", () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 12 }), fc.boolean(), async (depth, flip) => {
        const nested = Array.from(
          { length: depth },
          (_, at) => polygon(square(2 * at, 99 - 2 * at), hole(2 * at + 1, 98 - 2 * at)).coordinates,
        );
        const geometry = {
          type: "MultiPolygon",
          coordinates: [...(flip ? nested.reverse() : nested), polygon(square(200, 201)).coordinates],
        };
        expect((await through(collectionOf([geometry]))).features[0].geometry).toEqual(geometry);
      }),
      { numRuns: 25 },
    ));

  test("a hole that leaves its shell by a hair stays a hole, and one outside becomes an area", async () => {
    const hair = polygon(square(0, 10), [-1e-12, 5, 4, 7, 4, 3]);
    const { features } = await through(collectionOf([hair, polygon(square(0, 10), hole(20, 21))]));
    expect(features[0].geometry).toEqual(hair);
    expect(features[1].geometry.coordinates.map((rings) => rings.length)).toEqual([1, 1]);
  });

  test("an open ring is closed, and two kinds are refused", async () => {
    const closed = polygon(square(0, 1));
    const open = { type: "Polygon", coordinates: [closed.coordinates[0].slice(0, -1)] };
    expect((await through(collectionOf([open]))).features[0].geometry).toEqual(closed);
    await expect(through(collectionOf([closed, point]))).rejects.toThrow(/points after polygons.*feature 1/);
  });

  test("without a sound index the shapes come in the order of the file", async () => {
    const { files } = await write(shapefile, collectionOf([point, null, point]));
    const warnings = [];
    files.set(".shx", files.get(".shx").subarray(0, 104));
    const { features } = await read(dataOf(files), { warn: (text) => warnings.push(text) });
    expect([features.map(({ geometry }) => geometry), warnings]).toEqual([
      [point, null, point],
      [expect.stringContaining(".shx")],
    ]);
  });
});

describe("writing values", () => {
  test("numbers, booleans, text and nulls come back", () => {
    const row = fc.record({
      n: fc.option(fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)),
      i: fc.option(fc.maxSafeInteger()),
      b: fc.option(fc.boolean()),
      s: fc.option(fc.string({ unit: "grapheme", maxLength: 9 }).map((text) => `${text}.`)),
    });
    const plain = (value) => (typeof value === "string" && !value.endsWith(".") ? Number(value) : value);
    return fc.assert(
      fc.asyncProperty(fc.array(row, { maxLength: 4 }), async (rows) => {
        const { features } = await through(
          collectionOf(
            rows.map(() => point),
            (at) => rows[at],
          ),
        );
        expect(features.map(({ properties }) => Object.values(properties).map(plain))).toEqual(rows.map(Object.values));
      }),
    );
  });

  test("what had to be cut is told, and no character is cut in half", async () => {
    const values = { population_2020: 1, population_2021: 2, POPULATION: 3, 名前名前: "語".repeat(90), list: [1] };
    const { files, warnings } = await write(
      shapefile,
      collectionOf([point], () => values),
    );
    expect((await read(dataOf(files))).features[0].properties).toEqual({
      populati_2: 1,
      populati_3: 2,
      POPULATION: 3,
      名前名: "語".repeat(84),
      list: "[1]",
    });
    expect(warnings).toEqual([
      expect.stringContaining(
        '"population_2020" to "populati_2", "population_2021" to "populati_3", "名前名前" to "名前名"',
      ),
      expect.stringContaining('1 of "名前名前"'),
      expect.stringContaining('"list" (json)'),
    ]);
  });

  test("a CRS without a definition is told of", async () => {
    const layer = { crs: { code: 25832 }, batches: [] };
    expect((await write(shapefile, layer)).warnings).toEqual([expect.stringMatching(/no .prj.*EPSG:25832/)]);
    const { files } = await write(shapefile, layer, { defineCrs: ({ code }, dialect) => `${code} ${dialect}` });
    expect(Buffer.from(files.get(".prj")).toString()).toBe("25832 esri");
  });
});

describe("reading values", () => {
  const hex = (text) => Buffer.from(text, "hex");

  /** A table of one record. A field is its type, its bytes and its flags, and is named after its index. */
  function table(version, fields, language = 0) {
    const [first, size, type, length] = version === 4 ? [68, 48, 32, 33] : [32, 32, 11, 16];
    const header = Buffer.alloc(first + size * fields.length + 1);
    const record = Buffer.concat([Buffer.from(" "), ...fields.map(([, bytes]) => Buffer.from(bytes))]);
    header.set([version, 0, 0, 0, 1]);
    header.writeUInt16LE(header.length, 8);
    header.writeUInt16LE(record.length, 10);
    header[29] = language;
    fields.forEach(([letter, bytes, flags = 0], index) => {
      header.write(`f${index}`, first + size * index);
      header.write(letter, first + size * index + type);
      header.writeUInt16LE(bytes.length, first + size * index + length);
      header[first + size * index + length + 2] = flags;
    });
    header[header.length - 1] = 13;
    return Buffer.concat([header, record]);
  }

  async function values(dbf, others = {}) {
    const { files } = await write(shapefile, collectionOf([point]));
    files.delete(".cpg");
    const all = new Map([...files, [".dbf", dbf], ...Object.entries(others)]);
    return Object.values((await read(dataOf(all))).features[0].properties);
  }

  test("of FoxPro", async () => {
    const fpt = Buffer.concat([hex("0000000000000040"), Buffer.alloc(56), hex("0000000100000002"), Buffer.from("hi")]);
    const fields = [
      ["I", hex("feffffff")],
      ["B", hex("000000000000f83f")],
      ["Y", hex("68c5ffffffffffff")],
      // Julian day 2,451,545 is the first of January 2000.
      ["T", hex("59682500" + "002e9302")],
      ["V", "ab \x02"],
      ["I", hex("00000000"), 2],
      ["Q", hex("ff00")],
      ["M", hex("01000000")],
      ["0", hex("03")],
    ];
    expect(await values(table(0x30, fields), { ".fpt": fpt })).toEqual([
      -2,
      1.5,
      -1.5,
      "2000-01-01T12:00:00",
      "ab",
      null,
      "/wA=",
      "hi",
    ]);
  });

  test("of a memo that FoxPro flags as binary are all its bytes", async () => {
    const fpt = Buffer.concat([hex("0000000000000040"), Buffer.alloc(56), hex("0000000100000003"), hex("410042")]);
    expect(await values(table(0x30, [["M", hex("01000000"), 4]]), { ".fpt": fpt })).toEqual([btoa("A\0B")]);
  });

  test("of dates as GDAL writes them", async () => {
    const fields = ["20240229", "  990102", "       0", "        "].map((text) => ["D", text]);
    expect(await values(table(3, fields))).toEqual(["2024-02-29", "0099-01-02", null, null]);
  });

  test("of dBASE 7", async () => {
    const fields = [
      ["I", hex("7ffffffe")],
      ["+", hex("80000007")],
      ["O", hex("bff8000000000000")],
      ["O", hex("4007ffffffffffff")],
      // Day 730,120 from the year 1 as milliseconds, and then as a Julian day with a time.
      ["@", hex("42ccafc25b070000")],
      ["@", hex("59682500" + "002e9302")],
      ["@", hex("0000000000000000")],
    ];
    const noon = "2000-01-01T12:00:00";
    expect(await values(table(4, fields))).toEqual([-2, 7, 1.5, -1.5, noon, noon, null]);
  });

  test("of dBASE III and Clipper", async () => {
    const dbt = Buffer.concat([Buffer.alloc(512, "junk"), Buffer.from("memo\x1a\x1a")]);
    const fields = [
      ["C", "x".repeat(300)],
      ["M", "         1"],
      ["L", "y"],
      ["N", "****"],
      ["F", " -.50"],
    ];
    expect(await values(table(0x83, fields), { ".dbt": dbt })).toEqual(["x".repeat(300), "memo", true, null, -0.5]);
  });

  test.each([
    [undefined, 2, "9b", "ø"],
    ["OEM", 100, "9d", "Ł"],
    ["LDID/201", 0, "df", "Я"],
    ["28591", 0, "e9", "é"],
    ["System", 0, "41", "A"],
    ["Big-5", 0, "b0ea", "國"],
    ["UTF-8", 0, "e59c8be8", "國"],
  ])("in the code page %s with the language byte %i", async (cpg, language, bytes, text) => {
    expect(await values(table(3, [["C", hex(bytes)]], language), cpg ? { ".cpg": cpg } : {})).toEqual([text]);
  });

  test("in a code page that nothing names are refused", async () => {
    const dbf = table(3, [["C", hex("636166e9")]]);
    await expect(values(dbf)).rejects.toThrow(/not valid UTF-8.*feature 0/);
    await expect(values(dbf, { ".cpg": "System" })).rejects.toThrow(/unknown encoding "System"/);
  });
});
