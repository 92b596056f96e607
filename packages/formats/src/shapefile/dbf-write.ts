import { RingworkError } from "@ringwork/core";
import type { Column, Feature } from "../feature.js";
import type { ByteWriter } from "../io/byte-writer.js";
import { fromUtf8, utf8, viewOf } from "../io/bytes.js";
import type { Survey } from "../table/survey.js";
import { counted, plainText, quote } from "../words.js";

const BLOCK = 32;
const DBASE_3 = 3;
const END_OF_FIELDS = 0x0d;
const SPACE = 0x20;

const LONGEST_NAME = 10;
const LONGEST_TEXT = 254;
const LONGEST_NUMBER = 32;
const MOST_DECIMALS = 15;
/** ArcGIS takes no more fields than the first, and the header has room for no more than the second. */
const USUAL_FIELDS = 255;
const MOST_FIELDS = 2046;
const LONGEST_RECORD = 65_535;

/** The widths from which GDAL and QGIS know a field for one of 32 bits and of 64. */
const LEAST_WIDTHS: Readonly<Partial<Record<Column["type"], number>>> = { integer: 9, long: 18, date: 8 };
const TYPES: Readonly<Partial<Record<Column["type"], string>>> = {
  integer: "N",
  long: "N",
  number: "N",
  date: "D",
  boolean: "L",
};

/** The start of a text that fits `length` bytes of UTF-8. No character is cut in half. */
function fitted(text: string, length: number): string {
  const bytes = utf8(text.slice(0, length + 1));
  if (bytes.length <= length) return text;
  let end = length;
  while ((bytes[end] & 0xc0) === 0x80) end--;
  return fromUtf8(bytes.subarray(0, end));
}

/** A column of the table, which learns its width from its values. */
class Field {
  readonly type: string;
  name = "";
  width: number;
  decimals = 0;
  /** How many values could not be written as they are. */
  cut = 0;
  private wholeDigits = 1;

  /** @param valueIn - Gives the value of the feature with an index, as JSON text. */
  constructor(
    readonly column: Column,
    private readonly valueIn: (feature: Feature, index: number) => string | undefined,
  ) {
    this.type = TYPES[column.type] ?? "C";
    this.width = Math.min(LONGEST_TEXT, column.width || (LEAST_WIDTHS[column.type] ?? 1));
    if (column.type === "number") this.decimals = Math.min(MOST_DECIMALS, column.decimals || 1);
  }

  measure(feature: Feature, index: number): void {
    const json = this.valueIn(feature, index) ?? "null";
    if (json === "null") return;
    const text = this.textOf(json);
    if (this.type === "C" ? text !== plainText(json) : this.type === "N" && text !== json) this.cut++;
    this.width = Math.max(this.width, this.type === "C" && /\P{ASCII}/u.test(text) ? utf8(text).length : text.length);
    if (this.column.type !== "number") return;
    const [whole, fraction = ""] = text.split(".");
    const hasExponent = /e/i.test(text);
    this.decimals = Math.max(this.decimals, hasExponent ? MOST_DECIMALS : Math.min(MOST_DECIMALS, fraction.length));
    if (!hasExponent) this.wholeDigits = Math.max(this.wholeDigits, whole.length);
    this.width = Math.max(this.width, this.wholeDigits + 1 + this.decimals);
  }

  put(feature: Feature, index: number, out: ByteWriter): void {
    const json = this.valueIn(feature, index) ?? "null";
    const start = out.length;
    if (json === "null") out.text(this.type === "L" ? "?" : this.type === "D" ? "00000000" : "");
    else if (this.type === "N") out.text(this.padded(this.textOf(json)).padStart(this.width));
    else out.text(this.textOf(json));
    out.room(this.width).fill(SPACE, out.length, start + this.width);
    out.length = start + this.width;
  }

  private textOf(json: string): string {
    if (this.type === "L") return json === "true" ? "T" : "F";
    if (this.type === "D") return json.replace(/\D/g, "");
    if (this.type === "N") return json.length > LONGEST_NUMBER ? String(Number(json)) : json;
    // Readers stop at a zero, and take spaces at the end for padding.
    const text = plainText(json).split("\0", 1)[0];
    return (text.length > LONGEST_TEXT / 3 ? fitted(text, LONGEST_TEXT) : text).trimEnd();
  }

  /** A number with the field's decimals, or with more where it needs them to stay the same number. */
  private padded(text: string): string {
    if (this.decimals === 0 || /e/i.test(text)) return text;
    const [whole, fraction = ""] = text.split(".");
    return `${whole}.${fraction.padEnd(this.decimals, "0")}`;
  }
}

