import { at, RingworkError } from "../errors.js";
import { crossingLimitError, type OverlayOptions, settingsOf } from "../options/settings.js";
import { combine, load, NOTHING } from "../overlay/combine.js";
import { NO_PIECE } from "../overlay/pieces.js";
import { UNION } from "../overlay/rules.js";
import { giveBackWorkspace, takeWorkspace, type Workspace } from "../overlay/workspace.js";
import { areasOf, joinAreas } from "../shape/areas.js";
import { leavesOf } from "../shape/check.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Leaf, Polygons, Shape } from "../shape/shape.js";
import { NONE } from "../sweep/chains.js";
import { addLines } from "../sweep/lines.js";
import { roundCrossing } from "../sweep/rounding.js";

/** Options of {@link split}. */
export type SplitOptions = Pick<OverlayOptions, "fillRule" | "maxCrossings">;

function refuseAllButLines(leaf: Leaf): void {
  if (leaf.type !== "lines" && leaf.xy.length > 0) {
    throw new RingworkError("WRONG_TYPE", `Expected lines to cut with, found ${leaf.type}`);
  }
}

/** As overlay's labeller, but a line inside the area is boundary too, twice: once for the face on each side of it. */
function labelFaces({ sweep, labeller: { pieces }, settings }: Workspace, fill: number): void {
  const { weight, count } = sweep.chains;
  const windings = new Int32Array(count);
  const faces = new Int32Array(count);
  /** The pieces that each chain carries for the face below it and for the face above it. */
  const [lower, upper] = [new Int32Array(count), new Int32Array(count)];
  let crossings = 0;
  pieces.clear();
  for (sweep.start(0); sweep.next(); ) {
    if (sweep.isCrossing && ++crossings > settings.maxCrossings) throw crossingLimitError(settings.maxCrossings);
    const fan: number[] = [];
    for (let i = sweep.incomingCount - 1; i >= 0; i--) {
      const chain = sweep.incoming[i];
      for (const piece of [upper[chain], lower[chain]]) {
        if (piece === NO_PIECE) continue;
        pieces.end(piece, chain, sweep);
        fan.push(piece);
      }
    }
    const arrivals = fan.length;

    let winding = sweep.below === NONE ? 0 : windings[sweep.below];
    let face = sweep.below === NONE ? NO_PIECE : faces[sweep.below];
    let isCut = false;
    for (let i = 0; i < sweep.outgoingCount; i++) {
      const chain = sweep.outgoing[i];
      winding += weight[chain];
      isCut ||= weight[chain] === 0;
      lower[chain] = upper[chain] = NO_PIECE;
      if (sweep.joined[chain] === 1) continue;
      const inside = (winding & fill) > 0;
      const from = sweep.cursor[chain] + 2;
      if (face !== NO_PIECE && (isCut || !inside)) {
        lower[chain] = pieces.add(0, from, face);
        fan.push(lower[chain]);
        face = NO_PIECE;
      }
      if (face === NO_PIECE && inside) {
        face = upper[chain] = pieces.add(1, from, NO_PIECE);
        fan.push(face);
      }
      windings[chain] = winding;
      faces[chain] = face;
      isCut = false;
    }

    if (fan.length === 0) continue;
    if (sweep.isCrossing) roundCrossing(sweep, 0);
    pieces.link(fan, arrivals, fan.length, sweep.point);
  }
}

/**
 * Cuts an area along lines, and gives one valid polygon for each piece. Loose ends of the lines cut nothing.
 * Neighbouring pieces share edges, so together they are not one valid multi-polygon.
 */
export function split(area: Shape, line: Shape, options?: SplitOptions): Polygons {
  const polygons = joinAreas(at({ operand: 0 }, () => areasOf(area)));
  const cutters = at({ operand: 1 }, () => leavesOf(line, refuseAllButLines));
  const space = takeWorkspace(settingsOf(options));
  const { chains } = space.sweep;
  const fill = load(space, polygons);
  for (const cutter of cutters) if (cutter.type === "lines") addLines(chains, cutter);
  labelFaces(space, fill);
  const faces = new PolygonBuffer();
  space.tracer.run(space.labeller.pieces, chains.xy, faces);
  chains.count = 0;

  // A face may have rounded corners, and a loose end is a hole of no width in it. A sweep of its own clears both.
  const out = new PolygonBuffer();
  for (let i = 0; i < faces.polygonCount; i++) {
    const face = space.first.clear(true).addPolygon(faces, faces.polygonOffsets[i], faces.polygonOffsets[i + 1]);
    combine(space, UNION, face, NOTHING);
    out.addAll(space.result);
  }
  giveBackWorkspace(space);
  return out.toShape();
}
