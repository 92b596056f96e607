import { lineMeetsBox } from "../exact/segments.js";
import { forEachPath, LINE, POINT } from "../shape/paths.js";
import type { Leaf } from "../shape/shape.js";
import { type BoxTest, BoxTree } from "../spatial/box-tree.js";
import { emptyBox, enclose } from "../spatial/boxes.js";

/** What fills a box: all of it, or only one of its diagonals. */
const SOLID = 0;
const RISING = 1;
const FALLING = 2;

/** A box passes once this many segments have missed it, lest many long ones each be tried against many boxes. */
const MOST_MISSES = 32;

/**
 * A test that passes every box which meets the shape, and few others. It goes by each point, each segment of a line and
 * the box of each shell, so that a long or scattered shape does not draw in all that lies between its ends.
 */
export function neighbourhoodOf(leaves: readonly Leaf[]): BoxTest {
  let count = 0;
  forEachPath(leaves, (_xy, start, end, path, role) => {
    if (role === LINE) count += Math.max(1, end - start - 1);
    else if (role === POINT || role === path) count++;
  });
  const boxes = new Float64Array(4 * count);
  const fills = new Uint8Array(count);
  count = 0;
  const add = (xy: Float64Array, start: number, end: number, fill: number): void => {
    enclose(emptyBox(boxes, 4 * count), 4 * count, xy, start, end);
    fills[count++] = fill;
  };
  forEachPath(leaves, (xy, start, end, path, role) => {
    if (role === LINE && end - start > 1) {
      for (let i = start; i < end - 1; i++) {
        add(xy, i, i + 2, xy[2 * i] < xy[2 * i + 2] === xy[2 * i + 1] < xy[2 * i + 3] ? RISING : FALLING);
      }
    } else if (role < 0 || role === path) {
      add(xy, start, end, SOLID);
    }
  });

  const tree = new BoxTree(boxes);
  return (minX, minY, maxX, maxY) => {
    let misses = 0;
    return tree.search(
      (left, bottom, right, top) => left <= maxX && minX <= right && bottom <= maxY && minY <= top,
      (item) => {
        if (fills[item] === SOLID || misses++ === MOST_MISSES) return true;
        const isRising = fills[item] === RISING;
        const ax = boxes[4 * item];
        const ay = boxes[4 * item + (isRising ? 1 : 3)];
        const bx = boxes[4 * item + 2];
        const by = boxes[4 * item + (isRising ? 3 : 1)];
        return lineMeetsBox(ax, ay, bx, by, minX, minY, maxX, maxY);
      },
    );
  };
}
