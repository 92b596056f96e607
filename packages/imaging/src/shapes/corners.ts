/** Writes the corners of a rotated rectangle to `out`, in the order of `asPolygon`. */
export function writeCorners(
  box: Readonly<Record<"cx" | "cy" | "width" | "height" | "rotation", number>>,
  out: Float64Array,
): Float64Array {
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
