import { scaleOfX } from "../measure/local-scale.js";
import { norm } from "../measure/segment.js";
import { type Arrangement, endAt, writeEdge } from "../partition/arrangement.js";
import type { Partition } from "../partition/partition.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { groupBy, membersOf } from "../spatial/int-list.js";

/** The region of a face that waits for one. */
const ORPHAN = -2;

/** Whether a region may spread over a piece. */
export type MaySpread = (region: number, piece: number) => boolean;

function lengthOf(arrangement: Arrangement, edge: number, geographic: boolean, path: PolygonBuffer): number {
  writeEdge(arrangement, edge, path.clear(false));
  endAt(arrangement, edge ^ 1, path);
  const { xy } = path;
  let length = 0;
  for (let i = 2; i < 2 * path.vertexCount; i += 2) {
    length += norm((xy[i] - xy[i - 2]) * scaleOfX(xy[i + 1], geographic), xy[i + 1] - xy[i - 1]);
  }
  return length;
}

/**
 * Gives each of some faces to the region with which it has the longest border. Those that border on none get their turn
 * when their neighbours have one, and keep the region that they had if that never happens.
 */
export function adopt(partition: Partition, faces: readonly number[], geographic: boolean, maySpread: MaySpread): void {
  if (faces.length === 0) return;
  const { arrangement, regions } = partition;
  const edgesOf = groupBy(arrangement.face, arrangement.faceCount);
  const path = new PolygonBuffer();
  const before = faces.map((face) => regions[face]);
  for (const face of faces) regions[face] = ORPHAN;

  const choose = (face: number): number => {
    const lengths = new Map<number, number>();
    for (const edge of membersOf(edgesOf, face)) {
      const region = regions[arrangement.face[edge ^ 1]];
      if (region === ORPHAN || !maySpread(region, edge >> 1)) continue;
      lengths.set(region, (lengths.get(region) ?? 0) + lengthOf(arrangement, edge, geographic, path));
    }
    let [best, longest] = [ORPHAN, -1];
    for (const [region, length] of lengths) {
      if (length > longest || (length === longest && region < best)) [best, longest] = [region, length];
    }
    return best;
  };
  // A whole wave chooses before any of it changes, so that the order within it has no effect.
  for (let wave = faces; wave.length > 0; ) {
    const chosen = wave.map(choose);
    for (const [i, face] of wave.entries()) regions[face] = chosen[i];
    const reached = new Set<number>();
    for (const face of wave) {
      if (regions[face] === ORPHAN) continue;
      for (const edge of membersOf(edgesOf, face)) {
        if (regions[arrangement.face[edge ^ 1]] === ORPHAN) reached.add(arrangement.face[edge ^ 1]);
      }
    }
    wave = Array.from(reached);
  }
  for (const [i, face] of faces.entries()) if (regions[face] === ORPHAN) regions[face] = before[i];
}
