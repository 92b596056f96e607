import { join, pairs } from "@ringwork/layers";
import { expect, test } from "vitest";
import { asGeometry, rectangle } from "../../../testing/shapes.js";

const features = [0, 1, 5].map((x) => ({
  type: "Feature",
  properties: { x },
  geometry: asGeometry([[rectangle(x, 0, 2, 1)]]),
}));
const layer = { type: "FeatureCollection", features };
const aggregate = { total: { sum: "x" } };

test("join takes the matches themselves", () => {
  const own = join(layer, layer, {
    aggregate,
    pairs: [
      [0, 1],
      [0, 2],
      [2, 2],
    ],
  });
  expect(own.features.map(({ properties }) => properties.total)).toEqual([6, 0, 5]);
  expect(own.report).toMatchObject({ unmatched: [1], unused: [0], repeated: [2] });
  expect(join(layer, layer, { pairs: pairs(layer, layer) })).toEqual(join(layer, layer));
});

test.each(["7", "[[0,3]]", "[[-1,0]]", "[[0.5,0]]", "[null]", "[[1,0],[0,1]]", "[[0,1],[0,1]]"])(
  "join refuses the pairs %s",
  (text) => {
    expect(() => join(layer, layer, { pairs: JSON.parse(text) })).toThrow("pairs must be");
  },
);

test("join refuses a predicate beside pairs", () => {
  expect(() => join(layer, layer, { pairs: [], predicate: "touches" })).toThrow("has no effect");
});
