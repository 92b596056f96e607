import { convert, pointsFrom, polygonsFrom } from "@ringwork/core";
import { geojsonAdapter } from "@ringwork/geojson";
import { Ellipse, imagingAdapter, Point2d, PointList, Polygon, toSvgPath } from "@ringwork/imaging";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectNear, expectRefusal, holding, pairs, square, toGeoJson } from "./support.js";

const ordinate = fc.integer({ min: -30, max: 30 });
const rings = fc.array(fc.tuple(ordinate, ordinate), { minLength: 1, maxLength: 14 });
const holeOf = (polygon) => Object.assign(new Polygon(true), { points: polygon.points });

test("constructors keep point objects unless told to copy them", () => {
  const points = [new Point2d(0, 0), new Point2d(1, 0), new Point2d(0, 1)];
  expect(new Polygon(points).points).not.toBe(points);
  for (const polygon of [new Polygon(points), new Polygon(...points), new Polygon(new Set(points), false)]) {
    expect(polygon.get(1)).toBe(points[1]);
  }
  expect(new Polygon(points, true).get(1)).not.toBe(points[1]);
  expect(new Polygon({ x: 0, y: 0 }, [1, 0], points[2]).equals(new Polygon(points))).toBe(true);
  expect([new Polygon(true).isHole(), new Polygon(false).isHole()]).toEqual([true, false]);
  expect(new Polygon()).toBeInstanceOf(PointList);
});

test("a point that is listed twice moves once", () => {
  const first = new Point2d(1, 0);
  const polygon = new Polygon(first, [2, 0], [2, 2], first);
  polygon.translate(1, 1);
  polygon.scale(first, 2);
  polygon.rotate(first, Math.PI);
  expectNear(pairs(polygon).flat(), [2, 1, 0, 1, 0, -3, 2, 1]);
});

test("vertices, closing and iteration", () => {
  const polygon = new Polygon();
  for (const [x, y] of pairs(square(0, 0, 1))) polygon.addVertex(x, y);
  expect(polygon.getLines()).toHaveLength(3);
  polygon.close();
  polygon.close();
  expect([polygon.size(), polygon.nVertices(), polygon.getLines().length]).toEqual([5, 4, 4]);
  polygon.open();
  const visited = [];
  polygon.forEach((point) => void visited.push(point));
  for (const points of [visited, polygon, polygon.iterator(), polygon.spliterator()]) {
    expect([...points]).toEqual(square(0, 0, 1).getVertices());
  }
  expect(polygon.getLines([[0, 2]])[0].calculateLength()).toBe(Math.SQRT2);
});

test("an empty polygon adopts the first ring unless told not to", () => {
  const adopter = holding(new Polygon(), holding(holeOf(square(0, 0, 3)), square(1, 1, 1)));
  expect([adopter.size(), adopter.isHole(), adopter.hasNoInnerPolygons()]).toEqual([4, true, true]);
  const holder = new Polygon();
  holder.addInnerPolygon(square(1, 1, 2), false);
  expect([holder.size(), holder.isEmpty(), holder.regionArea(), holder.maxX()]).toEqual([0, false, 4, 3]);
  expect(holder.getInnerPoly(0)).toBe(holder);
});

test("the region counts holes and parts, and the classic measures do not", () => {
  const polygon = holding(square(0, 0, 4), square(0.5, 1, 2), square(6, 0, 2));
  expect([polygon.calculateArea(), polygon.regionArea()]).toEqual([16, 16]);
  expect([polygon.calculatePerimeter(), polygon.regionPerimeter()]).toEqual([16, 32]);
  expect(polygon.calculateFirstMoment()).toEqual([2, 2]);
  expect(polygon.regionCentroid()).toEqual(new Point2d((32 - 6 + 28) / 16, (32 - 8 + 4) / 16));
  expect(polygon.solidity()).toBe(16 / 28);
  const { m00, mu20, nu02 } = holding(square(0, 0, 4), square(1, 1, 2)).regionMoments();
  expectNear([m00, mu20, nu02], [12, (4 ** 4 - 2 ** 4) / 12, 20 / 144]);
});

