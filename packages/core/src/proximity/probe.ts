import { grown, INITIAL_LENGTH } from "../scratch.js";
import { BULGE, INVERSE_SQUARE, RUN_SIZE, Runs } from "./runs.js";

/** Covers the rounding of distances in the unit square. */
export const SLACK = 1e-15;

/** The x and y of a point that is outside every region. */
const OUTSIDE = -0.25;

/** What is known of each near run, side by side: the step from its chord to the centre, its length, and the bulge. */
const STEP_X = 0;
const STEP_Y = 1;
const GAP = 2;
const SPREAD = 3;
const NEAR_SIZE = 4;

/** Keeps the direction from a chord finite for a point that is on it. */
const LEAST_GAP = 1e-200;

/** The distance from (x, y) to the chord from the origin to (dx, dy), given 1 over its squared length. */
function gapTo(x: number, y: number, dx: number, dy: number, inverseSquare: number): number {
  const along = (x * dx + y * dy) * inverseSquare;
  // Keeps it between 0 and 1 without branches, which could not be predicted.
  const share = 0.5 * (Math.abs(along) - Math.abs(along - 1) + 1);
  const stepX = x - share * dx;
  const stepY = y - share * dy;
  return Math.sqrt(stepX * stepX + stepY * stepY);
}

/** The greater of two distances, but for rounding. It has no branch, since that could not be predicted. */
function greater(a: number, b: number): number {
  return 0.5 * (a + b + Math.abs(a - b));
}

function lesser(a: number, b: number): number {
  return 0.5 * (a + b - Math.abs(a - b));
}

/**
 * Looks at one square cell: which runs may be nearest to some point of it, and what they say of the depth there.
 * Numbers come and go in fields, because V8 boxes each one that passes through a call which it does not inline.
 */
export class Probe {
  readonly runs = new Runs();
  /** The centre of the cell, half its side, and how much its runs may bulge. */
  x = 0.5;
  y = 0.5;
  half = 0.5;
  mostBulge = 0.5;
  /** The centre of its parent, which is one of its corners. */
  parentX = 0.5;
  parentY = 0.5;
  /** The depth that the cell must be able to exceed to be worth a look. */
  goal = 0.5;
  /** These describe the parent before `measure`, and the cell after it. The boundary is at least this far from the centre. */
  clearance = 0.5;
  /** 1 when the chords of the runs have the centre inside, and else 0. With any clearance, so has the region. */
  inside = 0;
  /** No point of the cell is deeper inside than this. */
  bound = 0.5;
  /** The same for each of its quarters, after `tighten`. */
  readonly bounds = new Float64Array(4);
  /** The x and y of a point of the cell on the ridge, and the most that its depth can be, after `tighten`. */
  readonly ridge = new Float64Array(3);

  count = 0;
  private list = new Int32Array(INITIAL_LENGTH);
  private near = new Float64Array(NEAR_SIZE * INITIAL_LENGTH);
  /** The place in `list` of the run that is surely nearest. */
  private nearest = 0;
  /** The distances from the corners to that run, and the mean of those and the distances to the run across the ridge. */
  private readonly single = new Float64Array(4);
  private readonly pair = new Float64Array(4);

