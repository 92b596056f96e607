import type { ColumnType } from "../feature.js";
import type { Warn } from "../table/values.js";
import { quote } from "../words.js";
import { DECIMAL } from "./geometry.js";
import { childrenOf, type Element, textOf } from "./xml.js";

/** A property as the document has it. A schema may follow the placemarks that use it, so its type is found later. */
export interface Entry {
  readonly name: string;
  readonly text: string;
  /** The id of the schema that types it. */
  readonly schema?: string;
}

const FIELD_TYPES: readonly [RegExp, ColumnType][] = [
  [/^(xsd:)?(int|u?short)$/, "integer"],
  [/^(xsd:)?(uint|long)$/, "long"],
  [/^(xsd:)?(float|double)$/, "number"],
  [/^(xsd:)?bool(ean)?$/, "boolean"],
];

/** The type of each field of a Schema. */
export function fieldsOf(schema: Element): Map<string, ColumnType> {
  return new Map(
    childrenOf(schema, "SimpleField").map(({ attributes: { name = "", type = "" } }) => [
      name,
      FIELD_TYPES.find(([pattern]) => pattern.test(type))?.[1] ?? "string",
    ]),
  );
}

/** What a placemark says of itself, and then its extended data. */
export function entriesOf(placemark: Element, warn: Warn): Entry[] {
  const [span] = childrenOf(placemark, "TimeSpan");
  const own = {
    name: textOf(placemark, "name"),
    description: textOf(placemark, "description"),
    address: textOf(placemark, "address"),
    phoneNumber: textOf(placemark, "phoneNumber"),
    timestamp: textOf(childrenOf(placemark, "TimeStamp")[0], "when"),
    begin: textOf(span, "begin"),
    end: textOf(span, "end"),
  };
  const entries: Entry[] = Object.entries(own).flatMap(([name, text]) => (text === undefined ? [] : { name, text }));
  for (const data of childrenOf(placemark, "ExtendedData").flatMap(({ children }) => children)) {
    if (data.name === "SchemaData") {
      const schema = (data.attributes.schemaUrl ?? "").replace(/^.*#/s, "");
      for (const { attributes, text } of childrenOf(data, "SimpleData")) {
        entries.push({ name: attributes.name ?? "", text, schema });
      }
      for (const { attributes } of childrenOf(data, "SimpleArrayData")) {
        warn(`The list of values ${quote(attributes.name ?? "")} is left out`);
      }
    } else if (data.name === "Data") {
      entries.push({ name: data.attributes.name ?? "", text: childrenOf(data, "value")[0]?.text ?? "" });
    } else if (data.children.length === 0) entries.push({ name: data.name, text: data.text });
    else warn(`The nested data in ${quote(data.name)} is left out`);
  }
  return entries;
}

/** A value as JSON. Text that is not of its type stays text. */
export function jsonOf(text: string, type: ColumnType): string {
  const bare = text.trim();
  if (type === "string") return JSON.stringify(text);
  if (bare === "") return "null";
  if (type === "boolean") return /^(1|true|0|false)$/i.test(bare) ? String(/^[1t]/i.test(bare)) : JSON.stringify(text);
  // GDAL declares long integers as int or as double.
  if (/^[-+]?\d{1,30}$/.test(bare)) return String(BigInt(bare));
  return DECIMAL.test(bare) && Number.isFinite(Number(bare)) ? String(Number(bare)) : JSON.stringify(text);
}
