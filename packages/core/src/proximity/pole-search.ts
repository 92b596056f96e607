import { orient } from "../exact/orient.js";
import { grown, INITIAL_LENGTH } from "../scratch.js";
import type { XY } from "../shape/shape.js";

/** What is known of each cell, side by side. First its centre. */
const X = 0;
const Y = 1;
/** The distance from the centre to the boundary; negative outside. */
const DEPTH = 2;
/** 1 when the centre is inside, and else 0. On the boundary it speaks for a point an infinitesimal step away. */
const INSIDE = 3;
/** No point of the cell is deeper than this. */
const BOUND = 4;
/** The range of `Generation.near` with the edges that may be nearest to some point of the cell. */
const START = 5;
const END = 6;
const CELL_SIZE = 7;

/** More cells of one size than this are the sign of a ridge, along which the depth hardly changes. */
const RIDGE_CELLS = 24;

/** Covers the rounding of distances in the unit square. */
const SLACK = 1e-15;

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
 * hold it. Each cell inherits the few edges near it, so only the first cells look at all of them.
 */
export class PoleSearch {
  /** The two ends of each edge. An edge is known by its offset here. */
  edges = new Float64Array(4 * INITIAL_LENGTH);
  private squares = new Float64Array(INITIAL_LENGTH);
  private parents = new Generation();
  private children = new Generation();
  /** The x, y and depth of the deepest point so far. */
  private readonly best = new Float64Array(3);
  /** The step from an edge to a point, as `squareTo` last found it. */
  private readonly step = new Float64Array(2);

  /** Makes room in `edges`. */
  reserve(edgeCount: number): void {
    if (4 * edgeCount > this.edges.length) this.edges = grown(this.edges, 4 * edgeCount);
    if (edgeCount > this.squares.length) this.squares = grown(this.squares, edgeCount);
    if (edgeCount > this.children.near.length) this.children.near = grown(this.children.near, edgeCount);
  }

  /** The pole of the region that the first `edgeCount` edges enclose, or `null` if no point inside was met. */
  run(edgeCount: number, { gain, share, smallestCell }: Accuracy): XY | null {
    const { best } = this;
    best.fill(0);
    // The first cell is centred outside the region, and has the unit square as a quarter.
    this.children.cells.set([-0.25, -0.25, 0, 0, Infinity, 0, edgeCount]);
    this.children.cellsUsed = CELL_SIZE;
    for (let i = 0; i < edgeCount; i++) this.children.near[i] = 4 * i;
    this.nextGeneration();
    this.addChild(0, 0.5, 0.5, 0.5, 1.5);

    for (let half = 0.5; this.children.cellsUsed > 0 && half > SLACK; half /= 2) {
      const { cells, cellsUsed } = this.nextGeneration();
      const radius = Math.SQRT2 * half;
      for (let cell = 0; cell < cellsUsed; cell += CELL_SIZE) {
        if (cells[cell + BOUND] <= best[2] + Math.max(gain, share * best[2])) continue;
        if (radius < smallestCell && cells[cell + DEPTH] < radius) continue;
        if (cellsUsed > RIDGE_CELLS * CELL_SIZE && cells[cell + DEPTH] > 0) {
          if (this.ridgeBound(cell, half) <= best[2] + Math.max(gain, share * best[2])) continue;
        }
        for (let quarter = 0; quarter < 4; quarter++) {
          const x = cells[cell + X] + (quarter & 1 ? half : -half) / 2;
          const y = cells[cell + Y] + (quarter & 2 ? half : -half) / 2;
          this.addChild(cell, x, y, half / 2, radius / 2);
        }
      }
    }
    return best[2] > 0 ? [best[0], best[1]] : null;
  }

  private nextGeneration(): Generation {
    const spent = this.parents;
    this.parents = this.children;
    this.children = spent;
    spent.cellsUsed = spent.nearUsed = 0;
    return this.parents;
  }

  /** The squared distance from an edge to a point. */
  private squareTo(edge: number, x: number, y: number): number {
    const { edges, step } = this;
    const dx = edges[edge + 2] - edges[edge];
    const dy = edges[edge + 3] - edges[edge + 1];
    let stepX = x - edges[edge];
    let stepY = y - edges[edge + 1];
    const along = stepX * dx + stepY * dy;
    if (along > 0) {
      const square = dx * dx + dy * dy;
      const share = along < square ? along / square : 1;
      stepX -= share * dx;
      stepY -= share * dy;
    }
    step[0] = stepX;
    step[1] = stepY;
    return stepX * stepX + stepY * stepY;
  }

  /** The distance from a point of a parent cell to the boundary. Leaves that to each edge, squared, in `squares`. */
  private measure(parent: number, x: number, y: number): number {
    const { cells, near } = this.parents;
    const { squares } = this;
    const start = cells[parent + START] | 0;
    const count = (cells[parent + END] | 0) - start;
    let least = Infinity;
    for (let i = 0; i < count; i++) {
      const square = this.squareTo(near[start + i], x, y);
      squares[i] = square;
      if (square < least) least = square;
    }
    return Math.sqrt(least);
  }

