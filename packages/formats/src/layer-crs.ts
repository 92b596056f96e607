import { bounds, RingworkError } from "@ringwork/core";
import { crsLabel, WGS84 } from "./crs.js";
import type { Batch, Crs, Feature } from "./feature.js";
import type { Content } from "./format.js";

function hasVertices({ shape }: Feature): boolean {
  return Boolean(shape && bounds(shape));
}

/** Beside features that state a CRS, one that states none is in WGS 84, as in GeoJSON. */
function keyOf({ crs }: Feature): number | string {
  return crs?.code ?? crs?.definition ?? crs?.name ?? WGS84;
}

/**
 * The batches of a layer, each with the CRS of them all. EWKT and line-delimited GeoJSON state it on each feature and
 * not on the layer, so batches wait until a geometry has told it.
 */
export async function* withCrs({ crs, batches }: Content): AsyncGenerator<{ batch: Batch; crs?: Crs }> {
  if (crs) {
    for await (const batch of batches) yield { batch, crs };
    return;
  }
  const waiting: Batch[] = [];
  let first: Feature | undefined;
  for await (const batch of batches) {
    waiting.push(batch);
    first ??= batch.find(hasVertices);
    if (!first) continue;
    const key = keyOf(first);
    const other = batch.find((feature) => keyOf(feature) !== key && hasVertices(feature));
    if (other) {
      const reason = `The features state two CRSs, ${crsLabel(first.crs)} and ${crsLabel(other.crs)}, and a file has one`;
      throw new RingworkError("CRS_MISMATCH", reason, other.place);
    }
    for (const ready of waiting.splice(0)) yield { batch: ready, crs: first.crs };
  }
  for (const batch of waiting) yield { batch };
}
