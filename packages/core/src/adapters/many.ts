import { at } from "../errors.js";
import { orient } from "../exact/orient.js";
import { addHeights, fillHeights, type HeightOptions } from "../measure/heights.js";
import { optionError } from "../options/check.js";
import { type OverlayOptions, settingsOf } from "../options/settings.js";
import { checkPolygons, coordinatesOf, polygonsFrom } from "../shape/coordinates.js";
import type { PolygonCoordinates, XY } from "../shape/shape.js";
import { dropCollinear } from "../simplify/collinear.js";
import { snapLeaves } from "../snap/snap.js";
import { differenceCoordinates, intersectionCoordinates, unionCoordinates, xorCoordinates } from "./on-coordinates.js";

/** The name of a boolean operation. */
export type OperationName = "union" | "intersection" | "difference" | "xor";

type Operands = readonly PolygonCoordinates[];

function concatenate(operands: Operands): PolygonCoordinates {
  // An operand that is no array stays as a member, where the reader refuses it.
  return operands.length === 1 ? operands[0] : operands.flat();
}

/** Combines halves, so that a vertex takes part in a logarithmic number of overlays. Only the last one is rounded. */
function byHalves(binary: typeof xorCoordinates, operands: Operands, options: OverlayOptions | undefined): XY[][][] {
  if (operands.length < 2) return unionCoordinates(concatenate(operands), [], options);
  // Snapping all at once keeps the moves from adding up.
  if (options?.tolerance) {
    const snapped = snapLeaves(operands.map(polygonsFrom), settingsOf(options)).map((area) => coordinatesOf(area));
    return byHalves(binary, snapped, { ...options, tolerance: 0 });
  }
  const half = (part: Operands): PolygonCoordinates =>
    part.length === 1 ? part[0] : byHalves(binary, part, { ...options, grid: undefined });
  const middle = operands.length >> 1;
  return binary(half(operands.slice(0, middle)), half(operands.slice(middle)), options);
}

function combine(operation: OperationName, operands: Operands, options: OverlayOptions | undefined): XY[][][] {
  switch (operation) {
    case "union":
      if (operands.length === 2) return unionCoordinates(operands[0], operands[1], options);
      return unionCoordinates(concatenate(operands), [], options);
    case "difference":
      return differenceCoordinates(concatenate(operands.slice(0, 1)), concatenate(operands.slice(1)), options);
    case "intersection":
      return byHalves(intersectionCoordinates, operands, options);
    case "xor":
      return byHalves(xorCoordinates, operands, options);
    default:
      throw optionError("The operation", "union, intersection, difference or xor", operation);
  }
}

function hasStraightVertex(ring: XY[]): boolean {
  let before = ring[ring.length - 2];
  for (let i = 1; i < ring.length; i++) {
    const vertex = ring[i - 1];
    if (orient(before[0], before[1], vertex[0], vertex[1], ring[i][0], ring[i][1]) === 0) return true;
    before = vertex;
  }
  return false;
}

function comparePoints(a: XY, b: XY): number {
  return a[0] - b[0] || a[1] - b[1];
}

/** Rings that start at one point come from the bottom up. */
function compareRings(a: XY[], b: XY[]): number {
  return comparePoints(a[0], b[0]) || orient(a[0][0], a[0][1], b[1][0], b[1][1], a[1][0], a[1][1]);
}

function startAtLeast(ring: XY[]): XY[] {
  let least = 0;
  for (let i = 1; i < ring.length; i++) if (comparePoints(ring[i], ring[least]) < 0) least = i;
  return least === 0 ? ring : ring.slice(least).concat(ring.slice(1, least), [[ring[least][0], ring[least][1]]]);
}

function orderRings(rings: XY[][]): XY[][] {
  const shell = [startAtLeast(rings[0])];
  return rings.length === 1 ? shell : shell.concat(rings.slice(1).map(startAtLeast).sort(compareRings));
}

/**
 * A boolean operation on any number of operands, each nested as in a GeoJSON MultiPolygon. A difference takes the rest
 * from the first, and xor keeps what lies in an odd number of them.
 *
 * The result has one form for one region: no vertex lies within a straight run, each ring starts at its vertex of least
 * x and then y, and polygons and holes are sorted by that vertex. With `keepZ` straight runs keep their vertices,
 * which may differ in height.
 */
export function overlayMany(
  operation: OperationName,
  operands: readonly PolygonCoordinates[],
  options?: OverlayOptions & HeightOptions,
): XY[][][] {
  if (!Array.isArray(operands)) throw optionError("The operands", "an array", operands);
  let polygons: XY[][][];
  try {
    polygons = combine(
      operation,
      operands,
      options?.keepZ ? ({ ...options, keepZ: false } as OverlayOptions) : options,
    );
  } catch (error) {
    // Operands were regrouped, so the place of a fault has to be found again.
    for (const [operand, coordinates] of operands.entries()) at({ operand }, () => checkPolygons(coordinates));
    throw error;
  }
  if (!options?.keepZ && polygons.some((rings) => rings.some(hasStraightVertex))) {
    polygons = coordinatesOf(dropCollinear(polygonsFrom(polygons)));
  }
  polygons = polygons.map(orderRings).sort((a, b) => compareRings(a[0], b[0]));
  if (options?.keepZ) addHeights(polygons.flat(), operands.flat(2), options);
  if (options?.keepZ && (operation === "intersection" || operation === "difference")) fillHeights(polygons.flat());
  return polygons;
}
