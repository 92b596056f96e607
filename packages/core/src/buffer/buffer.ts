import { orient } from "../exact/orient.js";
import { settingsOf } from "../options/settings.js";
import { cascade, combineAny } from "../overlay/cascade.js";
import { combine, NOTHING } from "../overlay/combine.js";
import { snapToGrid } from "../overlay/overlay.js";
import { DIFFERENCE, UNION } from "../overlay/rules.js";
import { giveBackWorkspace, takeWorkspace, type Workspace } from "../overlay/workspace.js";
import { joinAreas } from "../shape/areas.js";
import { leavesOf } from "../shape/check.js";
import { forEachPath } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Leaf, Polygons, Shape } from "../shape/shape.js";
import { snapLeaves } from "../snap/snap.js";
import { emptyBox, enclose } from "../spatial/boxes.js";
import { batchesOf } from "./batches.js";
import { Curves, checked, distinctVertices } from "./curves.js";
import { sideBuffer } from "./one-side.js";
import { type BufferOptions, type Style, styleOf } from "./style.js";

/** A point, a line or a polygon that has collapsed to one: the vertices from `start` up to `end`. */
interface ThinPart {
  readonly xy: Float64Array;
  readonly start: number;
  readonly end: number;
}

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

/** As `grow` outwards. Very many parts are buffered in batches, and only the outlines of those are held at once. */
function growOutwards(space: Workspace, area: PolygonBuffer, thin: readonly ThinPart[], style: Style): void {
  const { polygonCount, polygonOffsets, ringOffsets } = area;
  const ordinateOf = (part: number, axis: number): number => {
    if (part < polygonCount) return area.xy[2 * ringOffsets[polygonOffsets[part]] + axis];
    const { xy, start } = thin[part - polygonCount];
    return xy[2 * start + axis];
  };
  const batches = batchesOf(polygonCount + thin.length, ordinateOf, style.step);
  if (!batches) {
    grow(space, area, thin, false, style);
    return;
  }
  const outlines = new PolygonBuffer().clear(true);
  for (const batch of batches) {
    const someArea = new PolygonBuffer().clear(true);
    const someThin: ThinPart[] = [];
    for (const part of batch) {
      if (part < polygonCount) someArea.addPolygon(area, polygonOffsets[part], polygonOffsets[part + 1]);
      else someThin.push(thin[part - polygonCount]);
    }
    grow(space, someArea, someThin, false, style);
    outlines.addAll(space.result);
  }
  combineAny(space, UNION, outlines, NOTHING);
}

/**
 * The area within `distance` of a shape, as valid polygons. A negative distance shrinks areas, and leaves nothing of
 * lines and points. Areas are repaired first, so a distance of 0 is `makeValid`.
 */
export function buffer(shape: Shape, distance: number, options?: BufferOptions): Polygons {
  if (options?.side !== undefined) return sideBuffer(shape, distance, options);
  const given = leavesOf(shape);
  const settings = settingsOf(options);
  const leaves = settings.tolerance > 0 ? snapLeaves(given, settings) : given;
  const style = styleOf(distance, options);
  const space = takeWorkspace(settings);
  combineAny(space, UNION, joinAreas(leaves.filter((leaf) => leaf.type === "polygons")), NOTHING);
  if (distance < 0) grow(space, withoutNarrowRings(space.result, true, style), [], true, style);
  if (distance > 0) growOutwards(space, withoutNarrowRings(space.result, false, style), thinPartsOf(leaves), style);
  snapToGrid(space);
  const result = space.result.toShape();
  giveBackWorkspace(space);
  return result;
}
