// The partition: the plane cut by many areas at once, so that neighbours get the same vertices.
//
// The stages, each in its file: `rings` loads and snaps; `strands` merges equal edges; `arrange` sweeps them into pieces
// and faces; `cover` tells which areas lie over each face. An operation then gives each face a region. `settle` rounds
// the `arcs` between regions, once for both sides, with `weld` against knots, and `trace` makes polygons of any set of faces.

import { crossingLimitError, type Settings } from "../options/settings.js";
import { combineAny } from "../overlay/cascade.js";
import { NOTHING } from "../overlay/combine.js";
import { UNION } from "../overlay/rules.js";
import { giveBackWorkspace, takeWorkspace } from "../overlay/workspace.js";
import { joinAreas } from "../shape/areas.js";
import type { Lines, Polygons } from "../shape/shape.js";
import type { Snapping } from "../snap/snap.js";
import { Arranger } from "./arrange.js";
import type { Mosaic } from "./cover.js";
import { type Areas, polygonsIn, ringsOf, verticesIn } from "./rings.js";
import { discard, takeStore } from "./store.js";
import { StrandFinder, type Strands } from "./strands.js";

/** How many crossings there may be, for each vertex and to begin with, before a job counts as crowded. */
const CROSSINGS_PER_VERTEX = 0.5;
const FREE_CROSSINGS = 4000;

/** An area of more polygons than this is merged on its own when the job is crowded. */
const FEW_POLYGONS = 4;

/** What else a mosaic is made with. */
export interface MosaicExtras {
  /** In place of the plain tolerance of the settings. */
  readonly snapping?: Snapping;
  /** Those of `blades[i]` have the tag `~i`. */
  readonly blades?: readonly Lines[];
}

/** Adds lines that cut faces and enclose nothing, which their negative tag shows: it is `~group`. */
export function addBlades(arranger: Arranger, { xy, lineOffsets }: Lines, group = 0): void {
  for (let line = 1; line < lineOffsets.length; line++) {
    if (lineOffsets[line] > lineOffsets[line - 1])
      arranger.add(xy, lineOffsets[line - 1], lineOffsets[line] - 1, ~group);
  }
}

function verticesLeftIn({ first, last, offsets }: Strands): number {
  let count = 0;
  for (let i = 0; i < first.length; i++) if (offsets[i + 1] > offsets[i]) count += last[i] - first[i] + 1;
  return count;
}

function addStrands(arranger: Arranger, xy: Float64Array, { first, last, offsets }: Strands): void {
  for (let i = 0; i < first.length; i++) if (offsets[i + 1] > offsets[i]) arranger.add(xy, first[i], last[i], i);
}

function sweepAreas(areas: Areas, settings: Settings, extras: MosaicExtras, maxCrossings: number): Mosaic | undefined {
  const rings = ringsOf(areas, settings.fill, extras.snapping ?? settings);
  // The sweep will touch these pages anyway.
  const store = takeStore(rings.xy.length >> 1);
  const strands = new StrandFinder(store.xy).strandsOf(rings);
  discard({ store });
  const arranger = new Arranger(verticesLeftIn(strands));
  addStrands(arranger, rings.xy, strands);
  for (const [group, blade] of (extras.blades ?? []).entries()) addBlades(arranger, blade, group);
  const arrangement = arranger.run(maxCrossings, 0);
  return arrangement && { arrangement, rings, strands };
}

/** The most crossings that a job on these areas can have without being crowded. */
function budgetOf(areas: Areas, { maxCrossings }: Settings): number {
  return Math.min(maxCrossings, FREE_CROSSINGS + CROSSINGS_PER_VERTEX * verticesIn(areas, 0));
}

function hasManyPolygons(parts: readonly Polygons[]): boolean {
  return polygonsIn(parts) > FEW_POLYGONS;
}

/** The polygons of an area as valid ones, by an overlay that buries most of their crossings unseen. */
export function merged(parts: readonly Polygons[], settings: Settings): Polygons {
  const space = takeWorkspace(settings);
  combineAny(space, UNION, joinAreas(parts), NOTHING);
  const shape = space.result.toShape();
  giveBackWorkspace(space);
  return shape;
}

/** The mosaic of some areas, or nothing if their edges cross about as often as they have vertices. */
export function uncrowdedMosaicOf(areas: Areas, settings: Settings, extras: MosaicExtras = {}): Mosaic | undefined {
  return sweepAreas(areas, settings, extras, budgetOf(areas, settings));
}

/** The mosaic of some areas. */
export function mosaicOf(areas: Areas, settings: Settings, extras: MosaicExtras = {}): Mosaic {
  let fewer = areas;
  if (areas.some(hasManyPolygons)) {
    const mosaic = uncrowdedMosaicOf(areas, settings, extras);
    if (mosaic) return mosaic;
    fewer = areas.map((parts) => (hasManyPolygons(parts) ? [merged(parts, settings)] : parts));
  }
  const mosaic = sweepAreas(fewer, settings, extras, settings.maxCrossings);
  if (!mosaic) throw crossingLimitError(settings.maxCrossings);
  return mosaic;
}