/** Gives each field a name of ten bytes at most. Names that fit stay, and the letter case tells none apart. */
function nameFields(fields: readonly Field[]): void {
  const taken = new Set<string>();
  const claim = (field: Field, name: string): void => {
    if (name === "" || taken.has(name.toLowerCase())) return;
    taken.add(name.toLowerCase());
    field.name = name;
  };
  const shortened = (name: string, length: number): string => fitted(name.replaceAll("\0", ""), length).trimEnd();
  for (const field of fields)
    if (shortened(field.column.name, LONGEST_NAME) === field.column.name) claim(field, field.column.name);
  for (const field of fields) {
    for (let copy = 1; field.name === ""; copy++) {
      const suffix = copy > 1 ? `_${copy}` : "";
      claim(field, shortened(field.column.name.trim() || "field", LONGEST_NAME - suffix.length) + suffix);
    }
  }
}

/** A field for the ids, or for the numbers of the features where there is nothing else: a table needs a column. */
function keyFields({ hasIds, columns }: Survey, idType: Column["type"]): Field[] {
  if (!hasIds) return columns.length > 0 ? [] : [new Field({ name: "FID", type: "integer" }, (_, index) => `${index}`)];
  const name = columns.some(({ name }) => name.toLowerCase() === "id") ? "feature_id" : "id";
  return [new Field({ name, type: idType }, ({ id }) => id)];
}

/** Writes the attribute table of a Shapefile, in UTF-8. */
export class TableEncoder {
  private constructor(private readonly fields: readonly Field[]) {}

  /** Goes through the features to find how wide each field must be, and tells what has to be cut. */
  static async of(survey: Survey, idType: Column["type"], warn: (message: string) => void): Promise<TableEncoder> {
    const own = survey.columns.map((column) => new Field(column, ({ properties }) => properties?.get(column.name)));
    const fields = [...keyFields(survey, idType), ...own];
    const tooLarge = (what: string): RingworkError =>
      new RingworkError("LIMIT_EXCEEDED", `A Shapefile holds up to ${what}. Write a GeoPackage or GeoJSON`);
    if (fields.length > MOST_FIELDS) throw tooLarge(counted(MOST_FIELDS, "field"));
    nameFields(fields);
    let index = 0;
    for await (const batch of survey.batches()) {
      for (const feature of batch) {
        for (const field of fields) field.measure(feature, index);
        index++;
      }
    }
    const table = new TableEncoder(fields);
    if (table.recordLength > LONGEST_RECORD)
      throw tooLarge(`${counted(LONGEST_RECORD, "byte")} of values for a feature`);
    table.report(warn);
    return table;
  }

  get recordLength(): number {
    return this.fields.reduce((sum, { width }) => sum + width, 1);
  }

  /** The header. Its date is always the first of January 2000, so that the same features give the same bytes. */
  header(count: number): Uint8Array {
    const bytes = new Uint8Array(BLOCK * (this.fields.length + 1) + 1);
    bytes.set([DBASE_3, 100, 1, 1]);
    viewOf(bytes).setUint32(4, count, true);
    viewOf(bytes).setUint16(8, bytes.length, true);
    viewOf(bytes).setUint16(10, this.recordLength, true);
    this.fields.forEach(({ name, type, width, decimals }, index) => {
      const at = BLOCK * (index + 1);
      bytes.set(utf8(name), at);
      bytes[at + 11] = type.charCodeAt(0);
      bytes.set([width, decimals], at + 16);
    });
    bytes[bytes.length - 1] = END_OF_FIELDS;
    return bytes;
  }

  record(feature: Feature, index: number, out: ByteWriter): void {
    out.text(" ");
    for (const field of this.fields) field.put(feature, index, out);
  }

  private report(warn: (message: string) => void): void {
    const tell = (what: string, isMeant: (field: Field) => boolean, say: (field: Field) => string): void => {
      const list = this.fields.filter(isMeant).map(say);
      if (list.length > 0) warn(`${what}: ${list.join(", ")}`);
    };
    tell(
      `The names of a Shapefile take ${LONGEST_NAME} bytes and ignore the letter case, so some are changed`,
      ({ name, column }) => name !== column.name,
      ({ name, column }) => `${quote(column.name)} to ${quote(name)}`,
    );
    tell(
      `The values of a Shapefile take ${LONGEST_TEXT} bytes and end in no space, so some are cut`,
      ({ cut }) => cut > 0,
      ({ cut, column }) => `${cut} of ${quote(column.name)}`,
    );
    tell(
      "A Shapefile has no type for some columns, so they are written as text",
      ({ type, column }) => type === "C" && column.type !== "string",
      ({ column }) => `${quote(column.name)} (${column.type})`,
    );
    if (this.fields.length > USUAL_FIELDS)
      warn(`Some programs read only the first ${USUAL_FIELDS} fields of a Shapefile`);
  }
}
