import { runInNewContext } from "node:vm";
import { Circle, Polygon, Rectangle, rasterize, traceMask } from "@ringwork/imaging";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { geosArea, geosInvalidity } from "../../../testing/geos.js";
import { expectRefusal, holding, maskOf, masks, pairs, square, toGeoJson } from "./support.js";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The size of each region in reading order, by flooding. */
function floodSizes({ data, width, height }, connectivity) {
  const left = Array.from(data);
  const sizes = [];
  for (const [start, label] of left.entries()) {
    if (label === 0) continue;
    const region = [start];
    left[start] = 0;
    for (const pixel of region) {
      for (let step = 0; step < 9; step++) {
        const [x, y] = [(pixel % width) + (step % 3) - 1, Math.floor(pixel / width) + Math.floor(step / 3) - 1];
        const isNeighbour = x >= 0 && x < width && y >= 0 && y < height && (connectivity === 8 || step % 2 === 1);
        if (!isNeighbour || left[y * width + x] !== label) continue;
        left[y * width + x] = 0;
        region.push(y * width + x);
      }
    }
    sizes.push(region.length);
  }
  return sizes;
}

describe.each([4, 8])("random masks, %i-connected", (connectivity) => {
  test.each([1, 3])("with labels up to %i: rasterize undoes traceMask, and areas are pixel counts", (top) => {
    fc.assert(
      fc.property(masks(top), (mask) => {
        const regions = traceMask(mask, { connectivity });
        const areas = regions.map((region) => region.regionArea());
        expect(rasterize(regions, mask.width, mask.height)).toEqual(mask);
        expect(sum(areas)).toBe(mask.data.filter(Boolean).length);
        expect(areas).toEqual(floodSizes(mask, connectivity));
        expect(traceMask({ ...mask, data: Array.from(mask.data) }, { connectivity })).toEqual(regions);
      }),
      { numRuns: 150 },
    );
  });

  test("the adapter gives polygons that GEOS finds valid", () => {
    fc.assert(
      fc.property(masks(), (mask) => {
        for (const region of traceMask(mask, { connectivity })) {
          const geometry = toGeoJson(region);
          expect(geosInvalidity(geometry)).toBe("");
          expect(geosArea(geometry)).toBe(region.regionArea());
          if (connectivity === 4) expect(geometry.type).toBe("Polygon");
        }
      }),
      { numRuns: 60 },
    );
  });
});

test("outlines follow pixel edges, with a vertex only at each turn", () => {
  const [frame, island] = traceMask(maskOf(["11111", "10001", "10101", "10001", "11111"]));
  expect(pairs(frame).join(" ")).toBe("0,0 5,0 5,5 0,5");
  expect(frame.getInnerPolys().map((hole) => [hole.isHole(), hole.calculateSignedArea()])).toEqual([[true, -9]]);
  expect(island.equals(square(2, 2, 1))).toBe(true);
});

test("a diagonal contact closes a hole only when 8-connected", () => {
  const mask = maskOf(["110", "101", "111"]);
  expect(traceMask(mask, { connectivity: 4 })[0].getInnerPolys()).toHaveLength(0);
  expect(traceMask(mask)[0].getInnerPolys()).toHaveLength(1);
  for (const connectivity of [4, 8]) expect(toGeoJson(traceMask(mask, { connectivity })).coordinates).toHaveLength(2);
});

test.each([
  [Uint8Array, [255, 0, 7]],
  [Uint16Array, [300, 0, 1]],
  [Int32Array, [-1, 70_000, 0]],
  [Float64Array, [2 ** 40, 0, 1]],
])("labels come back in an array that holds them (%#)", (Type, values) => {
  const mask = { data: Type.from(values), width: 3, height: 1 };
  expect(rasterize(traceMask(mask), 3, 1)).toEqual(mask);
});

test("booleans, 64-bit integers and views into a larger buffer are masks too", () => {
  const view = Uint8Array.of(1, 0, 1, 1, 1, 1, 1, 1).subarray(1, 7);
  for (const data of [[false, true, true, true, true, true], BigInt64Array.from(view, BigInt), view]) {
    expect(traceMask({ data, width: 6, height: 1 }).map(pairs).join()).toBe("1,0,6,0,6,1,1,1");
  }
});

