import { PolygonBuffer } from "./polygon-buffer.js";

/** A copy of polygons with only the rings that pass a test. A shell that fails takes its holes with it. */
export function keepRings(source: PolygonBuffer, keeps: (ring: number, isShell: boolean) => boolean): PolygonBuffer {
  const { polygonOffsets } = source;
  const kept = new PolygonBuffer().clear(source.directed);
  for (let polygon = 0; polygon < source.polygonCount; polygon++) {
    const shell = polygonOffsets[polygon];
    if (!keeps(shell, true)) continue;
    kept.addRing(source, shell);
    for (let hole = shell + 1; hole < polygonOffsets[polygon + 1]; hole++) {
      if (keeps(hole, false)) kept.addRing(source, hole);
    }
    kept.endPolygon();
  }
  return kept;
}
