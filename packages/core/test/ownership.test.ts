import * as core from "@ringwork/core";
import * as kit from "@ringwork/core/kit";
import fc from "fast-check";
import { expect, test } from "vitest";

const { linesFrom, pointsFrom, polygonsFrom } = core;

const ordinate = fc.integer({ min: 0, max: 5 });
const path = fc.array(fc.tuple(ordinate, ordinate), { minLength: 2, maxLength: 5 });
const triangle = ordinate.map((x) => [
  [x, 0],
  [x + 2, 0],
  [x, 2],
  [x, 0],
]);
const leaf = fc.oneof(
  path.map(pointsFrom),
  fc.array(path, { maxLength: 2 }).map(linesFrom),
  fc.array(fc.array(fc.oneof(path, triangle), { minLength: 1, maxLength: 2 }), { maxLength: 2 }).map(polygonsFrom),
  triangle.map((ring) => polygonsFrom([[ring]])),
);
const collection = (...parts) => ({ type: "collection", parts });
const anyShape = fc.oneof(
  leaf,
  leaf.map(collection),
  leaf.map((part) => collection(part, part)),
);

const square = () => [
  [0, 0],
  [4, 0],
  [4, 4],
  [0, 4],
  [0, 0],
];
const copying = { toShape: core.rewind, fromShape: core.rewind };

/** Every export is tried with each of these. Add a list here when a new function fits none. */
const argumentLists = (a, b) => [
  [a],
  [a, b],
  [a, a],
  [[a]],
  [[a, b, a]],
  [[a, b], [b]],
  [[a, b], [b], "intersects"],
  [[1, 1], a, "planar"],
  [
    [0, 0],
    [4, 4],
    [1, 1, 2, 2],
  ],
  [a, 0],
  [a, 1],
  [[a, b], 1],
  [[a, a], b],
  [[a, b], { tolerance: 0 }],
  [[a, b], (owners) => [...owners]],
  [a, 1, 1],
  [a, b, 1],
  [a, { ratio: 0.5 }],
  [a, { minArea: 1 }],
  [{ xy: Float64Array.of(0, 0, 1, 0, 0, 1), triangles: Uint32Array.of(0, 1, 2) }],
  [a, [1, 0, 0, 0, 1, 0]],
  [a, b, { keep: "outside" }],
  [a, 4, 4, () => {}],
  [a, copying, copying],
  [copying],
  [square()],
  [[square()]],
  [[[square()]]],
  [[[square()]], [[square()]]],
  [[[square()]], []],
  [[[square()]], 1, 1],
  ["union", [[[square()]]]],
  [Float64Array.from(square().flat()), 0, 4],
  [[Float64Array.of(1, 2)]],
  [Float64Array.of(0, 0, 2, 2, 0, 2, 2, 0), 0, 4],
  [Uint8Array.of(1, 0, 2, 1), 2, 2],
];

/** They make no geometry, and some hand back what they were given by design. */
const PLUMBING = new Set([
  "at",
  "borrowShapes",
  "checkMethod",
  "describe",
  "placed",
  "pixelCount",
  "ellipseIntersectionArea",
  "ringEntersBox",
  "ringFills",
  "nearestDouble",
  "putShortest",
  "isConvexRing",
  "keepHeights",
]);

/** Each array, object and buffer that a value holds, as often as it holds it. */
function memoryOf(value) {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  return typeof value === "object" && value !== null ? [value, ...Object.values(value).flatMap(memoryOf)] : [];
}

const exported = Object.entries({ ...core, ...kit }).filter(
  ([name, value]) => typeof value === "function" && !/^class/.test(value) && !PLUMBING.has(name),
);

/** Checks two calls with the same arguments. Returns false if the function refuses them. */
function checked(call, list) {
  let results = [];
  try {
    results = [call(...list), call(...list)];
  } catch {
    return false;
  }
  const all = [...new Set(memoryOf(list)), ...memoryOf(results)];
  expect(new Set(all).size).toBe(all.length);
  return true;
}

const [dots, line, area] = [pointsFrom(square()), linesFrom([square()]), polygonsFrom([[square()]])];
const samples = [
  [area, area],
  [area, line],
  [line, area],
  [dots, area],
].map((pair) => argumentLists(...pair));

test.each(exported)("%s shares no memory with its input, within its result or between calls", (_, call) => {
  const fits = samples[0].map((_, i) => samples.filter((lists) => checked(call, lists[i])).length > 0);
  expect(fits).toContain(true);
  const property = fc.property(anyShape, anyShape, (a, b) => {
    for (const list of argumentLists(a, b).filter((_, i) => fits[i])) checked(call, list);
  });
  fc.assert(property, { numRuns: 15, examples: [[polygonsFrom([]), area]] });
});

test("the input still works when a result has been transferred", () => {
  const input = polygonsFrom([[square()]]);
  const { xy, ringOffsets, polygonOffsets } = core.transform(input, [2, 0, 0, 0, 2, 0]);
  structuredClone(null, { transfer: [xy.buffer, ringOffsets.buffer, polygonOffsets.buffer] });
  expect(core.area(input)).toBe(16);
});
