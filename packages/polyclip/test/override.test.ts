import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";

const home = fileURLToPath(new URL("..", import.meta.url));
let project: string;

const run = (command, args, cwd = project) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const write = (name, text) => writeFileSync(join(project, name), text);
const install = () => run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", "--ignore-scripts"]);

// Follows the README in a project that has Turf installed and locked already. The package must have been built.
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "ringwork-override-"));
  const turf = { "@turf/union": "7.4.0" };
  write("package.json", JSON.stringify({ dependencies: turf }));
  install();

  run("npm", ["pack", home]);
  const tarball = readdirSync(project).find((name) => name.endsWith(".tgz"));
  renameSync(join(project, tarball), join(project, "ringwork-polyclip.tgz"));
  const documented = JSON.parse(readFileSync(join(home, "README.md"), "utf8").match(/```json\n([^`]*)```/)[1]);
  write("package.json", JSON.stringify({ ...documented, dependencies: { ...turf, ...documented.dependencies } }));
  install();
});

afterAll(() => rmSync(project, { recursive: true, force: true }));

// Only the kernel throws a RingworkError.
const PROGRAM = `
const collect = (...rings) => ({
  type: "FeatureCollection",
  features: rings.map((ring) => ({ type: "Feature", geometry: { type: "Polygon", coordinates: [ring] } })),
});
const squares = union(collect([[0, 0], [2, 0], [2, 2], [0, 2]], [[1, 0], [3, 0], [3, 2], [1, 2]]));
let error;
try { union(collect([[0, 0], [1, 0], [0, NaN]], [[0, 0], [1, 0], [0, 1]])); } catch ({ name }) { error = name; }
console.log(JSON.stringify({
  squares: squares.geometry.coordinates,
  error,
  exports: [typeof all.union, typeof all.default.union],
}));
`;

test.each([
  ["use.mjs", 'import { union } from "@turf/union"; import * as all from "polyclip-ts";'],
  ["use.cjs", 'const { union } = require("@turf/union"); const all = require("polyclip-ts");'],
])("the real @turf/union runs on the kernel from %s", (file, imports) => {
  write(file, imports + PROGRAM);
  expect(JSON.parse(run(process.execPath, [file]))).toEqual({
    squares: JSON.parse("[[[0,0],[3,0],[3,2],[0,2],[0,0]]]"),
    error: "RingworkError",
    exports: ["function", "function"],
  });
});

test("the tarball brings nothing else with it, and the old engine is gone", () => {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter((path) => /polyclip|ringwork|bignumber/.test(path))).toEqual([
    "node_modules/polyclip-ts",
  ]);
  expect(packages["node_modules/polyclip-ts"].name).toBe("@ringwork/polyclip");
});

test("the packed types have the originals' names, for both module systems", () => {
  const source = `
    import { type Geom, type MultiPolygon, type Pair, type Polygon, type Ring, union } from "polyclip-ts";
    const pair: Pair = [0, 0];
    const ring: Ring = [pair];
    const polygon: Polygon = [ring];
    const geoms: Geom[] = [polygon, [polygon]];
    export const result: MultiPolygon = union(polygon, ...geoms);`;
  write("typed.mts", source);
  write("typed.cts", source);
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--noEmit", "--strict", "--module", "node16", "--lib", "es2022", "--skipDefaultLibCheck"];
  expect(run(process.execPath, [tsc, ...flags, "typed.mts", "typed.cts"])).toBe("");
});
