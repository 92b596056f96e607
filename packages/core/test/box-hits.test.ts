import { area, intersection, intersects, linesFrom, makeValid, polygonsFrom } from "@ringwork/core";
import { OutlineFill, pathMeetsBox } from "@ringwork/core/kit";
import fc from "fast-check";
import { expect, test } from "vitest";

// On so small a grid, edges often run over each other and through the corners of a box.
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const paths = fc.array(fc.tuple(whole(0, 4), whole(0, 4)), { minLength: 2, maxLength: 12 });
const boxes = fc
  .tuple(whole(-1, 8), whole(-1, 8), whole(1, 3), whole(1, 3))
  .map(([x, y, width, height]) => [x / 2, y / 2, (x + width) / 2, (y + height) / 2]);
const shapeOf = ([left, top, right, bottom]) =>
  polygonsFrom([
    [
      [
        [left, top],
        [right, top],
        [right, bottom],
        [left, bottom],
        [left, top],
      ],
    ],
  ]);

test.each(["evenodd", "nonzero"])("OutlineFill agrees with the overlay by the %s rule", (fillRule) => {
  fc.assert(
    fc.property(paths, boxes, (ring, box) => {
      const outline = polygonsFrom([[ring]]);
      const share = area(intersection(makeValid(outline, { fillRule }), shapeOf(box))) / area(shapeOf(box));
      const expected = share < 1e-9 ? "none" : share > 1 - 1e-9 ? "all" : "part";
      expect(new OutlineFill(outline, fillRule).fillOfBox(box)).toBe(expected);
    }),
    { numRuns: 2000 },
  );
});

test("an edge inside the fill, and one that is cancelled, are no border", () => {
  const square = (x) => [
    [x, 0],
    [x + 4, 0],
    [x + 4, 4],
    [x, 4],
  ];
  const fillOf = (rings, fillRule) => new OutlineFill(polygonsFrom([rings]), fillRule).fillOfBox([1, 1, 5, 3]);
  expect(fillOf([square(0), square(2)], "nonzero")).toBe("all");
  expect(fillOf([square(0), square(2)], "evenodd")).toBe("part");
  expect(fillOf([square(0), square(4)], "evenodd")).toBe("all");
  expect(fillOf([square(0), square(0).reverse()], "nonzero")).toBe("none");
  expect(new OutlineFill(polygonsFrom([[square(0)]]), "nonzero").fillOfBox([1, 1, Infinity, Infinity])).toBe("part");
});

test("pathMeetsBox agrees with intersects", () => {
  fc.assert(
    fc.property(paths, boxes, (path, box) => {
      const [xs, ys] = [0, 1].map((axis) => path.map((point) => point[axis]));
      expect(pathMeetsBox(xs, ys, path.length, box)).toBe(intersects(linesFrom([path]), shapeOf(box)));
    }),
    { numRuns: 1000 },
  );
});
