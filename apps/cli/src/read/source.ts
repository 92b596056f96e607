import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { Readable } from "node:stream";
import { checkFileSize } from "../limits.js";

/** The bytes of a file or of standard input, read once from start to end. */
export class Source {
  /** The bytes handed out so far. */
  position = 0;
  private readonly iterator: AsyncIterator<Buffer>;
  private ahead: Buffer = Buffer.alloc(0);

  /** @param size - 0 where it is not known, as for a pipe. */
  private constructor(
    readonly path: string,
    readonly size: number,
    private readonly stream: Readable,
  ) {
    this.iterator = stream[Symbol.asyncIterator]();
  }

  /** Opens a path, or `stdin` for "-". */
  static async open(path: string, stdin: () => Readable): Promise<Source> {
    if (path === "-") return new Source(path, 0, stdin());
    return new Source(path, (await stat(path)).size, createReadStream(path));
  }

  /** The first `length` bytes or more, or all of a shorter input. They stay unread. */
  async peek(length: number): Promise<Buffer> {
    while (this.ahead.length < length) {
      const next = await this.iterator.next();
      if (next.done) break;
      this.ahead = Buffer.concat([this.ahead, next.value]);
    }
    return this.ahead;
  }

  /** The next bytes, or `undefined` at the end. */
  async read(): Promise<Buffer | undefined> {
    const chunk: Buffer | undefined = this.ahead.length > 0 ? this.ahead : (await this.iterator.next()).value;
    this.ahead = Buffer.alloc(0);
    this.position += chunk?.length ?? 0;
    return chunk;
  }

  /** All the bytes. `kind` names the format if they are too many. */
  async readAll(kind: string): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for (let chunk = await this.read(); chunk; chunk = await this.read()) {
      checkFileSize(Math.max(this.size, this.position), kind);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }

  /** Stops reading. A read that is waiting fails. */
  close(): void {
    this.stream.destroy();
  }
}
