import { buffer } from "../buffer/buffer.js";
import { distanceToSegment } from "../measure/segment.js";
import { optionError, refuseUnits } from "../options/check.js";
import { settingsOf } from "../options/settings.js";
import { NOTHING } from "../overlay/combine.js";
import { unite } from "../overlay/overlay.js";
import { giveBackWorkspace, takeWorkspace, type Workspace } from "../overlay/workspace.js";
import { locate } from "../relate/locate.js";
import { Scratch } from "../scratch.js";
import { areasOf, joinAreas } from "../shape/areas.js";
import { readPolygons } from "../shape/coordinates.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { PolygonCoordinates, Polygons, Shape, XY } from "../shape/shape.js";
import { emptyBox, enclose, largestIn } from "../spatial/boxes.js";
import { interiorPoint } from "./interior-point.js";
import { PoleSearch } from "./pole-search.js";
import { RUN_SIZE } from "./runs.js";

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
const MOST_CELLS = 3000;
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

/** One polygon of a region, and its box. */
interface Part {
  readonly polygon: number;
  readonly x: number;
  readonly y: number;
  readonly shortSide: number;
  readonly longSide: number;
}

/** The polygons of a region, those with room for the largest circle first. */
function partsOf({ xy, ringOffsets, polygonOffsets, polygonCount }: PolygonBuffer): Part[] {
  const box = new Float64Array(4);
  const parts: Part[] = [];
  for (let polygon = 0; polygon < polygonCount; polygon++) {
    const shell = polygonOffsets[polygon];
    enclose(emptyBox(box, 0), 0, xy, ringOffsets[shell], ringOffsets[shell + 1]);
    const [width, height] = [box[2] - box[0], box[3] - box[1]];
    parts.push({
      polygon,
      x: box[0],
      y: box[1],
      shortSide: Math.min(width, height),
      longSide: Math.max(width, height),
    });
  }
  return parts.sort((a, b) => b.shortSide - a.shortSide);
}

/**
 * The best centre that cells can find in a valid region, unless that is so near the boundary that rounding may have put
 * it outside. Also the greatest radius that may hide in the slivers which they had to leave.
 */
function searchParts(region: PolygonBuffer, tolerance: number | undefined): [pole: XY | null, hidden: number] {
  const search = scratch.take();
  let [pole, depth, hidden]: [XY | null, number, number] = [null, 0, 0];
  for (const { polygon, x, y, shortSide, longSide } of partsOf(region)) {
    if (shortSide / 2 <= depth) break;
    search.runs.load(region, polygon, x, y, longSide);
    const found = search.run(depth / longSide, {
      gain: Math.max((tolerance ?? 0) / longSide, FINEST_GAIN),
      share: tolerance ? 0 : DEFAULT_SHARE,
      smallestCell: search.runs.perimeter / (MOST_CELLS + MOST_CELLS_PER_EDGE * search.runs.edgeCount),
    });
    hidden = Math.max(hidden, search.hidden * longSide);
    if (found === null) continue;
    pole = [x + found[0] * longSide, y + found[1] * longSide];
    depth = found[2] * longSide;
    const isSure = depth > FINEST_GAIN * (Math.abs(x) + Math.abs(y) + longSide);
    if (!isSure && !isInside(region.toShape(), pole)) [pole, hidden] = [null, Math.max(hidden, 2 * depth)];
  }
  scratch.giveBack(search, search.runs.data.length / (2 * RUN_SIZE));
  return [pole, hidden];
}

function circleAt({ xy, ringOffsets, ringCount }: PolygonBuffer, center: XY): InscribedCircle {
  const [x, y] = center;
  let radius = Infinity;
  for (let ring = 1; ring <= ringCount; ring++) {
    for (let i = 2 * ringOffsets[ring - 1]; i < 2 * ringOffsets[ring] - 2; i += 2) {
      if ((xy[i] > x + radius && xy[i + 2] > x + radius) || (xy[i] < x - radius && xy[i + 2] < x - radius)) continue;
      if ((xy[i + 1] > y + radius && xy[i + 3] > y + radius) || (xy[i + 1] < y - radius && xy[i + 3] < y - radius))
        continue;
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
    const circle = circleAt(new PolygonBuffer(region), center);
    if (circle.radius > best.radius && isInside(region, center)) best = circle;
    low = Math.max(radius, best.radius);
  }
  return best;
}

function isInside(region: Polygons, [x, y]: XY): boolean {
  return locate(region, x, y) === "interior";
}

function circleIn(region: PolygonBuffer, tolerance: number | undefined): InscribedCircle | null {
  if (region.polygonCount === 0) return null;
  const [pole, hidden] = searchParts(region, tolerance);
  const circle = circleAt(region, pole ?? (interiorPoint(region.toShape()) as XY));
  return circle.radius < hidden ? searchSlivers(region.toShape(), circle, hidden, tolerance) : circle;
}

function inscribeIn(space: Workspace, polygons: PolygonBuffer, tolerance: number | undefined): InscribedCircle | null {
  const circle = circleIn(unite(space, polygons, NOTHING), tolerance);
  giveBackWorkspace(space);
  return circle;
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
  const polygons = joinAreas(areasOf(area));
  return inscribeIn(takeWorkspace(settingsOf(undefined)), polygons, tolerance);
}

/** `inscribedCircle` on the coordinates of a MultiPolygon, which spares making a shape of them. */
export function inscribedCircleCoordinates(
  polygons: PolygonCoordinates,
  options?: InscribedCircleOptions,
): InscribedCircle | null {
  const tolerance = toleranceOf(options);
  const space = takeWorkspace(settingsOf(undefined));
  return inscribeIn(space, readPolygons(polygons, space.first), tolerance);
}
