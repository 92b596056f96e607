import { Readable } from "node:stream";
import { polygonsFrom } from "@ringwork/core";
import { expect, test } from "vitest";
import { readWkb, writeWkb } from "../src/geometry/tree.js";
import {
  fromGeoJson,
  openLayer,
  packBatch,
  sourceOf,
  surveyingWriter,
  toGeoJson,
  unpackBatch,
  withShape,
} from "../src/index.js";

const ring = JSON.parse("[[0,0,1],[4,0,2],[0,4,3],[0,0,1]]");
const geometries = [
  null,
  { type: "Point", coordinates: [] },
  { type: "MultiPoint", coordinates: [[1, 2]] },
  { type: "LineString", coordinates: ring },
  { type: "MultiPolygon", coordinates: [[ring]] },
  { type: "GeometryCollection", geometries: [{ type: "MultiLineString", coordinates: [ring, ring] }] },
];
const collectionOf = (list, values = () => ({})) => ({
  type: "FeatureCollection",
  features: list.map((geometry, id) => ({ type: "Feature", id, properties: values(id), geometry })),
});

test("features come back from packing, and geometries from WKB", async () => {
  const collection = collectionOf([...geometries, { type: "Point", coordinates: [1, 2, null, 4, 5] }]);
  const [batch] = fromGeoJson(collection).batches;
  expect(await toGeoJson({ batches: [unpackBatch(packBatch(batch))] })).toEqual(collection);
  const again = batch.slice(1, -1).map((feature) => ({ properties: null, ...readWkb(writeWkb(feature)) }));
  expect((await toGeoJson({ batches: [again] })).features.map(({ geometry }) => geometry)).toEqual(geometries.slice(1));
});

test("another shape drops the heights, and heights that were left over are refused", async () => {
  const [[feature]] = fromGeoJson(collectionOf([geometries[4]])).batches;
  const shape = polygonsFrom([[ring, ring]]);
  expect(withShape(feature, feature.shape)).toBe(feature);
  expect(withShape(feature, shape)).toMatchObject({ multi: true, z: undefined });
  await expect(toGeoJson({ batches: [[{ ...feature, shape }]] })).rejects.toThrow(/withShape/);
});

test("a survey finds types that lose nothing", async () => {
  const values = {
    small: [1, null],
    long: [1, 2n ** 62n],
    real: [1, 0.5],
    mixed: [2n ** 62n + 1n, 0.5],
    day: ["2024-03-31", null],
    noDay: ["2024-03-31", "soon"],
    list: [[1], "a"],
  };
  const properties = (id) => Object.fromEntries(Object.entries(values).map(([name, pair]) => [name, pair[id]]));
  const columns = ["day", "noDay"].map((name) => ({ name, type: "date" }));
  const warnings = [];
  let survey = null;
  const writer = surveyingWriter({ columns }, { warn: (text) => warnings.push(text) }, async (found) => {
    survey = found;
  });
  await writer.write(fromGeoJson(collectionOf(geometries.slice(3, 5), properties)).batches[0]);
  await writer.end();
  expect(survey.columns.map(({ type }) => type).join(" ")).toBe("integer long number string date string json");
  expect(survey).toMatchObject({ count: 2, bounds: [0, 0, 4, 4], hasZ: true, hasM: false });
  expect(warnings).toEqual(['"mixed"', '"noDay"'].map((name) => expect.stringContaining(name)));
});

test("a stream, bytes and a File give a format the same, in any order", async () => {
  const text = "abcdefgh";
  const seen = [];
  const probe = {
    name: "probe",
    extensions: [],
    recognise: async (input) => (await input.peek(2))[1] === 98,
    read: async (input) => {
      const pieces = [await (await input.random()).read(5, 9)];
      for await (const chunk of input.chunks()) pieces.push(chunk);
      seen.push(`${Buffer.concat(pieces)} ${(await input.sibling(".dbf"))?.size}`);
      return { batches: [] };
    },
  };
  await openLayer(Readable.from([...text].map((letter) => Buffer.from(letter))), [probe]);
  await openLayer(Buffer.from(text), [probe]);
  await openLayer([sourceOf("x", "a.DBF"), new File([text], "a.shp")], [probe]);
  expect(seen).toEqual(["fghabcdefgh undefined", "fghabcdefgh undefined", "fghabcdefgh 1"]);
  await expect(openLayer(Uint8Array.of(0x1f, 0x8b, 8), [probe])).rejects.toThrow(/gzip/);
});
