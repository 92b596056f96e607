import type { Members } from "../feature.js";
import { endOfValue, type Span, spansOf } from "./scan.js";

const TOKEN_START = /["\d \t\n\r-]/g;

/** The significant digits of a number, for telling whether two spellings have the same value. */
export function digitsOf(number: string): string {
  return number.replace(/e.*|[-.]/gi, "").replace(/^0+|(?<!0)0+$/g, "");
}

/** A number in its usual spelling, or as given where a double would change it. */
export function exactNumber(text: string): string {
  if (/^-?[1-9]\d*$/.test(text)) return text;
  const usual = String(Number(text));
  return usual === text || digitsOf(usual) === digitsOf(text) ? usual : text;
}

/** Valid JSON without spaces, and with its strings in one spelling. */
function compact(json: string): string {
  let result = "";
  for (let at = 0; at < json.length; ) {
    TOKEN_START.lastIndex = at;
    if (!TOKEN_START.test(json)) return result + json.slice(at);
    const start = TOKEN_START.lastIndex - 1;
    result += json.slice(at, start);
    at = json[start] <= " " ? start + 1 : endOfValue(json, start);
    const token = json.slice(start, at);
    if (token[0] === '"') result += token.includes("\\") ? JSON.stringify(JSON.parse(token)) : token;
    else if (token > " ") result += token;
  }
  return result;
}

/** A value within valid JSON, as text with nothing lost. To GDAL and Python, 1.0 is of another type than 1. */
export function valueText(text: string, { start, end }: Span): string {
  return compact(text.slice(start, end));
}

/** The members of the object at `start` in valid JSON. */
export function membersAt(text: string, start: number): Members {
  const members = new Map<string, string>();
  for (const span of spansOf(text, start)) members.set(span.name, valueText(text, span));
  return members;
}

/** Members as JSON, each with a comma in front. */
export function membersText(members: Members | undefined): string {
  let text = "";
  for (const [name, value] of members ?? []) text += `,${JSON.stringify(name)}:${value}`;
  return text;
}
