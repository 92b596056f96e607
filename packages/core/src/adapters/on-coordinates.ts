// The boolean operations from nested arrays to nested arrays. They build no shapes on the way, which for small polygons
// would cost more than the operation.
import { placed } from "../errors.js";
import { addHeights, fillHeights, type HeightOptions } from "../measure/heights.js";
import { type OverlayOptions, planarSettingsOf } from "../options/settings.js";
import { intersect, subtract } from "../overlay/cropped-operations.js";
import { exclude, type Operation, perform, unite } from "../overlay/overlay.js";
import { uniteMany } from "../overlay/twins.js";
import { giveBackWorkspace, takeWorkspace } from "../overlay/workspace.js";
import { readPolygons, writePolygons } from "../shape/coordinates.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { PolygonCoordinates, XY } from "../shape/shape.js";

/** Returns before the result is written out, so that the work arrays of a huge job can be freed meanwhile. */
function run(
  operation: Operation,
  a: PolygonCoordinates,
  b: PolygonCoordinates,
  options?: OverlayOptions,
): PolygonBuffer {
  const space = takeWorkspace(planarSettingsOf(options));
  let operand = 0;
  try {
    readPolygons(a, space.first);
    operand = 1;
    readPolygons(b, space.second);
  } catch (error) {
    throw placed(error, { operand });
  }
  const result = perform(operation, space, space.first, space.second);
  giveBackWorkspace(space);
  return result;
}

function onCoordinates(
  operation: Operation,
  a: PolygonCoordinates,
  b: PolygonCoordinates,
  options?: OverlayOptions & HeightOptions,
): XY[][][] {
  const polygons = writePolygons(run(operation, a, b, options));
  if (options?.keepZ) addHeights(polygons.flat(), [a, b].flat(2), options);
  return polygons;
}

/** Where a flat operand cuts into one with heights, its corners lie on that ground, and so get heights too. */
function filled(polygons: XY[][][], options: HeightOptions | undefined): XY[][][] {
  if (options?.keepZ) fillHeights(polygons.flat());
  return polygons;
}

/** `union` on the coordinates of two MultiPolygons. With `[]` for `b` it repairs and merges the polygons of `a`. */
export function unionCoordinates(
  a: PolygonCoordinates,
  b: PolygonCoordinates,
  options?: OverlayOptions & HeightOptions,
): XY[][][] {
  return onCoordinates(unite, a, b, options);
}

/** `unionAll` on the coordinates of a MultiPolygon. For many neighbours it is quicker than {@link unionCoordinates}. */
export function unionAllCoordinates(polygons: PolygonCoordinates, options?: OverlayOptions & HeightOptions): XY[][][] {
  return onCoordinates(uniteMany, polygons, [], options);
}

/** `intersection` on the coordinates of two MultiPolygons. */
export function intersectionCoordinates(
  a: PolygonCoordinates,
  b: PolygonCoordinates,
  options?: OverlayOptions & HeightOptions,
): XY[][][] {
  return filled(onCoordinates(intersect, a, b, options), options);
}

/** `difference` on the coordinates of two MultiPolygons. */
export function differenceCoordinates(
  a: PolygonCoordinates,
  b: PolygonCoordinates,
  options?: OverlayOptions & HeightOptions,
): XY[][][] {
  return filled(onCoordinates(subtract, a, b, options), options);
}

/** `xor` on the coordinates of two MultiPolygons. */
export function xorCoordinates(
  a: PolygonCoordinates,
  b: PolygonCoordinates,
  options?: OverlayOptions & HeightOptions,
): XY[][][] {
  return onCoordinates(exclude, a, b, options);
}
