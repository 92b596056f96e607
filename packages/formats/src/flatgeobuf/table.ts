import { fromUtf8, viewOf } from "../io/bytes.js";
import { damage } from "../io/damage.js";

/** Tables may share what they point to, so a few bytes could stand for any number of vertices. */
const MOST_SHARING = 4;

interface Message {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** How many more bytes may be taken from it. */
  allowance: number;
}

/** A table of FlatBuffers. The library's own reader checks no offset, and gives zeros beyond the end. */
export class Table {
  private readonly slots: number;
  private readonly slotsEnd: number;

  private constructor(
    private readonly message: Message,
    private readonly start: number,
  ) {
    this.slots = start - message.view.getInt32(start, true);
    this.slotsEnd = message.view.getUint16(this.slots, true);
  }

  /** The outermost table of a message. */
  static root(bytes: Uint8Array): Table {
    const view = viewOf(bytes);
    return new Table({ bytes, view, allowance: MOST_SHARING * bytes.length }, view.getUint32(0, true));
  }

  /** A number that is stored in place. */
  number(slot: number, getter: "getUint8" | "getUint16" | "getInt32" | "getBigUint64"): number | undefined {
    const at = this.find(slot);
    return at ? Number(this.message.view[getter](at, true)) : undefined;
  }

  /** The bytes of a vector whose items take `size` each. It is empty where the slot is. */
  vector(slot: number, size = 1): Uint8Array {
    const { bytes, view } = this.message;
    const at = this.find(slot);
    if (!at) return bytes.subarray(0, 0);
    const start = this.follow(at) + 4;
    const length = size * view.getUint32(start - 4, true);
    this.message.allowance -= length;
    if (start + length > bytes.length || this.message.allowance < 0) throw damage("a list is longer than its record");
    return bytes.subarray(start, start + length);
  }

  text(slot: number): string | undefined {
    return this.find(slot) ? fromUtf8(this.vector(slot)) : undefined;
  }

  table(slot: number): Table | undefined {
    const at = this.find(slot);
    return at ? new Table(this.message, this.follow(at)) : undefined;
  }

  tables(slot: number): Table[] {
    const { length, byteOffset } = this.vector(slot, 4);
    const start = byteOffset - this.message.bytes.byteOffset;
    return Array.from({ length: length / 4 }, (_, index) => new Table(this.message, this.follow(start + 4 * index)));
  }

  /** Where the value of a slot lies, or 0 if it has none. */
  private find(slot: number): number {
    const entry = 4 + 2 * slot;
    const offset = entry < this.slotsEnd ? this.message.view.getUint16(this.slots + entry, true) : 0;
    return offset && this.start + offset;
  }

  private follow(at: number): number {
    return at + this.message.view.getUint32(at, true);
  }
}
