import { area, polygonsFrom } from "@ringwork/core";
import { iou, RotatedRectangle, traceMask } from "@ringwork/imaging";
import { areaPaths, FillRule, intersect, type Path64 } from "clipper2-ts";
import { contours } from "d3-contour";
import { milliseconds, type Table, times } from "./table.js";
import { fastest } from "./timing.js";

const SIDE = 4096;
const BLOBS = 4000;
const PAIRS = 20_000;
/** Clipper works on integers. This many to a pixel keep its products within a double, which is its fast path. */
const CLIPPER_SCALE = 1e4;
/** What that rounding can do to an IoU. */
const IOU_TOLERANCE = 1e-4;

type Between = (low: number, high: number) => number;

/** The same numbers on every run, from Lehmer's generator. */
function seeded(): Between {
  let state = 1;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + ((high - low) * state) / 2147483647;
  };
}

/** Lobed blobs that merge where they meet. None is given a hole, since finding a hole's shell is d3's slowest step. */
function blobMask(between: Between): Uint8Array {
  const data = new Uint8Array(SIDE * SIDE);
  for (let blob = 0; blob < BLOBS; blob++) {
    const [cx, cy, radius] = [between(0, SIDE), between(0, SIDE), between(6, 28)];
    const [lobes, phase, depth] = [Math.floor(between(2, 6)), between(0, 2 * Math.PI), between(0, 0.3)];
    const reach = radius * (1 + depth);
    for (let y = Math.max(0, Math.floor(cy - reach)); y < Math.min(SIDE, cy + reach); y++) {
      for (let x = Math.max(0, Math.floor(cx - reach)); x < Math.min(SIDE, cx + reach); x++) {
        const edge = radius * (1 + depth * Math.sin(lobes * Math.atan2(y - cy, x - cx) + phase));
        if (Math.hypot(x - cx, y - cy) < edge) data[y * SIDE + x] = 1;
      }
    }
  }
  return data;
}

function row(job: string, peer: string, ours: () => unknown, theirs: () => unknown, budget?: number): string[] {
  const [ourTime, theirTime] = [fastest(ours, budget), fastest(theirs, budget)];
  return [job, milliseconds(ourTime), peer, milliseconds(theirTime), times(theirTime / ourTime)];
}

function tracing(budget?: number): string[] {
  const data = blobMask(seeded());
  const generator = contours().size([SIDE, SIDE]).smooth(false);
  // Marching squares keeps diagonal neighbours apart, as 4-connectivity does.
  const ours = (): ReturnType<typeof traceMask> => traceMask({ data, width: SIDE, height: SIDE }, { connectivity: 4 });
  const theirs = (): number[][][][] => generator.contour(data as unknown as number[], 0.5).coordinates;

  const [regions, outlines] = [ours(), theirs()];
  const holes = regions.reduce((sum, region) => sum + region.getInnerPolys().length, 0);
  const pixels = regions.reduce((sum, region) => sum + region.regionArea(), 0);
  // It also cuts an eighth of a pixel off each corner, which comes to half a pixel a ring.
  const theirPixels = area(polygonsFrom(outlines)) + (regions.length - holes) / 2;
  const sameRings = regions.length === outlines.length && regions.length + holes === outlines.flat().length;
  if (!sameRings || pixels !== theirPixels) throw new Error("traceMask and d3-contour disagree");
  return row(`Trace ${regions.length} blobs in ${SIDE} by ${SIDE} pixels`, "d3-contour", ours, theirs, budget);
}

function clipperPath({ cx, cy, width, height, rotation }: RotatedRectangle): Path64 {
  const [cos, sin] = [Math.cos(rotation) / 2, Math.sin(rotation) / 2];
  const corner = (along: number, across: number): Path64[number] => ({
    x: Math.round(CLIPPER_SCALE * (cx + along * cos - across * sin)),
    y: Math.round(CLIPPER_SCALE * (cy + along * sin + across * cos)),
  });
  return [corner(-width, -height), corner(width, -height), corner(width, height), corner(-width, height)];
}

function clipperIou(a: RotatedRectangle, b: RotatedRectangle): number {
  const shared = areaPaths(intersect([clipperPath(a)], [clipperPath(b)], FillRule.NonZero)) / CLIPPER_SCALE ** 2;
  return shared / (a.width * a.height + b.width * b.height - shared);
}

function overlaps(budget?: number): string[] {
  const between = seeded();
  // Each box holds the centre of its pair, so no pair can be dismissed early.
  const boxAt = (x: number, y: number): RotatedRectangle =>
    new RotatedRectangle(
      x + between(-7, 7),
      y + between(-7, 7),
      between(20, 120),
      between(20, 120),
      between(0, Math.PI),
    );
  const pairs = Array.from({ length: PAIRS }, () => {
    const [x, y] = [between(0, 1024), between(0, 1024)];
    return [boxAt(x, y), boxAt(x, y)];
  });
  const ours = (): number[] => pairs.map((pair) => iou(pair[0], pair[1]));
  const theirs = (): number[] => pairs.map((pair) => clipperIou(pair[0], pair[1]));

  const wanted = theirs();
  if (!ours().every((ratio, i) => ratio > 0 && Math.abs(ratio - wanted[i]) < IOU_TOLERANCE)) {
    throw new Error("iou and clipper2-ts disagree");
  }
  return row(`IoU of ${PAIRS} overlapping pairs of rotated boxes`, "clipper2-ts", ours, theirs, budget);
}

/**
 * Mask tracing and IoU beside their peers, from the same input to each one's own output, after checking that they agree.
 *
 * @param budget - Milliseconds to spend on each timing.
 */
export async function imaging(budget?: number): Promise<Table> {
  return {
    title: "Imaging",
    columns: ["Job", "Ringwork", "Peer", "Peer's time", "Lead"],
    rows: [tracing(budget), overlaps(budget)],
  };
}
