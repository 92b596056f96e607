import { bounds } from "../measure/basic.js";
import { distanceToSegment, norm } from "../measure/segment.js";
import { optionError } from "../options/check.js";
import { makeValid } from "../overlay/operations.js";
import { locate } from "../relate/locate.js";
import { Scratch } from "../scratch.js";
import type { Polygons, Shape, XY } from "../shape/shape.js";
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

/** Into how many cells the boundary of a sliver is cut at most: by default, under a tolerance, and more for each edge. */
const DEFAULT_SLIVER_CELLS = 4e3;
const SLIVER_CELLS = 2e6;
const SLIVER_CELLS_PER_EDGE = 16;

const scratch = /* @__PURE__ */ new Scratch(() => new PoleSearch());

function toleranceOf(options: InscribedCircleOptions | undefined): number | undefined {
  if (options === undefined || options === null) return undefined;
  if (typeof options !== "object") throw optionError("The options", "an object such as { tolerance: 1 }", options);
  const { tolerance } = options;
  if (tolerance === undefined || (typeof tolerance === "number" && tolerance > 0)) return tolerance;
  throw optionError("tolerance", "a number above 0", tolerance);
}

function searchPole(region: Polygons, tolerance: number | undefined): XY | null {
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
  const sliverCells = (tolerance ? SLIVER_CELLS : DEFAULT_SLIVER_CELLS) + (SLIVER_CELLS_PER_EDGE * used) / 4;
  const pole = search.run(used / 4, {
    gain: Math.max((tolerance ?? 0) / size, FINEST_GAIN),
    share: tolerance ? 0 : DEFAULT_SHARE,
    smallestCell: perimeter / sliverCells,
  });
  scratch.giveBack(search, edges.length / 4);
  return pole && [minX + pole[0] * size, minY + pole[1] * size];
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

/**
 * The largest circle that fits in the region of an area, or `null` when that is empty. Its centre, the pole of
 * inaccessibility, is the place for a label. It is strictly inside wherever `interiorPoint` is.
 *
 * The search along a sliver is cut short: a radius below a 2,000th of the perimeter, or with a `tolerance` below a
 * millionth of it, may not be the greatest.
 *
 * @throws {@link RingworkError} `WRONG_TYPE` when the shape holds points or lines.
 */
export function inscribedCircle(area: Shape, options?: InscribedCircleOptions): InscribedCircle | null {
  const tolerance = toleranceOf(options);
  const region = makeValid(area);
  if (region.xy.length === 0) return null;
  const pole = searchPole(region, tolerance);
  const isInside = pole !== null && locate(region, pole[0], pole[1]) === "interior";
  return circleAt(region, isInside ? pole : (interiorPoint(region) as XY));
}
