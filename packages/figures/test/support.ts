import { FigPoly } from "@ringwork/figures";

export { box, codeOf, polygon } from "../../awt/test/support.js";

/** A figure through `[x, y]` pairs. */
export function figure(points, { rectilinear = false, fixedHandles = -1, filled = true } = {}) {
  const made = new FigPoly();
  for (const [x, y] of points) made.addPoint(x, y);
  made.setRectilinear(rectilinear);
  made.setFixedHandles(fixedHandles);
  made.setFilled(filled);
  return made;
}

export const pair = ({ x, y }) => [x, y];
export const pointsOf = (made) => made.getPoints().map(pair);

/** Pairs from x0, y0, x1, y1, … */
export const pairs = (...xy) => xy.flatMap((x, i) => (i % 2 === 0 ? [[x, xy[i + 1]]] : []));
