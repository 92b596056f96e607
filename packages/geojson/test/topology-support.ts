import fc from "fast-check";
import { geosInvalidity } from "../../../testing/geos.js";

export const PREDICATES = [
  "intersects",
  "disjoint",
  "contains",
  "within",
  "covers",
  "coveredBy",
  "touches",
  "overlaps",
  "crosses",
  "equals",
];

/** Multiplies the number of cases, for a longer run by hand. */
export const EFFORT = Number(process.env.TOPOLOGY_EFFORT ?? 1);

/** Positions from a flat list of x and y. */
export const path = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));
export const closed = (positions) => [...positions, positions[0]];
export const ring = (...xy) => closed(path(...xy));
export const box = (x0, y0, x1, y1) => ring(x0, y0, x1, y0, x1, y1, x0, y1);

export const point = (x, y) => ({ type: "Point", coordinates: [x, y] });
export const points = (coordinates) => ({ type: "MultiPoint", coordinates });
export const line = (...xy) => ({ type: "LineString", coordinates: path(...xy) });
export const lines = (...coordinates) => ({ type: "MultiLineString", coordinates });
export const polygon = (...coordinates) => ({ type: "Polygon", coordinates });
export const polygons = (...coordinates) => ({ type: "MultiPolygon", coordinates });
export const collection = (...geometries) => ({ type: "GeometryCollection", geometries });
export const feature = (geometry) => ({ type: "Feature", properties: {}, geometry });
export const features = (...geometries) => ({ type: "FeatureCollection", features: geometries.map(feature) });

/** Arbitrary geometries on the integers from 0 to `size`, where everything touches. */
export function onGrid(size) {
  const ordinate = fc.noBias(fc.integer({ min: 0, max: size }));
  const some = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: "max" });
  const position = fc.tuple(ordinate, ordinate);
  const anyRing = fc.oneof(
    some(position, 3, 3).map(closed),
    some(position, 4, 6).map(closed),
    fc.tuple(ordinate, ordinate, ordinate, ordinate).map((corners) => box(...corners)),
  );
  const simpleRing = anyRing.filter((candidate) => geosInvalidity(polygon(candidate)) === "");
  const framed = (hole) => some(hole, 1, 3).map((holes) => [box(0, 0, size, size), ...holes]);
  const areaOf = (rings) =>
    fc.oneof(
      rings.map((list) => polygon(...list)),
      some(rings, 2, 3).map((list) => polygons(...list)),
    );
  const simpleRings = fc.oneof(some(simpleRing, 1, 1), some(simpleRing, 1, 2), framed(simpleRing));
  const anyArea = areaOf(fc.oneof(some(anyRing, 1, 3), framed(anyRing)));
  const plausibleArea = areaOf(simpleRings);
  const validArea = plausibleArea.filter((area) => geosInvalidity(area) === "");
  const anyPoints = some(position, 1, 3).map(points);
  const anyLines = some(some(position, 2, 5), 1, 3).map((list) => lines(...list));
  const validLines = anyLines.filter((candidate) => geosInvalidity(candidate) === "");
  const longRing = some(position, 10, 40).map(closed);
  const leaf = fc.oneof(anyPoints, anyLines, anyArea, validArea);
  return {
    position,
    anyPoints,
    anyLines,
    anyArea,
    plausibleArea,
    valid: fc.oneof(anyPoints, validLines, validArea, validArea),
    anything: fc.oneof(
      leaf,
      leaf,
      some(leaf, 0, 3).map((members) => collection(...members)),
    ),
    scribble: fc.oneof(
      areaOf(some(longRing, 1, 2)),
      some(longRing, 1, 2).map((list) => lines(...list.map((r) => r.slice(1)))),
    ),
  };
}
