import { douglasPeucker } from "./douglas-peucker.js";
import { outlineOf } from "./outline.js";

/**
 * The vertices of one line that plain Douglas-Peucker keeps. Unlike `simplify` it brings no sweep into a bundle.
 *
 * @param line - Interleaved coordinates. Neither they nor the tolerance are checked.
 */
export function thinLine(line: Float64Array, tolerance: number): Float64Array {
  const { xy } = outlineOf({ type: "lines", xy: line, lineOffsets: Uint32Array.of(0, line.length >> 1) });
  const kept = new Uint8Array(xy.length >> 1);
  kept[0] = kept[kept.length - 1] = 1;
  douglasPeucker(xy, 0, kept.length - 1, tolerance, kept);
  return xy.filter((_, i) => kept[i >> 1] === 1);
}
