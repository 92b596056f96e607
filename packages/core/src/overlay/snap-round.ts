import { orient } from "../exact/orient.js";
import { quotient, rationalCrossing } from "../exact/rational.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { BoxTree } from "../spatial/box-tree.js";
import { HERE } from "../sweep/contacts.js";
import type { Workspace } from "./workspace.js";

/** The centres of the cells that hold a vertex or a crossing of `polygons`, each once. Cells are unit squares. */
function hotCells({ sweep }: Workspace, polygons: PolygonBuffer): PolygonBuffer {
  const { chains, contacts } = sweep;
  const firstChain = chains.count;
  const all = new PolygonBuffer();
  const add = (x: number, y: number): void => all.addVertex(Math.round(x), Math.round(y));
  for (let i = 0; i < 2 * polygons.vertexCount; i += 2) add(polygons.xy[i], polygons.xy[i + 1]);

  chains.addRings(polygons);
  for (sweep.start(firstChain); sweep.next(); ) {
    if (!sweep.isCrossing) continue;
    const [exactX, exactY, w] = rationalCrossing(
      chains.xy,
      contacts.segments[2 * HERE],
      contacts.segments[2 * HERE + 1],
    );
    // The true cell must be among the hot ones, and a cell too many does no harm.
    const slack = [1 - 2 * Number.EPSILON, 1 + 2 * Number.EPSILON];
    for (const u of slack) for (const v of slack) add(u * quotient(exactX, w), v * quotient(exactY, w));
  }

  // A sweep over dots visits each distinct point once.
  chains.count = firstChain;
  for (let i = 0; i < 2 * all.vertexCount; i += 2) chains.addDot(all.xy[i], all.xy[i + 1], 0);
  all.clear(false);
  for (sweep.start(firstChain); sweep.next(); ) add(sweep.point[0], sweep.point[1]);
  chains.count = firstChain;
  return all;
}

/** The hot cells that the edge at offset `edge` of `xy` passes through, in order. */
function cellsAlong(xy: Float64Array, edge: number, cells: Float64Array, tree: BoxTree): number[] {
  const ax = xy[edge];
  const ay = xy[edge + 1];
  const bx = xy[edge + 2];
  const by = xy[edge + 3];
  const signX = Math.sign(bx - ax);
  const signY = Math.sign(by - ay);
  // Cells hold their left and lower sides only, so a corner on the edge counts as moved a hair down and more to the left.
  const side = (x: number, y: number): number => orient(ax, ay, bx, by, x, y) || signY || -signX;
  const found: number[] = [];
  tree.search(
    (minX, minY, maxX, maxY) =>
      Math.round(Math.max(ax, bx)) >= minX &&
      Math.round(Math.min(ax, bx)) <= maxX &&
      Math.round(Math.max(ay, by)) >= minY &&
      Math.round(Math.min(ay, by)) <= maxY &&
      (signX * signY === 0 ||
        side(minX - 0.5, signX === signY ? maxY + 0.5 : minY - 0.5) !==
          side(maxX + 0.5, signX === signY ? minY - 0.5 : maxY + 0.5)),
    (cell) => found.push(2 * cell),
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
  const tree = new BoxTree(new Float64Array(4 * cellCount).map((_, i) => cells[2 * (i >> 2) + (i & 1)]));
  const out = space.result.clear(true);
  const add = (x: number, y: number): void => out.addVertex(unscaled(Math.round(x)), unscaled(Math.round(y)));
  for (let ring = 0; ring < scaled.ringCount; ring++) {
    for (let edge = 2 * ringOffsets[ring]; edge < 2 * ringOffsets[ring + 1] - 2; edge += 2) {
      add(xy[edge], xy[edge + 1]);
      for (const cell of cellsAlong(xy, edge, cells, tree).slice(1, -1)) add(cells[cell], cells[cell + 1]);
    }
    out.endRing();
  }
  out.endPolygon();
}
