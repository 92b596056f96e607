import { TextDecoder } from "node:util";
import { type Place, RingworkError } from "@ringwork/core";

/** Windows numbers of the code pages that go by other names. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  20866: "koi8-r",
  54936: "gb18030",
  65001: "utf-8",
};

/** The standard name of an encoding as people and .cpg files spell it ("cp1252", "ANSI 1251", "88591"), if known. */
export function encodingNamed(label: string): string | undefined {
  const number = /^(?:cp|ansi|oem|windows|iso)?[\s_-]*(\d[\d_-]*)$/i.exec(label.trim())?.[1].replace(/\D/g, "");
  const numbered = number?.startsWith("8859") ? `iso-8859-${number.slice(4)}` : `windows-${number}`;
  try {
    return new TextDecoder(number ? (CODE_PAGES[number] ?? numbered) : label).encoding;
  } catch {
    return undefined;
  }
}

/** The encoding that the first bytes of a text give away. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

/** A decoder that throws at bytes that its encoding does not have. Call it without bytes at the end of a text. */
export function strictDecoder(encoding: string): (bytes?: Uint8Array) => string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  // Without `stream`, some releases of Node read windows-1252 as Latin-1 and lose the euro sign.
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

/** The error for bytes that are not text in `encoding`. Many code pages would fit them, so none is guessed. */
export function encodingError(encoding: string, place: Place): RingworkError {
  const way = "Name its encoding, such as --encoding windows-1252";
  return new RingworkError("SYNTAX_ERROR", `The text is not valid ${encoding.toUpperCase()}. ${way}`, place);
}