describe("thresholds", () => {
  const painted = (mask, options) => rasterize(traceMask(mask, options), mask.width, 1).data.join("");
  const pixels = [
    [128, 128, 128, 255],
    [127, 127, 127, 255],
    [255, 0, 0, 9],
    [0, 255, 0, 255],
    [255, 255, 255, 0],
  ];
  const image = { data: Uint8ClampedArray.from(pixels.flat()), width: 5, height: 1 };

  test("of an ImageData", () => {
    expect(painted(image)).toBe("10010");
    expect(painted(image, { invert: true })).toBe("01100");
    expect(painted(image, { channel: "red", threshold: 200 })).toBe("00100");
    expect(painted(image, { channel: "alpha", threshold: 0 })).toBe("11110");
    expect(painted(image, { channel: "alpha", invert: true })).toBe("00101");
  });

  test("of probabilities", () => {
    const scores = { data: Float32Array.of(0.25, 0.5, 0.75), width: 3, height: 1 };
    expect(painted(scores, { threshold: 0.5 })).toBe("001");
    expectRefusal(() => traceMask(scores), "INVALID_ARGUMENT", /Pixel \(0, 0\) is 0.25.*threshold/);
  });
});

describe("rasterize", () => {
  test("paints the pixels whose centres are inside, also where edges pass through centres", () => {
    const ordinate = fc.oneof(
      { weight: 9, arbitrary: fc.integer({ min: -4, max: 20 }).map((n) => n / 2) },
      { weight: 1, arbitrary: fc.constantFrom(-1e40, 1e17, 0.1) },
    );
    const ring = fc.array(fc.tuple(ordinate, ordinate), { maxLength: 8 }).map((points) => new Polygon(points));
    fc.assert(
      fc.property(ring, ring, (outer, inner) => {
        const polygon = holding(outer, inner);
        const centres = Array.from({ length: 56 }, (_, i) => [(i % 8) + 0.5, Math.floor(i / 8) + 0.5]);
        expect(rasterize(polygon, 8, 7).data).toEqual(Uint8Array.from(centres, (centre) => polygon.isInside(centre)));
      }),
      { numRuns: 300 },
    );
  });

  test("takes any shapes, and paints later ones on top", () => {
    const top = Object.assign(square(1, 0, 1), { label: 2 });
    expect(rasterize([new Rectangle(0, 0, 2, 1), top], 3, 1).data.join("")).toBe("120");
    expect(rasterize(new Circle(1.5, 1.5, 1.2), 3, 3).data.join("")).toBe("010111010");
  });
});

test("an image without pixels has no regions", () => {
  expect(traceMask({ data: [], width: 0, height: 5 })).toEqual([]);
});

test("bad images are refused", () => {
  const mask = maskOf(["101", "010"]);
  expectRefusal(() => traceMask({ ...mask, width: 4 }), "INVALID_STRUCTURE", /4 by 2 needs 8 values, not 6/);
  expectRefusal(() => traceMask({ ...mask, data: new Uint8Array(24) }), "INVALID_STRUCTURE", /RGBA/);
  expectRefusal(() => traceMask(mask, { channel: "red" }), "INVALID_STRUCTURE", /needs 24/);
  expectRefusal(() => traceMask({ ...mask, width: 1.5, height: 4 }), "INVALID_ARGUMENT", /width/);
  expectRefusal(() => traceMask(null), "INVALID_STRUCTURE");
  expectRefusal(() => traceMask(mask, { connectivity: 6 }), "INVALID_ARGUMENT", /4 or 8/);
  expectRefusal(() => traceMask(mask, 4), "INVALID_ARGUMENT", /options/);
  expectRefusal(() => traceMask({ data: [1, NaN], width: 1, height: 2 }, { threshold: 0 }), "INVALID_ARGUMENT", /0, 1/);
  expectRefusal(() => traceMask(mask, { maxRuns: 2 }), "LIMIT_EXCEEDED", /maxRuns/);
  expectRefusal(() => traceMask({ ...mask, width: 1e6, height: 1e6 }), "LIMIT_EXCEEDED");
  expectRefusal(() => rasterize([], 16_385, 16_384), "LIMIT_EXCEEDED");
  expectRefusal(() => rasterize([square(0, 0, 1), {}], 2, 2), "WRONG_TYPE", /shape/, { operand: 1 });
});

test("typed arrays from another realm are read like our own", () => {
  const image = (source) => ({ data: runInNewContext(source), width: 2, height: 1 });
  const regions = traceMask(image("Uint8ClampedArray.of(255, 255, 255, 255, 0, 0, 0, 255)"));
  expect(regions.map((region) => region.regionArea())).toEqual([1]);
  expect(() => traceMask(image("Float32Array.of(0.25, 0.75)"))).toThrow(/give a threshold/);
});
