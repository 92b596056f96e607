import { toGeoJson } from "@ringwork/formats";
import { area, RingworkError } from "@ringwork/geojson";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { conformanceRows, hasConformance } from "../../../testing/conformance.js";
import { fromFragment, toFragment } from "../src/formats/link.js";
import { pastedShapes } from "../src/formats/paste.js";
import { readText } from "../src/formats/read.js";
import { FORMATS } from "../src/formats/write.js";
import { fitsOf } from "../src/image/fits.js";
import { datasetsOf } from "../src/layers/adding.js";
import { openScene } from "../src/model/actions.js";
import { EXAMPLES, exampleScene } from "../src/model/examples.js";
import { problemsOf, repaired } from "../src/model/problems.js";
import { resultOf } from "../src/model/result.js";
import { EMPTY_SCENE, OPERATIONS } from "../src/model/scene.js";
import { Store } from "../src/model/store.js";
import { unpack } from "../src/work/features.js";
import { BOW_TIE, FIRST_LINK, GEOGRAPHIC_LINK, square } from "./samples.js";

const feature = (geometry, properties) => ({ type: "Feature", properties, geometry });
const linkTo = (json) => `#geojson=${encodeURIComponent(JSON.stringify(json))}`;
const geometries = (text) => readText(text).items.map((item) => item.geometry);

describe("pasted text", () => {
  const [a, b] = [square(0, 0, 2), square(5, 5, 1)];
  const [wktA, wktB] = ["((0 0, 2 0, 2 2, 0 2, 0 0))", "((5 5, 6 5, 6 6, 5 6, 5 5))"];
  test.each([
    ["line-delimited GeoJSON", `\r\n${JSON.stringify(a)}\r\n\r\n${JSON.stringify(feature(b, null))}\r\n`],
    ["a GeoJSON text sequence", `\x1e${JSON.stringify(a)}\n\x1e${JSON.stringify(b)}\n`],
    [
      "null geometries",
      JSON.stringify({ type: "FeatureCollection", features: [a, null, b].map((g) => feature(g, {})) }),
    ],
    ["one WKT a line", `polygon ${wktA}\r\n\r\nPOINT EMPTY\r\nSRID=4326;Polygon${wktB}\r\n`],
    ["WKT over several lines", `GEOMETRYCOLLECTION (\r\nPOLYGON ${wktA},\r\nPOLYGON ${wktB}\r\n)`],
    ["heights", `POLYGON Z ((0 0 9, 2 0 9, 2 2 9, 0 2 9, 0 0 9))\nPOLYGON ${wktB}`],
  ])("%s", (_, input) => expect(geometries(input)).toEqual([a, b]));

  test.each([
    [" \n", /It is empty/],
    ["name;wkt", /Expected GeoJSON or WKT. It starts with "name;wkt"/],
    ['{"type":"Polygon",', /JSON is faulty/],
    ['{"type":"Topology"}', /found type "Topology"/],
    ["POLYGON EMPTY", /no geometry/],
    ["POLYGON ((0 0, 1 x", /line 1, column 18/],
    [`${BOW_TIE}\n\nPOLYGON ((0 0, 1 x`, /line 3, column 18/],
    [`${JSON.stringify(a)}\n{"type":"Point","coordinates":[1,"2"]}`, /line 2/],
  ])("%j is refused with its cause", (input, message) => expect(() => readText(input)).toThrow(message));

  const berlin = square(13.1, 52.4, 0.3);
  test.each([
    ["a sketch", a, false],
    ["a named one", feature(a, { name: "Yard" }), false],
    ["a place", berlin, true],
    ["a feature with properties", feature(a, { name: "Yard", owner: "Ada" }), undefined],
    ["one with an id", { ...feature(a, null), id: 7 }, undefined],
    ["one with a CRS", { ...a, crs: { type: "name", properties: { name: "EPSG:2154" } } }, undefined],
  ])("%s is in degrees, or not, or is left to be a layer", (_, json, geographic) => {
    expect(pastedShapes(JSON.stringify(json), EMPTY_SCENE)?.geographic).toBe(geographic);
  });

  test("a place does not join a drawing in other units", () => {
    const drawing = { ...exampleScene("Floor plan"), example: undefined };
    expect(pastedShapes(JSON.stringify(berlin), drawing)).toBeNull();
  });
});

