import { toHex } from "@ringwork/ogc/kit";
import type { SchemaElement } from "hyparquet";
import { parseFloat16 } from "hyparquet/src/convert.js";
import type { ColumnType } from "../feature.js";
import { damage } from "../io/damage.js";
import { binaryJson, declaredJson, doubleJson, type Reader, shortestFloat, type Warn } from "../table/values.js";
import { quote } from "../words.js";
import type { Raw } from "./pages.js";
import { DAY_SECONDS, momentText, type Unit } from "./time.js";

// hyparquet would make doubles of decimals and Dates of timestamps, and both lose digits.

/** The type of a column, and how its values become JSON. */
export type Reading = readonly [type: ColumnType, toJson: (raw: Raw) => string];

/** The Julian day of 1 January 1970. */
const EPOCH_DAY = 2_440_588n;
/** No system that writes Parquet has wider decimals. */
const MAX_DIGITS = 1000;

function bytesOf(raw: Raw): Uint8Array {
  if (raw instanceof Uint8Array) return raw;
  throw damage("a value is not of the type of its column");
}

function integerOf(raw: Raw): bigint {
  if (!(raw instanceof Uint8Array)) return BigInt(raw);
  if (raw.length > MAX_DIGITS) throw damage("a decimal is too long");
  return BigInt.asIntN(8 * raw.length, BigInt(`0x0${toHex(raw)}`));
}

function decimalJson(value: bigint, scale: number): string {
  if (!(scale >= 0 && scale <= MAX_DIGITS)) throw damage("a decimal has no sound scale");
  const digits = String(value < 0n ? -value : value).padStart(scale + 1, "0");
  const point = digits.length - scale;
  return `${value < 0n ? "-" : ""}${digits.slice(0, point)}${scale > 0 ? "." : ""}${digits.slice(point)}`;
}

function temporalReading(element: SchemaElement, kind: string, column: string, warn: Warn): Reading | undefined {
  const logical = element.logical_type && "unit" in element.logical_type ? element.logical_type : undefined;
  const unit: Unit = logical?.unit ?? (kind.endsWith("MICROS") ? "MICROS" : "MILLIS");
  const json = (text: string | undefined, zone = ""): string => {
    if (text !== undefined) return `"${text}${zone}"`;
    warn(`${quote(column)} has dates outside the years 0 to 9999. They are read as null`);
    return "null";
  };
  const day = BigInt(DAY_SECONDS) * 1000n;
  if (kind === "DATE") return ["date", (raw) => json(momentText(integerOf(raw) * day, "MILLIS")?.slice(0, 10))];
  if (kind.startsWith("TIMESTAMP")) {
    return ["datetime", (raw) => json(momentText(integerOf(raw), unit), (logical?.isAdjustedToUTC ?? true) ? "Z" : "")];
  }
  if (kind.startsWith("TIME")) return ["time", (raw) => json(momentText(integerOf(raw), unit)?.slice(11))];
  if (element.type !== "INT96") return undefined;
  // The timestamps of Spark and Impala: a Julian day above the nanoseconds of that day.
  const nanosOf = (raw: bigint): bigint => ((raw >> 64n) - EPOCH_DAY) * day * 1_000_000n + BigInt.asUintN(64, raw);
  return ["datetime", (raw) => json(momentText(nanosOf(integerOf(raw)), "NANOS"))];
}

/** How to read a leaf of the schema, which is `column` or lies within it. */
export function readingOf(element: SchemaElement, column: string, { warn, text }: Reader): Reading {
  const { type, logical_type: logical, converted_type: converted } = element;
  const kind = logical?.type ?? converted ?? "";
  const temporal = temporalReading(element, kind, column, warn);
  if (temporal) return temporal;
  if (kind === "DECIMAL") {
    const scale = (logical?.type === "DECIMAL" ? logical.scale : element.scale) ?? 0;
    return [scale === 0 ? "long" : "number", (raw) => decimalJson(integerOf(raw), scale)];
  }
  if (/^(STRING|UTF8|ENUM)$/.test(kind)) return ["string", (raw) => JSON.stringify(text(bytesOf(raw)))];
  if (kind === "JSON") return ["json", (raw) => declaredJson(text(bytesOf(raw)))];
  if (kind === "UUID") {
    return ["string", (raw) => `"${toHex(bytesOf(raw)).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-")}"`];
  }
  if (kind === "FLOAT16") return ["number", (raw) => doubleJson(Number(parseFloat16(bytesOf(raw))), column, warn)];
  if (type === "BOOLEAN") return ["boolean", (raw) => String(Boolean(raw))];
  if (type === "FLOAT") return ["number", (raw) => doubleJson(shortestFloat(Number(raw)), column, warn)];
  if (type === "DOUBLE") return ["number", (raw) => doubleJson(Number(raw), column, warn)];
  if (type !== "INT32" && type !== "INT64") {
    if (kind === "INTERVAL") warn(`${quote(column)} holds intervals, which are read as their bytes`);
    return ["binary", (raw) => binaryJson(bytesOf(raw))];
  }
  const isUnsigned = logical?.type === "INTEGER" ? !logical.isSigned : kind.startsWith("UINT");
  if (isUnsigned) return ["long", (raw) => String(BigInt.asUintN(type === "INT32" ? 32 : 64, integerOf(raw)))];
  return [type === "INT32" ? "integer" : "long", (raw) => String(integerOf(raw))];
}
