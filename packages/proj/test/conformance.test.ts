import { fromGeoJson, fromWkt, Polygon } from "@ringwork/ogc";
import { geodesicArea, geodesicLength, registerCrs, reproject } from "@ringwork/proj";
import { beforeAll, describe, expect, test } from "vitest";
import { conformanceJson, hasConformance } from "../../../testing/conformance.js";

const METHODS = { "Lambert Conic Conformal (2SP)": "lcc", "Lambert Azimuthal Equal Area": "laea" };
const PARAMETERS = [
  [/^Latitude of \w+ origin/, "lat_0"],
  [/^Longitude of \w+ origin/, "lon_0"],
  [/1st standard/, "lat_1"],
  [/2nd standard/, "lat_2"],
  [/easting/i, "x_0"],
  [/northing/i, "y_0"],
];

function projString({ method, parameters, a, inverseFlattening }) {
  const terms = Object.entries(parameters).map(
    ([name, value]) => `+${PARAMETERS.find(([pattern]) => pattern.test(name))[1]}=${value}`,
  );
  return `+proj=${METHODS[method]} ${terms.join(" ")} +a=${a} +rf=${inverseFlattening} +units=m`;
}

function expectWithin(actual, expected, allowed) {
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(allowed);
}

describe.skipIf(!hasConformance)("the vectors of PROJ", () => {
  const { systems = [], transforms = [], geodesic = [] } = hasConformance ? conformanceJson("ogc/crs.json") : {};

  beforeAll(() => {
    for (const system of systems) if (system.method in METHODS) registerCrs(system.epsg, projString(system));
  });

  test.each(systems)("EPSG:$epsg is $kind", ({ epsg, kind }) => {
    const crs = fromWkt(`SRID=${epsg};POINT EMPTY`).getCoordinateReferenceSystem();
    expect(crs.isGeographic()).toBe(kind === "geographic");
  });

  test.each(transforms)("from $from to $to", ({ from, to, points }) => {
    const allowed = (to === 4326 ? 1e-8 : 1e-3) * (from === 3035 ? 10 : 1);
    for (const [inX, inY, outX, outY] of points) {
      const image = reproject(fromWkt(`SRID=${from};POINT(${inX} ${inY})`), to);
      const [x, y] = image.getPosition().toArray();
      expect(image.getSRID()).toBe(to);
      expectWithin(to === 4326 ? x - 360 * Math.round((x - outX) / 360) : x, outX, allowed);
      expectWithin(y, outY, allowed);
    }
  });

  test.each(geodesic)("the measures of $id", ({ rings, area, perimeter, ringSignedAreas, ringLengths }) => {
    const polygon = fromGeoJson({ type: "Polygon", coordinates: rings });
    expectWithin(geodesicArea(polygon), area, 1e-8 * area + 1e-3);
    expectWithin(geodesicLength(polygon), perimeter, 1e-8 * perimeter + 1e-6);
    for (const [i, ring] of polygon.components().entries()) {
      const size = Math.abs(ringSignedAreas[i]);
      expectWithin(geodesicArea(new Polygon(ring)), size, 1e-8 * size + 1e-3);
      expectWithin(geodesicLength(ring), ringLengths[i], 1e-8 * ringLengths[i] + 1e-6);
    }
  });
});