  /** Finds the runs of the cell, in more detail, from a range of its parent's. Returns whether it may beat the goal. */
  measure(source: Int32Array, start: number, end: number): boolean {
    if (this.runs.edgeCount > this.list.length) this.grow();
    const { list, near, mostBulge } = this;
    const radius = Math.SQRT2 * this.half;
    let count = end - start;
    // This loop has no branch that waits for a distance, so the processor can work on many at once.
    for (let i = 0; i < count; i++) this.put(source[start + i], i);
    let most = Infinity;
    for (let at = 0; at < NEAR_SIZE * count; at += NEAR_SIZE) {
      if (near[at + GAP] + near[at + SPREAD] < most) most = near[at + GAP] + near[at + SPREAD];
    }
    if (most + radius <= this.goal) return false;
    const reach = radius - this.clearance + SLACK;
    for (let i = 0; reach > 0 && i < count; i++) {
      if (near[NEAR_SIZE * i + GAP] <= reach) this.inside ^= this.liesOnWay(list[i]);
    }

    const farthest = Math.min(this.bound, most + radius) + radius + SLACK;
    let least = Infinity;
    most = Infinity;
    for (let i = 0; i < count; ) {
      const gap = near[NEAR_SIZE * i + GAP];
      const bulge = near[NEAR_SIZE * i + SPREAD];
      if (bulge > mostBulge && gap - bulge <= farthest) {
        const first = this.runs.halve(list[i]);
        if (gap <= bulge + SLACK) this.inside ^= this.passesCentre(list[i], first);
        this.put(first, i);
        this.put(first + RUN_SIZE, count++);
        continue;
      }
      if (gap - bulge < least) least = gap - bulge;
      if (gap + bulge < most) {
        most = gap + bulge;
        this.nearest = i;
      }
      i++;
    }
    this.count = count;
    this.clearance = Math.max(least, 0);
    this.bound = Math.min(this.bound, radius + (this.inside === 0 && least > 0 ? -least : most));
    return least <= farthest && this.bound > this.goal;
  }

  private grow(): void {
    this.list = grown(this.list, this.runs.edgeCount);
    this.near = new Float64Array(NEAR_SIZE * this.list.length);
  }

  /** Puts a run at a place in the list, and measures it as `gapTo` does, but keeps the step. */
  private put(run: number, place: number): void {
    const { near } = this;
    const { data } = this.runs;
    const x = this.x - data[run];
    const y = this.y - data[run + 1];
    const dx = data[run + 2] - data[run];
    const dy = data[run + 3] - data[run + 1];
    const along = (x * dx + y * dy) * data[run + INVERSE_SQUARE];
    const share = 0.5 * (Math.abs(along) - Math.abs(along - 1) + 1);
    const stepX = x - share * dx;
    const stepY = y - share * dy;
    near[NEAR_SIZE * place + SPREAD] = data[run + BULGE];
    near[NEAR_SIZE * place + STEP_X] = stepX;
    near[NEAR_SIZE * place + STEP_Y] = stepY;
    near[NEAR_SIZE * place + GAP] = Math.sqrt(stepX * stepX + stepY * stepY);
    this.list[place] = run;
  }

  /** 1 if the chord of a run lies between the centres of the cell and its parent, and else 0. */
  private liesOnWay(run: number): number {
    const { way } = this.runs;
    way[0] = this.parentX;
    way[1] = this.parentY;
    way[2] = this.x;
    way[3] = this.y;
    return this.runs.crossings(run);
  }

  /** 1 if the centre lies between the chord of a run and those of its halves, and else 0. */
  private passesCentre(run: number, firstHalf: number): number {
    const { runs } = this;
    const { way } = runs;
    way[0] = way[1] = OUTSIDE;
    way[2] = this.x;
    way[3] = this.y;
    return runs.crossings(run) ^ runs.crossings(firstHalf) ^ runs.crossings(firstHalf + RUN_SIZE);
  }

  /**
   * Fills `bounds` and `ridge`, and lowers `bound`. No point is deeper than its mean distance to two runs, and that mean is
   * convex, so greatest at a corner. With runs on opposite sides, the bound is tight long before the cell is small.
   */
  tighten(): void {
    const { near, ridge, half } = this;
    const first = NEAR_SIZE * this.nearest;
    const awayX = near[first + STEP_X] / (near[first + GAP] + LEAST_GAP);
    const awayY = near[first + STEP_Y] / (near[first + GAP] + LEAST_GAP);
    let across = this.nearest;
    let least = Infinity;
    // A centre that is not surely inside has no ridge beside it.
    const count = this.inside * this.clearance > 0 ? this.count : 0;
    for (let i = 0; i < count; i++) {
      const at = NEAR_SIZE * i;
      const gap = near[at + GAP] + LEAST_GAP;
      if (gap + near[at + SPREAD] >= least) continue;
      const rise = Math.abs(awayX * gap + near[at + STEP_X]) + Math.abs(awayY * gap + near[at + STEP_Y]);
      const height = gap + near[at + SPREAD] + (half * rise) / gap;
      if (height >= least) continue;
      least = height;
      across = i;
    }
    this.boundQuarters(across);

    // The centres of cells only ever come close to the ridge. This step lands on it, even on a side of the cell.
    const withinCell = half / Math.max(Math.abs(awayX), Math.abs(awayY));
    const toRidge = Math.max(near[NEAR_SIZE * across + GAP] - near[first + GAP], 0) / 2;
    const shift = across === this.nearest ? withinCell : Math.min(toRidge, withinCell);
    ridge[0] = this.x + shift * awayX;
    ridge[1] = this.y + shift * awayY;
    ridge[2] = shift < this.clearance ? Math.min(this.clearance + shift, this.bound) : 0;
  }

