import { type FileHandle, open, readdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type { Readable } from "node:stream";
import { matchName, type Source } from "@ringwork/formats";

/** Reads up to `length` bytes from `offset` of a file. */
export async function readRange(file: FileHandle, offset: number, length: number): Promise<Uint8Array> {
  const bytes = Buffer.allocUnsafeSlow(length);
  let filled = 0;
  for (let count = 1; filled < length && count > 0; filled += count) {
    count = (await file.read(bytes, filled, length - filled, offset + filled)).bytesRead;
  }
  return bytes.subarray(0, filled);
}

/** The files and streams that one input has open. */
export class Sources {
  private readonly closers: (() => void)[] = [];

  /** A stream, which is read once from start to end. */
  ofStream(stream: Readable, name?: string): Source {
    this.closers.push(() => stream.destroy());
    return { name, chunks: () => stream };
  }

  /** A file, with the files beside it. */
  async ofPath(path: string): Promise<Source> {
    const file = await open(path);
    this.closers.push(() => void file.close().catch(() => {}));
    const stats = await file.stat();
    // Some files that the system makes up state no size.
    if (!stats.isFile() || stats.size === 0) return this.ofStream(file.createReadStream({ autoClose: false }), path);
    const { size } = stats;
    let names: Promise<string[]> | undefined;
    const sibling = async (extension: string): Promise<Source | undefined> => {
      names ??= readdir(dirname(path));
      const name = matchName(await names, basename(path).replace(/\.[^.]*$/, "") + extension);
      return name === undefined ? undefined : this.ofPath(join(dirname(path), name));
    };
    const read = (offset: number, length: number): Promise<Uint8Array> =>
      readRange(file, offset, Math.max(0, Math.min(length, size - offset)));
    return { name: path, size, read, sibling };
  }

  /** Stops reading. A read that is waiting fails. */
  close(): void {
    for (const close of this.closers.splice(0).reverse()) close();
  }
}
