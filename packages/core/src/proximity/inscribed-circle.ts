import { buffer } from "../buffer/buffer.js";
import { bounds } from "../measure/basic.js";
import { distanceToSegment, norm } from "../measure/segment.js";
import { optionError, refuseUnits } from "../options/check.js";
import { makeValid } from "../overlay/operations.js";
import { locate } from "../relate/locate.js";
import { Scratch } from "../scratch.js";
import type { Polygons, Shape, XY } from "../shape/shape.js";
import { largestIn } from "../spatial/boxes.js";
import { interiorPoint } from "./interior-point.js";
import { PoleSearch } from "./pole-search.js";

/** A circle inside an area. */
export interface InscribedCircle {
  readonly center: XY;
  /** The distance from the centre to the boundary. */
  readonly radius: number;
}

/** Options of `inscribedCircle`. */
export interface InscribedCircleOptions {
  /** How far the radius may fall short of the greatest, in coordinate units. The default is a thousandth of it. */
  readonly tolerance?: number;
}

const DEFAULT_SHARE = 1e-3;

/** Distances are no more accurate than this share of the region's width. */
const FINEST_GAIN = 1e-14;

/** Into how many cells the boundary is cut at most, to begin with and for each edge. What is narrower is a sliver. */
const MOST_CELLS = 2000;
const MOST_CELLS_PER_EDGE = 8;

/** The arcs with which a sliver is shrunk, and the share of the radius by which they may fall short. */
const SLIVER_ARCS = { quadrantSegments: 128 };
const SLIVER_SHARE = 2e-5;

const scratch = /* @__PURE__ */ new Scratch(() => new PoleSearch());

function toleranceOf(options: InscribedCircleOptions | undefined): number | undefined {
  if (options === undefined || options === null) return undefined;
  if (typeof options !== "object") throw optionError("The options", "an object such as { tolerance: 1 }", options);
  refuseUnits(options);
  const { tolerance } = options;
  if (tolerance === undefined || (typeof tolerance === "number" && tolerance > 0)) return tolerance;
  throw optionError("tolerance", "a number above 0", tolerance);
}

/** The best centre that cells could find, and the greatest radius that may hide in the slivers they had to leave. */
function searchPole(region: Polygons, tolerance: number | undefined): [pole: XY | null, hidden: number] {
  const { xy, ringOffsets } = region;
  const [minX, minY, maxX, maxY] = bounds(region) as number[];
  const size = Math.max(maxX - minX, maxY - minY);
  const search = scratch.take();
  search.reserve(xy.length / 2);
  const { edges } = search;
  let used = 0;
  let perimeter = 0;
  for (let ring = 1; ring < ringOffsets.length; ring++) {
    for (let i = 2 * ringOffsets[ring - 1]; i < 2 * ringOffsets[ring] - 2; i += 2, used += 4) {
      edges[used] = (xy[i] - minX) / size;
      edges[used + 1] = (xy[i + 1] - minY) / size;
      edges[used + 2] = (xy[i + 2] - minX) / size;
      edges[used + 3] = (xy[i + 3] - minY) / size;
      perimeter += norm(edges[used + 2] - edges[used], edges[used + 3] - edges[used + 1]);
    }
  }
  const smallestCell = perimeter / (MOST_CELLS + (MOST_CELLS_PER_EDGE * used) / 4);
  const pole = search.run(used / 4, {
    gain: Math.max((tolerance ?? 0) / size, FINEST_GAIN),
    share: tolerance ? 0 : DEFAULT_SHARE,
    smallestCell,
  });
  scratch.giveBack(search, edges.length / 4);
  return [pole && [minX + pole[0] * size, minY + pole[1] * size], 2 * smallestCell * size];
}

function circleAt({ xy, ringOffsets }: Polygons, center: XY): InscribedCircle {
  const [x, y] = center;
  let radius = Infinity;
  for (let ring = 1; ring < ringOffsets.length; ring++) {
    for (let i = 2 * ringOffsets[ring - 1]; i < 2 * ringOffsets[ring] - 2; i += 2) {
      radius = Math.min(radius, distanceToSegment(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]));
    }
  }
  return { center, radius };
}

/** Improves on a circle by finding how far the region can shrink. Unlike cells, that is quick however long a sliver is. */
function searchSlivers(region: Polygons, start: InscribedCircle, most: number, tolerance?: number): InscribedCircle {
  const resolution = Number.EPSILON * largestIn(region.xy);
  const accuracyAt = (radius: number): number =>
    Math.max(tolerance ?? DEFAULT_SHARE * radius, 2 * SLIVER_SHARE * radius, 2 * resolution) / 2;
  let best = start;
  for (let low = start.radius, high = most; high - low > accuracyAt(low); ) {
    const radius = Math.min((low + high) / 2, 2 * Math.max(low, resolution));
    const center = interiorPoint(buffer(region, -radius, SLIVER_ARCS));
    if (center === null) {
      high = radius;
      continue;
    }
    const circle = circleAt(region, center);
    if (circle.radius > best.radius && isInside(region, center)) best = circle;
    low = Math.max(radius, best.radius);
  }
  return best;
}

function isInside(region: Polygons, [x, y]: XY): boolean {
  return locate(region, x, y) === "interior";
}

/**
 * The largest circle that fits in the region of an area, or `null` when that is empty. Its centre, the pole of
 * inaccessibility, is the place for a label. It is strictly inside wherever `interiorPoint` is.
 *
 * A sliver, whose radius is below a thousandth of its perimeter, takes no `tolerance` finer than 1e-4 of that radius.
 *
 * @throws {@link RingworkError} `WRONG_TYPE` when the shape holds points or lines.
 */
export function inscribedCircle(area: Shape, options?: InscribedCircleOptions): InscribedCircle | null {
  const tolerance = toleranceOf(options);
  const region = makeValid(area);
  if (region.xy.length === 0) return null;
  const [pole, hidden] = searchPole(region, tolerance);
  const circle = circleAt(region, pole && isInside(region, pole) ? pole : (interiorPoint(region) as XY));
  return circle.radius < hidden ? searchSlivers(region, circle, hidden, tolerance) : circle;
}
