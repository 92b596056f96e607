import { fileURLToPath } from "node:url";
import * as real from "@turf/turf";
import ts from "typescript";
import { expect, test } from "vitest";
import { compilerComplaints } from "../../ogc/test/compile.js";
import * as ours from "../src/index.js";

const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** The compiler's complaints about some sources, as if they lay in this folder. */
function compile(sources) {
  const { options } = ts.getParsedCommandLineOfConfigFile(pathTo("../../../tsconfig.json"), {}, ts.sys);
  const files = new Map(sources.map((text, i) => [pathTo(`source${i}.ts`), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()].map((name) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(name))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  );
}

const SIGNATURES = `
  import type * as real from "@turf/turf";
  import * as ours from "@ringwork/turf";
  ${Object.keys(ours)
    .filter((name) => name in real)
    .map((name) => `export const ${name}: typeof real.${name} = ours.${name};`)
    .join("\n")}`;

// Inference at the call, which assigning a function does not exercise.
const usage = (library) => `
  import { featureCollection, lineString, point, polygon } from "@turf/helpers";
  import type { Feature, FeatureCollection, LineString, MultiPoint, MultiPolygon, Point, Polygon } from "geojson";
  import * as turf from "${library}";
  type Area = Polygon | MultiPolygon;
  const lot = polygon([], { owner: "a" });
  const lots = featureCollection([lot]);
  const spots = featureCollection([point([0, 0], { depth: 1 })]);
  export const merged: Feature<Area, { n: number }> | null = turf.union(lots, { properties: { n: 1 } });
  export const shared: number | undefined = turf.intersect(lots, { properties: { n: 1 } })?.properties.n;
  export const rest: ReturnType<typeof turf.difference> = turf.difference(lots);
  export const argument: Parameters<typeof turf.union>[1] = { properties: {} };
  export const pieces: FeatureCollection<Polygon> = turf.dissolve(lots, { propertyName: "owner" });
  export const one: Feature<Area> | undefined = turf.buffer(lot, 1, { units: "miles", steps: 4 });
  export const many: FeatureCollection<Area> | undefined = turf.buffer(spots, 1);
  export const owner: string = turf.simplify(lot, { tolerance: 1, mutate: true }).properties.owner;
  export const hull: Feature<Polygon> | null = turf.convex(spots, { concavity: 2 });
  export const clipped = turf.bboxClip(lineString([]), [0, 0, 1, 1]) as Feature<LineString>;
  export const middle: Feature<Point, { n: number }> = turf.centerOfMass(lots, { properties: { n: 1 } });
  export const kept: FeatureCollection<Point | MultiPoint, { depth: number }> = turf.pointsWithinPolygon(spots, lots);
  export const sizes: number[] = lots.features.map(turf.area);
  export const valid: Feature[] = lots.features.filter(turf.booleanValid);
  export const inside: boolean = turf.booleanPointInPolygon([0, 0], lot, { ignoreBoundary: true });`;

const MISTAKEN = `
  import { point } from "@turf/helpers";
  import { buffer } from "@ringwork/turf";
  export const result: string | undefined = buffer(point([0, 0]), 1);`;

test("code typed against Turf compiles against ours, and a mistake does not", () => {
  const complaints = compile([SIGNATURES, usage("@turf/turf"), usage("@ringwork/turf"), MISTAKEN]);
  expect(complaints).toEqual([[], [], [], [expect.stringContaining("not assignable to type 'string")]]);
});

test.each([
  ["a converted polygon goes into the real Turf", "./kinds.sample.ts"],
  ["code written against the first release compiles", "./released.sample.ts"],
])("%s", (_, sample) => {
  expect(compilerComplaints(new URL(sample, import.meta.url))).toEqual([]);
});
