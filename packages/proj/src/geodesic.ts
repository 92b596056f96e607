import { RingworkError } from "@ringwork/core";
import { type CoordinateReferenceSystem, type G2D, type Geometry, LineString, Point, Polygon } from "@ringwork/ogc";
import geographiclib from "geographiclib-geodesic";
import { checkLatitude, crsOf } from "./check.js";
import { endOf } from "./registry.js";

type Ellipsoid = typeof geographiclib.Geodesic.WGS84;

function ellipsoidOf(crs: CoordinateReferenceSystem): Ellipsoid {
  if (!crs.isGeographic()) {
    const reason = `Measures on the ellipsoid need longitudes and latitudes, not ${crs}. Reproject to WGS84 first`;
    throw new RingworkError("WRONG_TYPE", reason);
  }
  const { ellipsoid, degreesPerUnit } = endOf(crs).system.base;
  if (degreesPerUnit !== 1) {
    throw new RingworkError(
      "WRONG_TYPE",
      `Measures on the ellipsoid need degrees, which ${crs} is not in. Reproject first`,
    );
  }
  return new geographiclib.Geodesic.Geodesic(
    ellipsoid.radius,
    ellipsoid.inverseFlattening && 1 / ellipsoid.inverseFlattening,
  );
}

/** The length of a line, or with `asRing` the area of the smaller side of a ring. */
function measurePath(ellipsoid: Ellipsoid, path: LineString<G2D>, asRing: boolean): number {
  const accumulator = ellipsoid.Polygon(!asRing);
  const positions = path.getPositions();
  const ordinates: number[] = [];
  for (let i = 0; i < positions.size(); i++) {
    const [longitude, latitude] = positions.getCoordinates(i, ordinates);
    accumulator.AddPoint(checkLatitude(latitude, i), longitude);
  }
  const { area = 0, perimeter } = accumulator.Compute(false, true);
  return asRing ? Math.abs(area) : perimeter;
}

/**
 * The area in square metres on the ellipsoid of the geometry's system: exterior rings less holes, whatever their
 * winding. Edges are shortest paths, so they may cross the antimeridian. A ring encloses its smaller side.
 */
export function geodesicArea(geometry: Geometry<G2D>): number {
  const ellipsoid = ellipsoidOf(crsOf(geometry));
  let sum = 0;
  geometry.accept({
    visit(member): void {
      if (!(member instanceof Polygon)) return;
      member.forEach((ring, index) => {
        sum += (index === 0 ? 1 : -1) * measurePath(ellipsoid, ring, true);
      });
    },
  });
  return sum;
}

/** The length of the lines plus the perimeter of the polygons, holes included, in metres on the ellipsoid. */
export function geodesicLength(geometry: Geometry<G2D>): number {
  const ellipsoid = ellipsoidOf(crsOf(geometry));
  let sum = 0;
  geometry.accept({
    visit(member): void {
      const paths = member instanceof Polygon ? member : member instanceof LineString ? [member] : [];
      for (const path of paths) sum += measurePath(ellipsoid, path, false);
    },
  });
  return sum;
}

/** The length in metres of the shortest path on the ellipsoid between two points in the same system. */
export function geodesicDistance(a: Point<G2D>, b: Point<G2D>): number {
  const [first, second] = [crsOf(a), crsOf(b)];
  if (!first.getBase().equals(second.getBase())) {
    throw new RingworkError("CRS_MISMATCH", `The coordinate reference systems differ: ${first} and ${second}`);
  }
  const ellipsoid = ellipsoidOf(first);
  const [from, to] = [a, b].map((point, operand) => {
    if (point instanceof Point && !point.isEmpty()) return point.getPosition();
    throw new RingworkError("WRONG_TYPE", "A geodesic distance needs two points that are not empty", { operand });
  });
  const path = ellipsoid.Inverse(checkLatitude(from.getLat()), from.getLon(), checkLatitude(to.getLat()), to.getLon());
  return path.s12 as number;
}
