import type { Entry } from "../row.js";

/** About as much text as one read from a file brings: enough to be worth a message to a worker. */
const BATCH_SIZE = 65_536;

/** What an entry without text counts for. */
const PARSED_SIZE = 1024;

/** Groups entries into batches. */
export function* inBatches(entries: Iterable<Entry>): Generator<Entry[]> {
  let batch: Entry[] = [];
  let size = 0;
  for (const entry of entries) {
    batch.push(entry);
    size += entry.kind === "parsed" ? PARSED_SIZE : entry.text.length;
    if (size >= BATCH_SIZE) {
      yield batch;
      batch = [];
      size = 0;
    }
  }
  if (batch.length > 0) yield batch;
}
