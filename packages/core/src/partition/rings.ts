import { EVEN_ODD, NON_ZERO } from "../options/fill.js";
import { starDirection } from "../overlay/star.js";
import { joinAreas } from "../shape/areas.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons } from "../shape/shape.js";
import { type Snapping, snapLeaves } from "../snap/snap.js";
import { IntList } from "../spatial/int-list.js";
import { strandsOf, type WeightedPaths } from "./strands.js";

/**
 * The rings of many areas, closed and with no vertex repeated in a row, or what is left of them where edges cancelled.
 *
 * Each ring adds to the winding number in one counter, and the counters tell exactly where the areas are, whatever their
 * rings do. So nothing is repaired, or rounded, before the one sweep. Counter `i` is shared by the polygons of area `i`
 * that are plainly simple, so that edges between those cancel.
 */
export interface Rings extends WeightedPaths {
  /** For each counter, its area and the counter of its polygon's shell. */
  readonly area: Int32Array;
  readonly shell: Int32Array;
  readonly areaCount: number;
  /** The fill of the counters that are not shared. */
  readonly fill: number;
}

/** Edges are cancelled in batches of about this many vertices, which fit the processor's cache. */
const BATCH_VERTICES = 1 << 15;

/** That pays if at least this share of a batch's rings follow one with the same counter, as in a dissolve. */
const LEAST_SHARING = 0.5;

/** Copies polygons into {@link Rings}. */
class RingLoader {
  private readonly out = new PolygonBuffer();
  private readonly counter = new IntList();
  private readonly weight = new IntList();
  private readonly area = new IntList();
  private readonly shell = new IntList();
  /** The first ring of the present batch. */
  private batch = 0;

  /** @param room - The vertices to expect. Memory that is never written to costs nothing. */
  constructor(
    private readonly areaCount: number,
    private readonly fill: number,
    room: number,
  ) {
    this.out.reserve(room);
    for (let area = 0; area < areaCount; area++) this.addCounter(area, area);
  }

  private addCounter(area: number, shell: number): void {
    this.area.push(area);
    this.shell.push(shell);
  }

  add({ xy, ringOffsets, polygonOffsets }: Polygons, polygon: number, area: number): void {
    const { out } = this;
    const first = polygonOffsets[polygon];
    const end = polygonOffsets[polygon + 1];
    const shell = this.area.length;
    for (let ring = first; ring < end; ring++) {
      const start = out.vertexCount;
      this.copyRing(xy, 2 * ringOffsets[ring], 2 * ringOffsets[ring + 1]);
      const direction =
        end === first + 1 && out.vertexCount > start ? starDirection(out.xy, start, out.vertexCount) : 0;
      if (direction === 0 && (ring === first || this.fill !== EVEN_ODD)) this.addCounter(area, shell);
      this.counter.push(direction === 0 ? this.area.length - 1 : area);
      this.weight.push(direction || 1);
    }
    if (out.vertexCount - out.ringOffsets[this.batch] > BATCH_VERTICES) this.endBatch();
  }

  /** Copies the ring between two offsets, closes it and leaves out repeated vertices. */
  private copyRing(xy: Float64Array, start: number, end: number): void {
    const { out } = this;
    const target = out.reserve(1 + ((end - start) >> 1));
    let to = 2 * out.vertexCount;
    for (let i = start, lastX = Number.NaN, lastY = 0; i <= end && start < end; i += 2) {
      const x = xy[i < end ? i : start];
      const y = xy[(i < end ? i : start) + 1];
      if (x === lastX && y === lastY) continue;
      target[to++] = lastX = x;
      target[to++] = lastY = y;
    }
    out.vertexCount = to >> 1;
    out.endRing();
  }

  /** Replaces the rings of the batch by the stretches that do not cancel, so that the rest never takes up memory. */
  private endBatch(): void {
    const { out, counter, weight, batch } = this;
    let sharing = 0;
    for (let ring = batch + 1; ring < out.ringCount; ring++)
      if (counter.items[ring] === counter.items[ring - 1]) sharing++;
    if (sharing >= LEAST_SHARING * (out.ringCount - batch)) {
      const paths = this.pathsFrom(batch);
      const { first, last, offsets, counters, weights } = strandsOf(paths);
      const xy = paths.xy.slice();
      out.vertexCount = out.ringOffsets[batch];
      out.ringCount = counter.length = weight.length = batch;
      for (let strand = 0; strand < first.length; strand++) {
        for (let k = offsets[strand]; k < offsets[strand + 1]; k++) {
          for (let i = first[strand]; i <= last[strand]; i++) out.addVertex(xy[2 * i], xy[2 * i + 1]);
          out.endRing();
          counter.push(counters[k]);
          weight.push(weights[k]);
        }
      }
    }
    this.batch = out.ringCount;
  }

  private pathsFrom(ring: number): WeightedPaths {
    const { xy, ringOffsets, ringCount, vertexCount } = this.out;
    const base = ringOffsets[ring];
    return {
      xy: xy.subarray(2 * base, 2 * vertexCount),
      offsets: ringOffsets.subarray(ring, ringCount + 1).map((offset) => offset - base),
      counter: this.counter.view().subarray(ring),
      weight: this.weight.view().subarray(ring),
      counterCount: this.area.length,
    };
  }

  finish(): Rings {
    const { areaCount, fill } = this;
    return { ...this.pathsFrom(0), area: this.area.view(), shell: this.shell.view(), areaCount, fill };
  }
}

/** Loads areas, each given as its checked parts, and snaps them together if asked. */
export function ringsOf(areas: readonly (readonly Polygons[])[], fill: number, snapping: Snapping): Rings {
  const given = areas.flat();
  const [snapped] = snapping.tolerance > 0 ? snapLeaves([joinAreas(given).toShape()], snapping) : [];
  let room = 0;
  for (const { xy, ringOffsets } of snapped ? [snapped] : given) room += (xy.length >> 1) + ringOffsets.length - 1;
  const loader = new RingLoader(areas.length, fill, room);
  let loaded = 0;
  areas.forEach((parts, area) => {
    for (const part of parts) {
      for (let polygon = 0; polygon + 1 < part.polygonOffsets.length; polygon++, loaded++) {
        loader.add(snapped ?? part, snapped ? loaded : polygon, area);
      }
    }
  });
  return loader.finish();
}

/** Whether a counter with this winding number encloses the place. */
export function encloses({ areaCount, fill }: Rings, counter: number, winding: number): boolean {
  return (winding & (counter < areaCount ? NON_ZERO : fill)) > 0;
}
