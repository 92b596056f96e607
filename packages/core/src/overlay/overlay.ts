import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import { canCascade, cascade, dissolved } from "./cascade.js";
import { combine } from "./combine.js";
import { settle } from "./settle.js";
import { snapRound } from "./snap-round.js";
import type { Workspace } from "./workspace.js";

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
  if (!combine(space, operation, first, second, true, canCascade(first) || canCascade(second))) {
    // With a lone operand it is known already which one is crowded.
    const flattened = second.polygonCount === 0 ? cascade(space, first) : dissolved(space, first);
    combine(space, operation, flattened, dissolved(space, second), true, false);
  }
  if (space.settings.grid > 0) {
    snapRound(space, space.settings.grid);
    settle(space);
  }
  return space.result;
}
