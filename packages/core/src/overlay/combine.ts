import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { DIFFERENCE, EVEN_ODD, INTERSECTION, POSITIVE, UNION } from "./rules.js";
import { settle } from "./settle.js";
import type { Workspace } from "./workspace.js";

/** The missing second operand. */
export const NOTHING = /* @__PURE__ */ new PolygonBuffer();

/** How many chains may come into nodes, for each vertex and to begin with, before a job counts as crowded. */
const WORK_PER_VERTEX = 6;
const FREE_WORK = 4000;

/** Whether the rings of an operand can be swept as they are, with a fill rule telling inside from outside. */
function needsNoScreen(space: Workspace, operand: PolygonBuffer): boolean {
  return operand.directed || operand.ringCount <= 1 || (operand.polygonCount === 1 && space.settings.fill === EVEN_ODD);
}

/** Writes the region of one polygon that did not pass the screen to `space.result`. */
function repair(space: Workspace, source: PolygonBuffer, polygon: number): void {
  const shell = source.polygonOffsets[polygon];
  const end = source.polygonOffsets[polygon + 1];
  const firstHole = space.settings.fill === EVEN_ODD ? end : shell + 1;
  const holes = new PolygonBuffer();
  for (let ring = firstHole; ring < end; ring++) holes.addPolygon(source, ring, ring + 1);
  combine(space, DIFFERENCE, new PolygonBuffer().addPolygon(source, shell, firstHole), holes, false, false);
}

/** Adds the chains of an operand, and returns the fill under which their winding numbers give its region. */
export function load(space: Workspace, source: PolygonBuffer, crop: boolean): number {
  const { screen, cropper } = space;
  const { chains } = space.sweep;
  const operand = crop ? cropper.crop(source) : source;
  if (needsNoScreen(space, operand)) {
    chains.addRings(operand);
    return operand.directed ? POSITIVE : space.settings.fill;
  }
  for (let i = 0; i < operand.polygonCount; i++) {
    if (screen.admit(operand, i)) continue;
    // The fault may come from cropping alone, and repairing that would round edges that are fine.
    const polygon = crop ? cropper.sourceOf[i] : i;
    if (crop && screen.admit(source, polygon)) continue;
    repair(space, source, polygon);
    chains.addRings(space.result);
  }
  return POSITIVE;
}

/**
 * One boolean operation in one sweep: load, label, trace and settle. The valid result is left in `space.result`.
 *
 * @param mayCrop - Whether to drop what lies too far from the other operand to matter.
 * @param mayGiveUp - Whether to stop and return false when edges meet far more often than there are edges.
 */
export function combine(
  space: Workspace,
  operation: number,
  first: PolygonBuffer,
  second: PolygonBuffer,
  mayCrop: boolean,
  mayGiveUp: boolean,
): boolean {
  const { chains } = space.sweep;
  const cropFirst = mayCrop && operation === INTERSECTION;
  const cropSecond = cropFirst || (mayCrop && operation === DIFFERENCE);
  if (cropSecond) {
    space.cropper.open();
    space.cropper.narrowTo(first.xy, first.vertexCount);
    if (cropFirst) space.cropper.narrowTo(second.xy, second.vertexCount);
  }
  const firstChain = chains.count;
  const firstFill = load(space, first, cropFirst);
  const secondChain = chains.count;
  const secondFill = load(space, second, cropSecond);
  const budget = mayGiveUp ? FREE_WORK + WORK_PER_VERTEX * chains.verticesFrom(firstChain) : Infinity;
  if (!space.extract({ operation, firstChain, secondChain, firstFill, secondFill }, 0, budget)) return false;
  if (space.labeller.rounded) settle(space);
  return true;
}
