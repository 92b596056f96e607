import fc from "fast-check";
import { expect } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { geos, geosNumber } from "../../../testing/geos.js";

const positions = (text: string) => text.split(",").map((pair) => pair.trim().split(" ").map(Number));

export const asLines = (coordinates) => ({ type: "MultiLineString", coordinates });
export const lines = (...texts: string[]) => asLines(texts.map(positions));
export const points = (text: string) => ({ type: "MultiPoint", coordinates: positions(text) });
export const polygon = (...texts: string[]) => ({
  type: "Polygon",
  coordinates: texts.map(positions).map((ring) => [...ring, ring[0]]),
});
export const collection = (geometries) => ({ type: "GeometryCollection", geometries });

/** The positions that some steps lead through. */
export function pathOf(start, steps) {
  const path = [start];
  for (const [dx, dy] of steps) path.push([path.at(-1)[0] + dx, path.at(-1)[1] + dy]);
  return path;
}

const ordinate = fc.noBias(fc.integer({ min: 0, max: 8 }));
export const gridPoint = fc.tuple(ordinate, ordinate);

/** Lines on a small grid, where everything touches and overlaps. */
export const gridLines = fc
  .array(fc.uniqueArray(gridPoint, { minLength: 2, maxLength: 5, selector: String }), { minLength: 1, maxLength: 5 })
  .map(asLines);

const all = atlas("us-atlas/counties-10m", "counties").features;

/** The geometries of the counties of a state. */
export const counties = (state: string) => all.filter(({ id }) => id.startsWith(state)).map(({ geometry }) => geometry);

export const ringsOf = ({ type, coordinates }) => (type === "Polygon" ? coordinates : coordinates.flat());

/** The points, lines or polygons in a geometry, each as its coordinates. */
export function partsOf(geometry, kind: string) {
  if (geometry.geometries) return geometry.geometries.flatMap((member) => partsOf(member, kind));
  if (geometry.type === `Multi${kind}`) return geometry.coordinates;
  return geometry.type === kind && geometry.coordinates.flat().length > 0 ? [geometry.coordinates] : [];
}

/** The edges of some lines, each in either direction, rounded and sorted. */
export function edgesOf(paths, digits = 9) {
  const name = (position) => position.map((value) => Number(value.toFixed(digits)) + 0).join(" ");
  const edges = paths.flatMap((path) => path.slice(1).map((end, i) => [name(path[i]), name(end)].sort()));
  return [...new Set(edges.filter(([a, b]) => a !== b).map(String))].sort();
}

export const geosLength = (geometry) => geosNumber([geometry], geos.GEOSLength);

/** Two geometries lie within `distance` of each other, by GEOS. */
export function expectNear(ours, theirs, distance: number) {
  const measure = (a, b, out) => geos.GEOSHausdorffDistanceDensify(a, b, 0.5, out);
  expect(geosNumber([ours, theirs], measure)).toBeLessThanOrEqual(distance);
}
