import { type Place, RingworkError } from "@ringwork/core";
import { quote } from "../words.js";
import { platformDecoder } from "./bytes.js";

/** Turns the pieces of one text into characters. Call it without bytes at the end, after which it starts anew. */
export type Decode = (bytes?: Uint8Array) => string;

/** An encoding that is ready for use. */
export interface Encoding {
  readonly name: string;
  /** A strict decoder throws at bytes that the encoding does not have. Any other gives U+FFFD for them. */
  decoder(strict: boolean): Decode;
}

/** Windows numbers of the code pages that go by other names. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  1200: "utf-16le",
  1201: "utf-16be",
  10000: "macintosh",
  10007: "x-mac-cyrillic",
  20127: "ascii",
  20866: "koi8-r",
  20932: "euc-jp",
  21866: "koi8-u",
  51932: "euc-jp",
  51949: "euc-kr",
  54936: "gb18030",
  65001: "utf-8",
};

/** Spellings that people and .cpg files use, less their hyphens and spaces. */
const SPELLINGS: Readonly<Record<string, string>> = {
  shiftjis: "shift_jis",
  eucjp: "euc-jp",
  euckr: "euc-kr",
  uhc: "euc-kr",
  koi8r: "koi8-r",
  koi8u: "koi8-u",
  utf8bom: "utf-8",
  utf8sig: "utf-8",
  maccenteuro: "maccenteuro",
  macgreek: "macgreek",
};

/** Windows numbers ISO 8859 from here. */
const ISO_8859 = 28590;

/** The platform lacks the pages of DOS, and Node's Korean lacks most of the syllables that Windows writes. */
const FROM_LIBRARY = /^(cp\d+|maccenteuro|macgreek|euc-kr|iso-8859-16)$/;

function standardName(label: string): string | undefined {
  const bare = label.toLowerCase().replace(/[\s_-]/g, "");
  const number = /^(?:cp|ansi|oem|windows|win|iso|ibm|ms|dos)?(\d+)$/.exec(bare)?.[1] ?? "";
  const part = number.startsWith("8859") ? Number(number.slice(4)) : Number(number) - ISO_8859;
  const numbered = part > 0 && part <= 16 ? `iso-8859-${part}` : (CODE_PAGES[number] ?? `windows-${number}`);
  const own = Object.hasOwn(SPELLINGS, bare) ? SPELLINGS[bare] : undefined;
  for (const candidate of number ? [numbered] : [own ?? label.trim(), bare]) {
    if (FROM_LIBRARY.test(candidate)) return candidate;
    try {
      return platformDecoder(candidate).encoding;
    } catch {
      // The next spelling may be known.
    }
  }
  return number ? `cp${number}` : undefined;
}

function fromPlatform(name: string): Encoding {
  const decoder = (strict: boolean): Decode => {
    const own = platformDecoder(name, strict);
    // Without `stream`, some releases of Node read windows-1252 as Latin-1 and lose the euro sign.
    return (bytes) => own.decode(bytes, { stream: bytes !== undefined });
  };
  return { name, decoder };
}

async function fromLibrary(name: string): Promise<Encoding | undefined> {
  const { default: iconv } = await import("iconv-lite");
  if (!iconv.encodingExists(name)) return undefined;
  const decoder = (strict: boolean): Decode => {
    const own = iconv.getDecoder(name);
    return (bytes) => {
      const text = (bytes ? own.write(bytes as Parameters<typeof own.write>[0]) : own.end()) ?? "";
      if (strict && text.includes("\uFFFD")) throw new TypeError(`Not ${name}`);
      return text;
    };
  };
  return { name, decoder };
}

/** The encoding that a label stands for, as people and .cpg files spell it: "cp1252", "ANSI 1251", "88591", "Big-5". */
export async function encodingNamed(label: string): Promise<Encoding | undefined> {
  const name = standardName(label);
  if (name === undefined) return undefined;
  return FROM_LIBRARY.test(name) ? fromLibrary(name) : fromPlatform(name);
}

/** The encoding that the user asks for. */
export async function askedEncoding(label: string): Promise<Encoding> {
  const encoding = await encodingNamed(label);
  if (encoding) return encoding;
  const some = "Some are windows-1252, cp850, gbk, shift_jis and utf-16le";
  throw new RingworkError("INVALID_ARGUMENT", `Unknown encoding ${quote(label)}. ${some}`);
}

/** The encoding that the first bytes of a text give away. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

/** The encoding of a text that starts with `head`: what it marks, or else what the user says, or else UTF-8. */
export function textEncoding(head: Uint8Array, asked: string | undefined): Promise<Encoding> {
  return askedEncoding(markedEncoding(head) ?? (asked || "utf-8"));
}

/** The error for bytes that are not text in `encoding`. Many code pages would fit them, so none is guessed. */
export function encodingError(encoding: string, place: Place): RingworkError {
  const way = "Name its encoding, such as windows-1252, with the encoding option";
  return new RingworkError("SYNTAX_ERROR", `The text is not valid ${encoding.toUpperCase()}. ${way}`, place);
}
