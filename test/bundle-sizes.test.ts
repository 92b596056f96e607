import { expect, test } from "vitest";
import { bundleSize } from "../testing/bundle-size.js";

// The overlay takes about 14 kB and the sweep alone 7, so a limit is passed when an export comes to pull in either.
test.each([
  ["awt", "AffineTransform", 9],
  ["awt", "Polygon", 5.5],
  ["awt", "Rectangle", 3.5],
  ["awt", "Point", 1.5],
  ["awt", "drawShape, fillShape, toSvgPath", 2],
  ["awt", "Area", 20],
  ["figures", "FigPoly", 10.5],
  ["figures", "GPolygon, GContainer", 10],
  ["figures", "FConvexPoly", 7],
  ["figures", "FPoint, Handle, SvgContext", 2.5],
  ["imaging", "Point2d", 3],
  ["imaging", "fromCocoRle, toCocoRle", 3],
  ["imaging", "rasterize", 5.5],
  ["imaging", "toYoloOrientedBoxes", 6],
  ["imaging", "iou", 19],
  // Every shape has `asPolygon`, and so the set operations, the fits and the other shapes.
  ["imaging", "Rectangle, Triangle", 30],
])("from %s, %s bundles to at most %d kB, minified and gzipped", (library, names, limit) => {
  const folder = new URL(`../packages/${library}/`, import.meta.url);
  expect(bundleSize(`{ ${names} }`, `@ringwork/${library}`, folder)).toBeLessThanOrEqual(1000 * limit);
});
