import { flagOf, optionError, refuseOptions } from "../options/check.js";
import { settingsOf } from "../options/settings.js";
import { makeValid } from "../overlay/operations.js";
import { areasOnPiece, forEachCover, type Mosaic } from "../partition/cover.js";
import { mosaicOf } from "../partition/mosaic.js";
import { type Partition, unassigned } from "../partition/partition.js";
import { settled } from "../partition/settle.js";
import type { Polygons, Shape } from "../shape/shape.js";
import { DisjointSets } from "../spatial/disjoint-sets.js";
import { groupBy } from "../spatial/int-list.js";
import { adopt } from "./adopt.js";
import { fillGaps, gapsOf } from "./gaps.js";
import { groundArea } from "./ground.js";
import { type CoverageOptions, checkedAreas, sizeOf } from "./input.js";
import { traceGroups } from "./outputs.js";
import { ifChanged } from "./unchanged.js";

/** Which of the areas over an overlap gets it. */
export type OverlapRule = "longest-border" | "largest" | "smallest" | "first";

const OVERLAP_RULES: readonly OverlapRule[] = ["longest-border", "largest", "smallest", "first"];

/** Options of {@link cleanAreas}. */
export interface CleanAreasOptions extends Omit<CoverageOptions, "tolerance"> {
  /** What lies within this distance is made to touch first. The default is 0. */
  readonly snap?: number;
  /** Enclosed gaps that hold no disc of this diameter are filled. The default is 0. */
  readonly gapWidth?: number;
  /** The default is `"longest-border"`. A tie goes to the first. */
  readonly overlaps?: OverlapRule;
}

/** What {@link cleanAreas} gives. */
export interface CleanedAreas {
  /** Each area as valid polygons, which may be none, or `undefined` where that is the area as it stands. */
  readonly areas: (Polygons | undefined)[];
  /** How many connected overlaps were given out, after snapping. */
  readonly overlaps: number;
  readonly gapsFilled: number;
  /** How many enclosed gaps were too wide to fill. */
  readonly gapsLeft: number;
}

/** Picks an area from those over a face. */
function chooserOf(
  rule: OverlapRule,
  sizeOfArea: (area: number) => number,
  count: number,
): (cover: readonly number[]) => number {
  if (rule === "first" || rule === "longest-border") return (cover) => cover[0];
  const sizes = new Float64Array(count).fill(-1);
  const rank = (area: number): number => {
    if (sizes[area] < 0) sizes[area] = sizeOfArea(area);
    return rule === "largest" ? sizes[area] : -sizes[area];
  };
  return (cover) => cover.reduce((best, area) => (rank(area) > rank(best) ? area : best));
}

/** How many connected stretches some faces make. */
function countConnected({ arrangement: { face, faceCount, pieceCount } }: Partition, faces: readonly number[]): number {
  if (faces.length === 0) return 0;
  const isListed = new Uint8Array(faceCount);
  for (const listed of faces) isListed[listed] = 1;
  const sets = new DisjointSets(faceCount);
  for (let edge = 0; edge < 2 * pieceCount; edge += 2) {
    if (isListed[face[edge]] && isListed[face[edge + 1]]) sets.join(face[edge], face[edge + 1]);
  }
  return faces.filter((listed) => sets.leastOf(listed) === listed).length;
}

/** Gives each covered face to one area, and lists the faces that had several. */
function shareOut(mosaic: Mosaic, choose: (cover: readonly number[]) => number): [Partition, number[]] {
  const partition = unassigned(mosaic.arrangement);
  const contested: number[] = [];
  forEachCover(mosaic, (face, cover) => {
    if (cover.length > 0) partition.regions[face] = cover.length > 1 ? choose(cover) : cover[0];
    if (cover.length > 1) contested.push(face);
  });
  return [partition, contested];
}

/** Makes a coverage of areas that overlap, leave gaps, disagree on their borders or are invalid. */
export function cleanAreas(areas: readonly Shape[], options?: CleanAreasOptions): CleanedAreas {
  const settings = settingsOf(options);
  const geographic = flagOf(options, "geographic", false);
  refuseOptions(options, { tolerance: "Use snap" });
  const tolerance = sizeOf("snap", options?.snap);
  const gapWidth = sizeOf("gapWidth", options?.gapWidth);
  const rule = options?.overlaps ?? "longest-border";
  if (!OVERLAP_RULES.includes(rule)) throw optionError("overlaps", `one of ${OVERLAP_RULES.join(", ")}`, rule);
  const given = checkedAreas(areas);

  const mosaic = mosaicOf(given, settings, { snapping: { tolerance, geographic } });
  const sizeOfArea = (area: number): number =>
    groundArea(makeValid(areas[area], { fillRule: options?.fillRule }), geographic);
  const [shared, contested] = shareOut(mosaic, chooserOf(rule, sizeOfArea, given.length));
  if (rule === "longest-border") {
    // An area covers both sides of a piece along which it has no ring.
    adopt(shared, contested, geographic, (area, piece) => area >= 0 && !areasOnPiece(mosaic, piece).includes(area));
  }
  const overlaps = countConnected(shared, contested);

  let partition = settled(shared, settings.grid);
  const { narrow, wide } = gapsOf(partition, gapWidth, geographic);
  if (narrow.length > 0) {
    const filled = fillGaps(partition, narrow, gapWidth, geographic);
    if (filled !== partition) partition = settled(filled, settings.grid);
  }
  const traced = traceGroups(partition, groupBy(partition.regions, given.length));
  return {
    areas: traced.map((area, i) => ifChanged(given[i], area)),
    overlaps,
    gapsFilled: narrow.length,
    gapsLeft: wide,
  };
}
