import { type Direction, halfOf, turnBetween } from "../exact/directions.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { XY } from "../shape/shape.js";

function directionsOf(loop: readonly XY[]): Direction[] {
  return loop.length < 2 ? [] : loop.map((from, i) => [...from, ...loop[(i + 1) % loop.length]]);
}

/** A convex polygon, a segment or a point that is drawn along paths, as a pen's nib is. */
export class Nib {
  /** In the order of their angles, from just past straight down. */
  private readonly sides: Direction[];

  /** @param corners - Counter-clockwise from the least by x and then by y, with no three in line. */
  constructor(private readonly corners: readonly XY[]) {
    this.sides = directionsOf(corners);
  }

  /** Adds the nib's own outline, moved by a vector, as a ring. */
  stamp([x, y]: XY, out: PolygonBuffer): void {
    for (const corner of this.corners) out.addVertex(x + corner[0], y + corner[1]);
    out.endRing();
  }

  /**
   * Adds, as a ring, the track of the corner that lies farthest to the right of a closed path as the nib goes round it.
   * The tracks of a polygon's rings wind round a point once for each piece in which the nib, turned about and put there,
   * meets the polygon, less once for each hole that it covers.
   *
   * @param loop - No vertex is the same as the one before, nor the last as the first.
   */
  draw(loop: readonly XY[], out: PolygonBuffer): void {
    const { corners, sides } = this;
    const edges = directionsOf(loop);
    let before = edges[edges.length - 1];
    let corner = this.sidesBefore(before);
    for (let i = 0; i < loop.length; i++) {
      const edge = edges[i];
      const target = this.sidesBefore(edge);
      // Where the path doubles back the nib goes round its tip.
      const way = turnBetween(before, edge) || 1;
      const laps = halfOf(before) - halfOf(edge) === way ? way : 0;
      const steps = Math.abs(target + laps * sides.length - corner);
      for (let step = 0; step <= steps; step++) {
        const [x, y] = corners[(corner + way * step + corners.length) % corners.length];
        out.addVertex(loop[i][0] + x, loop[i][1] + y);
      }
      corner = target;
      before = edge;
    }
    out.endRing();
  }

  /** The number of sides whose angle is less than a direction's. */
  private sidesBefore(direction: Direction): number {
    const { sides } = this;
    let [low, high] = [0, sides.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((halfOf(direction) - halfOf(sides[middle]) || turnBetween(sides[middle], direction)) > 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
