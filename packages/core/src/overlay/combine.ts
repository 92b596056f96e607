import { EVEN_ODD, POSITIVE } from "../options/fill.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { combineAny } from "./cascade.js";
import { DIFFERENCE } from "./rules.js";
import { isSettled, settle } from "./settle.js";
import type { Workspace } from "./workspace.js";

/** The missing second operand. */
export const NOTHING = /* @__PURE__ */ new PolygonBuffer();

/** How many chains may come into nodes, for each vertex and to begin with, before a job counts as crowded. */
const WORK_PER_VERTEX = 4;
const FREE_WORK = 4000;

/** Whether the rings of an operand can be swept as they are, with a fill rule telling inside from outside. */
function needsNoScreen(space: Workspace, operand: PolygonBuffer): boolean {
  return operand.directed || operand.ringCount <= 1 || (operand.polygonCount === 1 && space.settings.fill === EVEN_ODD);
}

function sizeOf({ ringOffsets, polygonOffsets }: PolygonBuffer, polygon: number): number {
  return ringOffsets[polygonOffsets[polygon + 1]] - ringOffsets[polygonOffsets[polygon]];
}

/** Writes the region of one polygon that did not pass the screen to `space.result`. */
function repair(space: Workspace, source: PolygonBuffer, polygon: number): void {
  const shell = source.polygonOffsets[polygon];
  const end = source.polygonOffsets[polygon + 1];
  const firstHole = space.settings.fill === EVEN_ODD ? end : shell + 1;
  const holes = new PolygonBuffer();
  for (let ring = firstHole; ring < end; ring++) holes.addPolygon(source, ring, ring + 1);
  combineAny(space, DIFFERENCE, new PolygonBuffer().addPolygon(source, shell, firstHole), holes);
}

/**
 * Adds the chains of an operand, and returns the fill under which their winding numbers give its region.
 *
 * @param mayTrust - Whether the sweep that follows checks the rings that the screen takes on trust.
 */
export function load(space: Workspace, operand: PolygonBuffer, mayTrust = false): number {
  const { screen } = space;
  const { chains } = space.sweep;
  if (needsNoScreen(space, operand)) {
    chains.addRings(operand);
    return operand.directed ? POSITIVE : space.settings.fill;
  }
  const { whole } = operand;
  for (let i = 0; i < operand.polygonCount; i++) {
    // A fault may come from cropping alone, and repairing that would round edges that are fine.
    const isWhole = !whole || sizeOf(operand, i) === sizeOf(whole.polygons, whole.indexes[i]);
    if (screen.admit(operand, i, mayTrust && isWhole)) continue;
    if (whole && screen.admit(whole.polygons, whole.indexes[i], mayTrust)) continue;
    repair(space, whole?.polygons ?? operand, whole?.indexes[i] ?? i);
    chains.addRings(space.result);
  }
  return POSITIVE;
}

/**
 * One boolean operation in one sweep: load, label, trace and settle. The valid result is left in `space.result`.
 *
 * @param mayGiveUp - Whether to stop and return false when edges meet far more often than there are edges.
 * @param mayTrust - Whether to begin as if all rings were simple. At the first that is not, it all starts again.
 */
export function combine(
  space: Workspace,
  operation: number,
  first: PolygonBuffer,
  second: PolygonBuffer,
  mayGiveUp = false,
  mayTrust = true,
): boolean {
  const { chains } = space.sweep;
  const firstChain = chains.count;
  // Growing by steps would touch twice the memory, and fresh memory is slow.
  chains.reserve(2 * (first.vertexCount + second.vertexCount));
  const firstFill = load(space, first, mayTrust);
  const secondChain = chains.count;
  const secondFill = load(space, second, mayTrust);
  const budget = mayGiveUp ? FREE_WORK + WORK_PER_VERTEX * chains.verticesFrom(firstChain) : Infinity;
  if (!space.extract({ operation, firstChain, secondChain, firstFill, secondFill }, 0, budget)) {
    return space.labeller.betrayed && combine(space, operation, first, second, mayGiveUp, false);
  }
  if (!isSettled(space)) settle(space);
  return true;
}
