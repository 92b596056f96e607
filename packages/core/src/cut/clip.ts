import { at, RingworkError } from "../errors.js";
import { nearSegment } from "../locate/near-segment.js";
import { PathIndex, type PathSink } from "../locate/path-index.js";
import { optionError } from "../options/check.js";
import { type OverlayOptions, type Settings, settingsOf } from "../options/settings.js";
import { load } from "../overlay/combine.js";
import { giveBackWorkspace, takeWorkspace, type Workspace } from "../overlay/workspace.js";
import { areasOf, joinAreas } from "../shape/areas.js";
import { leavesOf } from "../shape/check.js";
import { Cropper } from "../shape/crop.js";
import { mapLeaves } from "../shape/map-leaves.js";
import { coincide } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Leaf, Lines, Points, Shape } from "../shape/shape.js";
import { snapOperands } from "../snap/snap.js";
import { AS_DIRECTED, type Chains } from "../sweep/chains.js";
import { addDot, addLine, addLines } from "../sweep/lines.js";
import { roundCrossing } from "../sweep/rounding.js";
import { ringsAmong, tangleBudget } from "../sweep/tangle.js";

/** Options of {@link clip}. */
export interface ClipOptions extends Pick<OverlayOptions, "fillRule" | "tolerance"> {
  /** The side of the area to keep. The default is `"inside"`, which includes the boundary. */
  readonly keep?: "inside" | "outside";
}

/** A point at which a chain enters or leaves the area. */
interface Border {
  /** The segment that holds the point, or starts at it. */
  readonly segment: number;
  readonly x: number;
  readonly y: number;
}

/** Where the chains of the subject are in the area, boundary included. */
interface Coverage {
  readonly isComplete: boolean;
  /** 1 for a dot in the area, and for a chain that ends in it. */
  readonly endsInside: Uint8Array;
  /** In sweep order. */
  readonly borders: Map<number, Border[]>;
}

/**
 * Sweeps an area and a subject, which has the chains from `subjectChain` on.
 *
 * @param budget - Gives up, and leaves the coverage incomplete, once lines have come into nodes together this often.
 */
function cover({ sweep, windings }: Workspace, subjectChain: number, fill: number, budget: number): Coverage {
  const { count, first, xy } = sweep.chains;
  const endsInside = new Uint8Array(count);
  const borders = new Map<number, Border[]>();
  const isInsideAbove = (chain: number): boolean => (windings.first(chain) & fill) > 0;

  const note = (chain: number, inside: number): void => {
    const segment = sweep.cursor[chain];
    const { point } = sweep;
    const starts = !sweep.isCrossing && xy[first[chain]] === point[0] && xy[first[chain] + 1] === point[1];
    if (!starts && endsInside[chain] !== inside) {
      if (!borders.has(chain)) borders.set(chain, []);
      borders.get(chain)?.push({ segment, x: point[0], y: point[1] });
    }
    endsInside[chain] = inside;
  };

  let meetings = 0;
  for (windings.start(0); meetings <= budget && sweep.next(); ) {
    const { incoming, outgoing, joined, below } = sweep;
    if (sweep.isCrossing) roundCrossing(sweep, 0);
    let touches = isInsideAbove(below);
    let lines = 0;
    for (let i = 0; i < sweep.incomingCount; i++) {
      touches ||= isInsideAbove(incoming[i]);
      if (incoming[i] >= subjectChain) lines++;
    }
    if (lines > 1) meetings += lines;

    windings.carry();
    let insideBelow = isInsideAbove(below);
    for (let i = 0; i < sweep.outgoingCount; i++) {
      const chain = outgoing[i];
      const insideAbove = isInsideAbove(chain);
      if (chain >= subjectChain) note(chain, insideBelow || insideAbove ? 1 : 0);
      touches ||= insideAbove;
      if (joined[chain] === 0) insideBelow = insideAbove;
    }
    for (let i = 0; i < sweep.dotCount; i++) endsInside[sweep.dots[i]] = touches ? 1 : 0;
  }
  return { isComplete: meetings <= budget, endsInside, borders };
}

/** Collects the kept stretches of lines, joining those that follow one another. */
class LineWriter {
  private readonly out = new PolygonBuffer();

  add(fromX: number, fromY: number, toX: number, toY: number): void {
    const { out } = this;
    if (fromX === toX && fromY === toY) return;
    if (out.vertexCount === out.ringOffsets[out.ringCount]) out.addVertex(fromX, fromY);
    out.addVertex(toX, toY);
  }

  lift(): void {
    if (this.out.vertexCount > this.out.ringOffsets[this.out.ringCount]) this.out.endRing();
  }

  toShape(): Lines {
    const { xy, ringOffsets } = this.out.toShape();
    return { type: "lines", xy, lineOffsets: ringOffsets };
  }
}

