import { describe, expect, test } from "vitest";
import { formats } from "../src/all.js";
import { geojson, ndjson } from "../src/geojson.js";
import { openLayer } from "../src/index.js";
import { wkb, wkt } from "../src/wkt.js";
import { collectionOf, inPieces, read, write } from "./support.js";

const point = { type: "Point", coordinates: [1, 2] };

describe.each([wkt, wkb])("$name", (format) => {
  test("tells once that properties are left out", async () => {
    const { batches } = await openLayer(JSON.stringify(collectionOf([point], () => ({ a: 1 }))), formats);
    const all = [];
    for await (const batch of batches) all.push(batch, batch);
    const { text, warnings } = await write(format, { batches: all });
    expect(text).toBe((await write(format, collectionOf([point, point]))).text);
    expect(warnings).toEqual([expect.stringMatching(/properties and ids are left out/)]);
  });

  test("tells of ids, and says nothing of bare geometry", async () => {
    const bare = collectionOf([point]);
    expect((await write(format, bare)).warnings).toEqual([]);
    expect((await write(format, { ...bare, features: [{ ...bare.features[0], id: 0 }] })).warnings).toHaveLength(1);
  });
});

describe.each([geojson, ndjson])("$name", (format) => {
  test.each([
    ["POINT M (1 2 3)\nPOINT ZM (1 2 3 4)\n", 1],
    ["GEOMETRYCOLLECTION M (POINT M (1 2 3))", 1],
    ["POINT Z (1 2 3)", 0],
    ['{"type":"Point","coordinates":[1,2,3,4]}', 0],
  ])("tells of the measures of %j %i times", async (text, count) => {
    const { warnings } = await write(format, await openLayer(inPieces(text, 8), formats));
    expect(warnings).toEqual(Array(count).fill(expect.stringContaining("no place for measures")));
  });
});

describe("a CRS that only the features state", () => {
  const open = (text: string) => openLayer(inPieces(text, 8), formats);

  test("is written, also where empty geometries come first", async () => {
    const text = `${"POINT EMPTY\n".repeat(3)}SRID=27700;POINT(1 2)\n`;
    expect((await write(wkt, await open(text))).text).toMatch(/^(.*EMPTY\n){3}SRID=27700;POINT ?\(1 2\)\n$/);
    expect(JSON.parse((await write(geojson, await open(text))).text).crs.properties.name).toMatch(/EPSG::27700$/);
  });

  test.each(["SRID=3857;POINT(1 2)", "POINT(1 2)"])("is refused beside %s", async (other) => {
    const refusal = { code: "CRS_MISMATCH", place: { feature: 1 } };
    await expect(write(geojson, await open(`SRID=27700;POINT(1 2)\n${other}`))).rejects.toMatchObject(refusal);
  });
});

test("the name made up for a column of CSV takes the place of no other", async () => {
  const { features } = await read(",field_1,wkt\na,b,POINT(1 2)\n");
  expect(features[0].properties).toEqual({ field_1_: "a", field_1: "b" });
});
