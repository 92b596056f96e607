import { geometryCollection } from "@turf/helpers";
import { expect, test } from "vitest";
import { bboxClip, clip, difference, dissolve, intersect, makeValid, mask, split, union, xor } from "../src/index.js";
import { box, collect, frozen, geometriesOf, line, path, polygon } from "./shapes.js";

const keepZ = true;
/** Each has a height of ten times its x. */
const slope = frozen(polygon("0 0 0, 2 0 20, 4 0 40, 4 4 40, 0 4 0"));
const next = frozen(polygon("3 1 30, 6 1 60, 6 3 60, 3 3 30"));
const road = frozen(line("-2 2 -20, 6 2 60"));
const both = collect(slope, next);

test.each(
  Object.entries({
    union: () => union(collect(geometryCollection([slope.geometry]), next), { keepZ }),
    intersect: () => intersect(collect(slope, next, slope), { keepZ, tolerance: 0.01 }),
    difference: () => difference(both, { keepZ }),
    xor: () => xor(both, { keepZ }),
    dissolve: () => dissolve(both, { keepZ }),
    mask: () => mask(next, slope, { keepZ }),
    split: () => split(both, road, { keepZ }),
    clip: () => clip(road, box(1, 1, 3, 3), { keepZ }),
    "bboxClip of a line": () => bboxClip(road, [1, 1, 3, 3], { keepZ }),
    "bboxClip of an area": () => bboxClip(slope, [1, -1, 3, 5], { keepZ }),
    makeValid: () => makeValid(polygon("0 0 0, 2 2 20, 2 0 20, 0 2 0"), { keepZ }),
  }),
)("%s keeps and interpolates heights", (_, work) => {
  const ordinates = geometriesOf(work()).flatMap(({ coordinates }) => coordinates.flat(3));
  expect(ordinates.length).toBeGreaterThanOrEqual(6);
  for (let i = 0; i < ordinates.length; i += 3) expect(ordinates[i + 2]).toBeCloseTo(10 * ordinates[i], 9);
});

test("a ridge in a straight edge stays", () => {
  const roof = polygon("0 0 0, 2 0 9, 4 0 0, 0 4 0");
  expect(union(roof, { keepZ }).geometry).toEqual(roof.geometry);
  expect(union(roof).geometry.coordinates).toEqual([path("0 0, 4 0, 0 4, 0 0")]);
});
