import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { rectangle, ring } from "../../../testing/polygons.js";
import {
  boundary,
  centroid,
  closestPoints,
  convexHull,
  coordinatesOf,
  distance,
  interiorPoint,
  linesFrom,
  minimumCircle,
  minimumRectangle,
  moments,
  pointsFrom,
  polygonsFrom,
  rewind,
  simplify,
  transform,
} from "../src/index.js";

/** Counts the distances to segments that are taken, as a measure of work that no machine's speed changes. */
const work = vi.hoisted(() => ({ count: 0 }));
vi.mock("../src/measure/segment.js", async (original) => {
  const real = await original();
  const distanceToSegment = (px, py, ax, ay, bx, by) => {
    work.count++;
    return real.distanceToSegment(px, py, ax, ay, bx, by);
  };
  return { ...real, distanceToSegment };
});

const path = (...xy) => ring(...xy).slice(0, -1);
const polygon = (...rings) => polygonsFrom([rings]);
const series = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const circle = (count, radius) =>
  series(count, (i) => [radius * Math.cos((2 * Math.PI * i) / count), radius * Math.sin((2 * Math.PI * i) / count)]);
const moved = (shape, x, y) => transform(shape, [1, 0, x, 0, 1, y]);
const notched = polygon(ring(0, 0, 9, 1, 8, 7, 5, 3, 1, 6), ring(2, 1, 2, 2, 4, 2));

describe("moments", () => {
  test("are the integrals over a frame, whichever way its rings run", () => {
    const box = (x0, y0, x1, y1, p, q) =>
      ((x1 ** (p + 1) - x0 ** (p + 1)) / (p + 1)) * ((y1 ** (q + 1) - y0 ** (q + 1)) / (q + 1));
    const frame = polygon(rectangle(1, 2, 6, 7), rectangle(2, 3, 1, 4));
    for (const shape of [frame, rewind(frame, { clockwise: true })]) {
      const found = Object.entries(moments(shape, [-1, 1]));
      expect(found).toHaveLength(10);
      for (const [name, value] of found) {
        const [p, q] = [Number(name[1]), Number(name[2])];
        expect(value).toBeCloseTo(box(2, 1, 8, 8, p, q) - box(3, 2, 4, 6, p, q), 9);
      }
    }
  });

  test("of a right triangle are p! q! / (p + q + 2)!, scaled, from any start", () => {
    const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
    for (const open of [path(0, 0, 2, 0, 0, 3), path(2, 0, 0, 3, 0, 0), path(0, 3, 2, 0, 0, 0)]) {
      for (const [name, value] of Object.entries(moments(polygon(open)))) {
        const [p, q] = [Number(name[1]), Number(name[2])];
        expect(value).toBeCloseTo(
          (2 ** (p + 1) * 3 ** (q + 1) * factorial(p) * factorial(q)) / factorial(p + q + 2),
          12,
        );
      }
    }
  });
});

