import { type Place, RingworkError } from "@ringwork/core";
import type { Column, Members } from "../feature.js";
import type { RandomAccess } from "../format.js";
import { AsciiStrings } from "../io/ascii.js";
import { viewOf } from "../io/bytes.js";
import { type Decode, encodingError } from "../io/encoding.js";
import { quote } from "../words.js";
import { type TableEncoding, tableEncoding } from "./code-pages.js";
import { binaryValue, bytesValue, columnOf, type Field, isBinary, isMemo, textValue } from "./dbf-values.js";
import type { Memos } from "./memo.js";

// The libraries for dBASE round long integers, move dates by the time zone and turn undecodable bytes into question
// marks, and attributes must come through unchanged.

/** What a table needs from around it. */
export interface Surroundings {
  /** The encoding that the user names, and the text of the .cpg file. */
  readonly asked?: string;
  readonly codePage?: string;
  memos(): Promise<Memos | undefined>;
  warn(message: string): void;
}

const BLOCK = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
const SPACE = 0x20;
const LANGUAGE_BYTE = 29;
const NULLABLE = 2;
const BINARY = 4;
const VISUAL_FOXPRO = [0x30, 0x31, 0x32];
/** The type of the hidden field in which FoxPro keeps its flags. */
const FLAGS = "0";

/** Where the descriptors start, how long each is, and where its type and its length are. The name comes first. */
const CLASSIC = { first: BLOCK, size: BLOCK, type: 11, length: 16 };
const LEVEL_7 = { first: 68, size: 48, type: 32, length: 33 };

function damaged(file: RandomAccess): RingworkError {
  return new RingworkError("SYNTAX_ERROR", "The .dbf file is cut short or damaged", { byte: file.size });
}

/** The attribute table of a Shapefile. */
export class Table {
  readonly count: number;
  readonly recordLength: number;
  readonly columns: Column[] = [];
  private readonly fields: Field[] = [];
  private readonly isLevel7: boolean;
  private readonly strings = new AsciiStrings();
  private decode: Decode;
  private flagsOffset = -1;
  private memos?: Memos;
  private hasWarnedOfCut = false;

  private constructor(
    private readonly file: RandomAccess,
    private readonly header: Uint8Array,
    private readonly text: TableEncoding,
    private readonly around: Surroundings,
  ) {
    this.count = viewOf(header).getUint32(4, true);
    this.recordLength = viewOf(header).getUint16(10, true);
    this.isLevel7 = (header[0] & 7) === 4;
    this.decode = text.encoding.decoder(true);
    if (header.length + this.count * this.recordLength > file.size) throw damaged(file);
    this.readFields();
  }

  /** Reads the header of a table. */
  static async open(file: RandomAccess, around: Surroundings): Promise<Table> {
    const start = await file.read(0, BLOCK);
    const length = start.length < BLOCK ? 0 : viewOf(start).getUint16(8, true);
    if (length < BLOCK || length > file.size) throw damaged(file);
    const text = await tableEncoding(around.asked, around.codePage, start[LANGUAGE_BYTE]);
    const table = new Table(file, await file.read(0, length), text, around);
    const memoFields = table.fields.filter(isMemo).map(({ name }) => quote(name));
    if (memoFields.length > 0) table.memos = await around.memos();
    if (memoFields.length > 0 && !table.memos) {
      around.warn(`There is no .dbt or .fpt file, so the memos in ${memoFields.join(", ")} are null`);
    }
    return table;
  }

  /** The values of some records, with `undefined` for one that is marked as deleted. */
  async records(first: number, count: number): Promise<(Members | undefined)[]> {
    const { recordLength } = this;
    const bytes = await this.file.read(this.header.length + first * recordLength, count * recordLength);
    const view = viewOf(bytes);
    return Array.from({ length: count }, (_, index) => {
      const start = index * recordLength;
      if (bytes[start] === DELETED) return undefined;
      const values = new Map<string, string>();
      const place = { feature: first + index };
      for (const field of this.fields) values.set(field.name, this.value(field, bytes, view, start, place));
      return values;
    });
  }

