import { RingworkError } from "@ringwork/core";
import { shown } from "../check.js";
import { TextBuilder } from "./text-builder.js";

const DIGITS = "0123456789abcdef";

/** Bytes as lower-case hex. */
export function toHex(bytes: Uint8Array): string {
  const text = new TextBuilder();
  for (let i = 0; i < bytes.length; i++) {
    text.addCode(DIGITS.charCodeAt(bytes[i] >> 4));
    text.addCode(DIGITS.charCodeAt(bytes[i] & 15));
  }
  return text.toString();
}

/** The value of the code of a hex digit. Those of letters have the bit 64 set and end in 1 for A. */
function digitValue(code: number): number {
  return (code & 15) + 9 * (code >> 6);
}

/** Reads hex in either case. White space around it and the `\x` of PostgreSQL's `bytea` are skipped. */
export function fromHex(text: string): Uint8Array {
  const digits = text.trim().replace(/^\\x/, "");
  const stray = digits.search(/[^\da-f]/i);
  if (stray >= 0) {
    const reason = `Expected WKB as hex digits, found ${shown(digits[stray])}`;
    throw new RingworkError("SYNTAX_ERROR", reason, { byte: stray >> 1 });
  }
  if (digits.length % 2 !== 0) {
    throw new RingworkError("SYNTAX_ERROR", "The hex digits end in the middle of a byte", { byte: digits.length >> 1 });
  }
  const bytes = new Uint8Array(digits.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = 16 * digitValue(digits.charCodeAt(2 * i)) + digitValue(digits.charCodeAt(2 * i + 1));
  }
  return bytes;
}