describe("far from the origin, and at any scale", () => {
  test.each([1e7, 2 ** 45])("measures are the same %d away", (far) => {
    const there = moved(notched, far, -far);
    const expectMoved = ([x, y], [x0, y0]) =>
      expect(Math.hypot(x - far - x0, y + far - y0)).toBeLessThan(far * 2 ** -52);
    expect(moments(there, [far + 4, 3 - far])).toEqual(moments(notched, [4, 3]));
    expectMoved(centroid(there), centroid(notched));
    expectMoved(centroid(boundary(there)), centroid(boundary(notched)));
    expectMoved(minimumCircle(there).center, minimumCircle(notched).center);
    expectMoved(minimumRectangle(there).center, minimumRectangle(notched).center);
    expect(minimumRectangle(there).width).toBe(minimumRectangle(notched).width);
    expect(distance(there, pointsFrom([[far + 5, -far - 1]]))).toBeCloseTo(14 / Math.sqrt(82), 14);
  });

  test.each([2 ** -700, 2 ** -300, 2 ** 320])("measures scale by %d", (scale) => {
    const measures = (shape, unit) => [
      ...centroid(shape),
      ...centroid(boundary(shape)),
      ...interiorPoint(shape),
      minimumCircle(shape).radius,
      minimumRectangle(shape).height,
      distance(shape, pointsFrom([[5 * unit, -unit]])),
      ...simplify(shape, 3 * unit).xy,
      ...rewind(shape, { clockwise: true }).xy,
    ];
    const found = measures(transform(notched, [scale, 0, 0, 0, scale, 0]), scale);
    expect(found.map((value) => value / scale)).toEqual(measures(notched, 1).map((value) => expect.closeTo(value, 12)));
  });

  test("a sliver whose area is lost in rounding has its true centroid and direction", () => {
    // Twice the area is (n + 1)(n - 1) - n², which is -1.
    const n = 2 ** 30;
    const sliver = polygon(ring(0, 0, n + 1, n, n, n - 1));
    expect(centroid(sliver)).toEqual([(2 * n + 1) / 3, (2 * n - 1) / 3]);
    expect(coordinatesOf(rewind(sliver))).toEqual([[ring(0, 0, n, n - 1, n + 1, n)]]);
  });
});

describe("hulls", () => {
  test("a hull is counter-clockwise, without points in line", () => {
    const hull = convexHull(pointsFrom(path(2, 2, 0, 1, 0, 0, 1, 0, 2, 0, 0, 2, 1, 1, 2, 2)));
    expect(coordinatesOf(hull)).toEqual([[ring(0, 0, 2, 0, 2, 2, 0, 2)]]);
  });

  test("an upright rectangle keeps its exact bounds", () => {
    const corners = path(0.1, 0.2, 0.7, 0.2, 0.7, 3.3, 0.1, 3.3);
    expect(minimumRectangle(pointsFrom(corners))).toMatchObject({ angle: 0, corners, height: 3.3 - 0.2 });
  });

  test("points in line, or in one place, give flat answers", () => {
    const falling = linesFrom([path(0, 4, 3, 0, 1.5, 2)]);
    expect(minimumRectangle(falling)).toMatchObject({
      width: 0,
      height: expect.closeTo(5, 14),
      angle: expect.closeTo(Math.atan2(3, 4), 14),
    });
    expect(minimumCircle(falling)).toEqual({ center: [1.5, 2], radius: 2.5 });
    const dot = polygon(ring(1, 2, 1, 2, 1, 2));
    expect(minimumRectangle(dot)).toMatchObject({ center: [1, 2], width: 0, height: 0, angle: 0 });
    expect(minimumCircle(dot)).toEqual({ center: [1, 2], radius: 0 });
  });

  test("a turned rectangle is found again, however thin and however many points its sides have", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1569 }), fc.constantFrom(1, 1e-3, 1e-9), (turn, height) => {
        const [cos, sin] = [Math.cos(turn / 1000), Math.sin(turn / 1000)];
        const sides = series(21, (i) =>
          path(i / 4, 0, i / 4, height, 0, (height * i) / 20, 5, (height * i) / 20),
        ).flat();
        const found = minimumRectangle(transform(pointsFrom(sides), [cos, -sin, 0, sin, cos, 0]));
        expect([found.width, found.height, found.angle]).toEqual(
          [5, height, turn / 1000].map((v) => expect.closeTo(v, 12)),
        );
      }),
    );
  });

  test.each([3, 4, 7, 360, 20001])("%d points on a circle give that circle", (count) => {
    const { center, radius } = minimumCircle(pointsFrom(circle(count, 3)));
    expect(Math.hypot(...center)).toBeLessThan(1e-10);
    expect(radius).toBeCloseTo(3, 12);
  });
});

