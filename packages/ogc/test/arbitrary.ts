import { fromGeoJson } from "@ringwork/ogc";
import fc from "fast-check";
import { system } from "./support.js";

const finite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 1234567),
  fc.constantFrom(0, -0, 1, 0.1, 1e15, 1e-6),
);

function geoJson(width: number, extra: fc.Arbitrary<number>) {
  const list = (item, minLength = 0) => fc.array(item, { minLength, maxLength: minLength + 2 });
  const orEmpty = (item) => fc.oneof({ arbitrary: item, weight: 4 }, fc.constant([]));
  const position = fc.tuple(finite, finite, ...new Array(width - 2).fill(extra));
  const [point, line] = [orEmpty(position), orEmpty(list(position, 2))];
  const polygon = list(list(position, 3).map((ring) => [...ring, ring[0]]));
  const kinds = { Point: point, LineString: line, Polygon: polygon };
  const simple = fc.oneof(
    ...Object.entries(kinds).flatMap(([type, single]) => [
      single.map((coordinates) => ({ type, coordinates })),
      list(single).map((coordinates) => ({ type: `Multi${type}`, coordinates })),
    ]),
  );
  const collection = (member) => list(member).map((geometries) => ({ type: "GeometryCollection", geometries }));
  return fc.oneof(simple, simple, collection(fc.oneof(simple, collection(simple))));
}

/** Geometries of every kind, layout and SRID, with empty members and awkward numbers, and the JSON they came from. */
export function anyGeometry({ unknownOrdinates }) {
  const extra = unknownOrdinates ? fc.oneof(finite, finite, fc.constant(Number.NaN)) : finite;
  const inLayout = (layout) =>
    fc.tuple(geoJson(layout.length, extra), fc.constantFrom(0, 4326, 3857, 2154)).map(([json, srid]) => ({
      json,
      layout,
      geometry: fromGeoJson(json, system(srid, layout)),
    }));
  return fc.oneof(...["XY", "XYZ", "XYM", "XYZM"].map(inLayout));
}
