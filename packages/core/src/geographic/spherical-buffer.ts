import { batchesOf } from "../buffer/batches.js";
import { type BufferOptions, styleOf } from "../buffer/style.js";
import { clip } from "../cut/clip.js";
import { RingworkError } from "../errors.js";
import { convexHull } from "../hull/convex-hull.js";
import { bounds } from "../measure/basic.js";
import { boundary } from "../measure/boundary.js";
import { optionError, refuseOptions } from "../options/check.js";
import { settingsOf } from "../options/settings.js";
import { difference, makeValid, unionAll } from "../overlay/operations.js";
import { leavesOf } from "../shape/check.js";
import { coordinatesOf, linesFrom, pointsFrom, polygonsFrom } from "../shape/coordinates.js";
import type { Leaf, Lines, Polygons, Shape, XY } from "../shape/shape.js";
import { transform } from "../transform/transform.js";
import { centredBox, cutAntimeridian } from "./antimeridian.js";
import { turnedNear } from "./azimuthal.js";
import { asDrawn } from "./drawn.js";
import { LocalBuffer } from "./local-buffer.js";
import { extentOf, lapped, MAP_REACH } from "./stretches.js";
import { lonOn, stopsOf, unwrap } from "./unwrap.js";

/** Options of {@link sphericalBuffer}. */
export type SphericalBufferOptions = Omit<BufferOptions, "fillRule" | "grid" | "side" | "tolerance"> & {
  /**
   * How an edge more than 180° wide is read. With `"short"`, the default, one from -100 to 100 crosses the antimeridian.
   * With `"drawn"` it crosses Greenwich, as it does for the planar operations.
   */
  readonly wideEdges?: "short" | "drawn";
};

const PLANAR_OPTIONS = {
  side: "Use buffer on projected coordinates",
  grid: "Pass it to makeValid on the result",
  fillRule: "Pass it to makeValid on the input",
  tolerance: "Pass it to makeValid on the input",
};

/**
 * The furthest, in radians, that one pass reaches from its source. Each part then fits in a hemisphere, and a ring
 * that goes round a pole leaves no doubt which. A round buffer goes further in several passes.
 */
const LONGEST_REACH = 1.5;

/** The longest radius with corners, which reach further than arcs do. */
const LONGEST_CORNERED = 1;

/** A polygon that spans more longitude than this may lie against itself round a pole. */
const WIDEST_SMALL_POLYGON = 90;

/** How far past the antimeridian the edge of an area is followed, in degrees, so that no corner is lost there. */
const SEAM_MARGIN = 10;

/** An edge along a pole is a point on the sphere, and no edge at all. */
const NEAR_POLE = 90 - 1e-9;

function bufferLine(local: LocalBuffer, line: readonly XY[]): Shape[] {
  const stops = unwrap(stopsOf(Float64Array.from(line.flat()), 0, line.length, false), false);
  const path = stops.map((stop): XY => [lonOn(stop, 0), stop.lat]);
  if (extentOf(path).reach <= MAP_REACH) return [local.whole([path], false)];
  const [first, last] = [path[0], path[path.length - 1]];
  const isClosed = turnedNear(last[0], first[0]) === first[0] && first[1] === last[1];
  return local.along(isClosed && !local.isRound ? lapped(path) : path, !isClosed, 0);
}

/** The edge on the sphere of a valid area that is cut at the antimeridian, with the interior on its left. */
function edgeOf(area: Polygons, isRound: boolean): XY[][] {
  const [west, , east] = bounds(area) ?? [0, 0, 0, 0];
  const copies = west === -180 && east === 180 ? [-360, 360].map((turn) => transform(area, [1, 0, turn, 0, 1, 0])) : [];
  const rings = coordinatesOf(boundary(copies.length > 0 ? unionAll([area, ...copies]) : area) as Lines);
  const lines = linesFrom(isRound ? rings : rings.map(lapped));
  return coordinatesOf(clip(lines, centredBox(180 + (isRound ? 0 : SEAM_MARGIN), NEAR_POLE)));
}

/** Whether a polygon can be buffered alone and on one map. */
function isSmall(shell: readonly XY[]): boolean {
  const { west, east, reach } = extentOf(shell);
  return reach <= MAP_REACH && east - west <= WIDEST_SMALL_POLYGON && west > -180 && east < 180;
}

