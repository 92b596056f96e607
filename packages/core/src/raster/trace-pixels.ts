import { RingworkError } from "../errors.js";
import { optionError } from "../options/check.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons } from "../shape/shape.js";
import { Runs } from "./runs.js";
import { pixelCount } from "./size.js";

/** Options of {@link tracePixels}. */
export interface TracePixelsOptions {
  /** With 8, the default, pixels that meet only at a corner belong together. With 4 they do not. */
  readonly connectivity?: 4 | 8;
  /**
   * The most runs (stretches of equal, non-zero pixels in a row) to take on before refusing with `LIMIT_EXCEEDED`.
   * A run gives up to four vertices. The default is 5,000,000.
   */
  readonly maxRuns?: number;
}

const DEFAULT_MAX_RUNS = 5_000_000;
const UNSEEN = -1;

/** The first side of each ring, grouped by region with the shell first. */
function groupRings({ count, next }: Runs): number[][] {
  const regions: number[][] = [];
  const regionOf = new Int32Array(2 * count).fill(UNSEEN);
  for (let first = 0; first < 2 * count; first++) {
    if (regionOf[first] !== UNSEEN) continue;
    // In reading order a shell starts with the left side of a run. A hole starts with a right side, and the left side
    // of that run has been seen, and is on a ring of the same region.
    const isShell = first % 2 === 0;
    const region = isShell ? regions.length : regionOf[first - 1];
    if (isShell) regions.push([first]);
    else regions[region].push(first);
    for (let side = first; regionOf[side] === UNSEEN; side = next[side]) regionOf[side] = region;
  }
  return regions;
}

/** Appends a closed ring with a vertex at each turn, which is wherever one side does not continue the last. */
function writeRing({ x, next, row }: Runs, first: number, out: PolygonBuffer): void {
  const start = 2 * out.vertexCount;
  let side = first;
  do {
    const following = next[side];
    if (x[following] !== x[side]) {
      const y = row[side >> 1] + (side & 1);
      out.addVertex(x[side], y);
      out.addVertex(x[following], y);
    }
    side = following;
  } while (side !== first);
  out.addVertex(out.xy[start], out.xy[start + 1]);
  out.endRing();
}

/**
 * Outlines each connected region of equal, non-zero pixels along the pixel edges. Pixel `data[y * width + x]` is the
 * square from (x, y) to (x + 1, y + 1).
 *
 * Regions come in the order of their first pixels, and `values` has the pixel value of each. Shells have a positive
 * signed area and holes a negative one. A ring never crosses itself, but passes twice through a corner where two of the
 * region's pixels meet diagonally; `makeValid` takes it apart there.
 */
export function tracePixels(
  data: ArrayLike<number>,
  width: number,
  height: number,
  options?: TracePixelsOptions,
): { shape: Polygons; values: number[] } {
  const { connectivity = 8, maxRuns = DEFAULT_MAX_RUNS } = options ?? {};
  if (connectivity !== 4 && connectivity !== 8) throw optionError("connectivity", "4 or 8", connectivity);
  if (!(typeof maxRuns === "number" && maxRuns >= 0)) throw optionError("maxRuns", "a number, 0 or more", maxRuns);
  const pixels = pixelCount(width, height);
  if (data?.length !== pixels) {
    const reason = `An image of ${width} by ${height} needs ${pixels} values, not ${data?.length}`;
    throw new RingworkError("INVALID_STRUCTURE", reason);
  }

  const runs = new Runs(connectivity === 8 ? 1 : 0, maxRuns).read(data, width, height);
  const regions = groupRings(runs);
  const out = new PolygonBuffer();
  for (const rings of regions) {
    for (const first of rings) writeRing(runs, first, out);
    out.endPolygon();
  }
  return { shape: out.toShape(), values: regions.map(([shell]) => runs.value[shell >> 1]) };
}
