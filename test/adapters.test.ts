import { areaAdapter, awtAdapter } from "@ringwork/awt";
import { asPolygons, convert, coordinatesOf, polygonsFrom, withAdapter } from "@ringwork/core";
import { fConvexPolyAdapter, figPolyAdapter, gPolygonAdapter } from "@ringwork/figures";
import { geojsonAdapter } from "@ringwork/geojson";
import { imagingAdapter } from "@ringwork/imaging";
import { mutablePolygonAdapter, ogcAdapter, WGS84 } from "@ringwork/ogc";
import * as polyclip from "@ringwork/polyclip";
import { turfAdapter } from "@ringwork/turf";
import { expect, test } from "vitest";
import { geos, withGeos } from "../testing/geos.js";
import { multi, rectangle, ring } from "../testing/polygons.js";

// That package has no types of its own: it takes and gives the kernel's nested arrays.
const polyclipAdapter = {
  toShape: polygonsFrom,
  fromShape: (shape) => polyclip.union(coordinatesOf(asPolygons(shape))),
};
const anyRegion = [turfAdapter, polyclipAdapter, ogcAdapter(WGS84), imagingAdapter, areaAdapter];
const oneRing = [mutablePolygonAdapter, awtAdapter, figPolyAdapter, gPolygonAdapter, fConvexPolyAdapter];

test.each([
  ["a pentagon", multi([[ring(0, 0, 40, -10, 55, 20, 25, 45, -5, 30)]]), [...anyRegion, ...oneRing]],
  [
    "an island in a lake",
    multi([[rectangle(0, 0, 9.5, 9), rectangle(2, 2, 5, 5)], [ring(3, 3, 5.25, 3, 4, 6)]]),
    anyRegion,
  ],
])("%s goes through every adapter that can hold it, and is the same region", (_, start, adapters) => {
  const chain = [geojsonAdapter, ...adapters, geojsonAdapter];
  const end = chain.slice(1).reduce((value, adapter, i) => convert(value, chain[i], adapter), start);
  expect(withGeos([start, end], geos.GEOSEquals)).toBe(1);
});

test("no adapter hands out arrays that its value goes on using", () => {
  for (const adapter of [geojsonAdapter, ...anyRegion, ...oneRing]) {
    const source = polygonsFrom([[ring(0, 0, 4, 0, 0, 4)]]);
    const value = adapter.fromShape(source);
    const wanted = structuredClone(adapter.toShape(value));
    for (const shape of [source, adapter.toShape(value)]) for (const array of Object.values(shape)) array.fill?.(0);
    expect(adapter.toShape(value)).toEqual(wanted);
  }
});

test("withAdapter gives the operations on a type of the user's own", () => {
  const svgPoints = withAdapter({
    toShape: (text: string) => polygonsFrom([[text.split(" ").map((pair) => pair.split(",").map(Number))]]),
    fromShape: (shape) => coordinatesOf(asPolygons(shape))[0][0].slice(0, -1).join(" "),
  });
  const [a, b] = ["0,0 2,0 2,2 0,2", "1,1 3,1 3,3 1,3"];
  expect(svgPoints.intersection(a, b)).toBe("1,1 2,1 2,2 1,2");
  expect(svgPoints.area(svgPoints.unionAll([a, b]))).toBe(7);
  expect(svgPoints.buffer(a, 1, { join: "mitre" })).toBe("-1,-1 3,-1 3,3 -1,3");
  expect([svgPoints.overlaps(a, b), svgPoints.relate(a, b), svgPoints.locate(a, 2, 1)]).toEqual([
    true,
    "212101212",
    "boundary",
  ]);
  expect(() => svgPoints.union(a, "0,0 1,x")).toThrow(
    expect.objectContaining({ place: { operand: 1, part: 0, ring: 0, vertex: 1 } }),
  );
  expect(() => withAdapter({})).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});
