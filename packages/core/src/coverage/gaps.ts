import { buffer } from "../buffer/buffer.js";
import { area, length } from "../measure/basic.js";
import { scaleOfX } from "../measure/local-scale.js";
import { norm } from "../measure/segment.js";
import { OUTER_FACE, writeEdge } from "../partition/arrangement.js";
import { bordersOf, NO_REGION, type Partition, rearranged } from "../partition/partition.js";
import { FaceTracer } from "../partition/trace.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons } from "../shape/shape.js";
import { adopt } from "./adopt.js";
import { trueToShape } from "./ground.js";

/** A stretch of the plane that areas enclose and none covers. */
export interface Gap {
  /** The half-edges of each of its rings. */
  readonly rings: readonly (readonly number[])[];
  readonly faces: readonly number[];
  readonly shape: Polygons;
  /** Twice its area over its perimeter, which for a long gap is its mean width, and half that perimeter. */
  readonly width: number;
  readonly length: number;
}

/** A gap this many times as long as it is wide is shared among its neighbours. */
const LONG = 10;

/** A cut across a gap reaches this many times its mean width, and is at least this much of its coordinates. */
const CUT_WIDTHS = 16;
const SHORTEST_CUT = 1e-11;

/** A corner sharper than about 60°, whose cosine is above this, is the tip of a gap and not a place on its side. */
const TIP_COSINE = 0.5;

/** Whether no disc with this diameter fits in a polygon. Its area and perimeter mostly tell. */
function isNarrow(polygon: Polygons, size: number, perimeter: number, gapWidth: number): boolean {
  const radius = gapWidth / 2;
  if (size < Math.PI * radius ** 2) return true;
  const holes = polygon.ringOffsets.length - 2;
  if (size >= perimeter * radius + holes * Math.PI * radius ** 2) return false;
  return buffer(polygon, -radius).xy.length === 0;
}

/** The gaps of a partition that are narrower than `gapWidth`, and the number of the others. */
export function gapsOf(partition: Partition, gapWidth: number, geographic: boolean): { narrow: Gap[]; wide: number } {
  const found = { narrow: [] as Gap[], wide: 0 };
  const uncovered: number[] = [];
  for (const [face, region] of partition.regions.entries()) if (region === NO_REGION) uncovered.push(face);
  if (uncovered.length === 1) return found;
  const tracer = new FaceTracer(partition.arrangement);
  tracer.forEachPolygon(uncovered, (rings, faces) => {
    if (faces[0] === OUTER_FACE) return;
    const shape = tracer.polygonOf(rings);
    const squeezed = trueToShape(shape, geographic);
    const [size, perimeter] = [area(squeezed), length(squeezed)];
    if (!isNarrow(squeezed, size, perimeter, gapWidth)) found.wide++;
    else found.narrow.push({ rings, faces, shape, width: (2 * size) / perimeter, length: perimeter / 2 });
  });
  return found;
}

/** Adds a line across a long gap from each point of its side where one neighbour ends and the next begins. */
function addCuts(
  { arrangement, regions }: Partition,
  gap: Gap,
  gapWidth: number,
  geographic: boolean,
  cuts: PolygonBuffer,
): void {
  const neighbourAt = (edge: number): number => regions[arrangement.face[edge ^ 1]];
  if (gap.length < LONG * gap.width || new Set(gap.rings.flat().map(neighbourAt)).size < 3) return;
  const path = new PolygonBuffer();
  /** The direction in which a half-edge leaves its node, true to shape. */
  const headingOf = (edge: number, scale: number): [number, number] => {
    writeEdge(arrangement, edge, path.clear(false));
    writeEdge(arrangement, edge ^ 1, path);
    const [x, y] = [(path.xy[2] - path.xy[0]) * scale, path.xy[3] - path.xy[1]];
    return [x / norm(x, y), y / norm(x, y)];
  };
  for (const ring of gap.rings) {
    ring.forEach((edge, i) => {
      const before = ring[(i > 0 ? i : ring.length) - 1];
      if (neighbourAt(before) === neighbourAt(edge)) return;
      const [x, y] = arrangement.nodes.subarray(2 * arrangement.origin[edge]);
      const scale = scaleOfX(y, geographic);
      const [aheadX, aheadY] = headingOf(edge, scale);
      const [backX, backY] = headingOf(before ^ 1, scale);
      if (aheadX * backX + aheadY * backY > TIP_COSINE) return;
      // The gap lies to the left of the way from behind to ahead.
      const [acrossX, acrossY] = [backY - aheadY, aheadX - backX];
      const reach = Math.max(Math.min(CUT_WIDTHS * gap.width, 2 * gapWidth), SHORTEST_CUT * norm(x, y));
      const share = reach / norm(acrossX, acrossY);
      cuts.addVertex(x, y);
      cuts.addVertex(x + (share * acrossX) / scale, y + share * acrossY);
      cuts.endRing();
    });
  }
}

/**
 * Gives narrow gaps to the regions around them. A long gap is first cut across, so that each stretch goes to a region
 * beside it. The result is settled unless there were cuts, and then it is a new partition.
 */
export function fillGaps(partition: Partition, gaps: readonly Gap[], gapWidth: number, geographic: boolean): Partition {
  const cuts = new PolygonBuffer();
  for (const gap of gaps) addCuts(partition, gap, gapWidth, geographic, cuts);
  const gapRegion = partition.regions.reduce((last, region) => Math.max(last, region), NO_REGION) + 1;
  for (const gap of gaps) for (const face of gap.faces) partition.regions[face] = gapRegion;
  let cut = partition;
  if (cuts.ringCount > 0) {
    const borders = bordersOf(partition);
    const { xy, ringOffsets } = cuts.toShape();
    cut = rearranged(borders, borders.paths, 0, { type: "lines", xy, lineOffsets: ringOffsets });
  }
  const stretches: number[] = [];
  for (const [face, region] of cut.regions.entries()) if (region === gapRegion) stretches.push(face);
  adopt(cut, stretches, geographic, (region) => region !== NO_REGION);
  return cut;
}
