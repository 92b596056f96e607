import { grown, INITIAL_LENGTH } from "../scratch.js";
import { Probe, SLACK } from "./probe.js";

/** What is known of each cell, side by side. First what the {@link Probe} found. */
const X = 0;
const Y = 1;
const CLEARANCE = 2;
const INSIDE = 3;
/** The range of `Generation.near` with the runs that may be nearest to some point of the cell. */
const START = 4;
const END = 5;
/** For each of its four quarters, the depth that no point of it exceeds. */
const BOUNDS = 6;
const CELL_SIZE = 10;

/** A cell halves the runs that bulge by more than this share of its radius. */
const MOST_BULGE = 0.15;

/** More cells of one size than this are the sign of a long ridge, along which the depth hardly changes. */
const LONG_RIDGE_CELLS = 200;

/** The cells of one size that may hold a deeper point than the best so far. */
class Generation {
  cells = new Float64Array(CELL_SIZE * INITIAL_LENGTH);
  cellsUsed = 0;
  near = new Int32Array(INITIAL_LENGTH);
  nearUsed = 0;

  /** Keeps the cell that a probe has looked at. */
  add(probe: Probe): void {
    const { cellsUsed: cell, nearUsed: start } = this;
    if (start + probe.count > this.near.length) this.near = grown(this.near, start + probe.count);
    if (cell + CELL_SIZE > this.cells.length) this.cells = grown(this.cells, cell + CELL_SIZE);
    const { cells } = this;
    cells[cell + X] = probe.x;
    cells[cell + Y] = probe.y;
    cells[cell + CLEARANCE] = probe.clearance;
    cells[cell + INSIDE] = probe.inside;
    cells[cell + START] = start;
    cells[cell + END] = this.nearUsed = probe.handDown(this.near, start);
    for (let quarter = 0; quarter < 4; quarter++) cells[cell + BOUNDS + quarter] = probe.bounds[quarter];
    this.cellsUsed += CELL_SIZE;
  }

  /** The cell whose centre is farthest inside. */
  deepest(): number {
    const { cells } = this;
    let found = 0;
    let most = 0;
    for (let cell = 0; cell < this.cellsUsed; cell += CELL_SIZE) {
      const depth = cells[cell + INSIDE] * cells[cell + CLEARANCE];
      if (depth <= most) continue;
      most = depth;
      found = cell;
    }
    return found;
  }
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
  private readonly probe = new Probe();
  readonly runs = this.probe.runs;
  /** The greatest depth that may lie in the cells which the last search left for being too small. */
  hidden = 0;
  private parents = new Generation();
  private children = new Generation();
  /** The x, y and depth of the deepest point so far. */
  private readonly best = new Float64Array(3);

  /** The pole of the region that `runs` enclose, or `null` if no point was met that is deeper than `toBeat`. */
  run(toBeat: number, accuracy: Accuracy): [x: number, y: number, depth: number] | null {
    const { best, probe } = this;
    best[2] = toBeat;
    this.hidden = 0;
    this.nextGeneration();
    this.visitSquare(accuracy);
    while (this.children.cellsUsed > 0 && probe.half > SLACK) {
      const parents = this.nextGeneration();
      probe.half /= 2;
      const radius = Math.SQRT2 * probe.half;
      // The bound along a ridge is only as tight as its runs are straight.
      probe.mostBulge = MOST_BULGE * radius * (parents.cellsUsed > LONG_RIDGE_CELLS * CELL_SIZE ? radius : 1);
      // The deeper the best point is, the more of the other cells can be passed over.
      const favourite = parents.deepest();
      this.divide(favourite, accuracy);
      for (let cell = 0; cell < parents.cellsUsed; cell += CELL_SIZE)
        if (cell !== favourite) this.divide(cell, accuracy);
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

  /** Begins with the whole square. The chord of a whole ring is a point, so nothing is inside as yet. */
  private visitSquare(accuracy: Accuracy): void {
    const { probe, parents } = this;
    const { rings } = this.runs;
    if (rings.length > parents.near.length) parents.near = grown(parents.near, rings.length);
    for (let i = 0; i < rings.length; i++) parents.near[i] = rings[i];
    probe.x = probe.y = probe.parentX = probe.parentY = probe.half = probe.bound = 0.5;
    probe.mostBulge = MOST_BULGE * Math.SQRT1_2;
    probe.inside = probe.clearance = 0;
    // However coarse the accuracy, the middle is worth a try.
    probe.goal = this.best[2];
    if (probe.measure(parents.near, 0, rings.length)) this.explore(accuracy);
  }

  private divide(cell: number, accuracy: Accuracy): void {
    const { probe } = this;
    const { cells, near } = this.parents;
    const { half } = probe;
    const radius = 2 * Math.SQRT2 * half;
    const isTooSmall = radius < accuracy.smallestCell && cells[cell + CLEARANCE] < radius;
    probe.parentX = cells[cell + X];
    probe.parentY = cells[cell + Y];
    for (let quarter = 0; quarter < 4; quarter++) {
      probe.bound = cells[cell + BOUNDS + quarter];
      if (probe.bound <= probe.goal) continue;
      if (isTooSmall) {
        this.hidden = Math.max(this.hidden, probe.bound);
        continue;
      }
      probe.x = probe.parentX + (quarter & 1 ? half : -half);
      probe.y = probe.parentY + (quarter & 2 ? half : -half);
      probe.clearance = cells[cell + CLEARANCE];
      probe.inside = cells[cell + INSIDE] | 0;
      if (probe.measure(near, cells[cell + START] | 0, cells[cell + END] | 0)) this.explore(accuracy);
    }
  }

  /** Tries the centre of the probe's cell and the ridge beside it, and keeps the cell if it may hold a deeper point. */
  private explore({ gain, share }: Accuracy): void {
    const { probe, best } = this;
    const { ridge } = probe;
    probe.tighten();
    if (probe.inside === 1) {
      this.offer(probe.x, probe.y, probe.clearance);
      if (ridge[2] > best[2]) {
        probe.soundRidge();
        this.offer(ridge[0], ridge[1], ridge[2]);
      }
    }
    probe.goal = best[2] + Math.max(gain, share * best[2]);
    if (probe.bound > probe.goal) this.children.add(probe);
  }

  private offer(x: number, y: number, depth: number): void {
    const { best } = this;
    if (depth <= best[2]) return;
    best[0] = x;
    best[1] = y;
    best[2] = depth;
  }
}
