import { coordinatesOf, linesFrom, polygonsFrom } from "../shape/coordinates.js";
import { mapLeaves } from "../shape/map-leaves.js";
import type { Shape, XY } from "../shape/shape.js";
import { checkDegrees } from "./antimeridian.js";
import { between } from "./azimuthal.js";
import { SEAM } from "./unwrap.js";

/** The vertices that divide an edge into parts no wider than half the globe, in its direction. */
function waypoints(from: XY, to: XY): XY[] {
  // Working from the western end gives neighbours that share the edge the same points.
  if (from[0] > to[0]) return waypoints(to, from).reverse();
  const parts = Math.ceil((to[0] - from[0]) / SEAM);
  return Array.from({ length: Math.max(0, parts - 1) }, (_, i) => between(from, to, (i + 1) / parts));
}

function divided(path: readonly XY[], isRing: boolean): XY[] {
  return path.flatMap((vertex, i) => [vertex, ...waypoints(vertex, path[i + 1] ?? (isRing ? path[0] : vertex))]);
}

/** A shape in degrees with vertices along each edge more than 180° wide, so that none is read as going the short way. */
export function asDrawn(shape: Shape): Shape {
  return mapLeaves(shape, (leaf) => {
    checkDegrees(leaf);
    if (leaf.type === "points") return leaf;
    if (leaf.type === "lines") return linesFrom(coordinatesOf(leaf).map((line) => divided(line, false)));
    return polygonsFrom(coordinatesOf(leaf).map((rings) => rings.map((ring) => divided(ring, true))));
  });
}
