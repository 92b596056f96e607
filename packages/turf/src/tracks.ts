// A track may pass one place at several heights and times, so x and y do not tell which of its vertices has survived.
// What is cut from lines comes in their order, and that does.
import { distanceToSegment } from "@ringwork/core/kit";
import type { Position } from "geojson";

type Edge = readonly [from: Position, to: Position];

/** More than rounding can take a cut from its edge, as a share of the largest coordinate. */
const REACH = 1e-11;

function isAt(a: Position, b: Position): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Whether a path sets out along an edge, in its direction. */
function setsOutAlong([start, second]: Position[], [from, to]: Edge): boolean {
  const reach = REACH * Math.max(Math.abs(from[0]), Math.abs(from[1]), Math.abs(to[0]), Math.abs(to[1]));
  const isBetween = (first: Position, [x, y]: Position): boolean =>
    distanceToSegment(x, y, first[0], first[1], to[0], to[1]) <= reach;
  return !isAt(start, to) && isBetween(from, start) && isBetween(start, second);
}

function follow(paths: Position[][], lines: Position[][], startsOn: (path: Position[], edge: Edge) => boolean): void {
  if (lines.every((line) => line.every((position) => position.length <= 2))) return;
  const edges = lines
    .flatMap((line) => line.slice(1).map((to, i): Edge => [line[i], to]))
    .filter(([from, to]) => !isAt(from, to));
  let next = 0;
  for (const path of paths) {
    while (next < edges.length && !startsOn(path, edges[next])) next++;
    for (let i = 0; i < path.length && next < edges.length; i++) {
      const [from, to] = edges[next];
      if (i === 0 && isAt(path[i], from)) path[i] = from.slice();
      else if (i > 0 && isAt(path[i], to)) path[i] = edges[next++][1].slice();
      // What has been passed of an edge must not be taken for a later pass along it.
      else edges[next] = [path[i], to];
    }
  }
}

/** Gives Z and further ordinates back to the surviving vertices of some stretches of `lines`, which are in order. */
export function followStretches(stretches: Position[][], lines: Position[][]): void {
  follow(stretches, lines, setsOutAlong);
}

/** As {@link followStretches}, for all the parts of `lines`. Their cuts need not be on the edges. */
export function followParts(parts: Position[][], lines: Position[][]): void {
  follow(parts, lines, () => true);
}
