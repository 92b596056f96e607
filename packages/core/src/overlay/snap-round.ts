import { orient } from "../exact/orient.js";
import { quotient } from "../exact/rational.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { halvingOrder } from "../spatial/halving.js";
import { PointSorter } from "../spatial/point-sorter.js";
import { HERE } from "../sweep/contacts.js";
import type { Workspace } from "./workspace.js";

/** The centres of the cells that hold a vertex or a crossing of `polygons`, each once. Cells are unit squares. */
function hotCells({ sweep }: Workspace, polygons: PolygonBuffer): PolygonBuffer {
  const firstChain = sweep.chains.count;
  const all = polygons.copy();
  sweep.chains.addRings(polygons);
  for (sweep.start(firstChain); sweep.next(); ) {
    if (!sweep.isCrossing) continue;
    const [x, y, w] = sweep.contacts.rational(HERE);
    // The true cell must be among the hot ones, and a cell too many does no harm.
    const slack = [1 - 2 * Number.EPSILON, 1 + 2 * Number.EPSILON];
    for (const u of slack) for (const v of slack) all.addVertex(u * quotient(x, w), v * quotient(y, w));
  }
  sweep.chains.count = firstChain;

  const xy = all.xy.map(Math.round);
  const order = new Int32Array(all.vertexCount).map((_, i) => i);
  new PointSorter().sort(order, 0, order.length, xy, 0);
  const cells = new PolygonBuffer();
  order.forEach((cell, i) => {
    const before = order[i - 1];
    if (xy[2 * cell] !== xy[2 * before] || xy[2 * cell + 1] !== xy[2 * before + 1])
      cells.addVertex(xy[2 * cell], xy[2 * cell + 1]);
  });
  return cells;
}

/**
 * The offsets of the hot cells that the edge from a to b passes through, in order.
 *
 * @param tree - The cells in {@link halvingOrder}.
 */
function cellsAlong(ax: number, ay: number, bx: number, by: number, cells: Float64Array, tree: Int32Array): number[] {
  const signX = Math.sign(bx - ax);
  const signY = Math.sign(by - ay);
  // Cells hold their left and lower sides only, so a corner on the edge counts as moved a hair down and more to the left.
  const side = (x: number, y: number): number => orient(ax, ay, bx, by, x, y) || signY;
  /** Whether the edge's line meets a block of cells that lies within the edge's own block. */
  const meets = (minX: number, minY: number, maxX: number, maxY: number): boolean =>
    minX <= maxX &&
    minY <= maxY &&
    (signX * signY === 0 ||
      side(minX - 0.5, signX === signY ? maxY + 0.5 : minY - 0.5) !==
        side(maxX + 0.5, signX === signY ? minY - 0.5 : maxY + 0.5));

  const found: number[] = [];
  const search = (
    start: number,
    end: number,
    axis: number,
    minX: number,
    minY: number,
    maxX: number,
    maxY: number,
  ): void => {
    if (start === end || !meets(minX, minY, maxX, maxY)) return;
    const middle = (start + end) >> 1;
    const x = cells[2 * tree[middle]];
    const y = cells[2 * tree[middle] + 1];
    if (meets(Math.max(minX, x), Math.max(minY, y), Math.min(maxX, x), Math.min(maxY, y))) found.push(2 * tree[middle]);
    search(start, middle, 1 - axis, minX, minY, axis ? maxX : Math.min(maxX, x), axis ? Math.min(maxY, y) : maxY);
    search(middle + 1, end, 1 - axis, axis ? minX : Math.max(minX, x), axis ? Math.max(minY, y) : minY, maxX, maxY);
  };
  search(
    0,
    tree.length,
    0,
    Math.round(Math.min(ax, bx)),
    Math.round(Math.min(ay, by)),
    Math.round(Math.max(ax, bx)),
    Math.round(Math.max(ay, by)),
  );
  return found.sort((p, q) => signX * (cells[p] - cells[q]) || signY * (cells[p + 1] - cells[q + 1]));
}

/**
 * Snap rounds `space.result` in place: every edge is bent through the centre of each cell that it passes and that
 * holds a vertex or a crossing. Edges may come to lie on one another, but none cross.
 */
export function snapRound(space: Workspace, grid: number): void {
  // Dividing by 10 gives the double that prints as 0.3, where multiplying by 0.1 does not.
  const perUnit = Math.round(1 / grid);
  const isFraction = Math.abs(perUnit * grid - 1) <= 2 * Number.EPSILON;
  const scaled = space.result.copy();
  const { xy, ringOffsets } = scaled;
  for (let i = 0; i < xy.length; i++) xy[i] = isFraction ? xy[i] * perUnit : xy[i] / grid;
  // Adding 0 turns -0 into 0.
  const unscaled = (cell: number): number => (isFraction ? cell / perUnit : cell * grid) + 0;

  const { xy: cells, vertexCount: cellCount } = hotCells(space, scaled);
  const tree = halvingOrder(cells, cellCount);
  const out = space.result.clear(true);
  for (let ring = 0; ring < scaled.ringCount; ring++) {
    for (let edge = 2 * ringOffsets[ring]; edge < 2 * ringOffsets[ring + 1] - 2; edge += 2) {
      for (const cell of cellsAlong(xy[edge], xy[edge + 1], xy[edge + 2], xy[edge + 3], cells, tree)) {
        out.addVertex(unscaled(cells[cell]), unscaled(cells[cell + 1]));
      }
    }
    out.endRing();
  }
  out.endPolygon();
}
