import { PointSorter } from "./point-sorter.js";

/** How many nodes share a parent. */
export const FANOUT = 8;

/** Says whether a search should look inside a box. */
export type BoxTest = (minX: number, minY: number, maxX: number, maxY: number) => boolean;

/** A static tree of boxes, packed by cutting each group into slabs across its longer side. */
export class BoxTree {
  /** The items in the order of the leaves. */
  readonly items: Int32Array;
  /** The boxes of each level, leaves first. Box `i` covers the `FANOUT` boxes from `FANOUT * i` of the level below. */
  readonly levels: Float64Array[];

  /**
   * @param boxes - minX, minY, maxX and maxY of each item.
   * @param order - The order of the leaves, if one is at hand that keeps neighbours together.
   */
  constructor(boxes: Float64Array, order: Int32Array = packingOrder(boxes)) {
    this.items = order;
    let level: Float64Array = new Float64Array(boxes.length);
    for (let i = 0; i < level.length; i++) level[i] = boxes[4 * this.items[i >> 2] + (i & 3)];
    this.levels = [level];
    while (level.length > 4 * FANOUT) {
      level = parentsOf(level);
      this.levels.push(level);
    }
  }

  /**
   * Visits every item whose box passes `test`, which must also pass each box around one that passes.
   * Stops, and returns true, as soon as `visit` returns true.
   */
  search(test: BoxTest, visit: (item: number) => unknown, depth = this.levels.length - 1, first = 0): boolean {
    const boxes = this.levels[depth];
    const end = Math.min(first + FANOUT, boxes.length >> 2);
    for (let i = first; i < end; i++) {
      if (!test(boxes[4 * i], boxes[4 * i + 1], boxes[4 * i + 2], boxes[4 * i + 3])) continue;
      if (depth === 0 ? visit(this.items[i]) === true : this.search(test, visit, depth - 1, FANOUT * i)) return true;
    }
    return false;
  }
}

function parentsOf(children: Float64Array): Float64Array {
  const parents = new Float64Array(4 * Math.ceil(children.length / (4 * FANOUT)));
  for (let child = 0; child < children.length >> 2; child++) {
    const parent = Math.floor(child / FANOUT);
    for (let side = 0; side < 4; side++) {
      const value = children[4 * child + side];
      const held = child % FANOUT === 0 ? value : parents[4 * parent + side];
      parents[4 * parent + side] = side < 2 ? Math.min(held, value) : Math.max(held, value);
    }
  }
  return parents;
}

/** An order of the boxes in which every aligned run of a power of eight is compact. */
function packingOrder(boxes: Float64Array): Int32Array {
  const count = boxes.length >> 2;
  const items = new Int32Array(count);
  const centres = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    items[i] = i;
    centres[2 * i] = boxes[4 * i] + boxes[4 * i + 2];
    centres[2 * i + 1] = boxes[4 * i + 1] + boxes[4 * i + 3];
  }
  const extent = (start: number, end: number, axis: number): number => {
    let min = Infinity;
    let max = -Infinity;
    for (let i = start; i < end; i++) {
      min = Math.min(min, centres[2 * items[i] + axis]);
      max = Math.max(max, centres[2 * items[i] + axis]);
    }
    return max - min;
  };
  const sorter = new PointSorter();
  let group = FANOUT;
  while (group < count) group *= FANOUT;
  for (; group > FANOUT; group /= FANOUT) {
    for (let start = 0; start < count; start += group) {
      const end = Math.min(start + group, count);
      sorter.sort(items, start, end, centres, extent(start, end, 0) >= extent(start, end, 1) ? 0 : 1);
    }
  }
  return items;
}

/** A tree whose items are the points with these interleaved coordinates. */
export function pointTree(xy: Float64Array): BoxTree {
  const boxes = new Float64Array(2 * xy.length);
  for (let i = 0; i < boxes.length; i++) boxes[i] = xy[2 * (i >> 2) + (i & 1)];
  return new BoxTree(boxes);
}
