import { at } from "../errors.js";
import { DEGREE } from "../measure/local-scale.js";
import { closestOnSegment, norm } from "../measure/segment.js";
import { intersects } from "../relate/relate.js";
import { leavesOf } from "../shape/check.js";
import { pointsFrom } from "../shape/coordinates.js";
import { segmentsOf } from "../shape/edges.js";
import { forEachPath } from "../shape/paths.js";
import type { Leaf, Shape, XY } from "../shape/shape.js";
import { halvingOrder } from "../spatial/halving.js";
import { checkDegrees, cutAntimeridian } from "./antimeridian.js";
import { turnedNear } from "./azimuthal.js";
import { type Capsule, capsuleAround, chordGap, greatCircleEdge, straightEdge } from "./capsules.js";

/** No pair is looked into for a gain of less than this, on the unit sphere and as a share of the distance. */
const LEAST_GAIN = 1e-10;
const LEAST_GAIN_SHARE = 1e-8;

/** An edge that strays this little from its chord is taken for it. */
const STRAIGHT_ENOUGH = 1e-14;

/** A tree over the edges and points of some leaves, or `null` when they have none. */
function treeOf(leaves: readonly Leaf[], edgeOf: (from: XY, to: XY) => Capsule): Capsule | null {
  const paths: Capsule[] = [];
  const starts: number[] = [];
  forEachPath(leaves, (xy, start, end, _, role) => {
    const vertex = (i: number): XY => [xy[2 * i], xy[2 * i + 1]];
    const edges: Capsule[] = [];
    for (let i = start + 1; i < end; i++) edges.push(edgeOf(vertex(i - 1), vertex(i)));
    if (role >= 0 || edges.length === 0) edges.push(edgeOf(vertex(end - 1), vertex(start)));
    paths.push(capsuleAround(edges, 0, edges.length));
    starts.push(...vertex(start));
  });
  const ordered = Array.from(halvingOrder(Float64Array.from(starts), paths.length), (path) => paths[path]);
  return ordered.length > 0 ? capsuleAround(ordered, 0, ordered.length) : null;
}

/** The least angle between two trees, found by halving the thicker capsule of each pair, the nearer half first. */
function angleBetween(first: Capsule, second: Capsule): number {
  let least = Infinity;
  const search = (a: Capsule, b: Capsule, gap: number): void => {
    const blur = a.radius + b.radius;
    if (gap - blur > least * (1 - LEAST_GAIN_SHARE) - LEAST_GAIN) return;
    if (blur < STRAIGHT_ENOUGH && a.isEdge && b.isEdge) {
      least = gap;
      return;
    }
    const opensA = blur < STRAIGHT_ENOUGH ? !a.isEdge : a.radius >= b.radius;
    const [[left, right], other] = opensA ? [a.halves(), b] : [b.halves(), a];
    const [leftGap, rightGap] = [chordGap(left, other), chordGap(right, other)];
    const isLeftNearer = leftGap - left.radius <= rightGap - right.radius;
    search(isLeftNearer ? left : right, other, isLeftNearer ? leftGap : rightGap);
    search(isLeftNearer ? right : left, other, isLeftNearer ? rightGap : leftGap);
  };
  search(first, second, chordGap(first, second));
  return 2 * Math.asin(Math.min(1, least / 2));
}

/**
 * The least great-circle distance on the unit sphere between two shapes in degrees of longitude and latitude: multiply
 * it by a radius. It is 0 when they intersect, and `null` when either is empty. Edges are straight in degrees, and cross
 * the antimeridian by the rules of `cutAntimeridian`. On the Earth it is within a millimetre and a part in 10 ** 7.
 */
export function sphericalDistance(a: Shape, b: Shape): number | null {
  const cut = [a, b].map((shape, operand) => at({ operand }, () => cutAntimeridian(shape)));
  if (intersects(cut[0], cut[1])) return 0;
  const [first, second] = cut.map((shape) => treeOf(leavesOf(shape), straightEdge));
  return first && second && angleBetween(first, second);
}

/** The length of the line of constant bearing between two positions, on the unit sphere. */
function rhumbAngle([fromX, fromY]: XY, [toX, toY]: XY): number {
  const rise = (toY - fromY) * DEGREE;
  const stretch = Math.asinh(Math.tan(toY * DEGREE)) - Math.asinh(Math.tan(fromY * DEGREE));
  const width = Math.abs(stretch) > 1e-7 ? rise / stretch : Math.cos(((fromY + toY) / 2) * DEGREE);
  return norm(rise, width * (turnedNear(toX, fromX) - fromX) * DEGREE);
}

/**
 * The distance on the unit sphere from a position to the nearest edge of a shape, or `Infinity` if it has none.
 *
 * @param method - With `"geodesic"` the edges and the way to them are great circles. With `"planar"` each edge is measured
 * by the rhumb line to its point that is nearest in degrees.
 */
export function angleToEdges(position: XY, shape: Shape, method: "geodesic" | "planar"): number {
  const point = at({ operand: 0 }, () => leavesOf(pointsFrom([position]), checkDegrees));
  const leaves = at({ operand: 1 }, () => leavesOf(shape, checkDegrees));
  if (method === "geodesic") {
    const tree = treeOf(leaves, greatCircleEdge);
    return tree ? angleBetween(treeOf(point, greatCircleEdge) as Capsule, tree) : Infinity;
  }
  const ends = segmentsOf(leaves);
  let least = Infinity;
  for (let i = 0; i < ends.length; i += 4) {
    const nearest = closestOnSegment(position[0], position[1], ends[i], ends[i + 1], ends[i + 2], ends[i + 3]);
    least = Math.min(least, rhumbAngle(position, nearest));
  }
  return least;
}
