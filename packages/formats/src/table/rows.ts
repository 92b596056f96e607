import { RingworkError } from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import { crsLabel } from "../crs.js";
import type { Column, Feature, Heading } from "../feature.js";
import { fromBase64 } from "../io/base64.js";
import { digitsOf } from "../json/members.js";
import { plainText, quote } from "../words.js";
import { ColumnSurvey } from "./columns.js";
import type { Survey } from "./survey.js";
import type { Warn } from "./values.js";

// Features as the rows of a table whose columns have types.

/** A value as a binary format takes it. Dates, times and JSON are text. */
export type Cell = boolean | number | bigint | string | Uint8Array | null;

/** A column to write, and where its values come from. */
export interface Field extends Column {
  /** Whether it holds the ids of the features. */
  readonly isId?: boolean;
  cellOf(feature: Feature): Cell;
}

/** A double keeps any number of this many digits. */
const SURE_DIGITS = 15;

/** Whether the nearest double has a number's digits. Those that only spell a double out at length are no loss. */
function fitsDouble(json: string): boolean {
  if (json.length <= SURE_DIGITS || String(Number(json)) === json) return true;
  const digits = digitsOf(json);
  // toPrecision goes up to 100 digits.
  const spelled = Number(json).toPrecision(Math.min(Math.max(digits.length, 1), 100));
  return digitsOf(spelled) === digits || digitsOf(String(Number(json))) === digits;
}

function cellOf(json: string | undefined, { name, type }: Column, warn: Warn): Cell {
  if (json === undefined || json === "null") return null;
  switch (type) {
    case "boolean":
      return json === "true";
    case "integer":
      return Number(json);
    case "number":
      if (!fitsDouble(json)) warn(`${quote(name)} has numbers with more digits than a double holds. They are rounded`);
      return Number(json);
    case "long":
      return BigInt(json);
    case "json":
      return json;
    case "binary":
      try {
        return fromBase64(plainText(json));
      } catch {
        throw new RingworkError("INVALID_STRUCTURE", `A value of the binary column ${quote(name)} is not base64`);
      }
    default:
      return plainText(json);
  }
}

/** Hands out names that differ in more than their letter case, which is all one to SQL and to most readers. */
export class Names {
  private readonly taken = new Set<string>();

  constructor(names: Iterable<{ readonly name: string }> = []) {
    for (const { name } of names) this.taken.add(name.toLowerCase());
  }

  /** `wanted` if it is free, and otherwise the same with a number. */
  claim(wanted: string): string {
    let name = wanted;
    for (let number = 1; this.taken.has(name.toLowerCase()); number++) name = `${wanted}_${number}`;
    this.taken.add(name.toLowerCase());
    return name;
  }
}

/** A field for each property. */
export function propertyFields({ columns }: Survey, warn: Warn): Field[] {
  return columns.map((column) => ({
    ...column,
    cellOf: (feature) => cellOf(feature.properties?.get(column.name), column, warn),
  }));
}

/** A field for the ids, if there are any. Ids of several types are kept as JSON. */
export async function idFields(survey: Survey, names: Names, warn: Warn): Promise<Field[]> {
  if (!survey.hasIds) return [];
  const ids = new ColumnSurvey();
  for await (const batch of survey.batches()) for (const { id = "null" } of batch) ids.add(new Map([["id", id]]));
  let isMixed = false;
  const [{ type }] = ids.columns(() => {
    isMixed = true;
  });
  const column: Column = { name: names.claim("id"), type: isMixed ? "json" : type };
  return [{ ...column, isId: true, cellOf: ({ id }) => cellOf(id, column, warn) }];
}

/** Has `write` take each feature, and tells of what no table holds. `flush` is waited for after each batch. */
export async function eachRow(
  survey: Survey,
  heading: Heading,
  warn: Warn,
  write: (feature: Feature, row: number) => void,
  flush?: () => Promise<void>,
): Promise<void> {
  let row = 0;
  for await (const batch of survey.batches()) {
    for (const feature of batch) {
      if (feature.foreign?.size) warn("Members of a feature other than its id, properties and geometry are left out");
      if (feature.crs && crsLabel(feature.crs) !== crsLabel(heading.crs)) {
        warn(`The file has one CRS for all features (${crsLabel(heading.crs)}), so their own is left out`);
      }
      at(feature.place ?? { feature: row }, () => write(feature, row));
      row++;
    }
    await flush?.();
  }
}
