import { orient } from "../exact/orient.js";
import { quotient } from "../exact/rational.js";
import { coincide } from "../shape/paths.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import { largestIn } from "../spatial/boxes.js";
import { PointSorter } from "../spatial/point-sorter.js";
import { indexes, PointTree } from "../spatial/point-tree.js";
import { HERE } from "../sweep/contacts.js";
import { addLine } from "../sweep/lines.js";
import type { Sweep } from "../sweep/sweep.js";

/** Passes of settling before the last resort. Together they move an edge by at most 2 ** 8 units in the last place. */
export const MOST_PASSES = 8;

/** The last resort's grid has at least 2 ** 43 cells up to the largest coordinate. */
const LAST_RESORT_BITS = 44;

/** A fine grid on which snap rounding is exact, and so is sure to leave no crossing. */
export function lastResortGrid({ xy, vertexCount }: PolygonBuffer): number {
  return Math.max(2 ** (Math.ceil(Math.log2(largestIn(xy, 2 * vertexCount))) - LAST_RESORT_BITS), Number.MIN_VALUE);
}

/** The centres of the cells that hold a vertex or a crossing of `paths`. Cells are unit squares. */
function hotCells(sweep: Sweep, paths: PolygonBuffer): Float64Array {
  const firstChain = sweep.chains.count;
  const all = paths.copy();
  for (let path = 0; path < paths.ringCount; path++) {
    addLine(sweep.chains, paths.xy, paths.ringOffsets[path], paths.ringOffsets[path + 1]);
  }
  for (sweep.start(firstChain); sweep.next(); ) {
    if (!sweep.isCrossing) continue;
    const [x, y, w] = sweep.contacts.rational(HERE);
    // The true cell must be among the hot ones, and a cell too many does no harm.
    const slack = [1 - 2 * Number.EPSILON, 1 + 2 * Number.EPSILON];
    for (const u of slack) for (const v of slack) all.addVertex(u * quotient(x, w), v * quotient(y, w));
  }
  sweep.chains.count = firstChain;
  return all.xy.subarray(0, 2 * all.vertexCount).map(Math.round);
}

function treeOfDistinct(xy: Float64Array): PointTree {
  const order = indexes(xy.length >> 1);
  new PointSorter().sort(order, 0, order.length, xy, 0);
  return new PointTree(
    xy,
    order.filter((cell, i) => i === 0 || !coincide(xy, cell, order[i - 1])),
  );
}

/** The hot cells that the edge from a to b passes through, in order. */
function cellsAlong(ax: number, ay: number, bx: number, by: number, cells: Float64Array, tree: PointTree): number[] {
  const signX = Math.sign(bx - ax);
  const signY = Math.sign(by - ay);
  // Cells hold their left and lower sides only, so a corner on the edge counts as moved a hair down and more to the left.
  const side = (x: number, y: number): number => orient(ax, ay, bx, by, x, y) || signY;
  const half = (signX * signY) / 2;
  const isPassed = (cell: number): boolean => {
    const x = cells[2 * cell];
    const y = cells[2 * cell + 1];
    return (
      (x - Math.round(ax)) * (x - Math.round(bx)) <= 0 &&
      (y - Math.round(ay)) * (y - Math.round(by)) <= 0 &&
      (half === 0 || side(x - 0.5, y + half) !== side(x + 0.5, y - half))
    );
  };
  return tree
    .near(ax, ay, bx, by, 0.5)
    .filter(isPassed)
    .sort((p, q) => signX * (cells[2 * p] - cells[2 * q]) || signY * (cells[2 * p + 1] - cells[2 * q + 1]));
}

/**
 * A grid as a ratio of whole numbers, if it is a short decimal or one over a whole number. Multiplying by 9 and dividing
 * by 10 gives the double that prints as 0.9, where multiplying 0.3 by 3 does not.
 */
function ratioOf(grid: number): [numerator: number, denominator: number] {
  const perUnit = Math.round(1 / grid);
  if (Math.abs(perUnit * grid - 1) <= 2 * Number.EPSILON) return [1, perUnit];
  for (let power = 1; power <= 1e22 && grid * power < 1e9; power *= 10) {
    if (Math.round(grid * power) / power === grid) return [Math.round(grid * power), power];
  }
  return [grid, 1];
}

/**
 * Snap rounds the rings of a buffer in place, each as an open path: every edge is bent through the centre of each cell
 * that it passes and that holds a vertex or a crossing. Edges may come to lie on one another, but none cross.
 */
export function snapRound(sweep: Sweep, paths: PolygonBuffer, grid: number): void {
  const [numerator, denominator] = ratioOf(grid);
  const scaled = paths.copy();
  const { xy, ringOffsets } = scaled;
  for (let i = 0; i < xy.length; i++) xy[i] = (xy[i] * denominator) / numerator;
  // Adding 0 turns -0 into 0.
  const unscaled = (cell: number): number => (cell * numerator) / denominator + 0;

  const cells = hotCells(sweep, scaled);
  const tree = treeOfDistinct(cells);
  paths.clear(true);
  for (let path = 0; path < scaled.ringCount; path++) {
    for (let edge = 2 * ringOffsets[path]; edge < 2 * ringOffsets[path + 1] - 2; edge += 2) {
      for (const cell of cellsAlong(xy[edge], xy[edge + 1], xy[edge + 2], xy[edge + 3], cells, tree)) {
        paths.addVertex(unscaled(cells[2 * cell]), unscaled(cells[2 * cell + 1]));
      }
    }
    paths.endRing();
  }
  paths.endPolygon();
}