describe("links", () => {
  test("one from the first release opens", () => {
    const scene = fromFragment(FIRST_LINK);
    expect(scene).toMatchObject({ operation: "difference", buffer: 1, join: "mitre", fits: true, yAxis: "down" });
    expect(scene.items[0]).toEqual({ name: "Café & yard", mode: "rectilinear", geometry: square(0, 0, 10) });
    expect(scene.items[1]).toMatchObject({ name: "B", mode: "convex" });
    expect(area(resultOf(scene).geometry)).toBeCloseTo(144, 9);
  });

  test.skipIf(!hasConformance)("those of the released examples open, and are written the same again", () => {
    const rows = conformanceRows("links-v1.jsonl");
    expect(rows.length).toBeGreaterThan(0);
    for (const { operation, buffer, shapes, fragment } of rows) {
      const scene = fromFragment(fragment);
      expect(scene).toMatchObject({ operation, buffer, geographic: false, items: { length: shapes } });
      expect(resultOf(scene).error).toBeUndefined();
      expect(toFragment(scene)).toBe(fragment);
    }
  });

  test("one in longitude and latitude has its buffer in metres", () => {
    expect(resultOf(fromFragment(GEOGRAPHIC_LINK)).area / (Math.PI * 500 ** 2)).toBeCloseTo(1, 1);
  });

  test.each(Object.keys(EXAMPLES))("%s comes back from its link", (title) => {
    const { items, picture: _picture, example: _example, ...settings } = exampleScene(title);
    const fragment = new URL(toFragment({ ...settings, items }), "http://localhost").hash;
    expect(fromFragment(fragment)).toEqual({ ...settings, items: items.map(({ traced: _, ...item }) => item) });
  });

  test("bare GeoJSON opens with the defaults, and what is not understood is ignored", () => {
    const expected = { ...EMPTY_SCENE, items: [{ name: "A", mode: "free", geometry: square(0, 0, 1) }] };
    expect(fromFragment(`#geojson=${JSON.stringify(square(0, 0, 1))}&later=1`)).toEqual(expected);
    const ringwork = { operation: "constructor", buffer: "9", join: {}, fits: 1, yAxis: null, later: true };
    expect(fromFragment(linkTo({ ...feature(square(0, 0, 1), { editing: "oval" }), ringwork }))).toEqual(expected);
    expect(fromFragment("#section")).toBeNull();
  });

  test.each(["convex", "rectilinear"])("a false claim to be %s is dropped", (editing) => {
    expect(fromFragment(linkTo(feature(geometries(BOW_TIE)[0], { editing }))).items[0].mode).toBe("free");
  });

  test.each([FIRST_LINK.slice(0, 200), "#geojson=%E0%A4%A", "#geojson="])("a cut one is explained", (fragment) => {
    expect(() => fromFragment(fragment)).toThrow(/cut short/);
  });

  test("any content is refused in words or can be shown", () => {
    const number = fc.oneof({ weight: 12, arbitrary: fc.integer({ min: 0, max: 5 }) }, fc.constantFrom(1e100, -1e-300));
    const nested = (depth) => (depth === 0 ? fc.tuple(number, number) : fc.array(nested(depth - 1), { maxLength: 4 }));
    const types = { Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };
    const geometry = fc.oneof(
      ...Object.entries(types).map(([type, depth]) =>
        fc.record({ type: fc.constant(type), coordinates: nested(depth) }),
      ),
      fc.jsonValue({ maxDepth: 1 }),
    );
    const properties = fc.record({ name: fc.jsonValue(), editing: fc.constantFrom("convex", "rectilinear") });
    const ringwork = fc.record({ operation: fc.constantFrom(...OPERATIONS), buffer: number, geographic: fc.boolean() });
    const features = fc.array(fc.record({ type: fc.constant("Feature"), properties, geometry }), { maxLength: 3 });
    fc.assert(
      fc.property(fc.record({ type: fc.constant("FeatureCollection"), features, ringwork }), (json) => {
        let scene: ReturnType<typeof fromFragment>;
        try {
          scene = fromFragment(linkTo(json));
        } catch (error) {
          expect(error).toBeInstanceOf(RingworkError);
          return;
        }
        const store = new Store();
        openScene(store, scene);
        expect(store.state.view.scale).toBeGreaterThan(0);
        for (const item of scene.items) fitsOf(item.geometry);
        for (const format of Object.values(FORMATS)) expect(format.write(scene)).not.toMatch(/NaN|Infinity/);
        expect(problemsOf(repaired(scene).items)).toEqual([]);
      }),
      { numRuns: 300 },
    );
  });
});

describe("layers", () => {
  test("the features that a browser has kept still open", async () => {
    // Browsers hold these bytes across releases. If `packBatch` changes, `keptScene` must go on reading the old form.
    const kept =
      "AAAACgAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAMAAAAKAAAAAgAAAAAAAAAFAAAAAgAAAAAAAAABAAAAW1tbIjciLFsibmFtZSIsIlwiR3LDvG5hdVwiIl0sbnVsbCxudWxsLG51bGwseyJmZWF0dXJlIjowfV1dLFtdXQ==";
    const features = await unpack({ id: "kept", blob: new Blob([Buffer.from(kept, "base64")]) });
    expect((await toGeoJson({ batches: [features] })).features).toEqual([
      { ...feature(square(0, 0, 2), { name: "Grünau" }), id: 7 },
    ]);
  });

  test("files that are dropped together are sorted into datasets", () => {
    const names = ["A.DBF", "a.geojson", "b.prj", "a.shp", "a.shp.xml", "b.csv", "c.dbf"];
    const datasets = datasetsOf(names.map((name) => ({ name }))).map((files) => files.map(({ name }) => name));
    expect(datasets).toEqual([["a.geojson"], ["a.shp", "A.DBF", "a.shp.xml"], ["b.csv", "b.prj"], ["c.dbf"]]);
  });
});

describe("export", () => {
  const scene = readText("POLYGON ((0 0, 4 0, 0 2, 0 0))");

  test.each(["GeoJSON", "WKT"])("%s reads back as the same region", (format) => {
    expect(resultOf(readText(FORMATS[format].write(scene))).geometry).toEqual(resultOf(scene).geometry);
  });

  test("SVG is the same way up as the stage", () => {
    const points = (yAxis) => / d="M(.*)Z"/.exec(FORMATS.SVG.write({ ...scene, yAxis }))[1].split("L");
    expect(points("up").sort()).toEqual(["0 0", "0 400", "800 400"]);
    expect(points("down").sort()).toEqual(["0 0", "0 400", "800 0"]);
  });
});
