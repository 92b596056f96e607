import { halvingOrder } from "../spatial/halving.js";

/** The vertices that the round corners and ends of all parts may come to, and that those of one batch may. */
const MOST_ARC_VERTICES = 1 << 20;
const BATCH_ARC_VERTICES = 1 << 16;

/**
 * Divides the parts of a shape into batches of neighbours, by their indexes, if they are too many to buffer at once.
 * Each part gets a whole circle's worth of vertices, and most of those end up buried.
 *
 * @param ordinateOf - The x (axis 0) or y (axis 1) of any vertex of a part.
 * @param step - The angle that one edge of an arc spans.
 */
export function batchesOf(
  count: number,
  ordinateOf: (part: number, axis: number) => number,
  step: number,
): Int32Array[] | undefined {
  const circle = (2 * Math.PI) / step;
  if (circle * count <= MOST_ARC_VERTICES) return undefined;
  const size = Math.ceil(BATCH_ARC_VERTICES / circle);
  const places = new Float64Array(2 * count).map((_, i) => ordinateOf(i >> 1, i & 1));
  const halved = (parts: Int32Array): Int32Array[] => {
    const middle = parts.length >> 1;
    return parts.length <= size ? [parts] : halved(parts.subarray(0, middle)).concat(halved(parts.subarray(middle)));
  };
  return halved(halvingOrder(places, count, size));
}
