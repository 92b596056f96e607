import { at } from "../errors.js";
import { flagOf } from "../options/check.js";
import { type OverlayOptions, settingsOf } from "../options/settings.js";
import { difference, intersection, makeValid } from "../overlay/operations.js";
import { merged, uncrowdedMosaicOf } from "../partition/mosaic.js";
import { neighbourhoodOf } from "../relate/neighbourhood.js";
import { prepare } from "../relate/prepare.js";
import { areasOf } from "../shape/areas.js";
import { boxAround } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { largestIn } from "../spatial/boxes.js";
import { isValid } from "../validity/validate.js";
import { checkedAreas } from "./input.js";
import { regrouped } from "./regroup.js";
import { ifChanged } from "./unchanged.js";

/** Options of {@link clipAreas}. */
export interface ClipAreasOptions extends OverlayOptions {
  /** Keeps what lies outside the mask. */
  readonly outside?: boolean;
}

/** Settling moves nothing by this much of the largest coordinate, so an area that far from the cut is not affected. */
const CLEARANCE = 1e-10;

/**
 * Cuts many areas by one mask, so that a coverage stays one.
 *
 * @returns What is left of each area as valid polygons, or `undefined` where that is the area as it stands.
 */
export function clipAreas(areas: readonly Shape[], mask: Shape, options?: ClipAreasOptions): (Polygons | undefined)[] {
  const settings = settingsOf(options);
  const outside = flagOf(options, "outside", false);
  const given = checkedAreas(areas);
  const window = merged(
    at({ operand: 1 }, () => areasOf(mask)),
    settings,
  );
  const meetsOutline = neighbourhoodOf([{ type: "lines", xy: window.xy, lineOffsets: window.ringOffsets }]);
  const { locate } = prepare(window);
  const maskSize = largestIn(window.xy);

  // Only the areas at the mask's outline need the partition, unless all are to be rounded or snapped.
  const atStake: number[] = [];
  const box = new Float64Array(4);
  const results = given.map((parts, area): Polygons | undefined => {
    if (boxAround(parts, box)[0] > box[2]) return new PolygonBuffer().toShape();
    const margin = CLEARANCE * Math.max(maskSize, largestIn(box)) + settings.grid + 3 * settings.tolerance;
    const isClear = !meetsOutline(box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin);
    if (isClear && (locate(box[0], box[1]) === "interior") === outside) return new PolygonBuffer().toShape();
    if (!isClear || settings.grid + settings.tolerance > 0) atStake.push(area);
    else if (parts.length > 1 || !isValid(parts[0])) return makeValid(areas[area], options);
    return undefined;
  });

  const mosaic = uncrowdedMosaicOf([...atStake.map((area) => given[area]), [window]], settings);
  const keptOf = (cover: readonly number[]): readonly number[] => {
    const isInside = cover[cover.length - 1] === atStake.length;
    return isInside === outside ? [] : isInside ? cover.slice(0, -1) : cover;
  };
  // Areas whose outlines cross one another that often are no coverage, and are better cut one by one.
  const cut = mosaic
    ? regrouped(mosaic, keptOf, settings, atStake.length)
    : atStake.map((area) => (outside ? difference : intersection)(areas[area], window, options));
  for (const [i, area] of atStake.entries()) results[area] = ifChanged(given[area], cut[i]);
  return results;
}
