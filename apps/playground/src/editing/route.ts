import { FigPoly, Handle } from "@ringwork/figures";
import type { Position } from "geojson";
import type { Corners } from "./rules.js";

/**
 * An open route after one of its vertices is dragged, as a `FigPoly` does it.
 *
 * A figure has integer coordinates, and ours may be degrees. But a drag only copies ordinates from vertex to vertex, so
 * the figure is given their places in a table, and no digit is lost.
 */
export function dragged(route: Corners, vertex: number, target: Position, rectilinear: boolean): Position[] {
  const tables = [0, 1].map((axis) => [...route, target].map((position) => position[axis]));
  const encode = ([x, y]: Position): [number, number] => [tables[0].indexOf(x), tables[1].indexOf(y)];
  const figure = new FigPoly();
  for (const position of route) figure.addPoint(...encode(position));
  figure.setRectilinear(rectilinear);
  figure.moveVertex(new Handle(vertex), ...encode(target));
  return figure.getPoints().map(({ x, y }) => [tables[0][x], tables[1][y]]);
}