  /** Writes how far the run at a place in the list is from each corner, at most. */
  private measureCorners(place: number, out: Float64Array): void {
    const { half } = this;
    const { data } = this.runs;
    const run = this.list[place];
    const dx = data[run + 2] - data[run];
    const dy = data[run + 3] - data[run + 1];
    const left = this.x - half - data[run];
    const bottom = this.y - half - data[run + 1];
    const inverseSquare = data[run + INVERSE_SQUARE];
    const bulge = data[run + BULGE];
    for (let corner = 0; corner < 4; corner++) {
      out[corner] = bulge + gapTo(left + (corner & 1) * 2 * half, bottom + (corner & 2) * half, dx, dy, inverseSquare);
    }
  }

  private boundQuarters(across: number): void {
    const { near, nearest, single, pair, bounds } = this;
    this.measureCorners(nearest, single);
    this.measureCorners(across, pair);
    for (let corner = 0; corner < 4; corner++) pair[corner] = (pair[corner] + single[corner]) / 2;
    // A quarter has the centre, a corner, and the middles of two sides, where neither function exceeds its mean.
    const singleHere = near[NEAR_SIZE * nearest + GAP] + near[NEAR_SIZE * nearest + SPREAD];
    const pairHere = (singleHere + near[NEAR_SIZE * across + GAP] + near[NEAR_SIZE * across + SPREAD]) / 2;
    let most = 0;
    for (let i = 0; i < 4; i++) {
      const bySingle = greater(singleHere, (single[i] + greater(single[i], greater(single[i ^ 1], single[i ^ 2]))) / 2);
      const byPair = greater(pairHere, (pair[i] + greater(pair[i], greater(pair[i ^ 1], pair[i ^ 2]))) / 2);
      bounds[i] = lesser(this.bound, lesser(bySingle, byPair));
      most = greater(most, bounds[i]);
    }
    this.bound = most;
  }

  /** Replaces the depth in `ridge` with the least that it can be. */
  soundRidge(): void {
    const { list, near, count, ridge } = this;
    const { data } = this.runs;
    const x = ridge[0];
    const y = ridge[1];
    const shift = Math.sqrt((x - this.x) * (x - this.x) + (y - this.y) * (y - this.y)) + SLACK;
    let least = this.clearance + shift;
    for (let i = 0; i < count; i++) {
      const bulge = near[NEAR_SIZE * i + SPREAD];
      if (near[NEAR_SIZE * i + GAP] - bulge - shift > least) continue;
      const run = list[i];
      const dx = data[run + 2] - data[run];
      const dy = data[run + 3] - data[run + 1];
      const gap = gapTo(x - data[run], y - data[run + 1], dx, dy, data[run + INVERSE_SQUARE]) - bulge;
      if (gap < least) least = gap;
    }
    ridge[2] = least;
  }

  /** Writes the runs that the quarters need to `out`, from `start` on. Returns where they end. */
  handDown(out: Int32Array, start: number): number {
    const { list, near, count } = this;
    const farthest = this.bound + Math.SQRT2 * this.half + SLACK;
    let end = start;
    for (let i = 0; i < count; i++) {
      out[end] = list[i];
      end += Number(near[NEAR_SIZE * i + GAP] - near[NEAR_SIZE * i + SPREAD] <= farthest);
    }
    return end;
  }
}
