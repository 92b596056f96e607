import { comparePoints } from "../exact/segments.js";
import { coincide } from "../shape/paths.js";
import type { Polygons } from "../shape/shape.js";

/** Reads a ring in an order that depends on neither its start nor its direction, and skips repeated vertices. */
class Cycle {
  /** How many vertices it has. A ring that is not closed has none, and so equals no traced one. */
  private length = 0;
  /** The least vertex, and 1 or -1 for the way to the lesser of its neighbours. */
  private least: number;
  private readonly step: number = 1;

  constructor(
    private readonly xy: Float64Array,
    private readonly first: number,
    private readonly last: number,
  ) {
    this.least = first;
    if (last < first || !coincide(xy, first, last)) return;
    for (let vertex = first; vertex < last; vertex++) {
      if (!coincide(xy, vertex, vertex + 1)) this.length++;
      if (comparePoints(xy, 2 * vertex, 2 * this.least) < 0) this.least = vertex;
    }
    if (this.length > 0 && comparePoints(xy, 2 * this.after(this.least, 1), 2 * this.after(this.least, -1)) >= 0) {
      this.step = -1;
    }
  }

  /** The next vertex in one direction that lies elsewhere. */
  private after(vertex: number, step: number): number {
    const { xy, first, last } = this;
    let other = vertex;
    do {
      other += step;
      if (other === last) other = first;
      else if (other < first) other = last - 1;
    } while (coincide(xy, other, vertex));
    return other;
  }

  compare(other: Cycle): number {
    let order = this.length - other.length;
    for (let i = 0, a = this.least, b = other.least; order === 0 && i < this.length; i++) {
      order = this.xy[2 * a] - other.xy[2 * b] || this.xy[2 * a + 1] - other.xy[2 * b + 1];
      a = this.after(a, this.step);
      b = other.after(b, other.step);
    }
    return order;
  }
}

function cycleOf({ xy, ringOffsets }: Polygons, ring: number): Cycle {
  return new Cycle(xy, ringOffsets[ring], ringOffsets[ring + 1] - 1);
}

/** The rings of each polygon, with holes and polygons sorted. */
function cyclesOf(parts: readonly Polygons[]): Cycle[][] {
  const polygons: Cycle[][] = [];
  for (const part of parts) {
    const { polygonOffsets } = part;
    for (let polygon = 1; polygon < polygonOffsets.length; polygon++) {
      const shell = polygonOffsets[polygon - 1];
      const holes: Cycle[] = [];
      for (let ring = shell + 1; ring < polygonOffsets[polygon]; ring++) holes.push(cycleOf(part, ring));
      if (shell < polygonOffsets[polygon]) polygons.push([cycleOf(part, shell), ...holes.sort((a, b) => a.compare(b))]);
    }
  }
  return polygons.sort((a, b) => a[0].compare(b[0]));
}

/** The traced polygons, or `undefined` if they are the given ones but for the order and direction of things. */
export function ifChanged(given: readonly Polygons[], traced: Polygons): Polygons | undefined {
  let ordinates = 0;
  for (let i = 0; i < given.length; i++) ordinates += given[i].xy.length;
  if (ordinates < traced.xy.length) return traced;
  if (given.length === 1 && given[0].ringOffsets.length === 2 && traced.ringOffsets.length === 2) {
    return cycleOf(given[0], 0).compare(cycleOf(traced, 0)) === 0 ? undefined : traced;
  }
  const before = cyclesOf(given);
  const after = cyclesOf([traced]);
  const isSame = (rings: Cycle[], i: number): boolean =>
    rings.length === after[i].length && rings.every((ring, j) => ring.compare(after[i][j]) === 0);
  return before.length === after.length && before.every(isSame) ? undefined : traced;
}