describe("degenerate and mixed shapes", () => {
  test("interiorPoint falls back from areas to lines to points", () => {
    const mixed = (...parts) => interiorPoint({ type: "collection", parts });
    const points = pointsFrom(path(0, 0, 4, 4, 9, 9));
    expect(mixed(points, linesFrom([path(0, 0, 2, 0)]), polygon(rectangle(6, 6, 2, 2)))).toEqual([7, 7]);
    expect(mixed(points, polygon(ring(0, 0, 1, 1, 4, 4)))).toEqual([1, 1]);
    expect(mixed(points, linesFrom([path(0, 0, 2, 0)]), polygonsFrom([[], [[]]]))).toEqual([1, 0]);
    expect(mixed(points)).toEqual([4, 4]);
  });

  test("a triangle that holds no double gives a vertex", () => {
    const corners = path(1, 1, 1 + 2 ** -52, 1, 1, 1 + 2 ** -52);
    expect(corners).toContainEqual(interiorPoint(polygon(corners)));
  });

  test("boundary closes rings, and cancels ends across members", () => {
    const parts = [polygon(path(0, 0, 1, 0, 0, 1)), linesFrom([path(5, 5, 0, 6)]), linesFrom([path(-0, 6, 7, 7)])];
    expect(boundary({ type: "collection", parts }).parts.map(coordinatesOf)).toEqual([
      [ring(0, 0, 1, 0, 0, 1)],
      path(5, 5, 7, 7),
    ]);
  });

  test("distance tells a hole from the inside, and a near miss from a touch", () => {
    const frame = polygon(rectangle(0, 0, 9, 9), rectangle(2, 2, 5, 5));
    expect(closestPoints(frame, pointsFrom([[3, 4]]))).toEqual(path(2, 4, 3, 4));
    expect(closestPoints(pointsFrom([[1, 4]]), frame)).toEqual(path(1, 4, 1, 4));
    expect(distance(linesFrom([path(0, 0, 3, 1)]), pointsFrom([[1, 1 / 3]]))).toBeGreaterThan(0);
  });
});

describe("transform", () => {
  test("divides by the third row", () => {
    const mapped = transform(linesFrom([path(0, 0, 2, 4)]), [1, 0, 1, 0, 2, 0, 0.5, 0.5, 1]);
    expect(coordinatesOf(mapped)).toEqual([path(1, 0, 0.75, 2)]);
  });

  test("refuses an edge across the horizon, but not points on both sides", () => {
    const matrix = [1, 0, 0, 0, 1, 0, 1, 0, -1];
    expect(() => transform(linesFrom([path(0, 0, 2, 0)]), matrix)).toThrow("through infinity (at part 0, vertex 1)");
    expect(coordinatesOf(transform(pointsFrom(path(0.5, 1, 2, 1)), matrix))).toEqual(path(-1, -2, 2, 1));
  });
});

describe("work grows little faster than the input", () => {
  const count = 20000;
  const zigzag = (shift) => series(count, (i) => [(i % 2) * count + i + shift, (i % 2) * count - i + shift]);
  const workOf = (run) => {
    work.count = 0;
    run();
    return work.count;
  };

  test.each([
    ["concentric circles", circle(count, 1), circle(count, 2), 1],
    ["slanting combs", zigzag(0), zigzag(count + 10), 10 * Math.SQRT2],
  ])("distance between %s", (_, a, b, wanted) => {
    const used = workOf(() => expect(distance(linesFrom([a]), linesFrom([b]))).toBeCloseTo(wanted, 0));
    expect(used).toBeGreaterThan(count);
    expect(used).toBeLessThan(count ** 2 / 40);
  });

  test.each([true, false])("simplifying a zigzag, with preserveTopology %s", (preserveTopology) => {
    const line = linesFrom([series(count, (i) => [i, (i % 2) * 10])]);
    const used = workOf(() => expect(simplify(line, 0.1, { preserveTopology }).xy).toHaveLength(2 * count));
    expect(used).toBeLessThan(count ** 2 / 40);
  });
});
