import { UNDERFLOW_ERROR } from "../exact/orient.js";
import { emptyBox } from "./boxes.js";
import { groupBy } from "./int-list.js";
import { type PointIndex, PointTree, SEARCH_ERROR } from "./point-tree.js";

/** A cell with more points than this gets a tree. */
const CROWD = 256;

/** Neither side has more than this many times the cells of a square grid, lest a long segment pass most of them. */
const MOST_STRETCH = 4;

/** A search that spans more rows than this works out which cells of each the segment passes. */
const FEW_ROWS = 3;

/** Keeps the cells per unit finite where the points all but coincide. */
const LARGEST_SCALE = 1e300;

/** The cell at a distance from the grid's edge. It never falls as the distance grows, whatever the rounding. */
function cellAt(distance: number, scale: number, count: number): number {
  return Math.min(count - 1, Math.max(0, distance * scale)) | 0;
}

/** Copies the points that `ids` names from `source` to `xy`. */
export function gather(source: Float64Array, ids: Int32Array, xy: Float64Array): void {
  for (let i = 0; i < ids.length; i++) {
    xy[2 * i] = source[2 * ids[i]];
    xy[2 * i + 1] = source[2 * ids[i] + 1];
  }
}

function encloseListed(box: Float64Array, source: Float64Array, ids: Int32Array): void {
  for (let i = 0; i < ids.length; i++) {
    const x = source[2 * ids[i]];
    const y = source[2 * ids[i] + 1];
    if (x < box[0]) box[0] = x;
    if (y < box[1]) box[1] = y;
    if (x > box[2]) box[2] = x;
    if (y > box[3]) box[3] = y;
  }
}

/** Replaces each of some indexes by the item that it names. */
function lookUp(indexes: Int32Array, items: Int32Array): void {
  for (let i = 0; i < indexes.length; i++) indexes[i] = items[indexes[i]];
}

/**
 * Finds the points near a segment, like a {@link PointTree}, in a grid with about a cell for each point. That is several
 * times quicker to build and to search. Where the points bunch up, it falls back on trees.
 */
export class PointGrid implements PointIndex {
  /** The least x and y, and the cells per unit of each. */
  private readonly frame = new Float64Array(4);
  private readonly columns: number;
  private readonly rows: number;
  /** Cell `i`, counted row by row, has the points from `offsets[i]` up to `offsets[i + 1]` of `ids` and `xy`. */
  private readonly offsets: Int32Array;
  private readonly ids: Int32Array;
  private readonly xy: Float64Array;
  private readonly trees = new Map<number, PointTree>();

  /** @param ids - The indexes in `source` of the points to hold. */
  constructor(
    private readonly source: Float64Array,
    ids: Int32Array,
  ) {
    const { frame } = this;
    encloseListed(emptyBox(frame, 0), source, ids);
    const width = frame[2] - frame[0];
    const height = frame[3] - frame[1];
    const stretch = Math.min(MOST_STRETCH, Math.max(1 / MOST_STRETCH, Math.sqrt(width / height) || 1));
    this.columns = Math.ceil(Math.sqrt(ids.length + 1) * stretch) | 0;
    this.rows = Math.ceil(Math.sqrt(ids.length + 1) / stretch) | 0;
    frame[2] = Math.min(LARGEST_SCALE, this.columns / width);
    frame[3] = Math.min(LARGEST_SCALE, this.rows / height);

    const { offsets, items } = groupBy(this.cellsOf(ids), this.columns * this.rows);
    lookUp(items, ids);
    this.xy = new Float64Array(2 * ids.length);
    gather(source, items, this.xy);
    this.offsets = offsets;
    this.ids = items;
  }

  private cellsOf(ids: Int32Array): Int32Array {
    const { source, frame, columns, rows } = this;
    const cells = new Int32Array(ids.length);
    for (let i = 0; i < cells.length; i++) {
      const row = cellAt(source[2 * ids[i] + 1] - frame[1], frame[3], rows);
      cells[i] = row * columns + cellAt(source[2 * ids[i]] - frame[0], frame[2], columns);
    }
    return cells;
  }

  near(ax: number, ay: number, bx: number, by: number, distance: number): number[] {
    const { frame, columns, rows, offsets, ids, xy } = this;
    const found: number[] = [];
    const dx = bx - ax;
    const dy = by - ay;
    const span = Math.abs(dx) + Math.abs(dy);
    const reach = distance + SEARCH_ERROR * (distance + Math.abs(ax) + Math.abs(ay) + span);
    const minX = Math.min(ax, bx) - reach;
    const maxX = Math.max(ax, bx) + reach;
    const minY = Math.min(ay, by) - reach;
    const maxY = Math.max(ay, by) + reach;
    const mostAside = reach * span + UNDERFLOW_ERROR;
    const firstRow = cellAt(minY - frame[1], frame[3], rows);
    const lastRow = cellAt(maxY - frame[1], frame[3], rows);
    const isLong = dy !== 0 && lastRow - firstRow >= FEW_ROWS;
    for (let row = firstRow; row <= lastRow; row++) {
      // The shares of the segment between which it is near the row. Half a row to spare covers the rounding.
      const below = ((row - 0.5) / frame[3] - (ay - frame[1]) - reach) / dy;
      const above = ((row + 1.5) / frame[3] - (ay - frame[1]) + reach) / dy;
      const from = dx * Math.min(1, Math.max(0, isLong ? below : 0));
      const to = dx * Math.min(1, Math.max(0, isLong ? above : 1));
      const first = row * columns + cellAt(ax + Math.min(from, to) - reach - frame[0], frame[2], columns);
      const last = row * columns + cellAt(ax + Math.max(from, to) + reach - frame[0], frame[2], columns);
      for (let cell = first; cell <= last; cell++) {
        const end = offsets[cell + 1];
        if (end - offsets[cell] > CROWD) {
          for (const id of this.treeOf(cell).near(ax, ay, bx, by, distance)) found.push(id);
          continue;
        }
        for (let i = offsets[cell]; i < end; i++) {
          const x = xy[2 * i];
          const y = xy[2 * i + 1];
          if (x < minX || x > maxX || y < minY || y > maxY) continue;
          if (!(Math.abs(dx * (y - ay) - dy * (x - ax)) > mostAside)) found.push(ids[i]);
        }
      }
    }
    return found;
  }

  private treeOf(cell: number): PointTree {
    const { trees, offsets } = this;
    if (!trees.has(cell)) trees.set(cell, new PointTree(this.source, this.ids.slice(offsets[cell], offsets[cell + 1])));
    return trees.get(cell) as PointTree;
  }
}