/** The buffer of a valid area, in parts. A large polygon gains or loses the strip along its edge. */
function bufferArea(local: LocalBuffer, area: Polygons, sign: number, options: BufferOptions): Shape[] {
  const small: Shape[] = [];
  const large: XY[][][] = [];
  for (const rings of coordinatesOf(area)) {
    if (isSmall(rings[0])) small.push(local.whole(rings, true));
    else large.push(rings);
  }
  if (large.length === 0) return small;
  const body = polygonsFrom(large);
  const strip = edgeOf(body, local.isRound).flatMap((path) => local.along(path, false, sign));
  return small.concat(sign > 0 ? [body, ...strip] : difference(body, unionAll(strip, options), options));
}

/** The points and lines of a shape as paths, with the polygons that have collapsed to one, as `buffer` takes them. */
function thinPathsOf(leaf: Leaf): XY[][] {
  if (leaf.type === "points") return coordinatesOf(leaf).map((point) => [point]);
  if (leaf.type === "lines") return coordinatesOf(leaf);
  const shells = coordinatesOf(leaf).map(([shell = []]) => shell);
  return shells.filter((shell) => convexHull(pointsFrom(shell)).type !== "polygons");
}

function bufferOnce(area: Polygons, thin: readonly XY[][], angle: number, options: BufferOptions): Polygons {
  const local = new LocalBuffer(angle, options);
  const paths = thin.filter((path) => path.length > 0);
  const stripsOf = (path: readonly XY[]): Shape[] => bufferLine(local, path);
  const batches = batchesOf(paths.length, (part, axis) => paths[part][0][axis], styleOf(angle, options).step);
  const strips = batches
    ? batches.map((batch) => unionAll(Array.from(batch, (part) => paths[part]).flatMap(stripsOf), options))
    : paths.flatMap(stripsOf);
  return unionAll(bufferArea(local, area, Math.sign(angle), options).concat(strips), options);
}

/**
 * The area within `angle` of a shape on the sphere, as valid polygons that are cut at the antimeridian and closed over
 * a pole. A negative angle shrinks areas. Coordinates are degrees of longitude and latitude; edges are straight in
 * them, as RFC 7946 says, but go the short way round as in `cutAntimeridian`, unless `wideEdges` is `"drawn"`.
 *
 * Arcs are chords, as in `buffer`. Beyond that, the outline is within 0.3% of the angle plus 5e-10, which is 3 mm on
 * the Earth, whatever the size and place of the shape.
 *
 * @param angle - In radians: a distance divided by the radius of the sphere. At most 1 unless joins and caps are round.
 */
export function sphericalBuffer(shape: Shape, angle: number, options?: SphericalBufferOptions): Polygons {
  const wideEdges = options?.wideEdges ?? "short";
  if (wideEdges !== "short" && wideEdges !== "drawn") throw optionError("wideEdges", '"short" or "drawn"', wideEdges);
  const source = wideEdges === "drawn" ? asDrawn(shape) : shape;
  const cut = leavesOf(cutAntimeridian(source));
  const { maxCrossings } = settingsOf(options);
  refuseOptions(options, PLANAR_OPTIONS);
  const { radius, join, cap, mitreLimit } = styleOf(angle, options);
  if (radius > LONGEST_CORNERED && (join !== "round" || cap !== "round")) {
    const reason = "Joins and caps must be round for a distance greater than the radius of the sphere";
    throw new RingworkError("INVALID_ARGUMENT", reason);
  }
  // No two points are further apart than half a turn.
  const total = Math.min(radius, Math.PI + MAP_REACH);
  const passes = Math.ceil(total / LONGEST_REACH);
  const style: BufferOptions = {
    join,
    cap,
    maxCrossings,
    quadrantSegments: options?.quadrantSegments,
    mitreLimit: Math.max(1, Math.min(mitreLimit, Math.sqrt(Math.max(0, (LONGEST_REACH / radius) ** 2 - 1)))),
  };
  let area = makeValid({ type: "collection", parts: cut.filter((leaf) => leaf.type === "polygons") }, style);
  for (let pass = 0; pass < passes; pass++) {
    // Lines are taken uncut, since a cut would give them ends to cap.
    const thin = angle > 0 && pass === 0 ? leavesOf(source).flatMap(thinPathsOf) : [];
    area = bufferOnce(area, thin, (Math.sign(angle) * total) / passes, style);
  }
  return area;
}