/** Writes the stretches of one chain that lie on the `wanted` side, in the direction of its line. */
function writeChain(chains: Chains, chain: number, coverage: Coverage, wanted: number, writer: LineWriter): void {
  const { xy } = chains;
  const borders = coverage.borders.get(chain) ?? [];
  // The x and y of each vertex and border in sweep order, and whether what follows it is inside.
  const stops: number[] = [];
  let inside = coverage.endsInside[chain] ^ (borders.length & 1);
  for (let vertex = chains.first[chain], next = 0; vertex <= chains.last[chain]; vertex += 2) {
    stops.push(xy[vertex], xy[vertex + 1], inside);
    for (; borders[next]?.segment === vertex; next++) {
      inside ^= 1;
      stops.push(borders[next].x, borders[next].y, inside);
    }
  }
  const step = 3 * chains.direction[chain];
  for (let from = step > 0 ? 0 : stops.length - 3, to = from + step; to >= 0 && to < stops.length; to += step) {
    if (stops[Math.min(from, to) + 2] === wanted) writer.add(stops[from], stops[from + 1], stops[to], stops[to + 1]);
    else writer.lift();
    from = to;
  }
}

/** Clips lines segment by segment, each with what is near it of the area, which has the chains up to `areaEnd`. */
function clipTangle(
  space: Workspace,
  areaEnd: number,
  fill: number,
  { xy, lineOffsets }: Lines,
  wanted: number,
): Lines {
  const { chains } = space.sweep;
  const area = new PathIndex([ringsAmong(chains, 0, areaEnd).polygons]);
  const sink: PathSink = {
    draft: new PolygonBuffer(),
    add: (ring, start, end) => chains.addRing(ring, start, end, 0, AS_DIRECTED),
  };
  const writer = new LineWriter();
  for (let line = 1; line < lineOffsets.length; line++) {
    for (let vertex = lineOffsets[line - 1]; vertex + 1 < lineOffsets[line]; vertex++) {
      if (coincide(xy, vertex, vertex + 1)) continue;
      chains.count = 0;
      area.addNear(sink, nearSegment(xy, 2 * vertex, 2 * vertex + 2));
      const firstDot = chains.count;
      addLine(chains, xy, vertex, vertex + 2);
      writeChain(chains, firstDot + 1, cover(space, firstDot, fill, Infinity), wanted, writer);
    }
    writer.lift();
  }
  return writer.toShape();
}

/** Clips lines by the area that is loaded. */
function clipLines(space: Workspace, fill: number, lines: Lines, wanted: number): Lines {
  const { chains } = space.sweep;
  const subjectChain = chains.count;
  addLines(chains, lines);
  const coverage = cover(space, subjectChain, fill, tangleBudget(chains));
  if (!coverage.isComplete) return clipTangle(space, subjectChain, fill, lines, wanted);
  const writer = new LineWriter();
  for (let chain = subjectChain; chain < chains.count; chain++) {
    if (chains.direction[chain] === 0) writer.lift();
    else writeChain(chains, chain, coverage, wanted, writer);
  }
  return writer.toShape();
}

/** Clips points by the area that is loaded. */
function clipPoints(space: Workspace, fill: number, { xy }: Points, wanted: number): Points {
  const { chains } = space.sweep;
  const subjectChain = chains.count;
  for (let i = 0; i < xy.length; i += 2) addDot(chains, xy[i], xy[i + 1]);
  const { endsInside } = cover(space, subjectChain, fill, Infinity);
  return { type: "points", xy: xy.filter((_, i) => endsInside[subjectChain + (i >> 1)] === wanted) };
}

function clipLeaf(subject: Points | Lines, area: PolygonBuffer, wanted: number, settings: Settings): Points | Lines {
  const space = takeWorkspace(settings);
  const cropper = new Cropper();
  cropper.fitTo(subject.xy, subject.xy.length / 2);
  const fill = load(space, cropper.crop(area));
  const kept =
    subject.type === "lines" ? clipLines(space, fill, subject, wanted) : clipPoints(space, fill, subject, wanted);
  space.sweep.chains.count = 0;
  giveBackWorkspace(space);
  return kept;
}

function refuseAreas(leaf: Leaf): void {
  if (leaf.type === "polygons" && leaf.xy.length > 0) {
    throw new RingworkError("WRONG_TYPE", "Expected lines or points, found polygons. Clip areas with intersection");
  }
}

/**
 * The parts of lines or points that lie inside an area, or outside it. They keep their order and direction, and a
 * collection keeps its structure. Where a line only touches the area it is not cut, and leaves no point.
 */
export function clip<S extends Shape>(subject: S, area: Shape, options?: ClipOptions): S {
  const given = at({ operand: 0 }, () => leavesOf(subject, refuseAreas));
  const parts = at({ operand: 1 }, () => areasOf(area));
  const keep = options?.keep ?? "inside";
  if (keep !== "inside" && keep !== "outside") throw optionError("keep", '"inside" or "outside"', keep);
  // A fault in the options has no place in the subject.
  const settings = settingsOf(options);
  const [snapped, leaves] = snapOperands(parts, given, settings);
  const polygons = joinAreas(snapped);
  let next = 0;
  return mapLeaves(subject, () => {
    const leaf = leaves[next++];
    return leaf.type === "polygons" ? leaf : clipLeaf(leaf, polygons, keep === "inside" ? 1 : 0, settings);
  });
}
