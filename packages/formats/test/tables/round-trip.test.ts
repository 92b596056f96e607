import { fromGeoJson, openLayer, toGeoJson } from "@ringwork/formats";
import { flatgeobuf } from "@ringwork/formats/flatgeobuf";
import { geopackage } from "@ringwork/formats/geopackage";
import { geoparquet } from "@ringwork/formats/geoparquet";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../../testing/atlas.js";
import {
  COLUMNS,
  defineCrs,
  everything,
  featureOf,
  GEOMETRIES,
  layerOf,
  ROWS,
  read,
  tidy,
  trickle,
  wktOf,
  write,
} from "./samples.js";

describe.each([geopackage, flatgeobuf, geoparquet])("$name", (format) => {
  const again = async (layer, options?) => {
    const { bytes, warnings } = await write(format, layer, options);
    return { ...(await read(bytes)), said: warnings };
  };
  const shapes = (wkts) => layerOf(wkts.map((wkt) => featureOf(wkt)));

  test("keeps every type of geometry and of value, also from a stream", async () => {
    const { bytes, warnings } = await write(format, everything());
    const { features, rows, columns, count, crs } = await read(trickle(bytes));
    expect(features.map(wktOf)).toEqual(GEOMETRIES.map(tidy));
    expect(rows).toEqual(ROWS);
    expect([count, crs.code]).toEqual([10, 4326]);
    const lacksTime = format === geopackage;
    expect(columns).toEqual(
      COLUMNS.map(({ name, type }) => ({ name, type: lacksTime && type === "time" ? "string" : type })),
    );
    expect(warnings).toEqual(lacksTime ? [expect.stringContaining('"time" is text')] : []);
  });

  test("keeps the counties, in order and to the last bit", async () => {
    const counties = atlas("us-atlas/counties-10m", "counties");
    const { bytes } = await write(format, fromGeoJson(counties));
    expect((await toGeoJson(await openLayer(bytes, [format]))).features).toEqual(counties.features);
  });

  test.each([[["1", "5", "9007199254740993"]], [["7", "3", "3"]], [['"a"', undefined, '"01"']], [['"1"', "1", "1.5"]]])(
    "keeps the ids %j beside properties named like its own columns",
    async (ids) => {
      const properties = { id: '"mine"', fid: "4", geom: "1", geometry: "2", bbox: "3" };
      const { features, rows, said } = await again(layerOf(ids.map((id) => featureOf("POINT (1 2)", properties, id))));
      expect(features.map(({ id }) => id)).toEqual(ids);
      expect([rows[2], wktOf(features[2]), said]).toEqual([properties, tidy("POINT (1 2)"), []]);
    },
  );

  test("takes any names and any text as data", async () => {
    const names = ['a"); DROP TABLE gpkg_contents; --', "it's", "?1", "a.b", "__proto__", "2020", "select", "", "名"];
    const text = fc.string({ unit: "binary" }).map((value) => JSON.stringify(value));
    const values = fc.array(text, { minLength: names.length, maxLength: names.length });
    await fc.assert(
      fc.asyncProperty(values, async (texts) => {
        const properties = new Map(names.map((name, index) => [name, texts[index]]));
        const { features } = await again(layerOf([{ ...featureOf(null), properties }], { name: names[0] }));
        expect([...features[0].properties]).toEqual([...properties]);
      }),
      {
        numRuns: 20,
        examples: [[['"\\u0000a"', '"\uFEFFb"', '"007"', '"1e5"', '" "', '"null"', '""', '"a\\u0000"', '"\\n"']]],
      },
    );
  });

  test("reads text that is not UTF-8 only in the encoding that the user names", async () => {
    const bytes = Buffer.from((await write(format, layerOf([featureOf(null, { a: '"Z#rich"' })]))).bytes);
    bytes[bytes.indexOf("Z#rich") + 1] = 0xfc;
    await expect(read(bytes)).rejects.toThrow(/not valid UTF-8.*feature 0/);
    expect((await read(bytes, { encoding: "windows-1252" })).rows).toEqual([{ a: '"Zürich"' }]);
  });

  test("keeps heights, and measures or says that it cannot", async () => {
    const wkts = [
      "POINT ZM (1 2 3 4)",
      "MULTIPOLYGON ZM (((0 0 1 5, 1 0 2 6, 1 1 3 7, 0 0 1 5)), ((5 5 1 0, 6 5 2 0, 6 6 3 0, 5 5 1 0)))",
    ];
    const { features, said } = await again(shapes(wkts));
    const flat = wkts.map((wkt) => wkt.replace("ZM", "Z").replace(/ \d([,)])/g, "$1"));
    expect(features.map(wktOf)).toEqual((format === geoparquet ? flat : wkts).map(tidy));
    expect(said).toEqual(format === geoparquet ? [expect.stringContaining("measures")] : []);
  });

  test("keeps geometries with and without heights apart, or says that it cannot", async () => {
    const { features, said } = await again(shapes(["POINT Z (1 2 3)", "POINT (1 2)"]));
    expect(wktOf(features[1])).toBe(tidy(format === flatgeobuf ? "POINT Z (1 2 0)" : "POINT (1 2)"));
    expect(said).toEqual(format === flatgeobuf ? [expect.stringContaining("get 0")] : []);
  });

  test("keeps empty geometries, or says that it cannot", async () => {
    const wkts = ["POINT", "LINESTRING", "POLYGON", "MULTIPOLYGON", "GEOMETRYCOLLECTION"].map(
      (type) => `${type} EMPTY`,
    );
    const { features, said } = await again(shapes(wkts));
    expect(features.map(wktOf)).toEqual(wkts.map((wkt) => (format === flatgeobuf ? null : tidy(wkt))));
    expect(said).toEqual(format === flatgeobuf ? [expect.stringContaining("Empty geometries")] : []);
  });

  test("writes a layer without features", async () => {
    const { features, types } = await again(layerOf([], { columns: [{ name: "a", type: "date" }] }));
    expect([features, types]).toEqual([[], { a: "date" }]);
  });

  test("keeps a CRS with a definition and without", async () => {
    const crsOf = async (crs, options?) => (await again(layerOf([featureOf("POINT (1 2)")], { crs }), options)).crs;
    expect(await crsOf({ code: 27700 }, { defineCrs })).toEqual({
      code: 27700,
      definition: expect.stringContaining("Airy"),
    });
    const definition = "+proj=laea +lat_0=10 +lon_0=20 +ellps=GRS80";
    for (const crs of [undefined, { code: 27700 }, { name: "ESRI:102003" }, { name: "IGNF:LAMB93" }, { definition }]) {
      expect(await crsOf(crs)).toEqual(crs);
    }
  });

  test("tells when dates among moments become text", async () => {
    const values = ['"2024-02-29"', '"2024-02-29T10:00:00"'];
    for (const type of ["date", "datetime"]) {
      const features = values.map((when) => featureOf(null, { when }));
      const { rows, types, said } = await again(layerOf(features, { columns: [{ name: "when", type }] }));
      expect([rows.map(({ when }) => when), types]).toEqual([values, { when: "string" }]);
      expect(said).toEqual([expect.stringMatching(/"when".*as text/)]);
    }
  });

  test("tells when a decimal loses digits, and not when it only spells a double at length", async () => {
    const saidOf = async (...values) => (await again(layerOf(values.map((a) => featureOf(null, { a }))))).said;
    expect(await saidOf("12345678901234567.89", "0.1234567890123456789")).toEqual([
      expect.stringMatching(/"a".*rounded/),
    ]);
    const spelled = ["0.10000000000000001", "123456.789000000004307", "2.500000000000000000", "0.000000000000000000"];
    expect(await saidOf(...spelled, "0.30000000000000004", "1.2345678901234568E-05")).toEqual([]);
  });

  test("tells of what a table has no place for", async () => {
    const odd = { ...featureOf("POINT (1 2)", { a: "1" }), foreign: new Map([["title", "1"]]), crs: { code: 3857 } };
    const { rows, said } = await again(layerOf([odd, odd, featureOf(null, { a: '"b"' })]));
    expect(rows.map(({ a }) => a)).toEqual(['"1"', '"1"', '"b"']);
    expect(said).toEqual([/written as text/, /Members/, /one CRS/].map((words) => expect.stringMatching(words)));
  });
});
