/** Widens the box at offset `at` of `boxes` to hold the vertices from `start` up to `end`. */
export function enclose(boxes: Float64Array, at: number, xy: Float64Array, start: number, end: number): void {
  let minX = boxes[at];
  let minY = boxes[at + 1];
  let maxX = boxes[at + 2];
  let maxY = boxes[at + 3];
  for (let i = 2 * start; i < 2 * end; i += 2) {
    const x = xy[i];
    const y = xy[i + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  boxes[at] = minX;
  boxes[at + 1] = minY;
  boxes[at + 2] = maxX;
  boxes[at + 3] = maxY;
}

/** Makes the box at offset `at` of `boxes` hold nothing. */
export function emptyBox(boxes: Float64Array, at: number): Float64Array {
  boxes[at] = boxes[at + 1] = Infinity;
  boxes[at + 2] = boxes[at + 3] = -Infinity;
  return boxes;
}

/** Whether two boxes share a point. */
export function boxesMeet(a: Float64Array, b: Float64Array): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

/** Whether `inner` lies within `outer`, its sides included. */
export function boxHolds(outer: Float64Array, inner: Float64Array): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && inner[2] <= outer[2] && inner[3] <= outer[3];
}

/** The largest magnitude among the first `length` ordinates. */
export function largestIn(xy: Float64Array, length: number = xy.length): number {
  let largest = 0;
  for (let i = 0; i < length; i++) largest = Math.max(largest, Math.abs(xy[i]));
  return largest;
}
