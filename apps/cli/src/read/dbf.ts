import { RingworkError } from "@ringwork/core";
import { exactNumber } from "../json/members.js";
import type { Members } from "../row.js";
import { encodingError, encodingNamed, strictDecoder } from "./encoding.js";

/** The attribute table of a Shapefile. */
export interface Table {
  readonly count: number;
  /** The values of a record, or `undefined` when it is marked as deleted. */
  record(index: number): Members | undefined;
}

interface Field {
  readonly name: string;
  readonly type: string;
  readonly offset: number;
  readonly length: number;
}

const BLOCK = 32;
const NAME_LENGTH = 11;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
const LANGUAGE_BYTE = 29;

/** The code pages that the header's language byte stands for. */
const LANGUAGES: Readonly<Record<number, string>> = {
  3: "1252",
  19: "932",
  38: "866",
  77: "936",
  78: "949",
  79: "950",
  80: "874",
  87: "1252",
  88: "1252",
  89: "1252",
  101: "866",
  120: "950",
  121: "949",
  122: "936",
  123: "932",
  124: "874",
  125: "1255",
  126: "1256",
  200: "1250",
  201: "1251",
  202: "1254",
  203: "1253",
  204: "1257",
};

function numberJson(text: string): string {
  // Stars stand for a number that did not fit its field.
  if (/^\**$/.test(text)) return "null";
  const tidy = text
    .replace(/^\+|\.$/g, "")
    .replace(/^(-?)0*(?=\d)/, "$1")
    .replace(/^(-?)\./, "$10.");
  return /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(tidy) ? exactNumber(tidy) : JSON.stringify(text);
}

function valueJson(type: string, text: string): string {
  switch (type) {
    case "N":
    case "F":
      return numberJson(text.trim());
    case "L":
      return /^[ty]/i.test(text) ? "true" : /^[fn]/i.test(text) ? "false" : "null";
    case "D":
      return /^0*$/.test(text) ? "null" : JSON.stringify(text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3"));
    default:
      return text === "" ? "null" : JSON.stringify(text);
  }
}

/**
 * Reads a dBASE table. The libraries for it round long integers, move dates by the time zone and turn undecodable
 * bytes into question marks, and attributes must come through unchanged.
 *
 * @param stated - The encoding, where the user or a .cpg file names it.
 */
export function readDbf(bytes: Buffer, stated: string | undefined): Table {
  const damaged = new RingworkError("SYNTAX_ERROR", "The .dbf file is cut short or damaged", { byte: bytes.length });
  if (bytes.length < BLOCK) throw damaged;
  const count = bytes.readUInt32LE(4);
  const headerLength = bytes.readUInt16LE(8);
  const recordLength = bytes.readUInt16LE(10);
  if (headerLength + count * recordLength > bytes.length) throw damaged;

  const encoding = stated ?? encodingNamed(LANGUAGES[bytes[LANGUAGE_BYTE]] ?? "") ?? "utf-8";
  const decode = strictDecoder(encoding);
  const textAt = (start: number, length: number, feature?: number): string => {
    const field = bytes.subarray(start, start + length);
    const end = field.indexOf(0);
    try {
      return (decode(end < 0 ? field : field.subarray(0, end)) + decode()).trimEnd();
    } catch {
      throw encodingError(encoding, feature === undefined ? { byte: start } : { feature });
    }
  };

  const fields: Field[] = [];
  let offset = 1;
  for (let at = BLOCK; at + BLOCK <= headerLength && bytes[at] !== END_OF_FIELDS; at += BLOCK) {
    const length = bytes[at + 16];
    fields.push({ name: textAt(at, NAME_LENGTH), type: String.fromCharCode(bytes[at + NAME_LENGTH]), offset, length });
    offset += length;
  }
  if (offset > recordLength) throw damaged;

  const record = (index: number): Members | undefined => {
    const start = headerLength + index * recordLength;
    if (bytes[start] === DELETED) return undefined;
    const values = new Map<string, string>();
    for (const field of fields) {
      // Cutting names to ten letters can make two alike.
      let name = field.name;
      for (let copy = 2; values.has(name); copy++) name = `${field.name}_${copy}`;
      values.set(name, valueJson(field.type, textAt(start + field.offset, field.length, index)));
    }
    return values;
  };
  return { count, record };
}
