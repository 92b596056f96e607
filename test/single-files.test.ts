import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { formats } from "@ringwork/formats/all";
import { area, bounds } from "@ringwork/geojson";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { entryPoints, libraries, root } from "../scripts/workspace.mjs";
import { examplesOf } from "../testing/examples.js";
import { rectangle } from "../testing/shapes.js";

const fileOf = (library) => readFileSync(`${root}packages/${library}/dist/${library}.min.js`, "utf8");

/** A context with the language's globals alone, and the libraries in it. */
function bare(...names: string[]) {
  const context = createContext({});
  const hosts = "[typeof TextDecoder, typeof setTimeout, typeof require, typeof process, typeof self]";
  expect(new Set(runInContext(hosts, context))).toEqual(new Set(["undefined"]));
  for (const name of names) runInContext(fileOf(name), context);
  expect(Object.keys(context)).toEqual(names.length > 0 ? ["ringwork"] : []);
  return context;
}

/** Two squares of side 2 that share half of each. */
const SQUARES = `
  const [a, b] = ${JSON.stringify([0, 1].map((x) => [rectangle(x, 0, 2, 2)]))};
  const polygon = (coordinates) => ({ type: "Polygon", coordinates });
  const feature = (rings) => ({ type: "Feature", properties: { name: "Zürich", n: 2 }, geometry: polygon(rings) });
  const layer = { type: "FeatureCollection", features: [feature(a), feature(b)] };`;

async function evaluate(library: string, expression: string) {
  const code = `${SQUARES} (async (lib) => JSON.stringify(${expression}))(ringwork.${library})`;
  return JSON.parse(await runInContext(code, bare(library)));
}

const OPERATIONS = {
  awt: [
    `((area) => (area.subtract(new lib.Area(new lib.Rectangle(1, 0, 2, 2))), area.getBounds().width))(new lib.Area(new lib.Rectangle(0, 0, 2, 2)))`,
    1,
  ],
  core: ["lib.area(lib.union(lib.polygonsFrom([a]), lib.polygonsFrom([b])))", 6],
  figures: [
    `((fig) => (a[0].forEach(([x, y]) => fig.addPoint(9 * x, 9 * y)), [fig.contains(5, 5), fig.getBounds() instanceof ringwork.awt.Rectangle]))(new lib.FigPoly("black", "red"))`,
    [true, true],
  ],
  formats: [
    `(await lib.toGeoJson(await lib.openLayer('name,wkt\\nZürich,POINT (8 47)\\n', lib.all.formats))).features`,
    [{ type: "Feature", properties: { name: "Zürich" }, geometry: { type: "Point", coordinates: [8, 47] } }],
  ],
  geojson: ["lib.area(lib.xor(polygon(a), polygon(b)))", 4],
  imaging: ["lib.iou(new lib.Rectangle(0, 0, 3, 2), new lib.Rectangle(1, 0, 3, 2))", 0.5],
  layers: [
    'lib.dissolve(layer, { by: "name", aggregate: { n: "sum" } }).features[0].properties',
    { name: "Zürich", n: 4 },
  ],
  ogc: [
    'lib.toWkt(lib.intersection(lib.fromWkt("POLYGON((0 0,2 0,2 2,0 2,0 0))"), lib.fromWkt("POLYGON((1 0,3 0,3 2,1 0))")))',
    expect.stringMatching(/POLYGON ?\(+1 0, ?2 0, ?2 1, ?1 0\)+/),
  ],
  polyclip: ["lib.union(a, b)", [[rectangle(0, 0, 3, 2)]]],
  proj: [
    // The origin of Lambert-93, by its definition.
    "(await lib.loadCrsIndex(), lib.reproject(ringwork.ogc.point(ringwork.ogc.WGS84, ringwork.ogc.g(3, 46.5)), 2154).getPosition().toArray().map(Math.round))",
    [700_000, 6_600_000],
  ],
  turf: [
    "[lib.booleanOverlap(...layer.features), lib.booleanContains(lib.buffer(feature(a), 200), feature(b))]",
    [true, true],
  ],
};

