// A parallel line is what is left of the raw offset curve on the outline of the line's buffer: its loops lie inside that.
import { distanceToSegment, norm, shareAlong } from "../measure/segment.js";
import { refuseOptions } from "../options/check.js";
import { type Settings, settingsOf } from "../options/settings.js";
import { linesOf } from "../shape/check.js";
import { LineBuffer } from "../shape/line-buffer.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Lines, Polygons, Shape } from "../shape/shape.js";
import { roundingDistance } from "../snap/noise.js";
import { indexes, PointTree } from "../spatial/point-tree.js";
import { Curves } from "./curves.js";
import { forEachRightSide, groundOf } from "./one-side.js";
import { type BufferOptions, type Style, styleOf } from "./style.js";

/** Options of {@link offset}. */
export type OffsetOptions = Pick<BufferOptions, "join" | "mitreLimit" | "quadrantSegments" | "maxCrossings">;

const BUFFER_OPTIONS = {
  side: "The sign of the distance gives the side",
  cap: "A line has no caps",
  fillRule: "A line has no inside",
  grid: "Pass it to node on the result",
  tolerance: "Pass it to node on the input",
};

/** The place of an edge of the outline that is on no edge of the raw curve. */
const ELSEWHERE = -1;

/** Keeps the discs at a line's ends clear of the edges of arcs, whatever the rounding. */
const DISC_CLEARANCE = 0.999;

/** A stretch of the outline, and where on the raw curve it starts. */
interface Stretch {
  readonly place: number;
  readonly xy: Float64Array;
}

/** The buffer of a path, with every edge on its right side on the raw curve. Round strokes would have arcs of their own. */
function bufferOf(
  xy: Float64Array,
  path: readonly number[],
  closed: boolean,
  style: Style,
  settings: Settings,
): Polygons {
  const strokes = new Curves({ ...style, cap: "flat" });
  strokes.addInStrokes(xy, path, 1);
  const radius = DISC_CLEARANCE * Math.cos(style.step / 2) * style.radius;
  const discs = new Curves({ ...style, cap: "round", radius });
  if (!closed) for (const end of [path[0], path[path.length - 1]]) discs.addLine(xy, [end]);
  strokes.curves.addAll(discs.curves);
  return groundOf(strokes, settings);
}

/** For the edge that leaves each vertex of the outline: the edge of the raw curve that it is on, plus how far along. */
function placesOn(raw: PolygonBuffer, { xy }: Polygons, reach: number): Float64Array {
  const tree = new PointTree(xy, indexes(xy.length >> 1));
  const places = new Float64Array(xy.length >> 1).fill(ELSEWHERE);
  for (let edge = 0; edge + 1 < raw.vertexCount; edge++) {
    const [ax, ay, bx, by] = raw.xy.subarray(2 * edge, 2 * edge + 4);
    const isOn = (vertex: number): boolean =>
      distanceToSegment(xy[2 * vertex], xy[2 * vertex + 1], ax, ay, bx, by) <= reach;
    for (const vertex of tree.near(ax, ay, bx, by, reach)) {
      if (places[vertex] !== ELSEWHERE || vertex + 1 === places.length || !isOn(vertex) || !isOn(vertex + 1)) continue;
      // Halved, so that the end of an edge is not the start of the next.
      places[vertex] = edge + shareAlong(xy[2 * vertex], xy[2 * vertex + 1], ax, ay, bx, by) / 2;
    }
  }
  return places;
}

/** The vertices of a run of edges, less those at which it goes straight on or moves only by rounding. */
function stretchOf(run: readonly number[], xy: Float64Array, places: Float64Array, reach: number): Stretch {
  const kept = [xy[2 * run[0]], xy[2 * run[0] + 1]];
  for (const [i, edge] of run.entries()) {
    const [x, y] = [xy[2 * edge + 2], xy[2 * edge + 3]];
    if (Math.floor(places[edge]) === Math.floor(places[run[i + 1]])) continue;
    if (norm(x - kept[kept.length - 2], y - kept[kept.length - 1]) > reach) kept.push(x, y);
    else if (i + 1 === run.length) kept.splice(-2, 2, x, y);
  }
  return { place: places[run[0]], xy: Float64Array.from(kept) };
}

/** The stretches of an outline that are on the raw curve, in its order. */
function stretchesOn(raw: PolygonBuffer, outline: Polygons, reach: number): Stretch[] {
  const { xy, ringOffsets } = outline;
  const places = placesOn(raw, outline, reach);
  const stretches: Stretch[] = [];
  for (let ring = 1; ring < ringOffsets.length; ring++) {
    const [start, count] = [ringOffsets[ring - 1], ringOffsets[ring] - ringOffsets[ring - 1] - 1];
    // The least place is a gap if there is one, and else where the raw curve first comes to this ring.
    let first = 0;
    for (let i = 1; i < count; i++) if (places[start + i] < places[start + first]) first = i;
    let run: number[] = [];
    for (let i = 0; i <= count; i++) {
      const edge = start + ((first + i) % count);
      if (i < count && places[edge] !== ELSEWHERE) run.push(edge);
      else if (run.length > 0) {
        stretches.push(stretchOf(run, xy, places, reach));
        run = [];
      }
    }
  }
  return stretches.sort((a, b) => a.place - b.place);
}

/**
 * The lines at `distance` to the left of some lines, as seen along them with y up, or to their right if it is negative.
 * They run the same way and have no loops: whatever would come nearer to its own line is left out. So one line may give
 * several, or none.
 */
export function offset(lines: Shape, distance: number, options?: OffsetOptions): Lines {
  const given = linesOf(lines, "to offset");
  const settings = settingsOf(options);
  refuseOptions(options, BUFFER_OPTIONS);
  const style = styleOf(distance, options);
  const isLeft = distance > 0;
  const out = new LineBuffer();
  forEachRightSide(given, isLeft, (xy, path, closed) => {
    const outline = bufferOf(xy, path, closed, style, settings);
    const reach = roundingDistance([outline]);
    // The two sides cannot be told apart, and the line itself is right to within rounding.
    if (outline.xy.length === 0 || style.radius <= reach) {
      const once = closed ? path.slice(0, -1) : path;
      for (const vertex of isLeft ? once.reverse() : once) out.add(xy[vertex], xy[vertex + 1]);
      out.endLine();
      return;
    }
    const raw = new Curves(style);
    raw.addRightSide(xy, path);
    const stretches = stretchesOn(raw.curves, outline, reach);
    for (const stretch of isLeft ? stretches.reverse() : stretches) {
      out.addRange(stretch.xy, 0, stretch.xy.length >> 1, isLeft);
      out.endLine();
    }
  });
  return out.toLines();
}
