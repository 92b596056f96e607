import type { PointLike } from "@ringwork/awt";
import {
  type Adapter,
  type AreaAdapter,
  asPolygons,
  coordinatesOf,
  linesFrom,
  type Polygons,
  pointsFrom,
  RingworkError,
  type Shape,
  type XY,
} from "@ringwork/core";
import { checkMethod, dropCollinear, ringAdapter } from "@ringwork/core/kit";
import { checkReach } from "./checks.js";
import { FConvexPoly } from "./f-convex-poly.js";
import { FigPoly } from "./fig-poly.js";
import { GPolygon } from "./g-polygon.js";

function positionsOf(points: readonly PointLike[]): XY[] {
  return points.map(({ x, y }) => [x, y]);
}

function figPolyToShape(figure: FigPoly): Shape {
  const positions = positionsOf(checkMethod(figure, "isPerimeterClosed", "a FigPoly").getPoints());
  if (positions.length === 1) return pointsFrom(positions);
  return positions.length === 0 || figure.isPerimeterClosed() ? ringAdapter.toShape(positions) : linesFrom([positions]);
}

/** The vertices of a lone point, line or ring. A ring ends where it starts. */
function pathOf(shape: Shape): XY[] {
  if (shape?.type === "points" || shape?.type === "lines") {
    const paths = shape.type === "lines" ? coordinatesOf(shape) : coordinatesOf(shape).map((point) => [point]);
    if (paths.length > 1) throw new RingworkError("WRONG_TYPE", `A FigPoly cannot hold ${paths.length} ${shape.type}`);
    return paths[0] ?? [];
  }
  const ring = ringAdapter.fromShape(shape);
  return ring.concat(ring.slice(0, 1));
}

function figPolyFromShape(shape: Shape): FigPoly {
  const figure = new FigPoly();
  for (const position of pathOf(shape)) {
    const [x, y] = position.map(Math.round);
    checkReach(x, y);
    figure.addPoint(x, y);
  }
  figure.setFilled(figure.isPerimeterClosed());
  return figure;
}

/**
 * Connects `FigPoly` to the kernel: a closed figure is the region that it fills, and an open one is a line.
 * It writes one ring, line or point, with each vertex rounded to the nearest integers.
 */
export const figPolyAdapter: Adapter<FigPoly> = { toShape: figPolyToShape, fromShape: figPolyFromShape };

/** Connects `GPolygon` to the kernel, in its container's coordinates. It writes one ring, pinned at the origin. */
export const gPolygonAdapter: AreaAdapter<GPolygon> = {
  toShape: (polygon: GPolygon): Polygons =>
    ringAdapter.toShape(positionsOf(checkMethod(polygon, "addPolarEdge", "a GPolygon").getPoints())),
  fromShape(shape: Shape): GPolygon {
    const polygon = new GPolygon();
    for (const [x, y] of ringAdapter.fromShape(shape)) polygon.addVertex(x, y);
    return polygon;
  },
};

function convexFromShape(shape: Shape): FConvexPoly {
  const polygon = new FConvexPoly();
  const corners = ringAdapter.fromShape(dropCollinear(asPolygons(shape)));
  for (const [x, y] of corners) polygon.addPoint({ x, y });
  if (corners.length > 0) polygon.addPoint(polygon.v[0]);
  if (polygon.v.length === corners.length && (polygon.isClosed() || corners.length === 0)) return polygon;
  throw new RingworkError("WRONG_TYPE", "The polygon is not convex. Take its convexHull first");
}

/** Connects `FConvexPoly` to the kernel, as if closed. It writes a closed one, and throws `WRONG_TYPE` unless convex. */
export const fConvexPolyAdapter: AreaAdapter<FConvexPoly> = {
  toShape: (polygon: FConvexPoly): Polygons =>
    ringAdapter.toShape(positionsOf(checkMethod(polygon, "isTrigo", "an FConvexPoly").v)),
  fromShape: convexFromShape,
};