  /** Whether the point just measured, which is within `reach` of its parent's centre, is inside: 1 or 0. */
  private insideness(parent: number, x: number, y: number, distance: number, reach: number): number {
    const { cells, near } = this.parents;
    let inside = cells[parent + INSIDE] | 0;
    if (distance + Math.abs(cells[parent + DEPTH]) > reach + SLACK) return inside;
    const start = cells[parent + START] | 0;
    const count = (cells[parent + END] | 0) - start;
    const farthest = (reach + SLACK) * (reach + SLACK);
    for (let i = 0; i < count; i++) {
      if (this.squares[i] > farthest) continue;
      if (separates(this.edges, near[start + i], cells[parent + X], cells[parent + Y], x, y)) inside ^= 1;
    }
    return inside;
  }

  private offer(x: number, y: number, depth: number): void {
    if (depth <= this.best[2]) return;
    this.best[0] = x;
    this.best[1] = y;
    this.best[2] = depth;
  }

  /** @param reach - How far the child's centre is from its parent's, at most. */
  private addChild(parent: number, x: number, y: number, half: number, reach: number): void {
    const { parents, children, squares } = this;
    const distance = this.measure(parent, x, y);
    const inside = this.insideness(parent, x, y, distance, reach);
    const depth = inside === 1 ? distance : -distance;
    const radius = Math.SQRT2 * half;
    this.offer(x, y, depth);
    if (depth + radius <= this.best[2]) return;

    const start = parents.cells[parent + START] | 0;
    const count = (parents.cells[parent + END] | 0) - start;
    const cell = children.cellsUsed;
    let used = children.nearUsed;
    if (used + count > children.near.length) children.near = grown(children.near, used + count);
    if (cell + CELL_SIZE > children.cells.length) children.cells = grown(children.cells, cell + CELL_SIZE);
    const { cells, near } = children;
    const bound = Math.min(depth + radius, parents.cells[parent + BOUND]);
    const farthest = bound + radius + SLACK;
    cells[cell + START] = used;
    for (let i = 0; i < count; i++) if (squares[i] <= farthest * farthest) near[used++] = parents.near[start + i];
    cells[cell + END] = children.nearUsed = used;
    cells[cell + X] = x;
    cells[cell + Y] = y;
    cells[cell + DEPTH] = depth;
    cells[cell + INSIDE] = inside;
    cells[cell + BOUND] = bound;
    if (used > cells[cell + START]) children.cellsUsed += CELL_SIZE;
  }

  /**
   * A bound that stays tight between parallel edges, where the plain one would have the whole ridge cut into the finest
   * cells. No point is deeper than its mean distance to two edges, and that mean is convex, so greatest at a corner.
   */
  private ridgeBound(cell: number, half: number): number {
    const { cells, near } = this.parents;
    const { squares, step } = this;
    const [x, y] = [cells[cell + X], cells[cell + Y]];
    const start = cells[cell + START] | 0;
    const count = (cells[cell + END] | 0) - start;
    const depth = this.measure(cell, x, y);
    let first = 0;
    for (let i = 1; i < count; i++) if (squares[i] < squares[first]) first = i;
    this.squareTo(near[start + first], x, y);
    const [awayX, awayY] = [step[0] / depth, step[1] / depth];

    let second = first;
    let least = Infinity;
    for (let i = 0; i < count; i++) {
      const distance = Math.sqrt(this.squareTo(near[start + i], x, y));
      const rise = Math.abs(awayX + step[0] / distance) + Math.abs(awayY + step[1] / distance);
      if (distance + half * rise >= least) continue;
      least = distance + half * rise;
      second = i;
    }
    const [a, b] = [near[start + first], near[start + second]];
    let most = 0;
    for (let corner = 0; corner < 4; corner++) {
      const [cornerX, cornerY] = [x + (corner & 1 ? half : -half), y + (corner & 2 ? half : -half)];
      const sum = Math.sqrt(this.squareTo(a, cornerX, cornerY)) + Math.sqrt(this.squareTo(b, cornerX, cornerY));
      most = Math.max(most, sum / 2);
    }

    // The centres of cells only ever come close to the ridge. This step lands on it, even on a side of the cell.
    const withinCell = half / Math.max(Math.abs(awayX), Math.abs(awayY));
    const shift = second === first ? withinCell : Math.min((Math.sqrt(squares[second]) - depth) / 2, withinCell);
    if (most > this.best[2] && shift < depth) {
      const [ridgeX, ridgeY] = [x + shift * awayX, y + shift * awayY];
      this.offer(ridgeX, ridgeY, Math.min(this.measure(cell, ridgeX, ridgeY), cells[cell + BOUND]));
    }
    return most;
  }
}

/** Whether an edge crosses the way from p to q. Both are taken to lie (ε, ε²) further on, so that nothing touches. */
function separates(edges: Float64Array, edge: number, px: number, py: number, qx: number, qy: number): boolean {
  const [ax, ay, bx, by] = [edges[edge], edges[edge + 1], edges[edge + 2], edges[edge + 3]];
  const onWay = qy - py || px - qx;
  if ((orient(px, py, qx, qy, ax, ay) || onWay) > 0 === (orient(px, py, qx, qy, bx, by) || onWay) > 0) return false;
  const onEdge = ay - by || bx - ax;
  return (orient(ax, ay, bx, by, px, py) || onEdge) > 0 !== (orient(ax, ay, bx, by, qx, qy) || onEdge) > 0;
}
