import { minimumRectangle } from "@ringwork/core";
import { type Point2d, pointsShape } from "./point.js";

/** The fields of a rotated rectangle. Code that needs no more than these spares a bundle all the shape classes. */
type BoxFields = Readonly<Record<"cx" | "cy" | "width" | "height" | "rotation", number>>;

/** The rectangle of least area around the points. Without points it has no size and lies at (0, 0). */
export function enclosingBox(points: readonly Point2d[]): BoxFields {
  const { center = [0, 0], width = 0, height = 0, angle = 0 } = minimumRectangle(pointsShape(points)) ?? {};
  return { cx: center[0], cy: center[1], width, height, rotation: angle };
}

/** Writes the corners of a rotated rectangle to `out`, in the order of `asPolygon`. */
export function writeCorners(box: BoxFields, out: Float64Array): Float64Array {
  const cos = Math.cos(box.rotation) / 2;
  const sin = Math.sin(box.rotation) / 2;
  const alongX = box.width * cos;
  const alongY = box.width * sin;
  const acrossX = -box.height * sin;
  const acrossY = box.height * cos;
  out[0] = box.cx - (alongX - acrossX);
  out[1] = box.cy - (alongY - acrossY);
  out[2] = box.cx - (alongX + acrossX);
  out[3] = box.cy - (alongY + acrossY);
  out[4] = box.cx + (alongX - acrossX);
  out[5] = box.cy + (alongY - acrossY);
  out[6] = box.cx + (alongX + acrossX);
  out[7] = box.cy + (alongY + acrossY);
  return out;
}
