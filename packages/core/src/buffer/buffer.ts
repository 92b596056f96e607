import { RingworkError } from "../errors.js";
import { orient } from "../exact/orient.js";
import { settingsOf } from "../options/settings.js";
import { cascade, combineAny } from "../overlay/cascade.js";
import { combine, NOTHING } from "../overlay/combine.js";
import { snapToGrid } from "../overlay/overlay.js";
import { DIFFERENCE, UNION } from "../overlay/rules.js";
import { giveBackWorkspace, takeWorkspace, type Workspace } from "../overlay/workspace.js";
import { joinAreas } from "../shape/areas.js";
import { isCoordinate, leavesOf } from "../shape/check.js";
import { forEachPath } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Leaf, Polygons, Shape } from "../shape/shape.js";
import { emptyBox, enclose } from "../spatial/boxes.js";
import { halvingOrder } from "../spatial/halving.js";
import { Curves, distinctVertices } from "./curves.js";
import { type BufferOptions, type Style, styleOf } from "./style.js";

/** A point, a line or a polygon that has collapsed to one: the vertices from `start` up to `end`. */
interface ThinPart {
  readonly xy: Float64Array;
  readonly start: number;
  readonly end: number;
}

/** The vertices that the round corners and ends of all parts may come to, and that those of one batch may. */
const MOST_ARC_VERTICES = 1 << 20;
const BATCH_ARC_VERTICES = 1 << 16;

function thinPartsOf(leaves: readonly Leaf[]): ThinPart[] {
  const parts: ThinPart[] = [];
  forEachPath(leaves, (xy, start, end, path, role) => {
    if (role < 0 || (role === path && isStraight(xy, 2 * start, 2 * end))) parts.push({ xy, start, end });
  });
  return parts;
}

function isStraight(xy: Float64Array, start: number, end: number): boolean {
  let other = start;
  while (other < end && xy[other] === xy[start] && xy[other + 1] === xy[start + 1]) other += 2;
  for (let i = other + 2; i < end; i += 2) {
    if (orient(xy[start], xy[start + 1], xy[other], xy[other + 1], xy[i], xy[i + 1]) !== 0) return false;
  }
  return true;
}

function forEachRing(area: PolygonBuffer, visit: (ring: number[], isShell: boolean) => void): void {
  const { xy, ringOffsets, polygonOffsets } = area;
  for (let polygon = 0; polygon < area.polygonCount; polygon++) {
    for (let ring = polygonOffsets[polygon]; ring < polygonOffsets[polygon + 1]; ring++) {
      visit(distinctVertices(xy, ringOffsets[ring], ringOffsets[ring + 1]), ring === polygonOffsets[polygon]);
    }
  }
}

/**
 * A copy of a valid area less the rings that are sure to close up: holes, or when `inward` whole polygons. Their mitres
 * would reach where they have no business. A bevel may leave a narrow ring open.
 */
function withoutNarrowRings(area: PolygonBuffer, inward: boolean, { radius, join }: Style): PolygonBuffer {
  const { xy, ringOffsets, polygonOffsets } = area;
  const box = new Float64Array(4);
  const isNarrow = (ring: number): boolean => {
    enclose(emptyBox(box, 0), 0, xy, ringOffsets[ring], ringOffsets[ring + 1]);
    return join !== "bevel" && Math.min(box[2] - box[0], box[3] - box[1]) <= 2 * radius;
  };
  const kept = new PolygonBuffer().clear(true);
  for (let polygon = 0; polygon < area.polygonCount; polygon++) {
    const shell = polygonOffsets[polygon];
    if (inward && isNarrow(shell)) continue;
    for (let ring = shell; ring < polygonOffsets[polygon + 1]; ring++) {
      if (inward || ring === shell || !isNarrow(ring)) kept.addRing(area, ring);
    }
    kept.endPolygon();
  }
  return kept;
}

function checked({ curves }: Curves): PolygonBuffer {
  for (let i = 0; i < 2 * curves.vertexCount; i++) {
    if (!isCoordinate(curves.xy[i])) throw new RingworkError("LIMIT_EXCEEDED", "The buffer would reach beyond ±1e100");
  }
  return curves;
}

