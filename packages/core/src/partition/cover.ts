import type { Arrangement } from "./arrangement.js";
import { encloses, type Rings } from "./rings.js";
import type { Strands } from "./strands.js";
import { Counts, type Walker, walkFaces } from "./walk.js";

/** The exact arrangement of some areas. Its paths are the strands, by their numbers; other lines have negative tags. */
export interface Mosaic {
  readonly arrangement: Arrangement;
  readonly rings: Rings;
  readonly strands: Strands;
}

/** Takes a face and the areas that cover it, in ascending order. The list changes once it returns. */
export type CoverVisitor = (face: number, cover: readonly number[]) => void;

/** Follows the rule that a polygon is its shell less its holes, and that the polygons of an area add up. */
class CoverWalker implements Walker {
  private readonly windings: Int32Array;
  /** For a shell's counter: how many of its holes enclose the face, less 1 if it does itself. */
  private readonly against: Int32Array;
  /** How many polygons of each area cover the face. */
  private readonly areas: Counts;

  constructor(
    private readonly rings: Rings,
    private readonly strands: Strands,
    private readonly visitor: CoverVisitor,
  ) {
    this.windings = new Int32Array(rings.area.length);
    this.against = new Int32Array(rings.area.length);
    this.areas = new Counts(rings.areaCount);
  }

  stepOver(strand: number, sign: number): void {
    const { offsets, counters, weights } = this.strands;
    // Entering areas in their order, and leaving them in the reverse, changes the sorted list only at its end.
    for (let i = offsets[strand + 1] - 1; i >= offsets[strand]; i--) {
      if (sign * weights[i] < 0) this.wind(counters[i], sign * weights[i]);
    }
    for (let i = offsets[strand]; i < offsets[strand + 1]; i++) {
      if (sign * weights[i] > 0) this.wind(counters[i], sign * weights[i]);
    }
  }

  private wind(counter: number, amount: number): void {
    const { rings, windings, against } = this;
    const was = encloses(rings, counter, windings[counter]);
    windings[counter] += amount;
    if (encloses(rings, counter, windings[counter]) === was) return;
    const shell = rings.shell[counter];
    const wasCovered = against[shell] < 0;
    against[shell] += was === (counter === shell) ? 1 : -1;
    if (against[shell] < 0 !== wasCovered) this.areas.add(rings.area[counter], wasCovered ? -1 : 1);
  }

  visit(face: number): void {
    this.visitor(face, this.areas.positive);
  }
}

/** Visits every face but the outer one, with the areas that cover it. */
export function forEachCover({ arrangement, rings, strands }: Mosaic, visitor: CoverVisitor): void {
  walkFaces(arrangement, new CoverWalker(rings, strands, visitor));
}

/** The areas that have a ring along a piece. One may come twice. */
export function areasOnPiece({ arrangement, rings, strands }: Mosaic, piece: number): number[] {
  const { sources, sourceOffsets } = arrangement;
  const areas: number[] = [];
  for (let i = sourceOffsets[piece]; i < sourceOffsets[piece + 1]; i++) {
    const strand = sources[i] >> 1;
    if (strand < 0) continue;
    for (let k = strands.offsets[strand]; k < strands.offsets[strand + 1]; k++)
      areas.push(rings.area[strands.counters[k]]);
  }
  return areas;
}
