import { expect, test } from "vitest";
import { rectangle } from "../../../testing/shapes.js";
import * as geojson from "../src/index.js";

const field = { type: "Polygon", coordinates: [rectangle(0, 0, 4, 3)] };
const road = { type: "LineString", coordinates: rectangle(5, 0, 4, 3).slice(0, 2) };

test.each(
  Object.entries({
    area: (options) => geojson.area(field, options),
    length: (options) => geojson.length(field, options),
    distance: (options) => geojson.distance(field, road, options),
    buffer: (options) => geojson.buffer(field, 500, options),
    offset: (options) => geojson.offset(road, 500, options),
    simplify: (options) => geojson.simplify(field, 500, options),
    inscribedCircle: (options) => geojson.inscribedCircle(field, options),
    removeSlivers: (options) => geojson.removeSlivers(field, { minArea: 500, ...options }),
    concaveHull: (options) => geojson.concaveHull(field, { maxEdge: 500, ...options }),
  }),
)("%s does not answer in degrees when asked for metres", (_, call) => {
  expect(() => call({ geographic: true })).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining("@ringwork/layers") }),
  );
  expect(call({ geographic: false })).toEqual(call(undefined));
});

test("area and length stay fit to be callbacks", () => {
  expect([field, field].map(geojson.area)).toEqual([12, 12]);
  expect([field, field].map(geojson.length)).toEqual([14, 14]);
});
