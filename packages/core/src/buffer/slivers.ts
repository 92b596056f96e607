import { area } from "../measure/basic.js";
import { optionError, refuseOptions, refuseUnits } from "../options/check.js";
import { makeValid } from "../overlay/operations.js";
import { keepRings } from "../shape/keep-rings.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { buffer } from "./buffer.js";

/** What counts as a sliver. One of the two must be given, and failing either is enough. */
export interface SliverOptions {
  /** The least area of a polygon or a hole that stays. */
  readonly minArea?: number;
  /** The least width, which is the diameter of the largest circle that fits inside, to within 0.1%. */
  readonly minWidth?: number;
}

/** What is just as wide as the least width stays, though shrinking it by half that would leave nothing. */
const LENIENCE = 1e-6;

const REPAIR_FIRST = "Pass it to makeValid first";

function limitsOf(options: SliverOptions): Required<SliverOptions> {
  if (options?.minArea === undefined && options?.minWidth === undefined) {
    throw optionError("The options", "an object with minArea or minWidth", options);
  }
  refuseUnits(options);
  refuseOptions(options, {
    fillRule: REPAIR_FIRST,
    grid: REPAIR_FIRST,
    tolerance: REPAIR_FIRST,
    keepZ: "Heights are dropped",
  });
  const { minArea = 0, minWidth = 0 } = options;
  for (const [name, value] of Object.entries({ minArea, minWidth })) {
    if (!(typeof value === "number" && value >= 0)) throw optionError(name, "a number, 0 or more", value);
  }
  return { minArea, minWidth };
}

function holdsCircle(part: Polygons, radius: number): boolean {
  return buffer(part, (LENIENCE - 1) * radius, { quadrantSegments: 32 }).xy.length > 0;
}

/**
 * The region of an area less its small or narrow polygons, and with its small or narrow holes filled, as valid polygons.
 * Holes are filled first. Nothing else moves, so a spike on a polygon that is wide elsewhere stays.
 *
 * @throws {@link RingworkError} `WRONG_TYPE` when the shape holds points or lines.
 */
export function removeSlivers(shape: Shape, options: SliverOptions): Polygons {
  const { minArea, minWidth } = limitsOf(options);
  // What has less area than the circle cannot hold it.
  const leastArea = Math.max(minArea, (Math.PI / 4) * minWidth * minWidth);
  const isSound = (source: PolygonBuffer, firstRing: number, endRing: number): boolean => {
    const part = new PolygonBuffer().addPolygon(source, firstRing, endRing).toShape();
    return area(part) >= leastArea && (minWidth === 0 || holdsCircle(part, minWidth / 2));
  };

  const region = new PolygonBuffer(makeValid(shape));
  const filled = keepRings(region, (ring, isShell) => isShell || isSound(region, ring, ring + 1));
  // A hole that was filled may have held islands.
  const merged = filled.ringCount < region.ringCount ? new PolygonBuffer(makeValid(filled.toShape())) : region;
  const kept = new PolygonBuffer();
  for (let polygon = 0; polygon < merged.polygonCount; polygon++) {
    const [shell, endRing] = [merged.polygonOffsets[polygon], merged.polygonOffsets[polygon + 1]];
    if (isSound(merged, shell, endRing)) kept.addPolygon(merged, shell, endRing);
  }
  return kept.toShape();
}
