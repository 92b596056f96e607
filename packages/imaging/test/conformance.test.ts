import { readdirSync, readFileSync } from "node:fs";
import * as imaging from "@ringwork/imaging";
import { describe, expect, test } from "vitest";
import { conformanceJson, hasConformance } from "../../../testing/conformance.js";
import { geosInvalidity } from "../../../testing/geos.js";
import { expectNear, maskOf, pairs, toGeoJson } from "./support.js";

const { fromCoco, fromCocoRle, Polygon, rasterize, toCocoRle, traceMask, Triangle } = imaging;
const load = (name) => (hasConformance ? conformanceJson(`imaging/${name}.json`) : {});
const [openimaj, opencv, coco] = ["openimaj", "opencv", "coco"].map(load);

const near = (got, want, label = "") => expectNear(got, want, 1e-4, label);
const wanted = (row) => row.derived ?? row.expect;
const distinct = (points) => [...new Set(points.map(String))].sort();

function build(source) {
  const description = typeof source === "string" ? openimaj.polygons.find(({ id }) => id === source).polygon : source;
  const polygon = new Polygon(description.points);
  polygon.setIsHole(description.hole ?? false);
  for (const inner of description.inner ?? []) polygon.addInnerPolygon(build(inner), false);
  return polygon;
}

function expectPolygon(got, want, label) {
  near(pairs(got), want.points, label);
  expect(got.isHole(), label).toBe(want.hole ?? false);
  expect(got.getInnerPolys().length, label).toBe(want.inner?.length ?? 0);
  for (const [i, inner] of got.getInnerPolys().entries()) expectPolygon(inner, want.inner[i], label);
}

function expectRectangle(box, want, polygon, isUnique, label) {
  near(box.calculateArea(), want.width * want.height, label);
  const { cx, cy, width, height, rotation } = box;
  const roomy = new imaging.RotatedRectangle(cx, cy, width + 1e-9, height + 1e-9, rotation);
  for (const point of polygon) expect(roomy.isInside(point), label).toBe(true);
  if (isUnique) for (const field of Object.keys(want)) near(box[field], want[field], label);
}

function expectMember(shape, member, want, row) {
  const label = `${row.id ?? row.type} ${member}`;
  const got = member.endsWith("AssumeSimple") ? shape.minimumBoundingRectangle(true) : shape[member]();
  const expectAxis = (angle, wantedAngle) => near(Math.sin(angle - wantedAngle), 0, label);
  if (member.startsWith("minimumBounding")) expectRectangle(got, want, shape, row.rectangleUnique, label);
  else if (member === "calculateConvexHull" || member === "asPolygon") near(pairs(got), want, label);
  else if (member === "calculateConvexHullMelkman") expect(distinct(pairs(got)), label).toEqual(distinct(want));
  else if (member === "calculateRegularBoundingBox") near([got.x, got.y, got.width, got.height], want, label);
  else if (member === "calculateCentroid") near([got.x, got.y], want, label);
  else if (member === "calculateDirection") expectAxis(got, want);
  else if (member === "toEllipse") {
    near([got.x, got.y, got.major, got.minor], [want.x, want.y, want.major, want.minor], label);
    if (want.major !== want.minor) expectAxis(got.rotation, want.rotation);
  } else if (typeof want === "number" || Array.isArray(want)) near(got, want, label);
  else expect(got, label).toBe(want);
}

function expectMembers(shape, row) {
  for (const [member, want] of Object.entries({ ...row.expect, ...row.derived }))
    expectMember(shape, member, want, row);
}

