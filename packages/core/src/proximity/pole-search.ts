import { grown, INITIAL_LENGTH } from "../scratch.js";
import { BULGE, FIRST_HALF, Runs, SECOND_HALF } from "./runs.js";

/** What is known of each cell, side by side. First its centre. */
const X = 0;
const Y = 1;
/** The boundary is at least this far from the centre. */
const CLEARANCE = 2;
/** 1 when the chords of the cell's runs have its centre inside, and else 0. With any clearance, so has the region. */
const INSIDE = 3;
/** No point of the cell is deeper inside than this. */
const BOUND = 4;
/** The range of `Generation.near` with the runs that may be nearest to some point of the cell. */
const START = 5;
const END = 6;
const CELL_SIZE = 7;

/** A cell halves the runs that bulge by more than this share of its radius. */
const MOST_BULGE = 0.2;

/** More cells of one size than this are the sign of a ridge, along which the depth hardly changes. */
const RIDGE_CELLS = 24;
const LONG_RIDGE_CELLS = 400;

/** Covers the rounding of distances in the unit square. */
const SLACK = 1e-15;

/** The x and y of a point that is outside every region. */
const OUTSIDE = -0.25;

/** The cells of one size that may hold a deeper point than the best so far. */
class Generation {
  cells = new Float64Array(CELL_SIZE * INITIAL_LENGTH);
  cellsUsed = 0;
  near = new Int32Array(INITIAL_LENGTH);
  nearUsed = 0;
}

/** When a search may stop, in the units of the square. */
export interface Accuracy {
  /** A gain of this much is not worth looking for, nor one of `share` times the depth. */
  readonly gain: number;
  readonly share: number;
  /** Cells on the boundary are not divided below this radius. Only slivers get that far. */
  readonly smallestCell: number;
}

/**
 * Finds the point of a region in the unit square that is farthest from its boundary, by quartering the cells that may
 * hold it. Each cell inherits the few runs near it, in as much detail as suits its size.
 */
export class PoleSearch {
  readonly runs = new Runs();
  /** The greatest depth that may lie in the cells which the last search left for being too small. */
  hidden = 0;
  private parents = new Generation();
  private children = new Generation();
  /** The runs of the cell that is being divided, in detail, and the distance from each chord to the point last measured. */
  private near = new Int32Array(INITIAL_LENGTH);
  private gaps = new Float64Array(INITIAL_LENGTH);
  private nearCount = 0;
  /** The least and the greatest distance that the point last measured can have from the boundary. */
  private readonly range = new Float64Array(2);
  /** The x, y and depth of the deepest point so far. */
  private readonly best = new Float64Array(3);

  /** The pole of the region that `runs` enclose, or `null` if no point was met that is deeper than `toBeat`. */
  run(toBeat: number, { gain, share, smallestCell }: Accuracy): [x: number, y: number, depth: number] | null {
    const { best } = this;
    best[2] = toBeat;
    this.hidden = 0;
    this.children.cellsUsed = this.children.nearUsed = this.nearCount = 0;
    for (const ring of this.runs.rings) this.take(ring, OUTSIDE, OUTSIDE, MOST_BULGE);
    this.parents.cells.set([OUTSIDE, OUTSIDE, 0, 0, Infinity]);
    this.addChild(0, 0.5, 0.5, Math.SQRT1_2, 1.5);

    for (let half = 0.5; this.children.cellsUsed > 0 && half > SLACK; half /= 2) {
      const { cells, cellsUsed } = this.nextGeneration();
      const radius = Math.SQRT2 * half;
      for (let cell = 0; cell < cellsUsed; cell += CELL_SIZE) {
        if (cells[cell + BOUND] <= best[2] + Math.max(gain, share * best[2])) continue;
        if (radius < smallestCell && cells[cell + CLEARANCE] < radius) {
          this.hidden = Math.max(this.hidden, cells[cell + BOUND]);
          continue;
        }
        // The bound along a ridge is only as tight as its runs are straight.
        this.open(cell, MOST_BULGE * radius * (cellsUsed > LONG_RIDGE_CELLS * CELL_SIZE ? radius : 1));
        if (cellsUsed > RIDGE_CELLS * CELL_SIZE && cells[cell + INSIDE] * cells[cell + CLEARANCE] > 0) {
          if (this.ridgeBound(cell, half) <= best[2] + Math.max(gain, share * best[2])) continue;
        }
        for (let quarter = 0; quarter < 4; quarter++) {
          const x = cells[cell + X] + (quarter & 1 ? half : -half) / 2;
          const y = cells[cell + Y] + (quarter & 2 ? half : -half) / 2;
          this.addChild(cell, x, y, radius / 2, radius / 2);
        }
      }
    }
    return best[2] > toBeat ? [best[0], best[1], best[2]] : null;
  }

  private nextGeneration(): Generation {
    const spent = this.parents;
    this.parents = this.children;
    this.children = spent;
    spent.cellsUsed = spent.nearUsed = 0;
    return this.parents;
  }

  /** Fills `near` with the runs of a cell, halved until none bulges by more than `bulge`. */
  private open(cell: number, bulge: number): void {
    const { cells, near } = this.parents;
    const end = cells[cell + END] | 0;
    let inside = cells[cell + INSIDE] | 0;
    this.nearCount = 0;
    for (let i = cells[cell + START] | 0; i < end; i++)
      inside ^= this.take(near[i], cells[cell + X], cells[cell + Y], bulge);
    cells[cell + INSIDE] = inside;
  }

