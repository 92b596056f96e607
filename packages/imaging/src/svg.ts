import { toPoint } from "./shapes/point.js";
import { mapShapes, openRing, ringsOf } from "./shapes/rings.js";
import type { Region } from "./shapes/shape.js";

const DECIMALS = 3;

/** The outlines as SVG path data, to three decimals, for a `<path>` or a `Path2D`. Fill it by the even-odd rule. */
export function toSvgPath(shapes: Region): string {
  const rounded = (ordinate: number): number => Number(ordinate.toFixed(DECIMALS));
  const paths = mapShapes(shapes, (shape) =>
    ringsOf(shape).map((ring) => {
      const points = openRing(ring.map(toPoint)).map(({ x, y }) => `${rounded(x)} ${rounded(y)}`);
      return points.length > 0 ? `M${points.join("L")}Z` : "";
    }),
  );
  return paths.flat().join("");
}
