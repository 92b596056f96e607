import type { Column } from "../feature.js";
import { toBase64 } from "../io/base64.js";
import { exactNumber } from "../json/members.js";

// The values of a dBASE table, as JSON text.

/** A column as the header describes it. */
export interface Field {
  readonly name: string;
  readonly type: string;
  /** Within a record. */
  readonly offset: number;
  readonly length: number;
  readonly decimals: number;
  /** The bits among a FoxPro record's flags that say that the value is null, and that it is shorter than the field. */
  readonly nullBit?: number;
  readonly shortBit?: number;
}

const DAY = 86_400_000;
/** The first of January 1970 as a Julian day, and as a day of dBASE 7, which counts from the year 1. */
const JULIAN_EPOCH = 2_440_588;
const DBASE_EPOCH = 719_163;
/** The first moments of the years 0 and 10000. */
const EARLIEST = -62_167_219_200_000;
const LATEST = 253_402_300_800_000;
/** The first moment of the year 1. */
const EARLIEST_STAMP = -62_135_596_800_000;

/** The lengths that the binary types must have. */
const BINARY_LENGTHS: Readonly<Record<string, number>> = { I: 4, "+": 4, B: 8, O: 8, Y: 8, T: 8, "@": 8 };

/** Whether a field holds a number or a moment in binary. */
export function isBinary({ type, length }: Field): boolean {
  return BINARY_LENGTHS[type] === length;
}

/** Whether a field only points into a memo file. */
export function isMemo(field: Field): boolean {
  return "MGPWB".includes(field.type) && !isBinary(field);
}

/** The column of a field, or `undefined` for a type that is not known. */
export function columnOf(field: Field): Column | undefined {
  const { name, type, length: width, decimals } = field;
  if (isBinary(field))
    return { name, type: "I+".includes(type) ? "integer" : "T@".includes(type) ? "datetime" : "number" };
  if (isMemo(field)) return { name, type: type === "M" ? "string" : "binary" };
  switch (type) {
    case "C":
    case "V":
      return { name, type: "string", width };
    case "N":
    case "F":
      return { name, type: decimals > 0 ? "number" : width < 10 ? "integer" : "long", width, decimals };
    case "L":
      return { name, type: "boolean" };
    case "D":
      return { name, type: "date" };
    case "Q":
      return { name, type: "binary" };
    default:
      return undefined;
  }
}

function numberJson(text: string): string {
  if (/^(0|-?[1-9]\d*)$/.test(text)) return text;
  // Stars stand for a number that did not fit its field.
  if (/^\**$/.test(text)) return "null";
  const tidy = text
    .replace(/^\+|\.$/g, "")
    .replace(/^(-?)0*(?=\d)/, "$1")
    .replace(/^(-?)\./, "$10.");
  return /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(tidy) ? exactNumber(tidy) : JSON.stringify(text);
}

function dateJson(text: string): string {
  // GDAL writes a date as a number, with spaces before a year below 1000.
  const digits = text.replace(/^ +/, (spaces) => "0".repeat(spaces.length));
  if (/^0*$/.test(digits)) return "null";
  return JSON.stringify(/^\d{8}$/.test(digits) ? digits.replace(/(.{4})(..)/, "$1-$2-") : text);
}

/** The value of a field that holds text, without the spaces after it. */
export function textValue(type: string, text: string): string {
  switch (type) {
    case "N":
    case "F":
      return numberJson(text.trimStart());
    case "L":
      return /^[ty]/i.test(text) ? "true" : /^[fn]/i.test(text) ? "false" : "null";
    case "D":
      return dateJson(text);
    default:
      return text === "" ? "null" : JSON.stringify(text);
  }
}

/** Bytes as a string of base64. */
export function bytesValue(bytes: Uint8Array): string {
  return `"${toBase64(bytes)}"`;
}

function momentJson(milliseconds: number): string {
  if (!(milliseconds >= EARLIEST && milliseconds < LATEST)) return "null";
  return `"${new Date(milliseconds).toISOString().replace(/(\.000)?Z$/, "")}"`;
}

/** A double of dBASE 7, which is big-endian with its bits changed so that the bytes sort as the numbers do. */
function sortableDouble(view: DataView, at: number): number {
  const bits = view.getBigUint64(at);
  const own = new DataView(new ArrayBuffer(8));
  own.setBigUint64(0, bits >> 63n ? bits ^ (1n << 63n) : ~bits);
  return own.getFloat64(0);
}

/** Money is a count of ten-thousandths. */
function moneyJson(count: bigint): string {
  const digits = String(count < 0n ? -count : count).padStart(5, "0");
  return `${count < 0n ? "-" : ""}${digits.slice(0, -4)}.${digits.slice(-4)}`.replace(/\.?0*$/, "");
}

/** The value of a field that {@link isBinary}. dBASE 7 and FoxPro write the type I differently. */
export function binaryValue(type: string, view: DataView, at: number, isLevel7: boolean): string {
  if (type === "I" && !isLevel7) return String(view.getInt32(at, true));
  if (type === "I" || type === "+") return view.getInt32(at) === 0 ? "null" : String(view.getInt32(at) ^ (1 << 31));
  if (type === "Y") return moneyJson(view.getBigInt64(at, true));
  if (type === "B") return JSON.stringify(view.getFloat64(at, true));
  if (type === "O") return JSON.stringify(sortableDouble(view, at));
  if (type === "@") {
    // dBASE 7 writes a double of milliseconds, whereas its description has the two integers of FoxPro's type T.
    const moment = Math.abs(view.getFloat64(at)) - DBASE_EPOCH * DAY;
    if (moment >= EARLIEST_STAMP && moment < LATEST) return momentJson(moment);
  }
  return momentJson((view.getInt32(at, true) - JULIAN_EPOCH) * DAY + view.getInt32(at + 4, true));
}
