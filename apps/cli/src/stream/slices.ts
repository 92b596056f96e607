// What a worker thread does to a slice of a whole layer. Features travel packed.

import type { MessagePort } from "node:worker_threads";
import type { PairPredicate } from "@ringwork/core/kit";
import { serve } from "@ringwork/core/worker";
import { packBatch, unpackBatch } from "@ringwork/formats";
import * as layers from "@ringwork/layers/flat";

const work = {
  label(slice: Uint8Array, options: layers.GroundOptions): { packed: Uint8Array; emptied: readonly number[] } {
    const { features, report } = layers.label(unpackBatch(slice), options);
    return { packed: packBatch(features), emptied: report.emptied };
  },
  /** The two indexes of each pair, one after the other. */
  pairs(slice: Uint8Array, sources: Uint8Array, predicate: PairPredicate | undefined): Int32Array {
    const pairs = layers.pairs(unpackBatch(slice), unpackBatch(sources), predicate);
    return new Int32Array(2 * pairs.length).map((_, at) => pairs[at >> 1][at & 1]);
  },
};

/** The functions that the thread serves. */
export type SliceWork = typeof work;

/** The life of such a thread. */
export function serveSlices(port: MessagePort): void {
  serve(work, port);
}
