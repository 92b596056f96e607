import { at } from "../errors.js";
import { flagOf } from "../options/check.js";
import { type OverlayOptions, type Settings, settingsOf } from "../options/settings.js";
import { difference, intersection, makeValid } from "../overlay/operations.js";
import { starDirection } from "../overlay/star.js";
import { merged, uncrowdedMosaicOf } from "../partition/mosaic.js";
import type { Areas } from "../partition/rings.js";
import { neighbourhoodOf } from "../relate/neighbourhood.js";
import { prepare } from "../relate/prepare.js";
import { areasOf } from "../shape/areas.js";
import { boxAround, isClosed } from "../shape/paths.js";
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

/** Where the areas lie with respect to a mask. Those that are in neither list have nothing to keep. */
interface Triage {
  /** Those that need cutting: the ones at the mask's outline, unless all are to be rounded or snapped. */
  readonly atStake: number[];
  /** Those that are kept as they are. */
  readonly whole: number[];
  /** Whether an area's box, with room for all that rounding and snapping may do, passes a test. */
  reaches(test: BoxTest, area: number): boolean;
}

/** For each of a list of areas, what is left of it if that differs. Nothing at all if they cross too often. */
type Cuts = (Polygons | undefined)[] | undefined;

function triageOf(given: Areas, window: Polygons, outside: boolean, { grid, tolerance }: Settings): Triage {
  const meetsOutline = neighbourhoodOf([{ type: "lines", xy: window.xy, lineOffsets: window.ringOffsets }]);
  const { locate } = prepare(window);
  const maskSize = largestIn(window.xy);
  const boxes = new Float64Array(4 * given.length);
  const reaches = (test: BoxTest, area: number): boolean => {
    const minX = boxes[4 * area];
    const minY = boxes[4 * area + 1];
    const maxX = boxes[4 * area + 2];
    const maxY = boxes[4 * area + 3];
    const margin = CLEARANCE * Math.max(maskSize, -minX, -minY, maxX, maxY) + grid + 3 * tolerance;
    return test(minX - margin, minY - margin, maxX + margin, maxY + margin);
  };
  const triage: Triage = { atStake: [], whole: [], reaches };
  const box = new Float64Array(4);
  for (let area = 0; area < given.length; area++) {
    boxes.set(boxAround(given[area], box), 4 * area);
    if (box[0] > box[2]) continue;
    const isClear = !reaches(meetsOutline, area);
    if (isClear && (locate(box[0], box[1]) === "interior") === outside) continue;
    (isClear && grid + tolerance === 0 ? triage.whole : triage.atStake).push(area);
  }
  return triage;
}

function cutTogether(areas: Areas, window: Polygons, outside: boolean, settings: Settings): Cuts {
  const mosaic = uncrowdedMosaicOf([...areas, [window]], settings);
  const keptOf = (cover: readonly number[]): readonly number[] => {
    const isInside = cover[cover.length - 1] === areas.length;
    return isInside === outside ? [] : isInside ? cover.slice(0, -1) : cover;
  };
  return mosaic && regrouped(mosaic, keptOf, settings, areas.length).map((cut, i) => ifChanged(areas[i], cut));
}

/**
 * Chooses which areas to cut together, and cuts them. An edge that is cut moves by rounding along all its length, perhaps
 * over a vertex of an area beside it. If one of those changes and the layer is a coverage, that was the cause, and it may
 * spread. So then all are cut together.
 */
function cutWithNeighbours(
  given: Areas,
  { atStake, whole, reaches }: Triage,
  cut: (listed: readonly number[]) => Cuts,
  isCoverage: (listed: readonly number[]) => boolean,
): [taken: readonly number[], cuts: Cuts] {
  const isBeside = neighbourhoodOf(atStake.flatMap((area) => given[area]));
  const cuts = cut(atStake.concat(whole.filter((area) => reaches(isBeside, area))));
  if (!cuts?.slice(atStake.length).some(Boolean)) return [atStake, cuts];
  const all = atStake.concat(whole);
  const taken = isCoverage(all) ? all : atStake;
  return [taken, cut(taken)];
}

/** Most rings are proven simple in one pass, which spares them the sweep of `isValid`. */
function isValidArea(area: Polygons): boolean {
  const { xy, ringOffsets, polygonOffsets } = area;
  const count = xy.length >> 1;
  const isOneRing = ringOffsets.length === 2 && polygonOffsets.length === 2 && isClosed(xy, 0, count);
  return (isOneRing && starDirection(xy, 0, count) !== 0) || isValid(area);
}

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
  const triage = triageOf(given, window, outside, settings);
  const { atStake, whole } = triage;

  const results = new Map<number, Polygons | undefined>();
  for (const area of whole) {
    const isFit = given[area].length === 1 && isValidArea(given[area][0]);
    results.set(area, isFit ? undefined : makeValid(areas[area], options));
  }
  if (atStake.length > 0) {
    const cut = (listed: readonly number[]): Cuts => cutTogether(pick(given, listed), window, outside, settings);
    const isCoverage = (listed: readonly number[]): boolean =>
      coverageFaults(pick(areas, listed), options).length === 0;
    const [taken, cuts] = cutWithNeighbours(given, triage, cut, isCoverage);
    // Areas whose outlines cross one another too often to be cut together are no coverage, and are cut one by one.
    const cutAlone = (area: number): Polygons | undefined =>
      ifChanged(given[area], (outside ? difference : intersection)(areas[area], window, options));
    for (const [i, area] of taken.entries()) results.set(area, cuts ? cuts[i] : cutAlone(area));
  }
  return given.map((_, area) => (results.has(area) ? results.get(area) : noPolygons()));
}

function pick<T>(items: readonly T[], listed: readonly number[]): T[] {
  return listed.map((i) => items[i]);
}

function noPolygons(): Polygons {
  return {
    type: "polygons",
    xy: new Float64Array(0),
    ringOffsets: new Uint32Array(1),
    polygonOffsets: new Uint32Array(1),
  };
}
