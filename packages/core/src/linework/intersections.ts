import { at } from "../errors.js";
import { PathIndex } from "../locate/path-index.js";
import { flagOf, refuseOptions } from "../options/check.js";
import { EVEN_ODD } from "../options/fill.js";
import { type OverlayOptions, type Settings, settingsOf } from "../options/settings.js";
import { intersection, makeValid } from "../overlay/operations.js";
import { PointLocator } from "../relate/point-locator.js";
import { leavesOf } from "../shape/check.js";
import { coincide } from "../shape/paths.js";
import type { Leaf, Lines, Points, Polygons, Shape } from "../shape/shape.js";
import { snapOperands } from "../snap/snap.js";
import { PointSorter } from "../spatial/point-sorter.js";
import { indexes } from "../spatial/point-tree.js";
import { BOTH, lonePoints, meetingOf, type Operand, operandOf } from "./meeting.js";
import { directedArcs } from "./network.js";
import { outlinesOf, RINGS_AS_LINES } from "./paths.js";

/** Options of {@link intersections} and `splitLines`. */
export interface IntersectionsOptions extends Pick<OverlayOptions, "maxCrossings" | "tolerance"> {
  /** Whether the coordinates are longitude and latitude, and the tolerance is degrees of arc on the globe. */
  readonly geographic?: boolean;
}

/** Options of {@link fullIntersection}. */
export type FullIntersectionOptions = IntersectionsOptions & Pick<OverlayOptions, "fillRule">;

/** Checks two operands and the options, and snaps the second to the first if asked. */
function readOperands(a: Shape, b: Shape, options: IntersectionsOptions | undefined): [Leaf[], Leaf[], Settings] {
  const [first, second] = [a, b].map((shape, operand) => at({ operand }, () => leavesOf(shape)));
  const settings = settingsOf(options);
  refuseOptions(options, { grid: "Use tolerance, or pass grid to node or makeValid on the result" });
  const geographic = flagOf(options, "geographic", false);
  return [...snapOperands(first, second, { ...settings, geographic }), settings];
}

/** As {@link readOperands}, with rings as lines. */
export function readOutlines(a: Shape, b: Shape, options?: IntersectionsOptions): [Operand, Operand, Settings] {
  const [first, second, settings] = readOperands(a, b, options);
  refuseOptions(options, RINGS_AS_LINES);
  const [one, other] = [first, second].map(outlinesOf).map(([lines, points]) => ({ areas: [], lines, points }));
  return [one, other, settings];
}

/** Each point once, by x and then by y. */
function distinct(ordinates: readonly number[]): Points {
  const xy = Float64Array.from(ordinates);
  const order = indexes(xy.length >> 1);
  new PointSorter().sort(order, 0, order.length, xy, 0);
  const kept = order.filter((point, i) => i === 0 || !coincide(xy, point, order[i - 1]));
  return { type: "points", xy: new Float64Array(2 * kept.length).map((_, i) => xy[2 * kept[i >> 1] + (i & 1)]) };
}

function coverTest(leaves: readonly Leaf[]): (x: number, y: number) => boolean {
  const locator = new PointLocator(new PathIndex(leaves));
  return (x, y) => locator.locate(x, y) !== "exterior";
}

/** The x and y of the operands' own points that are in both, less those on what their lines and areas share. */
function sharedPoints(a: Operand, b: Operand, settings: Settings): number[] {
  const found: number[] = [];
  if (a.points.xy.length + b.points.xy.length === 0) return found;
  const [isOnA, isOnB] = [a, b].map(({ areas, lines }) => {
    // Points are located by the non-zero rule.
    const regions = settings.fill === EVEN_ODD ? areas.map((area) => makeValid(area, { fillRule: "evenodd" })) : areas;
    return coverTest([...regions, lines]);
  });
  const isPointOfB = coverTest([b.points]);
  for (const { points } of [a, b]) {
    for (let i = 0; i < points.xy.length; i += 2) {
      const [x, y] = [points.xy[i], points.xy[i + 1]];
      const [onA, onB] = [isOnA(x, y), isOnB(x, y)];
      if (points === a.points ? !(onA && onB) && (onB || isPointOfB(x, y)) : onA && !onB) found.push(x, y);
    }
  }
  return found;
}

/** @param hasArea - Whether the shared faces are in the result, and so stand for the lines around and in them. */
function pointsAndLines(a: Operand, b: Operand, settings: Settings, hasArea: boolean): [Points, Lines] {
  const meeting = meetingOf(a, b, settings);
  const { arrangement, faces } = meeting;
  const isInArea = (edge: number): boolean => hasArea && faces[arrangement.face[edge]] === BOTH;
  const kept = meeting.pieces.map((operands, piece) =>
    operands === BOTH && !isInArea(2 * piece) && !isInArea(2 * piece + 1) ? 1 : 0,
  );
  const points = lonePoints(meeting).concat(sharedPoints(a, b, settings));
  const lines = directedArcs(arrangement, kept, [], points);
  return [distinct(points), lines];
}

/**
 * What the points, lines and rings of two shapes share: the lone points, by x and then by y, and the stretches. These
 * run as the lines of `a` do, and end only where they stop or branch. What lies inside an area does not count.
 */
export function intersections(
  a: Shape,
  b: Shape,
  options?: IntersectionsOptions,
): { readonly type: "collection"; readonly parts: readonly [Points, Lines] } {
  return { type: "collection", parts: pointsAndLines(...readOutlines(a, b, options), false) };
}

/**
 * The OGC intersection of any two shapes: the area that `intersection` gives, the lines that they share outside it, and
 * the points that they share outside both. So areas that only touch give lines and points.
 */
export function fullIntersection(
  a: Shape,
  b: Shape,
  options?: FullIntersectionOptions,
): { readonly type: "collection"; readonly parts: readonly [Points, Lines, Polygons] } {
  const [first, second, settings] = readOperands(a, b, options);
  const [one, other] = [operandOf(first), operandOf(second)];
  const areaOf = ({ areas }: Operand): Shape => ({ type: "collection", parts: areas });
  const area = intersection(areaOf(one), areaOf(other), { ...options, tolerance: 0 });
  // A shared sliver that rounding closes is left as its outline, so that shapes that meet never give nothing.
  return { type: "collection", parts: [...pointsAndLines(one, other, settings, area.xy.length > 0), area] };
}
