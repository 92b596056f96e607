import { RingworkError } from "@ringwork/core";
import { askedEncoding, type Encoding, encodingNamed } from "../io/encoding.js";
import { quote } from "../words.js";

/** The values of the language byte in the header of a dBASE table, for each code page. */
const LANGUAGES: Readonly<Record<number, readonly number[]>> = {
  437: [1, 9, 11, 13, 15, 17, 21, 24, 25, 27],
  737: [106, 134],
  850: [2, 10, 14, 16, 18, 20, 22, 26, 29, 55],
  852: [31, 34, 35, 64, 100, 135],
  857: [107, 136],
  860: [36],
  861: [103],
  863: [28, 108],
  865: [8, 23, 102],
  866: [38, 101],
  874: [80, 124],
  932: [19, 123],
  936: [77, 122],
  949: [78, 121],
  950: [79, 120],
  1250: [200],
  1251: [201],
  1252: [3, 87, 88, 89],
  1253: [203],
  1254: [202],
  1255: [125],
  1256: [126],
  1257: [204],
  10000: [4],
  10007: [150],
};

/** How the text of a table is read. */
export interface TableEncoding {
  readonly encoding: Encoding;
  /** Whether anything says so. If not, it is UTF-8 for as long as the text fits that. */
  readonly isStated: boolean;
  /** What to throw for text that does not fit, where there is more to say than that. */
  readonly misfit?: RingworkError;
}

function ofLanguage(language: number): Promise<Encoding | undefined> | undefined {
  const page = Object.entries(LANGUAGES).find(([, values]) => values.includes(language));
  return page && encodingNamed(page[0]);
}

/** The encoding that the user names, or else the .cpg file, or else the table's language byte. */
export async function tableEncoding(
  asked: string | undefined,
  codePage: string | undefined,
  language: number,
): Promise<TableEncoding> {
  if (asked) return { encoding: await askedEncoding(asked), isStated: true };
  const numbered = /^ldid\W*(\d+)$/i.exec(codePage ?? "");
  // These stand for the code page of the computer that wrote the file.
  const isVague = !codePage || /^(system|oem|ansi|default)$/i.test(codePage);
  const encoding = await (numbered
    ? ofLanguage(Number(numbered[1]))
    : isVague
      ? ofLanguage(language)
      : encodingNamed(codePage));
  if (encoding) return { encoding, isStated: true };
  const reason = `The .cpg file names the unknown encoding ${quote(codePage ?? "")}. Name another with the encoding option`;
  const misfit = codePage ? new RingworkError("INVALID_ARGUMENT", reason) : undefined;
  return { encoding: await askedEncoding("utf-8"), isStated: false, misfit };
}
