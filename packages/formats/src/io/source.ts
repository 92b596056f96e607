import { RingworkError } from "@ringwork/core";
import type { RandomAccess, Source } from "../format.js";
import { matchName } from "../words.js";
import { utf8 } from "./bytes.js";

/** A `Blob` or a `File`, of a browser or of Node. */
export interface BlobLike {
  readonly name?: string;
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/**
 * What can be read: text, bytes, a `File`, a stream of bytes or a {@link Source}. An array holds the named files of
 * one dataset, such as the parts of a Shapefile.
 */
export type Data =
  string | Uint8Array | ArrayBuffer | BlobLike | AsyncIterable<Uint8Array> | Source | readonly (BlobLike | Source)[];

/** How much is read at once where any amount would do. */
export const CHUNK_SIZE = 1 << 18;

/** The files that only accompany another. */
const SIDECAR = /\.(dbf|dbt|fpt|shx|prj|cpg|sbn|sbx|qix|qpj|qmd|shp\.xml)$/i;

/** Bytes in memory as a file. */
export function inMemory(bytes: Uint8Array): RandomAccess {
  return { size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) };
}

/** The bytes of a file from start to end. Each chunk is fetched while the one before is worked on. */
export async function* chunksOf(file: RandomAccess): AsyncGenerator<Uint8Array> {
  const fetch = (at: number): Promise<Uint8Array> | undefined =>
    at < file.size ? file.read(at, Math.min(CHUNK_SIZE, file.size - at)) : undefined;
  for (let at = 0, next = fetch(at); next; ) {
    const chunk = await next;
    at += CHUNK_SIZE;
    next = fetch(at);
    // Its failure is reported when its turn comes, if that does.
    next?.catch(() => {});
    yield chunk;
  }
}

function together(files: readonly Source[]): Source {
  const names = files.map(({ name = "" }) => name);
  const leading = files.filter((_, index) => !SIDECAR.test(names[index]));
  if (leading.length > 1 || files.length === 0) {
    const reason = `Expected the files of one dataset, found ${leading.length} that could each be one`;
    throw new RingworkError("INVALID_ARGUMENT", reason);
  }
  const main = leading[0] ?? files[0];
  const stem = (main.name ?? "").replace(/\.[^./\\]*$/, "");
  const sibling = async (extension: string): Promise<Source | undefined> => {
    const name = matchName(names, stem + extension);
    return name === undefined ? undefined : files[names.indexOf(name)];
  };
  return { ...renamed(main, main.name), sibling };
}

function renamed(source: Source, name: string | undefined): Source {
  const { size, read, chunks, sibling } = source;
  return { name, size, read: read?.bind(source), chunks: chunks?.bind(source), sibling: sibling?.bind(source) };
}

/** Any data as a source, under `name` if that is given. */
export function sourceOf(data: Data, name?: string): Source {
  if (typeof data === "string") return { name, ...inMemory(utf8(data)) };
  if (ArrayBuffer.isView(data)) return { name, ...inMemory(data) };
  if (Array.isArray(data)) return together(data.map((file) => sourceOf(file)));
  if (typeof data === "object" && data !== null) {
    if ("byteLength" in data) return { name, ...inMemory(new Uint8Array(data)) };
    if (Symbol.asyncIterator in data) return { name, chunks: () => data };
    if ("slice" in data && "size" in data) {
      const read = async (offset: number, length: number): Promise<Uint8Array> =>
        new Uint8Array(await data.slice(offset, offset + length).arrayBuffer());
      return { name: name ?? data.name, size: data.size, read };
    }
    const source = data as Source;
    if (source.chunks || (source.read && source.size !== undefined)) return renamed(source, name ?? source.name);
  }
  throw new RingworkError("WRONG_TYPE", "Expected text, bytes, a File, a stream of bytes or a Source");
}
