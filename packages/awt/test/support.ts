import { Area, Polygon } from "@ringwork/awt";

/** A polygon from x0, y0, x1, y1, … */
export function polygon(...xy) {
  const xs = xy.filter((_, i) => i % 2 === 0);
  const ys = xy.filter((_, i) => i % 2 === 1);
  return new Polygon(xs, ys, xs.length);
}

export const square = (x, y, size) => polygon(x, y, x + size, y, x + size, y + size, x, y + size);

/** A rectangle as `[x, y, width, height]`, with -0 as 0. */
export const box = ({ x, y, width, height }) => [x + 0, y + 0, width + 0, height + 0];

export const verticesOf = ({ xpoints, ypoints, npoints }) => ({
  xs: Array.from(xpoints.slice(0, npoints)),
  ys: Array.from(ypoints.slice(0, npoints)),
});

/** A new area, made by an operation on two shapes. */
export function combined(a, operation, b) {
  const area = new Area(a);
  area[operation](new Area(b));
  return area;
}

/** The code of the error that `work` throws. */
export function codeOf(work) {
  try {
    work();
  } catch (error) {
    return error.code;
  }
  return "no error";
}
