import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { snapLeaves } from "../snap/snap.js";
import { snapRound } from "../snap/snap-round.js";
import { combineAny } from "./cascade.js";
import { UNION, XOR } from "./rules.js";
import { settle } from "./settle.js";
import type { Workspace } from "./workspace.js";

/** A boolean operation, which returns `space.result`. */
export type Operation = (space: Workspace, first: PolygonBuffer, second: PolygonBuffer) => PolygonBuffer;

export const unite: Operation = (space, first, second) => overlay(space, UNION, first, second);

export const exclude: Operation = (space, first, second) => overlay(space, XOR, first, second);

/** Runs an operation, on operands that are snapped together first if the caller gave a tolerance. */
export function perform(
  operation: Operation,
  space: Workspace,
  first: PolygonBuffer,
  second: PolygonBuffer,
): PolygonBuffer {
  if (space.settings.tolerance === 0) return operation(space, first, second);
  const [one, other] = snapLeaves([first.toShape(), second.toShape()], space.settings);
  return operation(space, new PolygonBuffer(one), new PolygonBuffer(other));
}

/**
 * A whole boolean operation. The result is `space.result`, and lasts until the workspace is used again.
 *
 * The stages, each in its file: `crop` drops what cannot matter; `screen` finds the polygons that need repair on their
 * own; `label` sweeps the exact arrangement and keeps the boundary; `trace` makes rings of it; `settle` restores
 * validity after crossings were rounded to doubles; `cascade` takes over when polygons overlap heavily.
 */
export function overlay(
  space: Workspace,
  operation: number,
  first: PolygonBuffer,
  second: PolygonBuffer,
): PolygonBuffer {
  combineAny(space, operation, first, second);
  return snapToGrid(space);
}

/** Rounds `space.result` to the grid, if the caller asked for one. */
export function snapToGrid(space: Workspace): PolygonBuffer {
  if (space.settings.grid > 0) {
    snapRound(space.sweep, space.result, space.settings.grid);
    settle(space);
  }
  return space.result;
}
