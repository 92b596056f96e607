import { RingworkError } from "../errors.js";
import { optionError } from "../options/check.js";

/** As large as a browser's canvas gets: 16,384 by 16,384. */
const MAX_PIXELS = 2 ** 28;

/**
 * The number of pixels of an image, after checking its size. Call it before allocating them.
 *
 * @throws A `RingworkError`, `LIMIT_EXCEEDED` above 2²⁸ pixels.
 */
export function pixelCount(width: number, height: number): number {
  if (!Number.isInteger(width) || width < 0) throw optionError("The width", "a whole number, 0 or more", width);
  if (!Number.isInteger(height) || height < 0) throw optionError("The height", "a whole number, 0 or more", height);
  if (Math.max(width * height, width, height) > MAX_PIXELS) {
    const reason = `An image of ${width} by ${height} is past the limit of ${MAX_PIXELS} pixels`;
    throw new RingworkError("LIMIT_EXCEEDED", reason);
  }
  return width * height;
}
