/** Widens the box at offset `at` of `boxes` to hold the vertices from `start` up to `end`. */
export function enclose(boxes: Float64Array, at: number, xy: Float64Array, start: number, end: number): void {
  // Nothing may follow the loop. V8 compiles a long first call before its end has run, and then bails out there in each call.
  for (let i = 2 * start; i < 2 * end; i += 2) {
    const x = xy[i];
    const y = xy[i + 1];
    if (x < boxes[at]) boxes[at] = x;
    if (y < boxes[at + 1]) boxes[at + 1] = y;
    if (x > boxes[at + 2]) boxes[at + 2] = x;
    if (y > boxes[at + 3]) boxes[at + 3] = y;
  }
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
