import { indexPolygons, interiorPoint, locate, type Polygons } from "@ringwork/core";
import { ringArea } from "@ringwork/core/kit";

/** With more holes than this, an index of the shells pays for itself. */
const FEW_HOLES = 8;

/** The rings of a record, sorted into polygons. */
export interface Nesting {
  /** The indexes of each polygon's rings, with its shell first. */
  readonly polygons: number[][];
  /** For each ring, whether it must be turned round to run as GeoJSON's do. */
  readonly reversed: boolean[];
}

/**
 * Gives each hole to the smallest shell around it, or makes it a shell if there is none. A hole may touch its shell,
 * and by a hair cross it, so its vertices prove nothing. A point deep within it decides. Only the shells around the
 * hole and the islands in it can hold that point, and the islands are smaller than the hole.
 */
function addHoles(nesting: Nesting, holes: number[], sizes: number[], ringAt: (ring: number) => Polygons): void {
  const { polygons, reversed } = nesting;
  const shellSizes = polygons.map(([shell]) => sizes[shell]);
  const shells = polygons.map(([shell]) => ringAt(shell));
  const index = holes.length > FEW_HOLES ? indexPolygons(shells) : undefined;
  for (const hole of holes) {
    const shape = ringAt(hole);
    const [x, y] = interiorPoint(shape) ?? shape.xy;
    const larger = (index?.covering(x, y) ?? shells.map((_, at) => at)).filter((at) => shellSizes[at] >= sizes[hole]);
    const owner = larger
      .sort((a, b) => shellSizes[a] - shellSizes[b])
      .find((at) => index || locate(shells[at], x, y) !== "exterior");
    if (owner !== undefined) polygons[owner].push(hole);
    else {
      polygons.push([hole]);
      reversed[hole] = !reversed[hole];
    }
  }
}

/** Sorts the rings between `offsets` into polygons. In this format a clockwise ring is a shell. */
export function nestRings(xy: Float64Array, offsets: readonly number[]): Nesting {
  const areas = offsets.slice(1).map((end, ring) => ringArea(xy, offsets[ring], end));
  const sizes = areas.map(Math.abs);
  // Some writers wind every ring the other way. The largest is a shell in any case.
  const isUsual = areas[sizes.reduce((largest, size, ring) => (size > sizes[largest] ? ring : largest), 0)] <= 0;
  const nesting: Nesting = { polygons: [], reversed: areas.map(() => isUsual) };
  const holes: number[] = [];
  areas.forEach((area, ring) => {
    if (area <= 0 === isUsual) nesting.polygons.push([ring]);
    else holes.push(ring);
  });
  const ringAt = (ring: number): Polygons => ({
    type: "polygons",
    xy: xy.subarray(2 * offsets[ring], 2 * offsets[ring + 1]),
    ringOffsets: Uint32Array.of(0, offsets[ring + 1] - offsets[ring]),
    polygonOffsets: Uint32Array.of(0, 1),
  });
  if (holes.length > 0) addHoles(nesting, holes, sizes, ringAt);
  return nesting;
}
