import { type OverlayOptions, type Settings, settingsOf } from "../options/settings.js";
import { makeValid } from "../overlay/operations.js";
import type { Mosaic } from "../partition/cover.js";
import { merged, mosaicOf, uncrowdedMosaicOf } from "../partition/mosaic.js";
import { settled, settledWithoutKnots } from "../partition/settle.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { checkedAreas } from "./input.js";
import { Outputs, type OutputsOf, SAME_AREAS } from "./outputs.js";

/** Shares out the faces of a mosaic, rounds and traces `count` results. */
export function regrouped(mosaic: Mosaic, outputsOf: OutputsOf, { grid }: Settings, count: number): Polygons[] {
  const outputs = new Outputs();
  const partition = settled(outputs.assign(mosaic, outputsOf), grid);
  return outputs.trace(partition, count);
}

/**
 * Cuts the plane by many areas, valid or not, and puts the faces together again as `outputsOf` says. Each result is
 * valid, and where two meet they have the same vertices. So they are a coverage unless a face goes to several.
 * An edge that is no longer than rounding, 5e-14 of its coordinates, shrinks to a point. So pass a whole coverage, and
 * not a part whose borders must go on fitting the rest.
 *
 * @returns The polygons of each result, by its number. Rounding may leave nothing of a sliver.
 */
export function regroup(areas: readonly Shape[], outputsOf: OutputsOf, options?: OverlayOptions): Polygons[] {
  const settings = settingsOf(options);
  const outputs = new Outputs();
  const partition = outputs.assign(mosaicOf(checkedAreas(areas), settings), outputsOf);
  return outputs.trace(settledWithoutKnots(partition, settings.grid), outputs.count);
}

/**
 * Merges the polygons of each area into valid ones, and rounds all areas together, so that neighbours stay neighbours.
 * Areas that overlap still do. Unlike with {@link regroup}, it costs little however much they overlap.
 */
export function dissolveAreas(areas: readonly Shape[], options?: OverlayOptions): Polygons[] {
  const settings = settingsOf(options);
  const given = checkedAreas(areas);
  let mosaic = uncrowdedMosaicOf(given, settings);
  if (!mosaic) {
    const valid = given.map((parts) => [merged(parts, settings)]);
    mosaic = uncrowdedMosaicOf(valid, settings);
    // Areas whose outlines cross this often are no neighbours.
    if (!mosaic)
      return valid.map(([area]) => (settings.grid + settings.tolerance > 0 ? makeValid(area, options) : area));
  }
  return regrouped(mosaic, SAME_AREAS, settings, given.length);
}
