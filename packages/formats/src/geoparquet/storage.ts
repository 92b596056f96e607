import type { SchemaElement } from "hyparquet";
import type { ColumnType, Feature } from "../feature.js";
import { utf8 } from "../io/bytes.js";
import type { Cell, Field } from "../table/rows.js";
import type { Survey } from "../table/survey.js";
import type { Warn } from "../table/values.js";
import { quote } from "../words.js";
import { DAY_SECONDS, parseMoment } from "./time.js";

/** A column of Parquet, and where its values come from. */
export interface Storage {
  readonly element: SchemaElement;
  cellOf(feature: Feature): Cell;
}

type Kind = Omit<SchemaElement, "name">;

const TEXT: Kind = { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } };

const KINDS: Readonly<Partial<Record<ColumnType, Kind>>> = {
  boolean: { type: "BOOLEAN" },
  integer: { type: "INT32" },
  long: { type: "INT64" },
  number: { type: "DOUBLE" },
  string: TEXT,
  binary: { type: "BYTE_ARRAY" },
  json: { type: "BYTE_ARRAY", logical_type: { type: "JSON" } },
};

function momentOf(text: string, type: ColumnType): ReturnType<typeof parseMoment> {
  return parseMoment(type === "date" ? `${text}T00:00` : type === "time" ? `1970-01-01T${text}` : text);
}

function stored({ name, cellOf }: Field, kind: Kind, convert?: (text: string) => Cell): Storage {
  const converted = (cell: Cell): Cell => (convert && typeof cell === "string" ? convert(cell) : cell);
  return { element: { name, repetition_type: "OPTIONAL", ...kind }, cellOf: (feature) => converted(cellOf(feature)) };
}

/** A column has one unit, and is all in UTC or all without a zone. Values that do not agree to that stay text. */
async function temporalStorage(field: Field, survey: Survey, warn: Warn): Promise<Storage> {
  const { name, type } = field;
  const seen = { odd: false, zoned: false, local: false, shifted: false, fine: false, far: false };
  for await (const batch of survey.batches()) {
    for (const text of batch.map(field.cellOf)) {
      if (typeof text !== "string") continue;
      const moment = momentOf(text, type);
      const { nanos = 0n, zone } = moment ?? {};
      seen.odd ||= !moment;
      seen[zone ? "zoned" : "local"] = true;
      seen.shifted ||= /[1-9]/.test(zone ?? "");
      seen.fine ||= nanos % 1000n !== 0n;
      seen.far ||= BigInt.asIntN(64, nanos) !== nanos;
    }
  }
  if (seen.odd || (seen.zoned && seen.local) || (seen.fine && seen.far)) {
    warn(`No one type of Parquet holds all the dates and times of ${quote(name)}, so they are written as text`);
    return stored(field, TEXT);
  }
  if (seen.shifted) warn(`Parquet keeps no time zones, so the moments of ${quote(name)} are written in UTC`);
  const nanosOf = (text: string): bigint => momentOf(text, type)?.nanos ?? 0n;
  if (type === "date") {
    const kind: Kind = { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } };
    return stored(field, kind, (text) => Number(nanosOf(text) / 1_000_000_000n) / DAY_SECONDS);
  }
  const unit = seen.fine ? "NANOS" : "MICROS";
  const logical_type = { type: type === "time" ? "TIME" : "TIMESTAMP", isAdjustedToUTC: seen.zoned, unit } as const;
  return stored(field, { type: "INT64", logical_type }, (text) => nanosOf(text) / (seen.fine ? 1n : 1000n));
}

/** How a field is stored. */
export async function storageOf(field: Field, survey: Survey, warn: Warn): Promise<Storage> {
  const kind = KINDS[field.type];
  return kind ? stored(field, kind, field.type === "json" ? utf8 : undefined) : temporalStorage(field, survey, warn);
}
