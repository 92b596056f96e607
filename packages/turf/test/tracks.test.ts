import * as real from "@turf/turf";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyRandom } from "../../../testing/polygons.js";
import { simplify } from "../src/index.js";

const line = (coordinates) => ({ type: "LineString", coordinates });
const path = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));

test.each([
  ["retraces itself", path(0, 0, 1, 0, 2, 0, 3, 0, 3, 3, 3, 0, 2, 0, 1, 0, 0, 0), path(0, 0, 3, 0, 3, 3, 3, 0, 0, 0)],
  ["crosses itself", path(0, 0, 6, 0, 5, 0.1, 5, -0.1, 10, 0), path(0, 0, 10, 0)],
  ["goes there and back", path(0, 0, 3, 0.1, 6, -0.1, 9, 0, 6, 0.1, 3, -0.1, 0, 0), path(0, 0, 9, 0, 0, 0)],
])("simplify thins a line that %s", (_, before, after) => {
  expect(simplify(line(before), { tolerance: 1 })).toEqual(line(after));
});

test("simplify thins laps as Turf does", () => {
  const property = fc.property(anyRandom, fc.boolean(), (random, isClosed) => {
    const laps = Array.from({ length: 2000 }, (_, i) => [
      10 + (100 * Math.cos(0.04 * i) + 4 * random() - 2) / 7e4,
      50 + (50 * Math.sin(0.04 * i) + 4 * random() - 2) / 1.1e5,
    ]);
    const track = line(isClosed ? [...laps, laps[0]] : laps);
    const options = { tolerance: 5e-5, highQuality: true };
    expect(simplify(track, options)).toEqual(real.simplify(track, options));
  });
  fc.assert(property, { numRuns: 20 });
});
