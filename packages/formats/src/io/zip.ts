import { RingworkError } from "@ringwork/core";
import type { Input, Sink } from "../format.js";
import { checkFileSize, MAX_FILE } from "../limits.js";
import { messageOf } from "../words.js";
import { joinBytes, startsWith } from "./bytes.js";

/** The files of a zip archive. */
export interface Archive {
  /** Their paths, less the hidden twins that macOS adds. */
  readonly names: string[];
  extract(name: string): Uint8Array;
}

/** Deflate cannot make more than 1,032 bytes of one, so a larger claim is a lie, and nothing is allocated for it. */
const MOST_INFLATION = 1032;

/** Whether an input starts as a zip archive does. */
export async function isZip(input: Input): Promise<boolean> {
  const head = await input.peek(4);
  return startsWith(head, "PK\x03\x04") || startsWith(head, "PK\x05\x06");
}

const archives = /* @__PURE__ */ new WeakMap<Input, Promise<Archive>>();

/** Opens a zip archive. Several formats come in one, and each may ask, so an input is read only once. */
export function openZip(input: Input): Promise<Archive> {
  const archive = archives.get(input) ?? readArchive(input);
  archives.set(input, archive);
  return archive;
}

async function readArchive(input: Input): Promise<Archive> {
  const bytes = await input.bytes("A zip archive", MAX_FILE);
  const { unzipSync } = await import("fflate");
  const sizes = new Map<string, number>();
  const unzip = (wanted?: string): Record<string, Uint8Array> => {
    let entries = 0;
    try {
      return unzipSync(bytes, {
        filter: ({ name, size, originalSize }) => {
          if (++entries > bytes.length || size > bytes.length || originalSize > MOST_INFLATION * (size + 1)) {
            throw new Error("it states sizes that it cannot have");
          }
          sizes.set(name, Math.max(originalSize, sizes.get(name) ?? 0));
          return name === wanted;
        },
      });
    } catch (error) {
      throw new RingworkError(
        "SYNTAX_ERROR",
        `The zip archive is cut short, damaged or encrypted (${messageOf(error)})`,
      );
    }
  };
  unzip();
  const extract = (name: string): Uint8Array => {
    checkFileSize(sizes.get(name) ?? 0, "Each file of a zip archive", MAX_FILE);
    return unzip(name)[name];
  };
  return { names: [...sizes.keys()].filter((name) => !/(^|\/)\._/.test(name)), extract };
}

/** Writes files as a zip archive. They all get one date, so that the same files give the same bytes. */
export async function writeZip(
  sink: Sink,
  files: ReadonlyMap<string, AsyncIterable<Uint8Array> | Iterable<Uint8Array>>,
): Promise<void> {
  const { Zip, ZipDeflate } = await import("fflate");
  const ready: Uint8Array[] = [];
  const archive = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  const flush = (): Promise<void> => sink.write(joinBytes(ready.splice(0)));
  for (const [name, pieces] of files) {
    const file = Object.assign(new ZipDeflate(name), { mtime: new Date(2000, 0, 1) });
    archive.add(file);
    for await (const bytes of pieces) {
      file.push(bytes);
      await flush();
    }
    file.push(new Uint8Array(0), true);
  }
  archive.end();
  await flush();
}