describe.skipIf(!hasConformance)("OpenIMAJ", () => {
  test("Polygon has every member that its Javadoc lists, but those of java.lang.Object", () => {
    const folder = new URL("../../../../shared/reference/", import.meta.url);
    const file = readdirSync(folder).find((name) => name.includes("openimaj"));
    const summary = readFileSync(new URL(file, folder), "utf8").split("Constructor Detail")[0];
    const own = Array.from(summary.matchAll(/^`[^`\n]+` `+(\w+)\(/gm), (match) => match[1]);
    const inherited = Array.from(summary.matchAll(/inherited from \w+\s(?!java\.lang\.Object)\S+\s+`(.+)`/g));
    const names = new Set([...own, ...inherited.flatMap((match) => match[1].split(", "))]);
    expect(names.size).toBe(66);
    expect([...names].filter((name) => !(name in new Polygon() || name in Polygon))).toEqual([]);
  });

  test("measures and queries, none of which changes the polygon", () => {
    for (const row of openimaj.polygons) {
      const polygon = build(row.polygon);
      expectMembers(polygon, row);
      for (const [x, y, inside] of row.isInside) expect(polygon.isInside({ x, y }), row.id).toBe(inside);
      for (const [x, y, ...want] of row.closestPoint) near(Object.values(polygon.closestPoint([x, y])), want, row.id);
      for (const step of row.reduceVertices ?? []) near(pairs(polygon.reduceVertices(step.eps)), wanted(step), row.id);
      expect(polygon).toEqual(build(row.polygon));
    }
  });

  test("points on the boundary", () => {
    for (const row of openimaj.boundaryPoints) expect(build(row.polygon).isInside(row.point)).toBe(wanted(row));
  });

  test("edits", () => {
    for (const row of openimaj.edits) {
      const polygon = build(row.polygon);
      const result = polygon[row.method](...row.args);
      expectPolygon(row.method === "transform" ? result : polygon, wanted(row), `${row.polygon} ${row.method}`);
    }
  });

  test("vertex reduction", () => {
    for (const row of openimaj.reduceVertices) near(pairs(build(row).reduceVertices(row.eps)), wanted(row));
  });

  test("equality", () => {
    for (const row of openimaj.equals) {
      const [a, b] = [build(row.a), build(row.b)];
      expect([a.equals(b), b.equals(a)], row.note).toEqual([wanted(row), wanted(row)]);
      if (wanted(row)) expect(a.hashCode()).toBe(b.hashCode());
    }
  });

  test("difference", () => {
    for (const row of openimaj.difference) expectPolygon(build(row.a).difference(build(row.b)), wanted(row), row.a);
  });

  test("set operations and shared area", () => {
    for (const row of openimaj.pairs) {
      const [a, b, label] = [build(row.a), build(row.b), `${row.a} ${row.b}`];
      for (const [operation, area] of Object.entries(row.exact)) {
        expectNear(a[operation](b).regionArea(), area, 1e-8, label);
        near(a[operation](b).regionArea(), row.expect[`${operation}Area`] ?? area, label);
      }
      expectNear(a.intersectionArea(b), row.exact.intersect, 1e-8, label);
      expectNear(a.subtract(b).regionArea(), row.exact.union - b.regionArea(), 1e-7, label);
      expectNear(imaging.iou(a, b), row.exact.intersect / row.exact.union, 1e-8, label);
      const error = Math.abs(a.intersectionArea(b, 200) - row.expect.intersectionArea200);
      expect(error, label).toBeLessThanOrEqual(0.02 * row.boxOverlapArea);
    }
  });

  test("companion shapes", () => {
    const classes = { ...imaging };
    for (const row of openimaj.shapes) {
      const corners = [0, 2, 4].map((i) => row.args.slice(i, i + 2));
      expectMembers(
        row.type === "Triangle" ? new Triangle(corners) : Reflect.construct(classes[row.type], row.args),
        row,
      );
    }
  });
});

describe.skipIf(!hasConformance)("OpenCV", () => {
  test("moments, hulls and fits of contours", () => {
    for (const { id, points, moments, hu, minAreaRect, minEnclosingCircle, ...row } of opencv.contours) {
      const polygon = new Polygon(points);
      const within = (got, want, limit) => expect(Math.abs(got - want), id).toBeLessThanOrEqual(limit);
      expectNear(polygon.calculateSignedArea(), row.signedArea, 1e-9, id);
      expectNear(polygon.calculatePerimeter(), row.perimeter, 1e-6, id);
      const ours = polygon.regionMoments();
      for (const [name, want] of Object.entries(moments)) {
        expectNear(ours[name], want, name.startsWith("nu") ? 1e-10 : 1e-9, `${id} ${name}`);
      }
      for (const [i, got] of polygon.huMoments().entries()) within(got, hu[i], 1e-6 * (Math.abs(hu[i]) + 1e-6));

      const hull = polygon.calculateConvexHull();
      expectNear(hull.calculateArea(), row.hullArea, 1e-9, id);
      expect(hull.nVertices(), id).toBe(row.hullVertexCount);
      expectNear(polygon.solidity(), moments.m00 / row.hullArea, 1e-9, id);

      const box = polygon.minimumBoundingRectangle();
      expectNear(box.calculateArea(), minAreaRect.area, 1e-5, id);
      for (const corner of minAreaRect.unique ? minAreaRect.corners : []) {
        within(Math.min(...box.asPolygon().points.map((point) => imaging.Line2d.distance(point, corner))), 0, 1e-3);
      }
      const circle = polygon.minimumEnclosingCircle();
      within(imaging.Line2d.distance(circle, minEnclosingCircle.center), 0, 1e-3);
      within(circle.radius, minEnclosingCircle.radius, 1e-3);
    }
  });

  test.each([4, 8])("components and holes of masks, %i-connected", (connectivity) => {
    for (const row of opencv.masks) {
      const mask = maskOf(row.rows);
      const regions = traceMask(mask, { connectivity });
      const sizes = regions.map((region) => region.regionArea()).sort((a, b) => b - a);
      const holes = regions.flatMap((region) => region.getInnerPolys()).filter((ring) => ring.isHole());
      expect(regions.length, row.id).toBe(row[`components${connectivity}`]);
      expect(sizes, row.id).toEqual(row[`sizes${connectivity}`]);
      expect(holes.length, row.id).toBe(row[`holes${connectivity}`]);
      expect(rasterize(regions, mask.width, mask.height), row.id).toEqual(mask);
      expect(geosInvalidity(toGeoJson(regions)), row.id).toBe("");
    }
  });
});

test.skipIf(!hasConformance)("COCO run lengths, in and out", () => {
  for (const { rows, size, counts, string } of coco.masks) {
    const mask = maskOf(rows);
    expect(toCocoRle(mask)).toEqual({ size, counts: string });
    expect(toCocoRle(mask, { compressed: false })).toEqual({ size, counts });
    expect(fromCocoRle({ size, counts })).toEqual(mask);
    expect(rasterize(fromCoco({ size, counts: string }), mask.width, mask.height)).toEqual(mask);
  }
});