  private readFields(): void {
    const { header } = this;
    const layout = this.isLevel7 ? LEVEL_7 : CLASSIC;
    const starts: number[] = [];
    for (let at = layout.first; at + layout.size <= header.length && header[at] !== END_OF_FIELDS; at += layout.size) {
      starts.push(at);
    }
    const typeAt = (at: number): string => String.fromCharCode(header[at + layout.type]).toUpperCase();
    // Clipper keeps the high byte of a long text's length in the place of the decimals.
    const longLength = (at: number): number =>
      header[at + layout.length] + (typeAt(at) === "C" ? 256 * header[at + layout.length + 1] : 0);
    const isClipper = starts.reduce((sum, at) => sum + longLength(at), 1) === this.recordLength;
    const names = new Set<string>();
    let offset = 1;
    let bit = 0;
    for (const at of starts) {
      const flags = header[at + layout.length + 2];
      // A memo that FoxPro flags as binary is a blob in all but its letter. As text it would end at its first zero.
      const isBlob = typeAt(at) === "M" && flags & BINARY && VISUAL_FOXPRO.includes(header[0]);
      const type = isBlob ? "W" : typeAt(at);
      const length = isClipper ? longLength(at) : header[at + layout.length];
      // Cutting names to ten bytes can make two alike.
      const cut = this.textAt(header, at, layout.type, { byte: at }, true);
      let name = cut;
      for (let copy = 2; names.has(name); copy++) name = `${cut}_${copy}`;
      names.add(name);
      const shortBit = type === "V" || type === "Q" ? bit++ : undefined;
      const nullBit = flags & NULLABLE && type !== FLAGS ? bit++ : undefined;
      const field = { name, type, offset, length, decimals: header[at + layout.length + 1], shortBit, nullBit };
      if (type === FLAGS) this.flagsOffset = offset;
      else this.add(field);
      offset += length;
    }
    if (offset > this.recordLength) throw damaged(this.file);
  }

  private add(field: Field): void {
    const column = columnOf(field);
    if (!column)
      this.around.warn(`The field ${quote(field.name)} has the unknown type ${quote(field.type)}, and is read as text`);
    this.fields.push(field);
    this.columns.push(column ?? { name: field.name, type: "string" });
  }

  private isFlagged(bytes: Uint8Array, record: number, bit: number | undefined): boolean {
    return (
      bit !== undefined &&
      this.flagsOffset >= 0 &&
      (bytes[record + this.flagsOffset + (bit >> 3)] & (1 << (bit & 7))) !== 0
    );
  }

  private value(field: Field, bytes: Uint8Array, view: DataView, record: number, place: Place): string {
    const { type } = field;
    const start = record + field.offset;
    if (this.isFlagged(bytes, record, field.nullBit)) return "null";
    const length = this.isFlagged(bytes, record, field.shortBit)
      ? Math.min(field.length, bytes[start + field.length - 1])
      : field.length;
    if (type === "C" || type === "N") return textValue(type, this.textAt(bytes, start, length, place));
    if (isBinary(field)) return binaryValue(type, view, start, this.isLevel7);
    if (type === "Q") return bytesValue(bytes.subarray(start, start + length));
    if (!isMemo(field)) return textValue(type, this.textAt(bytes, start, length, place));
    const block = length === 4 ? view.getUint32(start, true) : Number(this.textAt(bytes, start, length, place));
    const memo = Number.isInteger(block) && block > 0 && this.memos?.(block);
    if (!memo) return "null";
    return type === "M" ? textValue(type, this.textAt(memo, 0, memo.length, place)) : bytesValue(memo);
  }

  /** The text of a field, up to a zero and without the spaces after it. */
  private textAt(bytes: Uint8Array, start: number, length: number, place: Place, isName = false): string {
    let end = start;
    let bits = 0;
    for (let at = start; at < start + length && bytes[at] !== 0; at++) {
      bits |= bytes[at];
      if (bytes[at] !== SPACE) end = at + 1;
    }
    if (bits < 128) return this.strings.of(bytes, start, end).trimEnd();
    let text: string | undefined;
    try {
      text = this.decode(bytes.subarray(start, end));
      return (text + this.decode()).trimEnd();
    } catch {
      this.decode = this.text.encoding.decoder(true);
    }
    // Writers cut by bytes, even within a character. Unless the encoding is sure, a last stray byte shows it wrong.
    const isFull = end - start >= (isName ? length - 1 : length);
    if (text === undefined || !isFull || !(this.text.isStated || /\P{ASCII}/u.test(text))) {
      throw this.text.misfit ?? encodingError(this.text.encoding.name, place);
    }
    if (!isName && !this.hasWarnedOfCut) {
      this.hasWarnedOfCut = true;
      this.around.warn(
        `Some text ends in half a character, which is left out, from ${quote(text)} of feature ${place.feature} on`,
      );
    }
    return text;
  }
}
