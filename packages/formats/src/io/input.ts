import { RingworkError } from "@ringwork/core";
import type { Input, RandomAccess, ReadOptions, Source } from "../format.js";
import { checkFileSize } from "../limits.js";
import { matchName, quote } from "../words.js";
import { joinBytes } from "./bytes.js";
import { type Decode, textEncoding } from "./encoding.js";
import { scratchOf } from "./scratch.js";
import { chunksOf } from "./source.js";

/** How much is decoded at once for a look at the text. Most formats show themselves in far less than a chunk. */
const GLANCE = 4096;

/** A source, with what has been looked at of it. */
export class SourceInput implements Input {
  readonly stem: string;
  readonly extension: string;
  /** The bytes that `chunks` has handed out. */
  position = 0;
  /** Whether the format has asked which layer to read. */
  hasLayers = false;
  private iterator?: AsyncIterator<Uint8Array>;
  private ahead: Uint8Array[] = [];
  private whole?: RandomAccess;
  private head = "";
  private decode?: Decode;
  /** How far `head` reaches: the piece of `ahead`, and the byte within it. */
  private headPiece = 0;
  private headByte = 0;
  private afterReturn = false;

  constructor(
    private readonly source: Source,
    readonly options: ReadOptions,
    private readonly closers: (() => unknown)[] = [],
  ) {
    const file = (source.name ?? "").replace(/^.*[/\\]/s, "");
    const dot = file.lastIndexOf(".");
    this.stem = dot > 0 ? file.slice(0, dot) : file;
    this.extension = dot > 0 ? file.slice(dot).toLowerCase() : "";
    if (source.read && source.size !== undefined) this.whole = source as RandomAccess;
  }

  get size(): number | undefined {
    return this.whole?.size ?? this.source.size;
  }

  async peek(length: number): Promise<Uint8Array> {
    let count = 0;
    for (let have = 0; have < length && (count < this.ahead.length || (await this.pull())); count++) {
      have += this.ahead[count].length;
    }
    return joinBytes(this.ahead.slice(0, count));
  }

  async peekText(enough: (head: string) => boolean): Promise<string> {
    this.decode ??= (await textEncoding(await this.peek(3), this.options.encoding)).decoder(false);
    while (!enough(this.head) && (this.headPiece < this.ahead.length || (await this.pull()))) {
      // Doubling keeps the tests of a long head linear. A pipe is not waited for, though.
      const wanted = this.head.length + Math.max(GLANCE, this.head.length);
      do this.extendHead(this.decode, wanted - this.head.length);
      while (this.head.length < wanted && (this.headPiece < this.ahead.length || (this.whole && (await this.pull()))));
    }
    return this.head;
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    this.head = "";
    while (this.ahead.length > 0 || (await this.pull())) {
      const chunk = this.ahead.shift() as Uint8Array;
      this.position += chunk.length;
      yield chunk;
    }
  }

  async random(limit = Infinity, kind = ""): Promise<RandomAccess> {
    if (this.whole) return this.whole;
    const scratch = scratchOf(this.options);
    this.onClose(() => scratch.close());
    let size = 0;
    const keep = async (chunk: Uint8Array): Promise<void> => {
      size += chunk.length;
      checkFileSize(size, kind, limit);
      await scratch.append(chunk);
    };
    for (const chunk of this.ahead) await keep(chunk);
    const seen = size;
    for (let chunk = await this.next(); chunk; chunk = await this.next()) await keep(chunk);
    const read = (offset: number, length: number): Promise<Uint8Array> =>
      scratch.read(offset, Math.max(0, Math.min(length, size - offset)));
    this.whole = { size, read };
    this.iterator = chunksOf({ size: size - seen, read: (offset, length) => read(seen + offset, length) });
    return this.whole;
  }

  async bytes(kind: string, limit: number): Promise<Uint8Array> {
    checkFileSize(this.size ?? 0, kind, limit);
    const file = await this.random(limit, kind);
    return file.read(0, file.size);
  }

  async sibling(extension: string): Promise<Input | undefined> {
    const source = await this.source.sibling?.(extension);
    return source && new SourceInput(source, this.options, this.closers);
  }

  pickLayer(names: string[], usual?: string): string {
    const { layer } = this.options;
    this.hasLayers = true;
    if (names.length === 0 && usual === undefined)
      throw new RingworkError("INVALID_STRUCTURE", "The file holds no layer");
    const wanted = typeof layer === "function" ? layer(names, usual) : layer;
    if (usual !== undefined && (wanted ?? usual) === usual) return usual;
    const match = wanted === undefined ? (names.length === 1 ? names[0] : undefined) : matchName(names, wanted);
    if (match !== undefined) return match;
    const problem = wanted === undefined ? "The file has several layers" : `No layer is named ${quote(wanted)}`;
    const way = `Choose with the layer option from ${names.map(quote).join(", ")}`;
    throw new RingworkError("INVALID_ARGUMENT", `${problem}. ${way}`);
  }

  warn(message: string): void {
    this.options.warn?.(message);
  }

  onClose(work: () => unknown): void {
    this.closers.push(work);
  }

  /** Lets go of all that was opened for this input and its siblings. */
  async close(): Promise<void> {
    for (const work of this.closers.splice(0).reverse()) await work();
  }

  private extendHead(decode: Decode, length: number): void {
    const piece = this.ahead[this.headPiece];
    let text = decode(piece.subarray(this.headByte, this.headByte + length));
    this.headByte += length;
    if (this.headByte >= piece.length) [this.headPiece, this.headByte] = [this.headPiece + 1, 0];
    if (text === "") return;
    // The two halves of a Windows line end can arrive apart.
    if (this.afterReturn && text[0] === "\n") text = text.slice(1);
    this.afterReturn = text.endsWith("\r");
    this.head += text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }

  private async pull(): Promise<boolean> {
    const chunk = await this.next();
    if (chunk) this.ahead.push(chunk);
    return chunk !== undefined;
  }

  private async next(): Promise<Uint8Array | undefined> {
    if (!this.iterator) {
      const iterator = (this.source.chunks?.() ?? chunksOf(this.source as RandomAccess))[Symbol.asyncIterator]();
      this.iterator = iterator;
      // A stream that is waiting for data answers only when that comes, so the answer is not waited for.
      this.onClose(() => void iterator.return?.().catch(() => {}));
    }
    for (;;) {
      const { done, value } = await this.iterator.next();
      if (done) return undefined;
      if (!ArrayBuffer.isView(value)) throw new RingworkError("WRONG_TYPE", "A stream must give bytes, not text");
      if (value.byteLength > 0) return value as Uint8Array;
    }
  }
}
