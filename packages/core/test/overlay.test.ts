import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { geosInvalidity } from "../../../testing/geos.js";
import { wrongPoint } from "../../../testing/oracle.js";
import { anyPair, multi, rectangle, ring } from "../../../testing/polygons.js";
import { randomFrom } from "../../../testing/shapes.js";
import * as core from "../src/index.js";
import { dropCollinear } from "../src/kit.js";
import { settingsOf } from "../src/options/settings.js";
import { settle } from "../src/overlay/settle.js";
import { Workspace } from "../src/overlay/workspace.js";
import { PolygonBuffer } from "../src/shape/polygon-buffer.js";

const { area, coordinatesOf, polygonsFrom } = core;
const a = polygonsFrom([[rectangle(0, 0, 2, 2)]]);
const b = polygonsFrom([[rectangle(1, 1, 2, 2)]]);

describe("shapes", () => {
  test("have GeoArrow's layout, and survive a structured clone", () => {
    expect(core.intersection(structuredClone(a), b)).toEqual({
      type: "polygons",
      xy: Float64Array.of(1, 1, 2, 1, 2, 2, 1, 2, 1, 1),
      ringOffsets: Uint32Array.of(0, 5),
      polygonOffsets: Uint32Array.of(0, 1),
    });
  });

  test("a result outlives later calls", () => {
    const results = [core.union(a, b), core.difference(a, b), core.xor(a, b), core.unionAll([a, b, a])];
    results.push(core.makeValid({ type: "collection", parts: [a, b] }));
    expect(results.map(area)).toEqual([7, 3, 6, 7, 7]);
  });

  test("area, length and bounds take open rings, and stay exact far from the origin", () => {
    const far = polygonsFrom([[rectangle(1e15, 1e15, 3, 4).slice(1), rectangle(1e15 + 1, 1e15 + 1, 1, 1)]]);
    expect([area(far), core.length(far), core.bounds(far)]).toEqual([11, 18, [1e15, 1e15, 1e15 + 3, 1e15 + 4]]);
    expect(
      core.length(
        core.linesFrom([
          [
            [0, 0],
            [3, 4],
          ],
          [],
        ]),
      ),
    ).toBe(5);
    expect(core.bounds(core.pointsFrom([]))).toBeNull();
  });

  test.each([
    [{ ...a, ringOffsets: Uint32Array.of(0, 9) }, "INVALID_STRUCTURE", {}],
    [{ type: "Polygon", coordinates: [] }, "INVALID_STRUCTURE", {}],
    [undefined, "INVALID_STRUCTURE", {}],
    [{ ...a, xy: a.xy.with(5, Infinity) }, "INVALID_COORDINATE", { part: 0, ring: 0, vertex: 2 }],
    [{ type: "collection", parts: [a, core.pointsFrom([[0, 0]])] }, "WRONG_TYPE", { geometry: 1 }],
  ])("a bad one is refused, case %#", (shape, code, place) => {
    expect(() => core.union(a, shape)).toThrow(expect.objectContaining({ code, place: { operand: 1, ...place } }));
  });

  test("dropCollinear keeps the corners alone", () => {
    const padded = polygonsFrom([[ring(1, 0, 2, 0, 2, 0, 2, 1, 2, 2, 0, 2, 0, 0)]]);
    expect(coordinatesOf(dropCollinear(padded))).toEqual([[ring(2, 0, 2, 2, 0, 2, 0, 0)]]);
  });
});

test("orient is exact where doubles are not", () => {
  expect(core.orient(0.5, 0.5 + 2 ** -53, 12, 12, 24, 24)).toBe(1);
  expect(core.orient(0.5, 0.5, 12, 12, 24, 24)).toBe(0);
  expect(core.orient(0, 0, 5e-324, 0, 0, -5e-324)).toBe(-1);
});

test("the last resort gives a valid result in one pass, when it is forced", () => {
  const property = fc.property(anyPair, ([first, second]) => {
    // Two valid areas that cross each other stand in for a result that rounding has damaged.
    const inputs = [first, second].map((polygons) => core.makeValid(polygonsFrom(polygons)));
    const space = new Workspace(settingsOf({ maxCrossings: 0 }));
    space.result.clear(true);
    for (const input of inputs) space.result.addAll(new PolygonBuffer(input));
    settle(space, 0);
    const result = coordinatesOf(space.result.toShape());
    expect(geosInvalidity(multi(result))).toBe("");
    expect(wrongPoint("union", [first, second], result, randomFrom(1), 40)).toBeUndefined();
  });
  fc.assert(property, { numRuns: 300 });
});
