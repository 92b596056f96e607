import { open, readFile } from "node:fs/promises";
import { readRange } from "./source.js";

/** The files that a Shapefile is read from, and its indexes, which would be out of date. */
const PART = /^\.(shp|shx|dbf|dbt|fpt|cpg|prj|qpj|qix|sbn|sbx|fbn|fbx|ain|aih)$/;

/** Folders, and what macOS and Windows put in them unasked. */
const CLUTTER = /\/$|(^|\/)(\._[^/]*|\.DS_Store|Thumbs\.db)$/;

async function isZip(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    return String.fromCharCode(...(await readRange(file, 0, 2))) === "PK";
  } finally {
    await file.close();
  }
}

/** The files of a zipped Shapefile that are no part of it. A loose Shapefile has none. */
export async function extrasOf(path: string): Promise<string[]> {
  if (!(await isZip(path))) return [];
  const { unzipSync } = await import("fflate");
  const names: string[] = [];
  unzipSync(await readFile(path), {
    filter: ({ name }) => {
      if (!CLUTTER.test(name)) names.push(name);
      return false;
    },
  });
  const folded = names.map((name) => name.toLowerCase());
  const stem = folded.find((name) => name.endsWith(".shp"))?.slice(0, -".shp".length) ?? "";
  return names.filter((_, i) => !(folded[i].startsWith(stem) && PART.test(folded[i].slice(stem.length))));
}
