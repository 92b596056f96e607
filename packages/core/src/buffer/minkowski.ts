import { at, RingworkError } from "../errors.js";
import { hullCorners } from "../hull/convex-hull.js";
import { bounds, pathLength, ringArea } from "../measure/basic.js";
import { isConvexRing } from "../measure/ring.js";
import { type OverlayOptions, settingsOf } from "../options/settings.js";
import { combineAny } from "../overlay/cascade.js";
import { NOTHING } from "../overlay/combine.js";
import { makeValid } from "../overlay/operations.js";
import { unite } from "../overlay/overlay.js";
import { UNION } from "../overlay/rules.js";
import { giveBackWorkspace, takeWorkspace } from "../overlay/workspace.js";
import { leavesOf, MAX_COORDINATE } from "../shape/check.js";
import { coordinatesOf, pointsFrom } from "../shape/coordinates.js";
import { keepRings } from "../shape/keep-rings.js";
import { forEachPath } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons, Shape, XY } from "../shape/shape.js";
import { triangulate } from "../triangulate/triangulate.js";
import { Nib } from "./convolution.js";
import { distinctVertices } from "./curves.js";

/** The most vertices in the tracks of one sum. */
const MOST_VERTICES = 20_000_000;

/** A hole that is on average thinner than this share of the largest coordinate comes from rounding. */
const CRACK_SHARE = 2 ** -50;

/** An operand: its valid polygons, its lines and points, and the largest magnitude of its coordinates. */
interface Parts {
  readonly region: Polygons;
  readonly paths: XY[][];
  readonly reach: number;
}

function partsOf(shape: Shape, options?: OverlayOptions): Parts {
  const leaves = leavesOf(shape);
  const parts = leaves.filter((leaf) => leaf.type === "polygons");
  const paths: XY[][] = [];
  forEachPath(leaves, (xy, start, end, _, role) => {
    if (role < 0) paths.push(distinctVertices(xy, start, end).map((i) => [xy[i], xy[i + 1]]));
  });
  const region = makeValid({ type: "collection", parts }, { ...options, grid: undefined });
  return { region, paths, reach: Math.max(...(bounds(shape) ?? [0]).map(Math.abs)) };
}

function isConvex({ xy, ringOffsets, polygonOffsets }: Polygons, polygon: number): boolean {
  const shell = polygonOffsets[polygon];
  return (
    polygonOffsets[polygon + 1] === shell + 1 &&
    isConvexRing(xy.subarray(2 * ringOffsets[shell], 2 * ringOffsets[shell + 1]))
  );
}

/** About how many convex pieces an operand has. */
function pieceCount({ region, paths }: Parts): number {
  const { ringOffsets, polygonOffsets } = region;
  let count = paths.reduce((sum, path) => sum + Math.max(1, path.length - 1), 0);
  for (let i = 0; i < polygonOffsets.length - 1; i++) {
    count += isConvex(region, i) ? 1 : ringOffsets[polygonOffsets[i + 1]] - ringOffsets[polygonOffsets[i]];
  }
  return count;
}

/** Convex pieces that together make up an operand. */
function nibsOf({ region, paths }: Parts): Nib[] {
  const pieces = paths.flatMap((path) => (path.length === 1 ? [path] : path.slice(1).map((to, i) => [path[i], to])));
  const source = new PolygonBuffer(region);
  for (let i = 0; i < source.polygonCount; i++) {
    const polygon = new PolygonBuffer()
      .addPolygon(source, source.polygonOffsets[i], source.polygonOffsets[i + 1])
      .toShape();
    if (isConvex(region, i)) {
      pieces.push(coordinatesOf(polygon)[0][0]);
      continue;
    }
    const { xy, triangles } = triangulate(polygon);
    const corners = Array.from(triangles, (vertex): XY => [xy[2 * vertex], xy[2 * vertex + 1]]);
    for (let first = 0; first < corners.length; first += 3) pieces.push(corners.slice(first, first + 3));
  }
  return pieces.map((piece) => new Nib(hullCorners(pointsFrom(piece))));
}

/** For each nib and each part of an operand, a group of rings whose winding number is positive on their sum. */
function tracksOf(nibs: readonly Nib[], { region, paths }: Parts): PolygonBuffer {
  const polygons = coordinatesOf(region).map((rings) => rings.map((ring) => ring.slice(1)));
  const thereAndBack = paths.map((path) => path.concat(path.slice(1, -1).reverse()));
  const tracks = new PolygonBuffer().clear(true);
  const endGroup = (): void => {
    tracks.endPolygon();
    if (tracks.vertexCount <= MOST_VERTICES) return;
    throw new RingworkError(
      "LIMIT_EXCEEDED",
      "The Minkowski sum is too intricate. Simplify an operand, or make one convex",
    );
  };
  for (const nib of nibs) {
    for (const rings of polygons) {
      for (const ring of rings) nib.draw(ring, tracks);
      // Where the nib covers a whole hole, the tracks count one too few.
      for (const hole of rings.slice(1)) nib.stamp(hole[0], tracks);
      endGroup();
    }
    for (const loop of thereAndBack) {
      if (loop.length === 1) nib.stamp(loop[0], tracks);
      else nib.draw(loop, tracks);
      endGroup();
    }
  }
  return tracks;
}

/**
 * The area of all sums of a point of `a` and a point of `b`, as valid polygons: what `b` sweeps as its origin moves over
 * `a`. Both may hold areas, lines and points.
 *
 * It is quick when one of them is convex. Otherwise the work grows with the product of their sizes.
 */
export function minkowskiSum(a: Shape, b: Shape, options?: OverlayOptions): Polygons {
  const settings = settingsOf(options);
  const [first, second] = [a, b].map((shape, operand) => at({ operand }, () => partsOf(shape, options)));
  const reach = first.reach + second.reach;
  if (reach > MAX_COORDINATE) throw new RingworkError("LIMIT_EXCEEDED", "The Minkowski sum could reach beyond ±1e100");
  const [pen, paper] = pieceCount(first) < pieceCount(second) ? [first, second] : [second, first];
  const tracks = tracksOf(nibsOf(pen), paper);

  const space = takeWorkspace(settings);
  combineAny(space, UNION, tracks, NOTHING);
  // Where a track runs back along itself, rounding may open a crack between the two ways.
  const { xy, ringOffsets } = space.result;
  const mended = keepRings(space.result, (ring, isShell) => {
    const [start, end] = [ringOffsets[ring], ringOffsets[ring + 1]];
    return isShell || -ringArea(xy, start, end) > CRACK_SHARE * reach * pathLength(xy, start, end, false);
  });
  const isFinished = mended.ringCount === space.result.ringCount && settings.grid === 0;
  const sum = (isFinished ? mended : unite(space, mended, NOTHING)).toShape();
  giveBackWorkspace(space);
  return sum;
}
