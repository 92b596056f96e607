// Refuses to write over an input where that would lose something.

import { realpath, stat } from "node:fs/promises";
import { basename } from "node:path";
import { counted, inFile, quote, usageError } from "../errors.js";
import { extrasOf } from "./archive.js";

/** The real path of an input, if the output would replace that very file. */
export async function writtenOver(path: string, output = "-"): Promise<string | undefined> {
  if (path === "-" || output === "-") return undefined;
  const [read, written] = await Promise.all([path, output].map((name) => realpath(name).catch(() => undefined)));
  return read !== undefined && read === written && (await stat(read)).isFile() ? read : undefined;
}

/** The refusal, which names what would be lost. */
export function lossError(what: string): Error {
  return usageError(`Writing over this file would lose ${what}. Give -o another name`);
}

/** Refuses to put a report on a file in the place of that file. */
export async function checkApart(path: string, output: string | undefined): Promise<void> {
  if (await writtenOver(path, output)) throw inFile(path, lossError("its features"));
}

/** Refuses to replace a GeoPackage by what was read of it, while changes wait in its write-ahead log. */
export async function checkLogEmpty(path: string, real: string): Promise<void> {
  const log = await stat(`${real}-wal`).catch(() => undefined);
  if (log?.size) throw inFile(path, lossError(`the changes in ${quote(`${basename(real)}-wal`)}`));
}

/** Refuses to replace a zip archive by its Shapefile alone, if it holds more. */
export async function checkNoExtras(path: string, output: string | undefined): Promise<void> {
  const [first, ...rest] = (await writtenOver(path, output)) ? await extrasOf(path) : [];
  if (first === undefined) return;
  const more = rest.length > 0 ? ` and ${counted(rest.length, "other file")}` : "";
  throw inFile(path, lossError(`${quote(basename(first))}${more} in it`));
}
