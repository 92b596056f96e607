import { PointSorter } from "./point-sorter.js";

/**
 * The indexes of some points in the order of a k-d tree. The middle entry of the list parts it by x, the middle
 * entries of the two halves part those by y, and so on, down to groups of `groupSize`.
 */
export function halvingOrder(xy: Float64Array, count: number, groupSize = 1): Int32Array {
  const order = new Int32Array(count).map((_, i) => i);
  const sorter = new PointSorter();
  const halve = (start: number, end: number, axis: number): void => {
    if (end - start <= groupSize) return;
    sorter.sort(order, start, end, xy, axis);
    halve(start, (start + end) >> 1, 1 - axis);
    halve(((start + end) >> 1) + 1, end, 1 - axis);
  };
  halve(0, count, 0);
  return order;
}
