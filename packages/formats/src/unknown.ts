import { RingworkError } from "@ringwork/core";
import type { Format, Input } from "./format.js";
import { quote } from "./words.js";

/** How much of a first line tells its format. */
const LONGEST = 2048;

/** Files that people try, by their first bytes, and what to say of them. */
const KNOWN_STARTS: readonly [RegExp, string][] = [
  [/^1f8b/, "This is a gzip file. Pipe it through gunzip"],
  [/^(377abcaf|52617221|425a68|fd377a58|28b52ffd)/, "This is a compressed file, and not a zip. Unpack it first"],
  [/^504b0[35]0[46]/, "This is a zip archive"],
  [/^53514c697465/, "This is an SQLite database or a GeoPackage"],
  [/^50415231/, "This is a Parquet file"],
  [/^666762/, "This is a FlatGeobuf file"],
  [/^0000270a/, "This is a Shapefile"],
  [/^(49492[ab]00|4d4d002[ab]|89504e47|ffd8ff|47494638)/, "This is an image, and holds no features"],
  [/^25504446/, "This is a PDF document"],
  [/^d0cf11e0/, "This is a document of Microsoft Office. Save a sheet as CSV"],
  [/^(fffe0000|0000feff)/, "This is UTF-32. Save the file as UTF-8"],
  [/^(000000|01[0-9a-f]{2}0[0-9a-f])/, "This seems to be binary WKB. Write it as hex"],
];

const KNOWN_TEXTS: readonly [RegExp, string][] = [
  [/^(<!doctype html|<html)/i, "This is a web page, perhaps that of a failed download"],
  [/^version https:\/\/git-lfs/, "This is a pointer of Git LFS, and not the file itself"],
  [/^</, "This is XML"],
];

/** What a binary file that no text format should look at seems to be. */
async function binaryKind(input: Input): Promise<string | undefined> {
  if (/^\.(dbf|shx|prj|cpg)$/.test(input.extension)) return "This is a part of a Shapefile. Give the .shp";
  const hex = Array.from((await input.peek(4)).subarray(0, 6), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return KNOWN_STARTS.find(([pattern]) => pattern.test(hex))?.[1];
}

/** The start of the first line that is not blank. It is empty where there is none, and absent for a binary file. */
export async function firstLine(input: Input): Promise<string | undefined> {
  if (await binaryKind(input)) return undefined;
  const start = (head: string): string => head.replace("\x1e", " ").trimStart();
  const head = await input.peekText((head) => start(head).length > LONGEST || start(head).includes("\n"));
  return start(head).slice(0, LONGEST).split("\n", 1)[0].trim();
}

/** The error for an input that none of the formats recognises. It says what the input seems to be. */
export async function unknownFormatError(input: Input, formats: readonly Format[]): Promise<RingworkError> {
  const names = [...new Set(formats.map(({ name }) => name))].join(", ");
  const binary = await binaryKind(input);
  if (binary) {
    return new RingworkError("WRONG_TYPE", binary.includes(". ") ? binary : `${binary}. Only ${names} are read`);
  }
  const line = await firstLine(input);
  if (!line) return new RingworkError("SYNTAX_ERROR", "The file is empty");
  const kind = KNOWN_TEXTS.find(([pattern]) => pattern.test(line))?.[1];
  const start = /[\0\uFFFD]/.test(line) ? "It is not text" : `The text starts ${quote(line)}`;
  const reason = kind ? `${kind}, in none of the formats` : "This is none of the formats";
  return new RingworkError("SYNTAX_ERROR", `${reason} that are read (${names}). ${start}`);
}
