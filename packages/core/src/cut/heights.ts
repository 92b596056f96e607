import { addHeights, fillHeights } from "../measure/heights.js";
import { distanceToSegment, norm, ROUNDING, shareAlong } from "../measure/segment.js";
import type { OverlayOptions } from "../options/settings.js";
import type { Position } from "../shape/shape.js";

type Path = readonly Position[];

/** The edges of a path. A point is an edge without length. */
function edgesOf<P>(path: readonly P[]): [P, P][] {
  return path.length === 1 ? [[path[0], path[0]]] : path.slice(1).map((end, i) => [path[i], end]);
}

/**
 * A track may pass one place at several heights. What `clip` keeps of it comes in its order, so each edge of that takes
 * the heights of the next edge of the track that holds it.
 */
function followInOrder(paths: number[][][], lines: readonly Path[]): void {
  const edges = lines.flatMap(edgesOf);
  let [next, passed] = [0, 0];
  for (const [start, end] of paths.flatMap(edgesOf)) {
    for (; next < edges.length; next++, passed = 0) {
      const [[ax, ay, az], [bx, by, bz]] = edges[next];
      const reach = ROUNDING * Math.max(norm(ax, ay), norm(bx, by));
      if ([start, end].some(([x, y]) => distanceToSegment(x, y, ax, ay, bx, by) > reach)) continue;
      const [from, to] = [start, end].map(([x, y]) => shareAlong(x, y, ax, ay, bx, by));
      if (Math.max(passed - from, from - to) * norm(bx - ax, by - ay) > reach) continue;
      if (Number.isFinite(az) && Number.isFinite(bz)) {
        start[2] = az + from * (bz - az);
        end[2] = to === 1 ? bz : az + to * (bz - az);
      }
      passed = to;
      if (end[0] === bx && end[1] === by) [next, passed] = [next + 1, 0];
      break;
    }
  }
}

/** Gives the vertices at one place the first height that any of them has, so that neighbouring pieces leave no step. */
function agree(vertices: number[][]): void {
  const heights = new Map<string, number>();
  for (const [x, y, z] of vertices) if (z !== undefined && !heights.has(`${x} ${y}`)) heights.set(`${x} ${y}`, z);
  for (const vertex of vertices) {
    const z = heights.get(`${vertex[0]} ${vertex[1]}`);
    if (z !== undefined) vertex[2] = z;
  }
}

/**
 * Gives the vertices of a result the Z of the input, as the option `keepZ` asks.
 *
 * @param paths - The rings or lines of the result, and each point as a path. They are changed.
 * @param rings - The rings of the input. Without any, the result is taken to be stretches of `lines`, in their order.
 * @param lines - The lines of the input, and each point as a path.
 */
export function keepHeights(
  paths: number[][][],
  rings: readonly Path[],
  lines: readonly Path[],
  options: OverlayOptions,
): void {
  // There and back, a line is a ring with no edge that it lacks.
  addHeights(paths, rings.concat(lines.map((line) => line.concat(line.slice(1, -1).reverse()))), options);
  fillHeights(paths);
  if (rings.length > 0) agree(paths.flat());
  else if (!options.tolerance) followInOrder(paths, lines);
}
