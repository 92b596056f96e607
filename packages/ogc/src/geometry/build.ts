import { argumentError, mapAt } from "../check.js";
import { type CoordinateReferenceSystem, checkCrs } from "../crs/crs.js";
import type { Position } from "../position/position.js";
import { PositionSequence, sequenceOf } from "../position/sequence.js";
import { GeometryCollection, MultiLineString, MultiPoint, MultiPolygon } from "./collections.js";
import { type AnyGeometry, checkGeometry, type Geometry, REBUILD, type WithPosition } from "./geometry.js";
import { LinearRing, LineString } from "./line-string.js";
import { Point } from "./point.js";
import { Polygon } from "./polygon.js";
import { isPath, type Path, stepInto, type Tree } from "./tree.js";

/** The geometry for a tree whose ordinates are checked and laid out as `crs` asks. It takes them over. */
export function build<P extends Position>(tree: Tree, crs: CoordinateReferenceSystem<P>): AnyGeometry<P> {
  const positions = (path: Tree): PositionSequence<P> =>
    new PositionSequence(crs.getPositionClass(), (path as Path).ordinates);
  if (isPath(tree))
    return tree.kind === "Point" ? new Point(positions(tree), crs) : new LineString(positions(tree), crs);
  const parts = mapAt(tree.parts, stepInto(tree.kind), (part) =>
    tree.kind === "Polygon" ? new LinearRing(positions(part), crs) : build(part, crs),
  );
  switch (tree.kind) {
    case "Polygon":
      return new Polygon(parts as LinearRing<P>[], crs);
    case "MultiPoint":
      return new MultiPoint(parts as Point<P>[], crs);
    case "MultiLineString":
      return new MultiLineString(parts as LineString<P>[], crs);
    case "MultiPolygon":
      return new MultiPolygon(parts as Polygon<P>[], crs);
    default:
      return new GeometryCollection<P>(parts, crs);
  }
}

/** The position type of the geometry `G`. */
export type PositionOf<G extends Geometry> = G extends Geometry<infer P> ? P : never;

/** A geometry of the same class and structure in `crs`, with each position replaced by what `map` returns for it. */
export function mapPositions<G extends Geometry, Q extends Position>(
  geometry: G,
  crs: CoordinateReferenceSystem<Q>,
  map: (position: PositionOf<G>) => NoInfer<Q>,
): WithPosition<G, Q> {
  if (typeof map !== "function") throw argumentError("a function", map);
  const type = checkCrs(crs).getPositionClass();
  const mapSequence = (positions: PositionSequence): PositionSequence<Q> =>
    sequenceOf(type, mapAt([...positions] as PositionOf<G>[], "vertex", map));
  return checkGeometry(geometry)[REBUILD](mapSequence, crs) as WithPosition<G, Q>;
}
