import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { radial, repeat } from "../../../testing/shapes.js";
import { run } from "../src/run.js";
import { file, recorder, ringwork } from "./support.js";

/** Rounded diamonds in a row, each of which overlaps the next. Together they have enough vertices for three threads. */
function beads(change = (feature, _index) => feature): string {
  const features = repeat(460, (i) => {
    const ring = radial(1000 + 3 * i, 500, 1000, (k) => 2 + 0.2 * Math.cos((k * Math.PI) / 125));
    const coordinates = [ring.map((position) => position.map((value) => Math.round(1e5 * value) / 1e5))];
    return { type: "Feature", id: i, properties: { size: i / 7 }, geometry: { type: "Polygon", coordinates } };
  });
  return file("beads.ndjson", features.map((feature, i) => JSON.stringify(change(feature, i))).join("\n"));
}

const large = beads((feature, i) => {
  if (i === 200) return { ...feature, geometry: null, note: "foreign" };
  if (i === 459) return { ...feature, properties: { n: "taken" }, geometry: { type: "Point", coordinates: [1, 2, 3] } };
  return feature;
});
const small = file("small.wkt", "POLYGON((0 0,2 0,2 2,0 2,0 0))");

test.each([
  [["label", large], /"id":0,.*"coordinates":\[(999\.9|1000)/],
  [["join", large, large, "--predicate", "overlaps", "--count", "n", "--sum", "near=size"], /"id":300,.*"n_?\w*":2,/],
])("the output and the notes are the same for any --jobs: case %#", async (args, expected) => {
  const alone = await ringwork([...args, "--jobs", "1"]);
  expect(alone.out).toMatch(expected);
  expect(await ringwork([...args, "--jobs", "3"])).toEqual(alone);
});

test("so is an error", async () => {
  const geometry = { type: "LineString", coordinates: repeat(2, (i) => [i, 1e200]) };
  const faulty = beads((feature, i) => (i === 300 || i === 400 ? { ...feature, geometry } : feature));
  const alone = await ringwork(["label", faulty, "--jobs", "1"]);
  expect(alone.err).toContain("feature 300");
  expect(await ringwork(["label", faulty, "--jobs", "3"])).toEqual(alone);
});

test.each([
  ["label of a large layer", ["label", large, "--jobs", "2"], true],
  ["join of two large layers", ["join", large, large, "--jobs", "2"], true],
  ["label of that layer, unasked", ["label", large], false],
  ["label of a small layer", ["label", small, "--jobs", "8"], false],
  ["join with a small layer", ["join", large, small, "--jobs", "8"], false],
])("threads start only where they gain: %s", async (_, args, starts) => {
  const workerFile = pathToFileURL(file("worker.mjs", "throw new Error('Started')"));
  const stderr = recorder();
  const code = await run(args, { stdin: () => Readable.from([]), stdout: recorder(), stderr, workerFile });
  expect([code, stderr.text.includes("Started")]).toEqual([starts ? 2 : 0, starts]);
});
