import { orient } from "../exact/orient.js";
import { norm } from "../measure/segment.js";
import { grown, INITIAL_LENGTH } from "../scratch.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";

/** What is known of each run, side by side, after the two ends of its chord. All of it is this near to the chord. */
export const BULGE = 4;
/** 1 over the squared length of the chord. */
export const INVERSE_SQUARE = 5;
export const RUN_SIZE = 6;

/** At the same offsets in `links`: its first and last vertex, the one to cut it at, and its first half once it is cut. */
const FIRST = 0;
const LAST = 1;
const CUT = 2;
const HALVES = 3;
const UNCUT = -1;

/** Neither half of a run has less than this share of its edges, so that cutting takes n log n steps at worst. */
const LEAST_SHARE = 1 / 6;

/** Keeps `INVERSE_SQUARE` finite, and changes it only for a chord that is as good as a point. */
const LEAST_SQUARE = 1e-100;

/** In and around the unit square, rounding cannot have given a determinant of this size the wrong sign. */
const SURE_DETERMINANT = 2e-15;

/**
 * Rings as runs of edges. From afar, a run is as good as its chord. When that will not do, it is cut in two halves at the
 * vertex that strays farthest.
 */
export class Runs {
  /** A run is known by its offset here. */
  data = new Float64Array(INITIAL_LENGTH);
  /** The run that is the whole of each ring. */
  readonly rings: number[] = [];
  perimeter = 0;
  edgeCount = 0;
  /** The x and y of the two ends of the way that `crossings` looks at. */
  readonly way = new Float64Array(4);
  private links = new Int32Array(INITIAL_LENGTH);
  private vertices = new Float64Array(INITIAL_LENGTH);
  private used = 0;

  /**
   * Replaces the runs with those of a polygon with closed rings, moved and scaled so that the square at (x, y) becomes
   * the unit square.
   */
  load({ xy, ringOffsets, polygonOffsets }: PolygonBuffer, polygon: number, x: number, y: number, size: number): void {
    const [shell, endRing] = [polygonOffsets[polygon], polygonOffsets[polygon + 1]];
    const start = ringOffsets[shell];
    const count = ringOffsets[endRing] - start;
    if (2 * RUN_SIZE * count > this.data.length) {
      this.data = new Float64Array(Math.max(2 * RUN_SIZE * count, 2 * this.data.length));
      this.links = new Int32Array(this.data.length);
    }
    if (2 * count > this.vertices.length) this.vertices = grown(this.vertices, 2 * count);
    const { vertices } = this;
    let perimeter = 0;
    this.used = this.rings.length = 0;
    for (let ring = shell; ring < endRing; ring++) {
      const first = ringOffsets[ring] - start;
      const last = ringOffsets[ring + 1] - start - 1;
      for (let i = 2 * first; i <= 2 * last; i += 2) {
        vertices[i] = (xy[2 * start + i] - x) / size;
        vertices[i + 1] = (xy[2 * start + i + 1] - y) / size;
        if (i > 2 * first) perimeter += norm(vertices[i] - vertices[i - 2], vertices[i + 1] - vertices[i - 1]);
      }
      this.rings.push(this.add(first, last));
    }
    this.perimeter = perimeter;
    this.edgeCount = count - (endRing - shell);
  }

  /** The first half of a run that bulges. The second follows it. */
  halve(run: number): number {
    const { links } = this;
    if (links[run + HALVES] === UNCUT) {
      links[run + HALVES] = this.add(links[run + FIRST], links[run + CUT]);
      this.add(links[run + CUT], links[run + LAST]);
    }
    return links[run + HALVES];
  }

  /** Makes the run from one vertex to another. */
  private add(first: number, last: number): number {
    const { data, links, vertices } = this;
    const x = vertices[2 * first];
    const y = vertices[2 * first + 1];
    const dx = vertices[2 * last] - x;
    const dy = vertices[2 * last + 1] - y;
    const square = dx * dx + dy * dy;
    // A box along the chord is quicker to find than the distances to it, and nearly always as tight.
    const length = Math.sqrt(square);
    const unitX = square > LEAST_SQUARE ? dx / length : 1;
    const unitY = square > LEAST_SQUARE ? dy / length : 0;
    const middle = length / 2;
    let aside = 0;
    let along = middle;
    let widest = first + 1;
    let longest = widest;
    for (let i = first + 1; i < last; i++) {
      const stepX = vertices[2 * i] - x;
      const stepY = vertices[2 * i + 1] - y;
      const sideways = Math.abs(stepX * unitY - stepY * unitX);
      const lengthways = Math.abs(stepX * unitX + stepY * unitY - middle);
      if (sideways > aside) {
        aside = sideways;
        widest = i;
      }
      if (lengthways > along) {
        along = lengthways;
        longest = i;
      }
    }
    const beyond = along - middle;
    const farthest = beyond > aside ? longest : widest;
    const run = this.used;
    this.used += RUN_SIZE;
    data[run] = x;
    data[run + 1] = y;
    data[run + 2] = vertices[2 * last];
    data[run + 3] = vertices[2 * last + 1];
    data[run + BULGE] = Math.sqrt(aside * aside + beyond * beyond);
    data[run + INVERSE_SQUARE] = 1 / (square + LEAST_SQUARE);
    const margin = (LEAST_SHARE * (last - first)) | 0;
    links[run + FIRST] = first;
    links[run + LAST] = last;
    links[run + CUT] = Math.min(Math.max(farthest, first + margin), last - margin);
    links[run + HALVES] = UNCUT;
    return run;
  }

  /** 1 if the chord of a run crosses the `way`, or else 0. Both its ends lie (ε, ε²) further on, so nothing touches. */
  crossings(run: number): number {
    const { data, way } = this;
    const px = way[0];
    const py = way[1];
    const qx = way[2];
    const qy = way[3];
    const ax = data[run];
    const ay = data[run + 1];
    const bx = data[run + 2];
    const by = data[run + 3];
    const sideOfP = (bx - ax) * (py - ay) - (by - ay) * (px - ax);
    const sideOfQ = (bx - ax) * (qy - ay) - (by - ay) * (qx - ax);
    const sideOfA = (qx - px) * (ay - py) - (qy - py) * (ax - px);
    const sideOfB = (qx - px) * (by - py) - (qy - py) * (bx - px);
    const isSure =
      Math.abs(sideOfP) > SURE_DETERMINANT &&
      Math.abs(sideOfQ) > SURE_DETERMINANT &&
      Math.abs(sideOfA) > SURE_DETERMINANT &&
      Math.abs(sideOfB) > SURE_DETERMINANT;
    if (isSure) return Number(sideOfP * sideOfQ < 0) & Number(sideOfA * sideOfB < 0);
    if (ax === bx && ay === by) return 0;
    const onChord = ay - by || bx - ax;
    if ((orient(ax, ay, bx, by, px, py) || onChord) > 0 === (orient(ax, ay, bx, by, qx, qy) || onChord) > 0) return 0;
    const onWay = qy - py || px - qx;
    return (orient(px, py, qx, qy, ax, ay) || onWay) > 0 === (orient(px, py, qx, qy, bx, by) || onWay) > 0 ? 0 : 1;
  }
}
