import { EVEN_ODD, NON_ZERO } from "../options/fill.js";
import { starDirection } from "../overlay/star.js";
import { addClosed } from "../shape/closed-ring.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons } from "../shape/shape.js";
import { type Snapping, snapLeaves } from "../snap/snap.js";
import { IntList } from "../spatial/int-list.js";
import { PointGrid } from "../spatial/point-grid.js";
import { StrandFinder, type Strands, type WeightedPaths } from "./strands.js";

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
  private readonly finder = new StrandFinder();
  /** Holds the vertices of a batch while it is rewritten. */
  private readonly spare = new PolygonBuffer();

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

  /** @param isAlone - Whether the area has no other polygon, and so nothing to gain by sharing a counter. */
  add({ xy, ringOffsets, polygonOffsets }: Polygons, polygon: number, area: number, isAlone: boolean): void {
    const { out } = this;
    const first = polygonOffsets[polygon];
    const end = polygonOffsets[polygon + 1];
    const shell = this.area.length;
    for (let ring = first; ring < end; ring++) {
      const start = out.vertexCount;
      addClosed(out, xy, ringOffsets[ring], ringOffsets[ring + 1]);
      out.endRing();
      const mayShare = !isAlone && end === first + 1 && out.vertexCount > start;
      const direction = mayShare ? starDirection(out.xy, start, out.vertexCount) : 0;
      if (direction === 0 && (ring === first || this.fill !== EVEN_ODD)) this.addCounter(area, shell);
      this.counter.push(direction === 0 ? this.area.length - 1 : area);
      this.weight.push(direction || 1);
    }
    if (out.vertexCount - out.ringOffsets[this.batch] > BATCH_VERTICES) this.endBatch();
  }

  /** Replaces the rings of the batch by the stretches that do not cancel, so that the rest never takes up memory. */
  private endBatch(): void {
    const { out, counter, weight, batch } = this;
    let sharing = 0;
    for (let ring = batch + 1; ring < out.ringCount; ring++)
      if (counter.items[ring] === counter.items[ring - 1]) sharing++;
    if (sharing >= LEAST_SHARING * (out.ringCount - batch)) {
      const paths = this.pathsFrom(batch);
      const strands = this.finder.strandsOf(paths);
      out.vertexCount = out.ringOffsets[batch];
      out.ringCount = counter.length = weight.length = batch;
      this.spare.reserve(paths.xy.length >> 1).set(paths.xy);
      this.addStrands(this.spare.xy, strands);
    }
    this.batch = out.ringCount;
  }

  private addStrands(xy: Float64Array, { first, last, offsets, counters, weights }: Strands): void {
    const { out } = this;
    for (let strand = 0; strand < first.length; strand++) {
      for (let k = offsets[strand]; k < offsets[strand + 1]; k++) {
        for (let i = first[strand]; i <= last[strand]; i++) out.addVertex(xy[2 * i], xy[2 * i + 1]);
        out.endRing();
        this.counter.push(counters[k]);
        this.weight.push(weights[k]);
      }
    }
  }

  private pathsFrom(ring: number): WeightedPaths {
    const { xy, ringOffsets, ringCount, vertexCount } = this.out;
    const base = ringOffsets[ring];
    const offsets = ringOffsets.subarray(ring, ringCount + 1);
    return {
      xy: xy.subarray(2 * base, 2 * vertexCount),
      offsets: base > 0 ? offsets.map((offset) => offset - base) : offsets,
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

/** Many areas, each as its checked parts. */
export type Areas = readonly (readonly Polygons[])[];

/** How many polygons an area has. */
export function polygonsIn(parts: readonly Polygons[]): number {
  let count = 0;
  for (let i = 0; i < parts.length; i++) count += parts[i].polygonOffsets.length - 1;
  return count;
}

/** How many vertices some areas have, with `perRing` more for each ring. */
export function verticesIn(areas: Areas, perRing: number): number {
  let count = 0;
  for (let area = 0; area < areas.length; area++) {
    const parts = areas[area];
    for (let i = 0; i < parts.length; i++) {
      count += (parts[i].xy.length >> 1) + perRing * (parts[i].ringOffsets.length - 1);
    }
  }
  return count;
}

/** The polygons of all the areas in one shape. */
function joined(areas: Areas): Polygons {
  const out = new PolygonBuffer();
  const xy = out.reserve(verticesIn(areas, 0));
  for (const part of areas.flat()) {
    const base = out.vertexCount;
    xy.set(part.xy, 2 * base);
    for (let polygon = 1, ring = 0; polygon < part.polygonOffsets.length; polygon++) {
      while (ring < part.polygonOffsets[polygon]) {
        out.vertexCount = base + part.ringOffsets[++ring];
        out.endRing();
      }
      out.endPolygon();
    }
  }
  return {
    type: "polygons",
    xy: xy.subarray(0, 2 * out.vertexCount),
    ringOffsets: out.ringOffsets.subarray(0, out.ringCount + 1),
    polygonOffsets: out.polygonOffsets.subarray(0, out.polygonCount + 1),
  };
}

/** @param snapped - Stands in for the polygons of all the areas, in their order. */
function loadAll(loader: RingLoader, areas: Areas, snapped: Polygons | undefined): void {
  for (let area = 0, loaded = 0; area < areas.length; area++) {
    const parts = areas[area];
    const isAlone = polygonsIn(parts) === 1;
    for (let i = 0; i < parts.length; i++) {
      for (let polygon = 0; polygon + 1 < parts[i].polygonOffsets.length; polygon++, loaded++) {
        loader.add(snapped ?? parts[i], snapped ? loaded : polygon, area, isAlone);
      }
    }
  }
}

/** Loads areas, and snaps them together if asked. */
export function ringsOf(areas: Areas, fill: number, snapping: Snapping): Rings {
  const [snapped] = snapping.tolerance > 0 ? snapLeaves([joined(areas)], { ...snapping, Index: PointGrid }) : [];
  const loader = new RingLoader(areas.length, fill, verticesIn(snapped ? [[snapped]] : areas, 1));
  loadAll(loader, areas, snapped);
  return loader.finish();
}

/** Whether a counter with this winding number encloses the place. */
export function encloses({ areaCount, fill }: Rings, counter: number, winding: number): boolean {
  return (winding & (counter < areaCount ? NON_ZERO : fill)) > 0;
}
