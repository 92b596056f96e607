import { RingworkError } from "../errors.js";
import { optionError } from "../options/check.js";
import { isCoordinate, placeOf } from "../shape/check.js";
import { mapLeaves } from "../shape/map-leaves.js";
import { forEachPath } from "../shape/paths.js";
import type { Shape } from "../shape/shape.js";

function checkMatrix(matrix: readonly number[]): void {
  if (typeof matrix !== "object" || (matrix?.length !== 6 && matrix?.length !== 9)) {
    const found = Array.isArray(matrix) ? matrix.length : matrix;
    throw optionError("The matrix", "a flat array of 6 or 9 numbers", found);
  }
  for (let i = 0; i < matrix.length; i++) {
    if (!Number.isFinite(matrix[i])) throw optionError(`Entry ${i} of the matrix`, "a finite number", matrix[i]);
  }
}

/**
 * Maps every vertex through a matrix. Vertices keep their order, so a mirror image has its rings the other way round.
 *
 * @param matrix - Row by row. Six numbers `[a, b, tx, c, d, ty]` take (x, y) to (ax + by + tx, cx + dy + ty). With a
 * third row `[g, h, w]` the map is projective, and both are divided by gx + hy + w.
 * @throws {@link RingworkError} `INVALID_ARGUMENT` when the matrix sends a vertex out of range, or a point of an edge to
 * infinity.
 */
export function transform<S extends Shape>(shape: S, matrix: readonly number[]): S {
  checkMatrix(matrix);
  const [a, b, tx, c, d, ty, g = 0, h = 0, w = 1] = Array.from(matrix);
  return mapLeaves(shape, (leaf) => {
    const mapped = new Float64Array(leaf.xy.length);
    const refusal = (what: string, vertex: number): RingworkError =>
      new RingworkError("INVALID_ARGUMENT", `The matrix sends ${what}`, placeOf(leaf, vertex));
    forEachPath([leaf], (xy, start, end) => {
      const isAhead = g * xy[2 * start] + h * xy[2 * start + 1] + w > 0;
      for (let i = start; i < end; i++) {
        const x = xy[2 * i];
        const y = xy[2 * i + 1];
        const divisor = g * x + h * y + w;
        mapped[2 * i] = (a * x + b * y + tx) / divisor;
        mapped[2 * i + 1] = (c * x + d * y + ty) / divisor;
        if (!isCoordinate(mapped[2 * i]) || !isCoordinate(mapped[2 * i + 1])) throw refusal("a vertex past ±1e100", i);
        if (divisor > 0 !== isAhead) throw refusal("an edge through infinity", i);
      }
    });
    return { ...leaf, xy: mapped };
  });
}