/** Buffers a valid area, together with some thin parts, into `space.result`. */
function grow(space: Workspace, area: PolygonBuffer, thin: readonly ThinPart[], inward: boolean, style: Style): void {
  const whole = new Curves(style);
  forEachRing(area, (ring, isShell) => whole.addRing(area.xy, ring, inward, isShell === inward));
  for (const { xy, start, end } of thin) whole.addLine(xy, distinctVertices(xy, start, end));
  if (combine(space, UNION, checked(whole), NOTHING, true)) return;

  // The curves cross each other far too often. Short strokes, merged in a cascade, bury most of that early.
  const strokes = new Curves(style);
  forEachRing(area, (ring) => strokes.addInStrokes(area.xy, ring, inward ? -1 : 1));
  for (const { xy, start, end } of thin) strokes.addInStrokes(xy, distinctVertices(xy, start, end), 0);
  combine(space, inward ? DIFFERENCE : UNION, area, cascade(space, checked(strokes)));
}

/**
 * As `grow` outwards, for very many parts. Each gets a whole circle's worth of vertices, most of which end up buried, so
 * neighbours are buffered in batches, and only the outlines of those are held at once.
 */
function growInBatches(
  space: Workspace,
  area: PolygonBuffer,
  thin: readonly ThinPart[],
  size: number,
  style: Style,
): void {
  const { polygonCount, polygonOffsets, ringOffsets } = area;
  const count = polygonCount + thin.length;
  const firstVertices = new Float64Array(2 * count).map((_, i) => {
    if (i >> 1 < polygonCount) return area.xy[2 * ringOffsets[polygonOffsets[i >> 1]] + (i & 1)];
    const { xy, start } = thin[(i >> 1) - polygonCount];
    return xy[2 * start + (i & 1)];
  });
  const order = halvingOrder(firstVertices, count, size);
  const outlines = new PolygonBuffer().clear(true);
  const growRange = (start: number, end: number): void => {
    if (end - start > size) {
      growRange(start, (start + end) >> 1);
      growRange((start + end) >> 1, end);
      return;
    }
    const someArea = new PolygonBuffer().clear(true);
    const someThin: ThinPart[] = [];
    for (const part of order.subarray(start, end)) {
      if (part < polygonCount) someArea.addPolygon(area, polygonOffsets[part], polygonOffsets[part + 1]);
      else someThin.push(thin[part - polygonCount]);
    }
    grow(space, someArea, someThin, false, style);
    outlines.addAll(space.result);
  };
  growRange(0, count);
  combineAny(space, UNION, outlines, NOTHING);
}

/** Buffers the valid area in `space.result`, together with the thin parts of `leaves`, into `space.result`. */
function growAll(space: Workspace, leaves: readonly Leaf[], inward: boolean, style: Style): void {
  const area = withoutNarrowRings(space.result, inward, style);
  const thin = inward ? [] : thinPartsOf(leaves);
  const circle = (2 * Math.PI) / style.step;
  if (inward || circle * (area.polygonCount + thin.length) <= MOST_ARC_VERTICES) grow(space, area, thin, inward, style);
  else growInBatches(space, area, thin, Math.ceil(BATCH_ARC_VERTICES / circle), style);
}

/**
 * The area within `distance` of a shape, as valid polygons. A negative distance shrinks areas, and leaves nothing of
 * lines and points. Areas are repaired first, so a distance of 0 is `makeValid`.
 */
export function buffer(shape: Shape, distance: number, options?: BufferOptions): Polygons {
  const leaves = leavesOf(shape);
  const settings = settingsOf(options);
  const style = styleOf(distance, options);
  const space = takeWorkspace(settings);
  combineAny(space, UNION, joinAreas(leaves.filter((leaf) => leaf.type === "polygons")), NOTHING);
  if (distance !== 0) growAll(space, leaves, distance < 0, style);
  snapToGrid(space);
  const result = space.result.toShape();
  giveBackWorkspace(space);
  return result;
}
