import { orient } from "../exact/orient.js";
import { grown, INITIAL_LENGTH } from "../scratch.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";

/** What is known of each run, side by side, after the two ends of its chord. All of it is this near to the chord. */
export const BULGE = 4;
/** The offsets of its two halves, unless it is one edge. */
export const FIRST_HALF = 5;
export const SECOND_HALF = 6;
/** 1 over the squared length of the chord. */
const INVERSE_SQUARE = 7;
const RUN_SIZE = 8;

/** Keeps that finite, and changes it only for a chord that is as good as a point. */
const LEAST_SQUARE = 1e-100;

/** Rings, each halved again and again into runs of edges. From afar, a run is as good as its chord. */
export class Runs {
  /** A run is known by its offset here. */
  data = new Float64Array(INITIAL_LENGTH);
  /** The run that is the whole of each ring. */
  readonly rings: number[] = [];
  perimeter = 0;
  /** The step from a chord to a point, as `squareTo` last found it. */
  readonly step = new Float64Array(2);
  private used = 0;

  /**
   * Replaces the runs with those of a polygon with closed rings, moved and scaled so that the square at (x, y) becomes
   * the unit square. Returns the number of edges.
   */
  load(
    { xy, ringOffsets, polygonOffsets }: PolygonBuffer,
    polygon: number,
    x: number,
    y: number,
    size: number,
  ): number {
    const [shell, endRing] = [polygonOffsets[polygon], polygonOffsets[polygon + 1]];
    const edgeCount = ringOffsets[endRing] - ringOffsets[shell] - (endRing - shell);
    if (2 * RUN_SIZE * edgeCount > this.data.length) this.data = grown(this.data, 2 * RUN_SIZE * edgeCount);
    const { data } = this;
    let perimeter = 0;
    this.used = this.rings.length = 0;
    for (let ring = shell; ring < endRing; ring++) {
      const first = (this.used / RUN_SIZE) | 0;
      let run = this.used;
      for (let i = 2 * ringOffsets[ring]; i < 2 * ringOffsets[ring + 1] - 2; i += 2, run += RUN_SIZE) {
        data[run] = (xy[i] - x) / size;
        data[run + 1] = (xy[i + 1] - y) / size;
        data[run + 2] = (xy[i + 2] - x) / size;
        data[run + 3] = (xy[i + 3] - y) / size;
        data[run + BULGE] = 0;
        const dx = data[run + 2] - data[run];
        const dy = data[run + 3] - data[run + 1];
        data[run + INVERSE_SQUARE] = 1 / (dx * dx + dy * dy + LEAST_SQUARE);
        perimeter += Math.sqrt(dx * dx + dy * dy);
      }
      this.used = run;
      this.rings.push(this.join(first, (run / RUN_SIZE) | 0));
    }
    this.perimeter = perimeter;
    return edgeCount;
  }

  /** The run of the edges from `first` up to `end`. */
  private join(first: number, end: number): number {
    if (end - first === 1) return RUN_SIZE * first;
    const { data } = this;
    const before = this.join(first, (first + end) >> 1);
    const after = this.join((first + end) >> 1, end);
    const run = this.used;
    this.used += RUN_SIZE;
    data[run] = data[before];
    data[run + 1] = data[before + 1];
    data[run + 2] = data[after + 2];
    data[run + 3] = data[after + 3];
    const dx = data[run + 2] - data[run];
    const dy = data[run + 3] - data[run + 1];
    data[run + INVERSE_SQUARE] = 1 / (dx * dx + dy * dy + LEAST_SQUARE);
    const bend = Math.sqrt(this.squareTo(run, data[after], data[after + 1]));
    data[run + BULGE] = bend + Math.max(data[before + BULGE], data[after + BULGE]);
    data[run + FIRST_HALF] = before;
    data[run + SECOND_HALF] = after;
    return run;
  }

  /** The squared distance from the chord of a run to a point. */
  squareTo(run: number, x: number, y: number): number {
    const { data, step } = this;
    const dx = data[run + 2] - data[run];
    const dy = data[run + 3] - data[run + 1];
    const along = ((x - data[run]) * dx + (y - data[run + 1]) * dy) * data[run + INVERSE_SQUARE];
    // Keeps it between 0 and 1 without branches, which could not be predicted.
    const share = 0.5 * (Math.abs(along) - Math.abs(along - 1) + 1);
    const stepX = x - data[run] - share * dx;
    const stepY = y - data[run + 1] - share * dy;
    step[0] = stepX;
    step[1] = stepY;
    return stepX * stepX + stepY * stepY;
  }

  /** 1 if the chord of a run crosses the way from p to q, or else 0. Both lie (ε, ε²) further on, so nothing touches. */
  crossings(run: number, px: number, py: number, qx: number, qy: number): number {
    const { data } = this;
    const ax = data[run];
    const ay = data[run + 1];
    const bx = data[run + 2];
    const by = data[run + 3];
    const onChord = ay - by || bx - ax;
    if ((orient(ax, ay, bx, by, px, py) || onChord) > 0 === (orient(ax, ay, bx, by, qx, qy) || onChord) > 0) return 0;
    const onWay = qy - py || px - qx;
    return (orient(px, py, qx, qy, ax, ay) || onWay) > 0 === (orient(px, py, qx, qy, bx, by) || onWay) > 0 ? 0 : 1;
  }
}
