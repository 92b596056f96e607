import { EVEN_ODD, NON_ZERO } from "../options/fill.js";
import { starDirection } from "../overlay/star.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons } from "../shape/shape.js";
import { type Snapping, snapLeaves } from "../snap/snap.js";
import { IntList } from "../spatial/int-list.js";

/**
 * The rings of many areas, closed and with no vertex repeated in a row.
 *
 * Each ring adds to the winding number in one counter, and the counters tell exactly where the areas are, whatever their
 * rings do. So nothing is repaired, or rounded, before the one sweep. Counter `i` is shared by the polygons of area `i`
 * that are plainly simple, so that edges between those cancel.
 */
export interface Rings {
  readonly xy: Float64Array;
  /** Ring `i` has the vertices from `offsets[i]` up to `offsets[i + 1]`. */
  readonly offsets: Uint32Array;
  /** The counter of each ring, and what that gains on stepping over the ring to its left. */
  readonly counter: Int32Array;
  readonly weight: Int32Array;
  /** For each counter, its area and the counter of its polygon's shell. */
  readonly area: Int32Array;
  readonly shell: Int32Array;
  readonly areaCount: number;
  /** The fill of the counters that are not shared. */
  readonly fill: number;
}

/** All polygons in one shape, with room to close each ring, and the area of each. */
function gather(areas: readonly (readonly Polygons[])[]): { all: PolygonBuffer; owners: IntList } {
  const all = new PolygonBuffer();
  let room = 0;
  for (const parts of areas) for (const { xy, ringOffsets } of parts) room += (xy.length >> 1) + ringOffsets.length - 1;
  all.reserve(room);
  const owners = new IntList();
  areas.forEach((parts, area) => {
    for (const part of parts) {
      append(part, all);
      while (owners.length < all.polygonCount) owners.push(area);
    }
  });
  return { all, owners };
}

/** Copies polygons to a buffer that has room for them, closing each ring and leaving out repeated vertices. */
function append({ xy, ringOffsets, polygonOffsets }: Polygons, out: PolygonBuffer): void {
  const target = out.xy;
  for (let polygon = 1; polygon < polygonOffsets.length; polygon++) {
    for (let ring = polygonOffsets[polygon - 1]; ring < polygonOffsets[polygon]; ring++) {
      const start = 2 * ringOffsets[ring];
      const end = 2 * ringOffsets[ring + 1];
      let to = 2 * out.vertexCount;
      for (let i = start; i <= end && start < end; i += 2) {
        const x = xy[i < end ? i : start];
        const y = xy[(i < end ? i : start) + 1];
        if (i > start && x === target[to - 2] && y === target[to - 1]) continue;
        target[to++] = x;
        target[to++] = y;
      }
      out.vertexCount = to >> 1;
      out.endRing();
    }
    out.endPolygon();
  }
}

/** Loads areas, each given as its checked parts, and snaps them together if asked. */
export function ringsOf(areas: readonly (readonly Polygons[])[], fill: number, snapping: Snapping): Rings {
  const { all: given, owners } = gather(areas);
  const all = snapping.tolerance > 0 ? gather([snapLeaves([given.toShape()], snapping)]).all : given;
  const { xy, ringOffsets, polygonOffsets, ringCount } = all;
  const counter = new Int32Array(ringCount);
  const weight = new Int32Array(ringCount).fill(1);
  const area = new IntList();
  const shell = new IntList();
  for (let i = 0; i < areas.length; i++) {
    area.push(i);
    shell.push(i);
  }
  for (let polygon = 0; polygon < all.polygonCount; polygon++) {
    const first = polygonOffsets[polygon];
    const end = polygonOffsets[polygon + 1];
    const isOneRing = end === first + 1 && ringOffsets[end] > ringOffsets[first];
    const direction = isOneRing ? starDirection(xy, ringOffsets[first], ringOffsets[end]) : 0;
    if (direction !== 0) {
      counter[first] = owners.items[polygon];
      weight[first] = direction;
      continue;
    }
    const own = area.length;
    for (let ring = first; ring < end; ring++) {
      if (ring === first || fill !== EVEN_ODD) {
        area.push(owners.items[polygon]);
        shell.push(own);
      }
      counter[ring] = area.length - 1;
    }
  }
  const offsets = ringOffsets.subarray(0, ringCount + 1);
  return { xy, offsets, counter, weight, area: area.view(), shell: shell.view(), areaCount: areas.length, fill };
}

/** Whether a counter with this winding number encloses the place. */
export function encloses({ areaCount, fill }: Rings, counter: number, winding: number): boolean {
  return (winding & (counter < areaCount ? NON_ZERO : fill)) > 0;
}
