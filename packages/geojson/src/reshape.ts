import * as core from "@ringwork/core";
import { keptVertices } from "@ringwork/core/kit";
import type { Geometry, GeometryCollection, Position } from "geojson";
import { refuseGlobe } from "./plane.js";
import { toShape } from "./read.js";
import { type Input, type Simple, walk } from "./walk.js";
import { fromShape } from "./write.js";

/** The geometry of an input: itself, that of a Feature, or a GeometryCollection for a FeatureCollection or null. */
export type GeometryOf<T extends Input> = T extends { type: infer Kind extends Geometry["type"] }
  ? Extract<Geometry, { type: Kind }>
  : T extends { geometry: infer Inner extends Geometry | null }
    ? GeometryOf<Inner>
    : GeometryCollection;

/** Makes a new line, ring or list of points from an old one. */
type PathChange = (path: Position[]) => Position[];

function withPaths(geometry: Simple, change: PathChange): Geometry {
  const { type, coordinates } = geometry;
  switch (type) {
    case "Point":
      return { type, coordinates: coordinates.length > 0 ? change([coordinates])[0] : [] };
    case "MultiPoint": {
      // An empty member has no vertex in the shape.
      const changed = change(coordinates.filter((position) => position.length > 0)).reverse();
      return { type, coordinates: coordinates.map((position) => (position.length > 0 && changed.pop()) || []) };
    }
    case "LineString":
      return { type, coordinates: change(coordinates) };
    case "MultiPolygon":
      return { type, coordinates: coordinates.map((rings) => rings.map(change)) };
    default:
      return { type, coordinates: coordinates.map(change) };
  }
}

/** Rebuilds a checked input geometry by geometry, in the order of the leaves of its shape. */
function rebuilt<T extends Input>(input: T, changeFor: (geometry: Simple) => PathChange): GeometryOf<T> {
  return walk<Geometry>(
    input,
    (geometry) => withPaths(geometry, changeFor(geometry)),
    (geometries) => ({ type: "GeometryCollection", geometries }),
  ) as GeometryOf<T>;
}

/** Rebuilds an input path by path, each with its coordinates after an operation that keeps the count of vertices. */
function rebuiltFrom<T extends Input>(
  input: T,
  operation: (shape: core.Shape) => core.Shape,
  change: (path: Position[], xy: Float64Array) => Position[],
): GeometryOf<T> {
  // The arguments are checked even when there is no geometry, and a fault in them has no place.
  operation({ type: "collection", parts: [] });
  return rebuilt(input, (geometry) => {
    const { xy } = operation(toShape(geometry)) as core.Points | core.Lines | core.Polygons;
    let used = 0;
    return (path) => {
      used += 2 * path.length;
      return change(path, xy.subarray(used - 2 * path.length, used));
    };
  });
}

/** Makes shells run counter-clockwise and holes clockwise, as RFC 7946 asks, or the reverse. Keeps the type, Z and M. */
export function rewind<T extends Input>(input: T, options?: core.RewindOptions): GeometryOf<T> {
  return rebuiltFrom(
    input,
    (shape) => core.rewind(shape, options),
    (path, xy) => {
      const copy = path.map((position) => Array.from(position));
      return path.every((position, i) => position[0] === xy[2 * i] && position[1] === xy[2 * i + 1])
        ? copy
        : copy.reverse();
    },
  );
}

/**
 * Maps every x and y through a matrix. Keeps the type, Z and M.
 *
 * @param matrix - Row by row. Six numbers `[a, b, tx, c, d, ty]` take (x, y) to (ax + by + tx, cx + dy + ty). With a
 * third row `[g, h, w]` the map is projective, and both are divided by gx + hy + w.
 */
export function transform<T extends Input>(input: T, matrix: readonly number[]): GeometryOf<T> {
  return rebuiltFrom(
    input,
    (shape) => core.transform(shape, matrix),
    (path, xy) => path.map((position, i) => [xy[2 * i], xy[2 * i + 1], ...position.slice(2)]),
  );
}

/**
 * Drops vertices, each within `tolerance` of the edge that replaces it. A valid geometry stays valid unless
 * `preserveTopology` is false. Keeps the type, and the Z and M of the vertices that stay. The members of a collection are
 * simplified one by one, so borders that they share may part.
 */
export function simplify<T extends Input>(input: T, tolerance: number, options?: core.SimplifyOptions): GeometryOf<T> {
  refuseGlobe(options);
  const kept = keptVertices(toShape(input), tolerance, options);
  let vertex = 0;
  const change: PathChange = (path) => path.filter(() => kept[vertex++] === 1).map((position) => Array.from(position));
  return rebuilt(input, () => change);
}

/**
 * Cuts longitudes and latitudes at the antimeridian, as RFC 7946 asks, and closes a ring that goes round the globe over
 * the nearer pole. Takes wrapped longitudes, where from 170 to -170 is 20° east, and ones that run past 180. What is cut
 * already stays so. Polygons come back valid. The result has x and y only, and is a multi-geometry if it has many parts.
 */
export function cutAntimeridian(input: Input): Geometry {
  return walk<Geometry>(
    input,
    (geometry) => fromShape(core.cutAntimeridian(toShape(geometry))),
    (geometries) => ({ type: "GeometryCollection", geometries }),
  );
}
