import { orient } from "../exact/orient.js";
import { centroid } from "../measure/centroid.js";
import { norm } from "../measure/segment.js";
import { makeValid } from "../overlay/operations.js";
import { locate } from "../relate/locate.js";
import { prepare } from "../relate/prepare.js";
import { leavesOf } from "../shape/check.js";
import { coincide, forEachPath } from "../shape/paths.js";
import type { Leaf, Polygons, Shape, XY } from "../shape/shape.js";

/** How many lines are laid across a sliver, each way, in search of a point that doubles can express. */
const SLIVER_SCANS = 128;

/** The multiples of this, less their whole parts, spread evenly and never fall into step with a grid. */
const GOLDEN_SHARE = 0.6180339887498949;

/** A stretch of a scan line that lies inside a polygon. */
interface Span {
  readonly middle: XY;
  readonly width: number;
}

/** A level near the given share of a shell's extent along `axis`, halfway between the vertices on either side. */
function clearLevel(xy: Float64Array, start: number, end: number, axis: number, share: number): number {
  let [below, above] = [Infinity, -Infinity];
  for (let i = 2 * start + axis; i < 2 * end; i += 2) {
    below = Math.min(below, xy[i]);
    above = Math.max(above, xy[i]);
  }
  const level = below + share * (above - below);
  // The first scan keeps clear of vertices. Later ones must all differ, even across a triangle.
  if (share !== 0.5) return level;
  for (let i = 2 * start + axis; i < 2 * end; i += 2) {
    if (xy[i] <= level) below = Math.max(below, xy[i]);
    else above = Math.min(above, xy[i]);
  }
  return (below + above) / 2;
}

/** The spans on one line across each polygon, widest first. The line is level for `axis` 1 and upright for 0. */
function scan({ xy, ringOffsets, polygonOffsets }: Polygons, axis: number, share: number): Span[] {
  const spans: Span[] = [];
  for (let polygon = 1; polygon < polygonOffsets.length; polygon++) {
    const [shell, endRing] = [polygonOffsets[polygon - 1], polygonOffsets[polygon]];
    const level = clearLevel(xy, ringOffsets[shell], ringOffsets[endRing], axis, share);
    const crossings: number[] = [];
    for (let ring = shell; ring < endRing; ring++) {
      const end = 2 * ringOffsets[ring + 1];
      for (let to = 2 * ringOffsets[ring], from = end - 2; to < end; from = to, to += 2) {
        if (xy[from + axis] > level === xy[to + axis] > level) continue;
        const along = (level - xy[from + axis]) / (xy[to + axis] - xy[from + axis]);
        crossings.push(xy[from + 1 - axis] + along * (xy[to + 1 - axis] - xy[from + 1 - axis]));
      }
    }
    crossings.sort((a, b) => a - b);
    for (let i = 1; i < crossings.length; i += 2) {
      const middle = (crossings[i - 1] + crossings[i]) / 2;
      spans.push({ middle: axis === 1 ? [middle, level] : [level, middle], width: crossings[i] - crossings[i - 1] });
    }
  }
  return spans.sort((a, b) => b.width - a.width);
}

/** Searches valid polygons, and settles for a vertex if they are too thin to hold a point. */
function searchSlivers(region: Polygons): XY {
  const prepared = prepare(region);
  for (let step = 0; step < 2 * SLIVER_SCANS; step++) {
    const spans = scan(region, 1 - (step & 1), (0.5 + (step >> 1) * GOLDEN_SHARE) % 1);
    const found = spans.find(({ middle }) => prepared.locate(middle[0], middle[1]) === "interior");
    if (found) return found.middle;
  }
  return [region.xy[0], region.xy[1]];
}

function pointInAreas(areas: readonly Polygons[]): XY | null {
  let widest: Span | undefined;
  for (const area of areas) {
    const [span] = scan(area, 1, 0.5);
    if (span && !(widest && widest.width >= span.width)) widest = span;
  }
  const all: Shape = { type: "collection", parts: areas };
  if (widest && locate(all, widest.middle[0], widest.middle[1]) === "interior") return widest.middle;
  // The polygons are invalid, flat, or so thin that rounding put the point outside.
  const region = makeValid(all);
  return region.xy.length > 0 ? searchSlivers(region) : null;
}

/** The point of some lines or points that is nearest to their centroid, among those of the best rank that they have. */
function pointOnPaths(leaves: readonly Leaf[]): XY | null {
  const center = centroid({ type: "collection", parts: leaves });
  if (center === null) return null;
  const [INNER_VERTEX, MIDPOINT, END] = [0, 1, 2];
  let best = { point: center, rank: Infinity, distance: Infinity };
  const offer = (x: number, y: number, rank: number): void => {
    const distance = norm(x - center[0], y - center[1]);
    if (rank < best.rank || (rank === best.rank && distance < best.distance)) best = { point: [x, y], rank, distance };
  };
  forEachPath(leaves, (xy, start, end) => {
    for (let i = start; i < end; i++) {
      const [x, y] = [xy[2 * i], xy[2 * i + 1]];
      offer(x, y, coincide(xy, i, start) || coincide(xy, i, end - 1) ? END : INNER_VERTEX);
      if (i === start || best.rank === INNER_VERTEX || coincide(xy, i - 1, i)) continue;
      const [middleX, middleY] = [(xy[2 * i - 2] + x) / 2, (xy[2 * i - 1] + y) / 2];
      if (orient(xy[2 * i - 2], xy[2 * i - 1], x, y, middleX, middleY) === 0) offer(middleX, middleY, MIDPOINT);
    }
  });
  return best.point;
}

/**
 * A point that is certain to lie on the shape, or `null` when the shape is empty.
 *
 * If there is any area the point is strictly inside it, in the middle of a wide stretch; only a sliver about as thin as
 * the spacing of doubles gets a vertex instead. Lines give the inner vertex nearest to their centroid, or else the
 * middle of an edge where that is exactly on it, or else an end. Points give the one nearest to their centroid.
 */
export function interiorPoint(shape: Shape): XY | null {
  const leaves = leavesOf(shape);
  const areas = leaves.filter((leaf) => leaf.type === "polygons");
  return (
    (areas.length > 0 ? pointInAreas(areas) : null) ??
    pointOnPaths(leaves.filter((leaf) => leaf.type !== "points")) ??
    pointOnPaths(leaves)
  );
}