test.each(libraries)("%s.min.js works in a bare V8 context", async (library) => {
  const [expression, expected] = OPERATIONS[library];
  expect(await evaluate(library, expression)).toEqual(expected);
});

test.each(libraries)("%s.min.js has every export, and is in the all-in-one package", async (library) => {
  const defined = bare(library).ringwork[library];
  for (const { file, source } of entryPoints.filter((entry) => entry.library === library && entry.file !== "kit")) {
    const names = Object.keys(await import(source));
    expect(Object.keys(file === "index" ? defined : defined[file])).toEqual(expect.arrayContaining(names));
  }
  expect(readFileSync(`${root}dist/${library}/${library}.min.js`, "utf8") === fileOf(library)).toBe(true);
});

test.each(formats.filter(({ write }) => write).map(({ name }) => name))(
  "a bare context writes and reads %s",
  async (name) => {
    const roundTrip = `await (async (format) => {
    const files = await lib.writeFiles(format, lib.fromGeoJson(layer));
    const [first] = files.values();
    const data = files.size === 1 ? first : [...files].map(([end, bytes]) => lib.sourceOf(bytes, "layer" + end));
    return (await lib.toGeoJson(await lib.openLayer(data, [format]))).features;
  })(lib.all.formats.find(({ name }) => name === "${name}"))`;
    const features = await evaluate("formats", roundTrip);
    expect(features.map((feature) => [area(feature), ...bounds(feature)])).toEqual([
      [4, 0, 0, 2, 2],
      [4, 1, 0, 3, 2],
    ]);
    if (!/^wk[tb]$/i.test(name)) expect(features[0].properties.name).toBe("Zürich");
  },
);

test("files share the one global, and carry the licences of what they hold", () => {
  expect(Object.keys(bare("geojson", "layers").ringwork)).toEqual(["geojson", "layers"]);
  expect(fileOf("proj")).toMatch(/The Ringwork authors.*\nproj4 \(MIT\)\n.*Copyright/s);
  expect(fileOf("proj")).toMatch(/IOGP.*Esri, under the Apache License/s);
});

test("the manual's function runs with the file pasted above its body", () => {
  const { code } = examplesOf(`${root}docs/scaling.md`).find(({ tag }) => tag === "body");
  const repair = runInContext(`(function (geometry) {\n${fileOf("geojson")}${code}})`, bare());
  const bowTie = '{"type":"Polygon","coordinates":[[[0,0],[4,3],[4,0],[0,3],[0,0]]]}';
  expect(JSON.parse(repair(bowTie)).coordinates).toHaveLength(2);
});

test("the stand-in for TextDecoder agrees with Node's on any bytes, in any pieces", async () => {
  const Real = TextDecoder;
  vi.stubGlobal("TextDecoder", undefined);
  onTestFinished(vi.unstubAllGlobals);
  const { TextDecoder: StandIn } = await import("../scripts/stand-ins.mjs");
  const piece = fc.oneof(
    {
      weight: 9,
      arbitrary: fc.constantFrom("a", "ü", "€", "😀", "\uFEFF", "\uFFFD").map((text) => [...Buffer.from(text)]),
    },
    fc.array(fc.integer({ min: 0x7e, max: 0xff }), { maxLength: 3 }),
  );
  const options = fc.record({ fatal: fc.boolean(), ignoreBOM: fc.boolean() });
  fc.assert(
    fc.property(fc.array(piece), fc.nat(12), options, (pieces, cut, settings) => {
      const bytes = Uint8Array.from(pieces.flat());
      const attempt = (read) => {
        try {
          // How many of these stand for a run of bad bytes does not matter.
          return read().replace(/\uFFFD+/g, "\uFFFD");
        } catch ({ name }) {
          return { name };
        }
      };
      const own = new StandIn("utf-8", settings);
      const inPieces = () => own.decode(bytes.subarray(0, cut), { stream: true }) + own.decode(bytes.subarray(cut));
      expect(attempt(inPieces)).toEqual(attempt(() => new Real("utf-8", settings).decode(bytes)));
    }),
    { numRuns: 2000 },
  );
});
