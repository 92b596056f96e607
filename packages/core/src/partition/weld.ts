import { emptyBox, enclose } from "../spatial/boxes.js";
import { type Arrangement, CROSSING } from "./arrangement.js";

/** Places this near to each other, relative to their coordinates, are one: a few hundred units in the last place. */
const WELD_DISTANCE = 5e-14;

/** A small shape far from the origin has few digits to spare, so welding also stays below this share of the whole. */
const SHARE_OF_SIZE = 1e-7;

/** Where a position is stored: an array and the offset of its x. */
type Slot = readonly [xy: Float64Array, offset: number];

function sizeOf({ nodes, kinds }: Arrangement): number {
  const box = emptyBox(new Float64Array(4), 0);
  enclose(box, 0, nodes, 0, kinds.length);
  return Math.max(box[2] - box[0], box[3] - box[1]);
}

/**
 * Where several borders pass through almost one point, they make a knot of edges a few digits long. Welding moves what
 * such edges join to one position, and so leaves one junction. An input vertex is preferred, and keeps its bits.
 * The arrangement changes in place, and must be swept again.
 */
export class Welder {
  /** The distance that `SHARE_OF_SIZE` allows, once that is asked for. */
  private limit: number | undefined;
  private readonly welded: Uint8Array;

  /** @param pieces - Flags the pieces that count. */
  constructor(
    private readonly arrangement: Arrangement,
    private readonly pieces: Uint8Array,
  ) {
    this.welded = new Uint8Array(arrangement.kinds.length);
  }

  /** Welds the knots that hold a crossing. Returns whether there were any. */
  atCrossings(): boolean {
    const { crossings, next } = this.arrangement;
    let found = false;
    for (let i = 0; i < crossings.length; i++) {
      let edge = crossings[i];
      do {
        if (this.from(edge)) found = true;
        edge = next[edge ^ 1];
      } while (edge !== crossings[i]);
    }
    return found;
  }

  /** Welds all knots, those among input vertices too. Returns whether there were any. */
  everywhere(): boolean {
    const { xy, inner } = this.arrangement;
    let found = false;
    for (let piece = 0; piece < this.pieces.length; piece++) {
      if (this.from(2 * piece)) found = true;
      if (this.from(2 * piece + 1)) found = true;
      for (let vertex = inner[2 * piece] + 2; vertex < inner[2 * piece + 1] && this.pieces[piece]; vertex += 2) {
        if (!this.isNear(xy, vertex - 2, xy, vertex)) continue;
        xy.copyWithin(vertex, vertex - 2, vertex);
        found = true;
      }
    }
    return found;
  }

  private isNear(a: Float64Array, i: number, b: Float64Array, j: number): boolean {
    const apart = Math.abs(a[i] - b[j]) + Math.abs(a[i + 1] - b[j + 1]);
    if (apart > WELD_DISTANCE * Math.max(Math.abs(a[i]), Math.abs(a[i + 1]))) return false;
    this.limit ??= SHARE_OF_SIZE * sizeOf(this.arrangement);
    return apart <= this.limit;
  }

  /** Welds the knot at the start of a half-edge, if that begins with a short edge. Returns whether it does. */
  private from(edge: number): boolean {
    const { nodes, origin, xy, inner } = this.arrangement;
    if (!this.pieces[edge >> 1] || this.welded[origin[edge]]) return false;
    const isShort =
      inner[edge & ~1] < inner[edge | 1]
        ? this.isNear(nodes, 2 * origin[edge], xy, inner[edge] - 2 * (edge & 1))
        : this.isNear(nodes, 2 * origin[edge], nodes, 2 * origin[edge ^ 1]);
    if (isShort) this.weld(edge);
    return isShort;
  }

  private weld(seed: number): void {
    const { nodes, kinds, origin, next, xy, inner } = this.arrangement;
    const { pieces, welded } = this;
    const centre = 2 * origin[seed];
    const vertices: Slot[] = [];
    const crossings: Slot[] = [];
    welded[origin[seed]] = 1;
    for (const pending = [seed]; pending.length > 0; ) {
      const first = pending.pop() as number;
      (kinds[origin[first]] === CROSSING ? crossings : vertices).push([nodes, 2 * origin[first]]);
      let edge = first;
      do {
        const step = edge & 1 ? -2 : 2;
        const end = inner[edge ^ 1] - 2 * (edge & 1);
        let vertex = inner[edge] - 2 * (edge & 1);
        for (; pieces[edge >> 1] && vertex !== end && this.isNear(nodes, centre, xy, vertex); vertex += step) {
          vertices.push([xy, vertex]);
        }
        const far = origin[edge ^ 1];
        if (pieces[edge >> 1] && vertex === end && !welded[far] && this.isNear(nodes, centre, nodes, 2 * far)) {
          welded[far] = 1;
          pending.push(edge ^ 1);
        }
        edge = next[edge ^ 1];
      } while (edge !== first);
    }
    const knot = vertices.concat(crossings);
    const [source, from] = knot[0];
    for (const [target, to] of knot) target.set(source.slice(from, from + 2), to);
  }
}