test("descriptors of known shapes", () => {
  const oval = new Ellipse(7, 8, 5, 3, 0.4).asPolygon();
  expectNear(Object.values(oval.regionEllipse()), [7, 8, 5, 3, 0.4], 1e-4);
  expectNear([oval.eccentricity(), oval.solidity()], [0.8, 1]);
  expectNear([square(0, 0, 3).circularity(), square(0, 0, 3).eccentricity()], [Math.PI / 4, 0]);
  expectNear(Object.values(square(0, 0, 2).minimumEnclosingCircle()), [1, 1, Math.SQRT2]);
});

test("Hu's moments survive a similarity, and a mirror negates the last", () => {
  const polygon = holding(new Polygon([0, 0], [9, 0], [9, 3], [3, 4], [1, 8]), square(1, 1, 1));
  const scaled = (moments) => moments.map((moment, i) => moment / polygon.huMoments()[i]);
  expectNear(scaled(polygon.transform([3, -4, 50, 4, 3, -7]).huMoments()), [1, 1, 1, 1, 1, 1, 1]);
  expectNear(scaled(polygon.clone().scaleX(-1).huMoments()), [1, 1, 1, 1, 1, 1, -1]);
});

test("measures keep their digits far from the origin", () => {
  const far = square(1e9, 1e9, 2);
  expect([far.calculateArea(), far.regionArea()]).toEqual([4, 4]);
  expectNear(far.calculateSecondMomentCentralised(), [1 / 3, 0, 1 / 3], 1e-14);
});

test("difference goes vertex by vertex, and subtract is the set difference", () => {
  const [a, b] = [holding(square(0, 0, 4), holeOf(square(1, 1, 1))), holding(square(2, 2, 4), square(3, 3, 1))];
  expect(pairs(a.difference(b).getInnerPoly(1)).flat()).toEqual(Array(8).fill(-2));
  expect(a.subtract(b).regionArea()).toBe(12);
  expect(a.intersect(square(9, 9, 1)).isEmpty()).toBe(true);
  expectRefusal(() => a.difference(square(0, 0, 1)), "INVALID_ARGUMENT", /subtract/);
});

test("every vertex ends within the tolerance of the reduced polygon", () => {
  fc.assert(
    fc.property(rings, fc.integer({ min: 0, max: 40 }), (ring, tolerance) => {
      const polygon = new Polygon(ring);
      const reduced = polygon.reduceVertices(tolerance);
      for (const point of polygon) {
        const { x, y } = reduced.closestPoint(point).minus(point);
        expect(Math.hypot(x, y)).toBeLessThanOrEqual(tolerance + 1e-9);
        expect(reduced.points).not.toContain(point);
      }
    }),
  );
});

test("copies keep flags and labels, and own their points", () => {
  const polygon = Object.assign(holding(square(0, 0, 4), holeOf(square(1, 1, 1))), { label: 7 });
  for (const copy of [polygon.clone(), polygon.transform([1, 0, 0, 0, 1, 0]), polygon.reduceVertices(0.1)]) {
    expect([copy.label, copy.equals(polygon)]).toEqual([7, true]);
    copy.translate(1, 1);
    expect(polygon.getInnerPoly(1).minX()).toBe(1);
  }
});

test("equal polygons hash alike wherever they start", () => {
  fc.assert(
    fc.property(rings, fc.nat(13), (ring, shift) => {
      const [a, b] = [ring, ring.map((_, i) => ring[(i + shift) % ring.length])].map(
        (points) => new Polygon([...points, points[0]]),
      );
      expect([a.equals(b), a.hashCode()]).toEqual([true, b.hashCode()]);
    }),
  );
  expect(new Polygon([[-0, 0]]).hashCode()).toBe(new Polygon([[0, 0]]).hashCode());
  expect(square(0, 0, 1).hashCode()).not.toBe(square(0, 0, 2).hashCode());
});

test("the earliest edge wins a tie for the closest point", () => {
  expect(square(0, 0, 2).closestPoint([1, 1])).toEqual(new Point2d(1, 0));
});