  /** Adds a run or its parts to `near`. Returns 1 if that moves the chords past the point (x, y), and else 0. */
  private take(run: number, x: number, y: number, bulge: number): number {
    const { runs } = this;
    const { data } = runs;
    if (data[run + BULGE] <= bulge) {
      if (this.nearCount === this.near.length) {
        this.near = grown(this.near, 0);
        this.gaps = new Float64Array(this.near.length);
      }
      this.near[this.nearCount++] = run;
      return 0;
    }
    const first = data[run + FIRST_HALF] | 0;
    const second = data[run + SECOND_HALF] | 0;
    const passes = this.take(first, x, y, bulge) ^ this.take(second, x, y, bulge);
    if (runs.squareTo(run, x, y) > (data[run + BULGE] + SLACK) ** 2) return passes;
    const crossings = (part: number): number => runs.crossings(part, OUTSIDE, OUTSIDE, x, y);
    return passes ^ crossings(run) ^ crossings(first) ^ crossings(second);
  }

  /** Fills `gaps` and `range` for a point of the open cell. */
  private measure(x: number, y: number): void {
    const { runs, near, nearCount, gaps } = this;
    const { data } = runs;
    let least = Infinity;
    let most = Infinity;
    for (let i = 0; i < nearCount; i++) {
      const gap = Math.sqrt(runs.squareTo(near[i], x, y));
      const bulge = data[near[i] + BULGE];
      gaps[i] = gap;
      if (gap - bulge < least) least = gap - bulge;
      if (gap + bulge < most) most = gap + bulge;
    }
    this.range[0] = least;
    this.range[1] = most;
  }

  private offer(x: number, y: number, depth: number): void {
    if (depth <= this.best[2]) return;
    this.best[0] = x;
    this.best[1] = y;
    this.best[2] = depth;
  }

  /** @param reach - How far the child's centre is from that of its parent, which is open, at most. */
  private addChild(parent: number, x: number, y: number, radius: number, reach: number): void {
    this.measure(x, y);
    const { children, runs, near, nearCount, gaps, range } = this;
    const above = this.parents.cells;
    const clearance = Math.max(range[0], 0);
    let inside = above[parent + INSIDE] | 0;
    if (clearance + above[parent + CLEARANCE] <= reach + SLACK) {
      for (let i = 0; i < nearCount; i++) {
        if (gaps[i] <= reach + SLACK) inside ^= runs.crossings(near[i], above[parent + X], above[parent + Y], x, y);
      }
    }
    if (inside === 1) this.offer(x, y, clearance);
    const bound = Math.min(radius + (inside === 0 && clearance > 0 ? -clearance : range[1]), above[parent + BOUND]);
    if (bound <= this.best[2]) return;

    const cell = children.cellsUsed;
    let used = children.nearUsed;
    if (used + nearCount > children.near.length) children.near = grown(children.near, used + nearCount);
    if (cell + CELL_SIZE > children.cells.length) children.cells = grown(children.cells, cell + CELL_SIZE);
    const { cells, near: kept } = children;
    const { data } = runs;
    const farthest = bound + radius + SLACK;
    cells[cell + START] = used;
    for (let i = 0; i < nearCount; i++) {
      kept[used] = near[i];
      used += Number(gaps[i] - data[near[i] + BULGE] <= farthest);
    }
    cells[cell + END] = children.nearUsed = used;
    cells[cell + X] = x;
    cells[cell + Y] = y;
    cells[cell + CLEARANCE] = clearance;
    cells[cell + INSIDE] = inside;
    cells[cell + BOUND] = bound;
    if (used > cells[cell + START]) children.cellsUsed += CELL_SIZE;
  }

  /**
   * A bound that stays tight between parallel edges, where the plain one would have the whole ridge cut into the finest
   * cells. No point is deeper than its mean distance to two runs, and that mean is convex, so greatest at a corner.
   */
  private ridgeBound(cell: number, half: number): number {
    const { cells } = this.parents;
    const { runs, near, nearCount, gaps, range } = this;
    const { data, step } = runs;
    const [x, y] = [cells[cell + X], cells[cell + Y]];
    this.measure(x, y);
    const clearance = range[0];
    let first = 0;
    for (let i = 1; i < nearCount; i++) if (gaps[i] < gaps[first]) first = i;
    runs.squareTo(near[first], x, y);
    const [awayX, awayY] = [step[0] / gaps[first], step[1] / gaps[first]];

    let second = first;
    let least = Infinity;
    for (let i = 0; i < nearCount; i++) {
      runs.squareTo(near[i], x, y);
      const rise = Math.abs(awayX + step[0] / gaps[i]) + Math.abs(awayY + step[1] / gaps[i]);
      if (gaps[i] + half * rise >= least) continue;
      least = gaps[i] + half * rise;
      second = i;
    }
    const [a, b] = [near[first], near[second]];
    let most = 0;
    for (let corner = 0; corner < 4; corner++) {
      const [cornerX, cornerY] = [x + (corner & 1 ? half : -half), y + (corner & 2 ? half : -half)];
      most = Math.max(
        most,
        Math.sqrt(runs.squareTo(a, cornerX, cornerY)) + Math.sqrt(runs.squareTo(b, cornerX, cornerY)),
      );
    }
    const bound = (most + data[a + BULGE] + data[b + BULGE]) / 2;

    // The centres of cells only ever come close to the ridge. This step lands on it, even on a side of the cell.
    const withinCell = half / Math.max(Math.abs(awayX), Math.abs(awayY));
    const shift = second === first ? withinCell : Math.min((gaps[second] - gaps[first]) / 2, withinCell);
    if (bound > this.best[2] && shift < clearance) {
      const [ridgeX, ridgeY] = [x + shift * awayX, y + shift * awayY];
      this.measure(ridgeX, ridgeY);
      this.offer(ridgeX, ridgeY, range[0]);
    }
    return bound;
  }
}
