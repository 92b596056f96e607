import { type Crs, type CrsDialect, createWriter, type Feature, writeFiles } from "@ringwork/formats";
import { geojson } from "@ringwork/formats/geojson";
import type { Table } from "../layers/layer.js";
import { OUTPUTS } from "../layers/outputs.js";
import { unpack } from "./features.js";
import { progress } from "./progress.js";
import { definitionOf, textOf } from "./systems.js";

/** A layer to write, under a name without an extension. */
export interface Writing {
  readonly table: Table;
  readonly name: string;
  /** The name of a format. */
  readonly format: string;
}

const BATCH_LENGTH = 256;
/** These would put an SRID on each geometry, which is noise where the file that was read had none. */
const WELL_KNOWN = ["wkt", "wkb", "csv"];

/** Where a system is not understood or a dialect cannot say it, the format warns of that. */
async function defineCrs(crs: Crs, dialect: CrsDialect): Promise<string | undefined> {
  if (dialect === "wkt2") return undefined;
  try {
    const definition = await definitionOf(await textOf(crs));
    if (dialect === "projjson") return JSON.stringify(definition.toProjJson());
    return definition.toWkt(dialect === "esri" ? "esri" : "ogc");
  } catch {
    return undefined;
  }
}

/** The files of a layer, and what the format could not hold. */
export async function write({ table, name, format }: Writing): Promise<{ files: File[]; warnings: string[] }> {
  const features = await unpack(table.data);
  function* batches(): Generator<Feature[]> {
    for (let first = 0; first < features.length; first += BATCH_LENGTH) {
      progress(first / features.length);
      yield features.slice(first, first + BATCH_LENGTH);
    }
  }
  const { system, columns, foreign } = table;
  const crs = !system.isStated && system.crs?.code === 4326 && WELL_KNOWN.includes(format) ? undefined : system.crs;
  const warnings: string[] = [];
  const content = { name, crs, columns, foreign, batches: batches() };
  const written = await writeFiles(OUTPUTS[format], content, { defineCrs, warn: (text) => warnings.push(text) });
  const files = Array.from(written, ([extension, bytes]) => new File([bytes as BlobPart], name + extension));
  return { files, warnings };
}

/** How large features are as a GeoJSON file. */
export async function bytesAsGeoJson(features: readonly Feature[], { system, foreign }: Table): Promise<number> {
  let size = 0;
  const count = async ({ length }: Uint8Array): Promise<void> => {
    size += length;
  };
  const writer = await createWriter(geojson, { write: count }, { crs: system.crs, foreign });
  await writer.write(features);
  await writer.end();
  return size;
}
