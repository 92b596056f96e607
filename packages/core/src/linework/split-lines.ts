import { at } from "../errors.js";
import { distanceToSegment, norm, shareAlong } from "../measure/segment.js";
import { leavesOf, linesOf } from "../shape/check.js";
import { LineBuffer } from "../shape/line-buffer.js";
import type { Lines, Points, Shape } from "../shape/shape.js";
import { roundingDistance, snapRounded } from "../snap/noise.js";
import { groupBy, membersOf } from "../spatial/int-list.js";
import { indexes, PointTree } from "../spatial/point-tree.js";
import { type IntersectionsOptions, readOutlines } from "./intersections.js";
import { junctions, meetingOf, operandOf } from "./meeting.js";
import { forEachEdge, outlinesOf } from "./paths.js";

/** How far outside the box of an edge {@link splitLinesNear} takes a point: a share of its length. */
const BOX_MARGIN = 0.01;

/**
 * Leads each edge through some points, and cuts it there. One within `reach` of a vertex or of the cut before is that.
 *
 * @param stopsOn - The indexes in `stops` of the points for the edge that leaves a vertex.
 */
function cutAt(lines: Lines, stops: Float64Array, reach: number, stopsOn: (vertex: number) => number[]): Lines {
  const { xy, lineOffsets } = lines;
  const out = new LineBuffer();
  for (let line = 1; line < lineOffsets.length; line++) {
    out.addRange(xy, lineOffsets[line - 1], lineOffsets[line - 1] + 1);
    for (let vertex = lineOffsets[line - 1]; vertex + 1 < lineOffsets[line]; vertex++) {
      const [ax, ay, bx, by] = [xy[2 * vertex], xy[2 * vertex + 1], xy[2 * vertex + 2], xy[2 * vertex + 3]];
      const share = (stop: number): number => shareAlong(stops[2 * stop], stops[2 * stop + 1], ax, ay, bx, by);
      let [x, y] = [ax, ay];
      for (const stop of stopsOn(vertex).sort((p, q) => share(p) - share(q))) {
        const [stopX, stopY] = [stops[2 * stop], stops[2 * stop + 1]];
        if (norm(stopX - x, stopY - y) > reach) {
          [x, y] = norm(stopX - bx, stopY - by) > reach ? [stopX, stopY] : [bx, by];
        }
        out.add(x, y);
        out.endLine();
        out.add(x, y);
      }
      out.add(bx, by);
    }
    out.endLine();
  }
  return out.toLines();
}

/**
 * Cuts lines at points, and where lines or the rings of areas cross them, touch them, join them or part from them.
 * A cutter that misses only by rounding cuts too. The parts keep their order and direction, and do not cut one another.
 */
export function splitLines(lines: Shape, cutter: Shape, options?: IntersectionsOptions): Lines {
  at({ operand: 0 }, () => linesOf(lines, "to cut"));
  const [{ lines: subject }, { lines: blades, points }, settings] = readOutlines(lines, cutter, options);
  let found: number[] = [];
  if (blades.xy.length > 0) {
    const [one, other] = snapRounded([subject], [blades]);
    found = junctions(meetingOf(operandOf([one]), operandOf([other]), settings));
  }
  const stops = Float64Array.from(found.concat(Array.from(points.xy)));
  const tree = new PointTree(stops, indexes(stops.length >> 1));
  // Snapping moves an edge by up to three times the distance, and the crossings on it are rounded after that.
  const reach = 4 * roundingDistance([subject, blades]);
  const { xy } = subject;
  return cutAt(subject, stops, reach, (vertex) => {
    const [ax, ay, bx, by] = [xy[2 * vertex], xy[2 * vertex + 1], xy[2 * vertex + 2], xy[2 * vertex + 3]];
    const isOn = (stop: number): boolean =>
      distanceToSegment(stops[2 * stop], stops[2 * stop + 1], ax, ay, bx, by) <= reach;
    return tree.near(ax, ay, bx, by, reach).filter(isOn);
  });
}

/**
 * Cuts lines at points that need not be on them. Each point cuts the nearest of the edges whose box holds it, and both
 * parts are led to it. A box is widened by a hundredth of its edge's length and by `margin`.
 */
export function splitLinesNear(lines: Lines, points: Points, margin: number): Lines {
  const [[subject], [, { xy: stops }]] = [outlinesOf(leavesOf(lines)), outlinesOf(leavesOf(points))];
  const { xy } = subject;
  const tree = new PointTree(stops, indexes(stops.length >> 1));
  const distances = new Float64Array(stops.length >> 1).fill(Infinity);
  const nearest = new Int32Array(distances.length).fill(-1);
  forEachEdge(subject, (vertex) => {
    const [ax, ay, bx, by] = [xy[2 * vertex], xy[2 * vertex + 1], xy[2 * vertex + 2], xy[2 * vertex + 3]];
    const slack = margin + BOX_MARGIN * norm(bx - ax, by - ay);
    const [width, height] = [Math.abs(bx - ax), Math.abs(by - ay)];
    for (const stop of tree.near(ax, ay, bx, by, Math.min(width, height) + slack)) {
      const [x, y] = [stops[2 * stop], stops[2 * stop + 1]];
      if (Math.abs(2 * x - ax - bx) > width + 2 * slack || Math.abs(2 * y - ay - by) > height + 2 * slack) continue;
      const distance = distanceToSegment(x, y, ax, ay, bx, by);
      if (distance >= distances[stop]) continue;
      distances[stop] = distance;
      nearest[stop] = vertex;
    }
  });
  const byEdge = groupBy(nearest, xy.length >> 1);
  return cutAt(subject, stops, roundingDistance([subject]), (vertex) => Array.from(membersOf(byEdge, vertex)));
}