test("polygons without area give neutral answers or NaN", () => {
  const empty = new Polygon();
  expect([empty.calculateArea(), empty.calculatePerimeter(), empty.regionArea(), empty.getWidth()]).toEqual([
    0, 0, 0, 0,
  ]);
  expect([empty.isInside([0, 0]), empty.isConvex(), empty.isClosed()]).toEqual([false, false, false]);
  expect([empty.calculateConvexHull().size(), empty.minimumBoundingRectangle().width]).toEqual([0, 0]);
  expectRefusal(() => empty.closestPoint([0, 0]), "INVALID_STATE");
  const flat = new Polygon([0, 0], [3, 3], [1, 1], [2, 2]);
  const undefinedMeasures = [flat.calculateCentroid().x, flat.calculateDirection(), flat.toEllipse().major];
  expect([...undefinedMeasures, flat.calculateSecondMoment()[0], flat.solidity()]).toEqual(Array(5).fill(NaN));
  expect(flat.calculateConvexHull().equals(flat)).toBe(true);
  expectRefusal(() => flat.scaleCentroid(2), "INVALID_STATE");
  expect(new Polygon([4, 5]).nVertices()).toBe(1);
});

test("the edges of the bounding box are the vertices' own ordinates", () => {
  const polygon = new Polygon([-5, -7], [0.1, -7], [0.1, 0.3]);
  expect([polygon.minX(), polygon.minY(), polygon.maxX(), polygon.maxY()]).toEqual([-5, -7, 0.1, 0.3]);
});

test("the adapter writes valid polygons and reads regions", () => {
  const geometry = toGeoJson(holding(square(0, 0, 4), square(1, 1, 2), square(9, 9, 1)));
  expect(geometry.coordinates.map((part) => part.length)).toEqual([2, 1]);
  const back = convert(geometry, geojsonAdapter, imagingAdapter);
  expect([back.regionArea(), ...back.getInnerPolys().map((ring) => ring.isHole())]).toEqual([13, true, false]);
  const overlapping = polygonsFrom([[pairs(square(0, 0, 2))], [pairs(square(1, 1, 2))]]);
  expect(imagingAdapter.fromShape(overlapping).regionArea()).toBe(7);
  expect(imagingAdapter.fromShape(polygonsFrom([[pairs(square(0, 0, 2))]])).regionArea()).toBe(4);
  expectRefusal(() => imagingAdapter.fromShape(pointsFrom([[0, 0]])), "WRONG_TYPE");
});

test("SVG path data", () => {
  const shapes = [new Polygon(), holding(square(0, 0, 2), new Polygon([1 / 3, 1], [1, 1], [1, 1.5]))];
  expect(toSvgPath(shapes)).toBe("M0 0L2 0L2 2L0 2ZM0.333 1L1 1L1 1.5Z");
});

test("bad input is refused, and leaves the polygon as it was", () => {
  const polygon = holding(square(1, 1, 3), square(2, 2, 1));
  expectRefusal(() => new Polygon([0, 0], [1, NaN]), "INVALID_COORDINATE", /NaN/, { vertex: 1 });
  expectRefusal(() => new Polygon([0, 0, 4, 0, 4, 4]), "INVALID_COORDINATE");
  expectRefusal(() => new Polygon(pairs(polygon), pairs(polygon)), "INVALID_ARGUMENT", /addInnerPolygon/);
  expectRefusal(() => polygon.translate(1), "INVALID_ARGUMENT");
  expectRefusal(() => polygon.scale(5e99), "INVALID_ARGUMENT");
  expectRefusal(() => polygon.getInnerPoly(2), "INVALID_ARGUMENT");
  expectRefusal(() => polygon.getInnerPoly(1).addInnerPolygon(polygon), "INVALID_ARGUMENT", /itself/);
  expectRefusal(() => polygon.transform([[1, 0, 0]]), "INVALID_ARGUMENT", /3 by 3/);
  expectRefusal(() => polygon.reduceVertices(-1), "INVALID_ARGUMENT");
  expectRefusal(() => polygon.intersectionArea(polygon, 0), "INVALID_ARGUMENT", /steps/);
  expect(polygon).toEqual(holding(square(1, 1, 3), square(2, 2, 1)));
  polygon.getInnerPoly(1).get(3).y = Infinity;
  expectRefusal(() => polygon.regionArea(), "INVALID_COORDINATE", /Infinity/, { ring: 1, vertex: 3 });
});
