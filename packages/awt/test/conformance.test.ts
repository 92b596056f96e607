import { AffineTransform, Area, PathIterator, Point, Point2D, Polygon, Rectangle } from "@ringwork/awt";
import { describe, expect, test } from "vitest";
import { conformanceJson, hasConformance } from "../../../testing/conformance.js";
import { box, combined, verticesOf } from "./support.js";

const NON_FINITE = ["NaN", "Infinity", "-Infinity"];

function revive(value) {
  if (Array.isArray(value)) return value.map(revive);
  if (value && typeof value === "object") {
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, revive(member)]));
  }
  if (NON_FINITE.includes(value)) return Number(value);
  return value === 0 ? 0 : value;
}

function rows(file, key) {
  const list = revive(conformanceJson(`awt/${file}.json`)[key]);
  expect(list.length).toBeGreaterThan(0);
  return list;
}

const polygonOf = ({ xs, ys }) => new Polygon(xs, ys, xs.length);
const named = (name) => expect.objectContaining({ name });

/** An absent expectation is not checked. */
function check(got, want, label) {
  if (want !== undefined && want !== null) expect(revive(got), label).toEqual(want);
}

function checkWithin(got, want, tolerance, label) {
  for (const [i, value] of (want ?? []).entries()) {
    expect(Math.abs(got[i] - value), label).toBeLessThanOrEqual(tolerance * Math.max(1, Math.abs(value)));
  }
}

function walk(iterator, coords) {
  const segments = [];
  for (; !iterator.isDone(); iterator.next()) {
    const type = iterator.currentSegment(coords);
    segments.push(type === PathIterator.SEG_CLOSE ? [type] : [type, coords[0], coords[1]]);
  }
  return segments;
}

function runStep(polygon, { op, args = [] }) {
  if (op === "setX") polygon.xpoints[args[0]] = args[1];
  else if (op === "setY") polygon.ypoints[args[0]] = args[1];
  else if (op === "setNpoints") polygon.npoints = args[0];
  else if (op === "getBounds") return box(polygon.getBounds());
  else return polygon[op === "containsRect" ? "contains" : op](...args);
}

describe.skipIf(!hasConformance)("the JDK's answers", () => {
  test("hit tests and bounds of polygons", () => {
    for (const shape of rows("polygon", "shapes")) {
      const polygon = polygonOf(shape);
      check(box(polygon.getBounds()), shape.bounds, shape.name);
      check(box(polygon.getBoundingBox()), shape.bounds, shape.name);
      check(box(polygon.getBounds2D()), shape.bounds2D, shape.name);
      for (const [x, y, inside] of shape.containsInt ?? []) {
        const forms = [polygon.contains(x, y), polygon.inside(x, y), polygon.contains(new Point(x, y))];
        check(forms, [inside, inside, inside], `${shape.name} at ${x} ${y}`);
      }
      for (const [x, y, inside] of shape.containsDouble ?? []) {
        const forms = [polygon.contains(x, y), polygon.contains(new Point2D(x, y))];
        check(forms, [inside, inside], `${shape.name} at ${x} ${y}`);
      }
      for (const [x, y, width, height, contains, intersects] of shape.rects ?? []) {
        for (const args of [[x, y, width, height], [{ x, y, width, height }]]) {
          check(polygon.contains(...args), contains, `${shape.name} contains ${[x, y, width, height]}`);
          check(polygon.intersects(...args), intersects, `${shape.name} intersects ${[x, y, width, height]}`);
        }
      }
    }
  });

  test("outlines of polygons", () => {
    for (const shape of rows("polygon", "shapes")) {
      for (const path of shape.paths ?? []) {
        const transform = path.transform && new AffineTransform(path.transform);
        const outline = (...rest) => polygonOf(shape).getPathIterator(transform, ...rest);
        check(outline().getWindingRule(), path.windingRule, shape.name);
        check(walk(outline(), new Float64Array(6)), path.double, shape.name);
        check(walk(outline(0.5), new Float32Array(6)), path.float ?? path.double, shape.name);
        check(Array.from(outline(), Object.values), path.double, shape.name);
      }
    }
  });

  test("sequences of edits and the cached box", () => {
    for (const { name, start, steps, end } of rows("polygon", "sequences")) {
      const polygon = start ? polygonOf(start) : new Polygon();
      for (const [i, step] of steps.entries()) check(runStep(polygon, step), step.result, `${name}, step ${i}`);
      check(verticesOf(polygon), end, name);
    }
  });

  test("the constructor of polygons", () => {
    for (const { xs, ys, n, result, throws } of rows("polygon", "constructors")) {
      if (throws) expect(() => new Polygon(xs, ys, n)).toThrow(named(throws));
      else check(verticesOf(new Polygon(xs, ys, n)), result);
    }
  });

  test("casts to int", () => {
    for (const [given, stored] of rows("polygon", "intCasts")) {
      const [added, moved] = [new Polygon(), new Polygon([0], [0], 1)];
      added.addPoint(given, given);
      moved.translate(given, given);
      for (const polygon of [added, moved]) check(verticesOf(polygon), { xs: [stored], ys: [stored] });
    }
  });

  test("rectangles", () => {
    for (const row of rows("geom", "rectangles")) {
      const [a, b] = [new Rectangle(...row.a), new Rectangle(...row.b)];
      const after = (method, ...args) => {
        const copy = a.clone();
        copy[method](...args);
        return box(copy);
      };
      const got = {
        isEmpty: a.isEmpty(),
        containsPoint: a.contains(...row.p),
        containsRect: a.contains(b),
        intersects: a.intersects(b),
        intersection: box(a.intersection(b)),
        union: box(a.union(b)),
        addRect: after("add", b),
        addPoint: after("add", ...row.p),
        grow: after("grow", ...row.by),
      };
      for (const key of Object.keys(got)) check(got[key], row[key], `${key} in ${JSON.stringify(row)}`);
    }
  });

  test("transforms", () => {
    for (const row of rows("geom", "transforms")) {
      const transform = new AffineTransform();
      for (const [name, ...args] of row.ops) {
        transform[name](...(/concatenate/i.test(name) ? [new AffineTransform(args)] : args));
      }
      const [tolerance, label, to] = [row.exact ? 0 : 1e-9, JSON.stringify(row.ops), [0, 0, 0, 0]];
      transform.transform(row.from, 0, to, 0, 2);
      checkWithin(transform.getMatrix(), row.matrix, tolerance, label);
      checkWithin([transform.getDeterminant()], [row.determinant], tolerance, label);
      checkWithin(to, row.to, tolerance, label);
      if (row.inverseThrows) expect(() => transform.createInverse()).toThrow(named("NoninvertibleTransformException"));
      if (row.inverse) checkWithin(transform.createInverse().getMatrix(), row.inverse, 1e-9, label);
    }
  });

  test("areas", () => {
    for (const { name, a, b, probes, results } of rows("geom", "areas")) {
      for (const [operation, want] of Object.entries(results)) {
        const area = operation === "a" ? new Area(polygonOf(a)) : combined(polygonOf(a), operation, polygonOf(b));
        const label = `${name}: ${operation}`;
        check(probes.map(([x, y]) => Number(area.contains(x, y))).join(""), want.contains, label);
        checkWithin(box(area.getBounds2D()), want.bounds2D, 1e-9, label);
        for (const query of ["isEmpty", "isRectangular", "isSingular"])
          check(area[query](), want[query], `${label} ${query}`);
      }
    }
  });
});
