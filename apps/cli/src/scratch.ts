import { type FileHandle, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Scratch } from "@ringwork/formats";
import { inFile } from "./errors.js";
import { readRange } from "./read/source.js";

/** Up to this many bytes stay in memory, so that a small job needs no temporary folder. */
const IN_MEMORY = 1 << 24;

/** Room in memory, and beyond that in a temporary file. */
export class Spool implements Scratch {
  private memory = Buffer.alloc(0);
  private size = 0;
  private file?: FileHandle;

  async append(bytes: Uint8Array): Promise<void> {
    const start = this.size;
    this.size += bytes.length;
    if (this.size <= IN_MEMORY) {
      // Pages that are never written to take no memory.
      if (this.memory.length === 0) this.memory = Buffer.allocUnsafeSlow(IN_MEMORY);
      this.memory.set(bytes, start);
      return;
    }
    try {
      if (!this.file) {
        const path = join(tmpdir(), `ringwork-${crypto.randomUUID()}`);
        this.file = await open(path, "wx+", 0o600);
        // It lives on without a name until it is closed, however the process ends.
        await rm(path);
        await this.file.writeFile(this.memory.subarray(0, start));
        this.memory = Buffer.alloc(0);
      }
      await this.file.writeFile(bytes);
    } catch (error) {
      throw inFile(tmpdir(), error);
    }
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const count = Math.max(0, Math.min(length, this.size - offset));
    return this.file ? readRange(this.file, offset, count) : this.memory.subarray(offset, offset + count);
  }

  async close(): Promise<void> {
    await this.file?.close();
  }
}
