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
import type { BoxTest } from "../spatial/box-tree.js";
import { largestIn } from "../spatial/boxes.js";
import { isValid } from "../validity/validate.js";
import { coverageFaults } from "./faults.js";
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

  const box = new Float64Array(4);
  const reaches = (test: BoxTest, area: number): boolean => {
    const margin =
      CLEARANCE * Math.max(maskSize, largestIn(boxAround(given[area], box))) + settings.grid + 3 * settings.tolerance;
    return test(box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin);
  };
  // Only the areas at the mask's outline need cutting, unless all are to be rounded or snapped.
  const atStake: number[] = [];
  const whole: number[] = [];
  const results = given.map((parts, area): Polygons | undefined => {
    if (boxAround(parts, box)[0] > box[2]) return new PolygonBuffer().toShape();
    const isClear = !reaches(meetsOutline, area);
    if (isClear && (locate(box[0], box[1]) === "interior") === outside) return new PolygonBuffer().toShape();
    const staysWhole = isClear && settings.grid + settings.tolerance === 0;
    (staysWhole ? whole : atStake).push(area);
    return staysWhole && (parts.length > 1 || !isValid(parts[0])) ? makeValid(areas[area], options) : undefined;
  });
  if (atStake.length === 0) return results;

  const cutTogether = (listed: readonly number[]): (Polygons | undefined)[] | undefined => {
    const mosaic = uncrowdedMosaicOf([...listed.map((area) => given[area]), [window]], settings);
    const keptOf = (cover: readonly number[]): readonly number[] => {
      const isInside = cover[cover.length - 1] === listed.length;
      return isInside === outside ? [] : isInside ? cover.slice(0, -1) : cover;
    };
    return (
      mosaic && regrouped(mosaic, keptOf, settings, listed.length).map((cut, i) => ifChanged(given[listed[i]], cut))
    );
  };
  // An edge that is cut moves by rounding along all its length, perhaps over a vertex of an area beside it. If one of
  // those changes and the layer is a coverage, that was the cause, and it may spread. So then all are cut together.
  const isBeside = neighbourhoodOf(atStake.flatMap((area) => given[area]));
  let cut = cutTogether(atStake.concat(whole.filter((area) => reaches(isBeside, area))));
  let taken = atStake;
  if (cut?.slice(atStake.length).some(Boolean)) {
    const all = atStake.concat(whole);
    if (
      coverageFaults(
        all.map((area) => areas[area]),
        options,
      ).length === 0
    )
      taken = all;
    cut = cutTogether(taken);
  }
  // Areas whose outlines cross one another too often for that are no coverage, and are better cut one by one.
  const cutAlone = (area: number): Polygons | undefined =>
    ifChanged(given[area], (outside ? difference : intersection)(areas[area], window, options));
  for (const [i, area] of taken.entries()) results[area] = cut ? cut[i] : cutAlone(area);
  return results;
}
