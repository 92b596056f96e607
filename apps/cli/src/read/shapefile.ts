import { readdir, readFile, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { RingworkError } from "@ringwork/core";
import { counted, messageOf, quote, usageError } from "../errors.js";
import { checkFileSize } from "../limits.js";
import { type Content, type Entry, matchName } from "../row.js";
import { inBatches } from "./batches.js";
import { readDbf } from "./dbf.js";
import { encodingNamed, markedEncoding } from "./encoding.js";
import { readShp } from "./shp.js";
import type { Source } from "./source.js";
import type { PickLayer } from "./topojson.js";

/** Gives the file of a Shapefile that has an extension, if there is one. */
type Companion = (extension: string) => Promise<Buffer | undefined>;

const KIND = "Each file of a Shapefile";

/** The text of a .prj or a .cpg file. */
export function sidecarText(bytes: Buffer | undefined): string | undefined {
  return (bytes && new TextDecoder(markedEncoding(bytes)).decode(bytes).trim()) || undefined;
}

async function readParts(shp: Buffer, companion: Companion, encoding: string | undefined): Promise<Content> {
  const shapes = await readShp(shp);
  const codePage = sidecarText(await companion("cpg"));
  const stated = encoding ?? (codePage && encodingNamed(codePage));
  if (codePage && !stated) {
    throw usageError(`The .cpg file names the unknown encoding ${quote(codePage)}. Name another with --encoding`);
  }
  const dbf = await companion("dbf");
  const table = dbf && readDbf(dbf, stated);
  if (table && table.count !== shapes.count) {
    const counts = `${counted(shapes.count, "shape")}, and the .dbf file ${counted(table.count, "record")}`;
    throw new RingworkError("INVALID_STRUCTURE", `The .shp file has ${counts}`);
  }
  let feature = 0;
  function* entries(): Generator<Entry> {
    for (; feature < shapes.count; feature++) {
      const properties = table ? table.record(feature) : null;
      if (properties === undefined) continue;
      yield { kind: "parsed", geometry: shapes.geometry(feature), properties, place: { feature } };
    }
  }
  const crs = sidecarText(await companion("prj"));
  const doubt = table ? undefined : "There is no .dbf file, so the features have no properties";
  return { format: "shapefile", crs, doubt, batches: inBatches(entries()), share: () => feature / shapes.count };
}

/** Reads a .shp file with the .dbf, .prj and .cpg files beside it. */
export async function readShapefile(source: Source, encoding: string | undefined): Promise<Content> {
  if (source.path === "-") throw usageError("A Shapefile is several files. Give the path of the .shp, or pipe a zip");
  const folder = dirname(source.path);
  const stem = basename(source.path).replace(/\.[^.]*$/, "");
  const names = await readdir(folder);
  const companion: Companion = async (extension) => {
    const name = matchName(names, `${stem}.${extension}`);
    if (!name) return undefined;
    checkFileSize((await stat(join(folder, name))).size, KIND);
    return readFile(join(folder, name));
  };
  return readParts(await source.readAll(KIND), companion, encoding);
}

/** Reads one of the Shapefiles in a zip archive. */
export async function readZip(source: Source, encoding: string | undefined, pickLayer: PickLayer): Promise<Content> {
  const { unzipSync } = await import("fflate");
  const archive = await source.readAll("A zip archive");
  const sizes = new Map<string, number>();
  const unzip = (wanted?: string): Record<string, Uint8Array> => {
    try {
      return unzipSync(archive, {
        filter: ({ name, originalSize }) => {
          sizes.set(name, originalSize);
          return name === wanted;
        },
      });
    } catch (error) {
      throw new RingworkError("SYNTAX_ERROR", `The zip archive is damaged or encrypted (${messageOf(error)})`);
    }
  };
  const extract = (name: string): Buffer => {
    checkFileSize(sizes.get(name) ?? 0, KIND);
    const bytes = unzip(name)[name];
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  };

  unzip();
  // macOS adds a hidden "._" twin of every file.
  const paths = [...sizes.keys()].filter((name) => /\.shp$/i.test(name) && !basename(name).startsWith("._"));
  if (paths.length === 0) throw new RingworkError("INVALID_STRUCTURE", "The zip archive holds no .shp file");
  const stems = paths.map((path) => path.slice(0, -".shp".length));
  const short = stems.map((stem) => basename(stem));
  const layers = new Set(short).size === short.length ? short : stems;
  const chosen = layers.indexOf(pickLayer(layers));
  const companion: Companion = async (extension) => {
    const name = matchName(sizes.keys(), `${stems[chosen]}.${extension}`);
    return name === undefined ? undefined : extract(name);
  };
  return readParts(extract(paths[chosen]), companion, encoding);
}
