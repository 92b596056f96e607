import { crsLabel, crsNamed, definitionOf } from "../crs.js";
import type { Crs } from "../feature.js";
import type { CrsDialect, WriteOptions } from "../format.js";

// GeoPackage and FlatGeobuf state a CRS as an authority, its code and WKT.

/** A CRS in such a file. Any part may be missing. */
export interface Citation {
  readonly authority?: string;
  readonly code?: string;
  readonly wkt?: string;
}

/** The CRS that a file cites. */
export function citedCrs({ authority, code, wkt }: Citation): Crs | undefined {
  const isCoded = authority && code && !/^none$/i.test(authority) && !/^(0|-\d+)$/.test(code);
  const definition = wkt?.trim() && wkt !== "undefined" ? crsNamed(wkt) : undefined;
  return isCoded ? { ...definition, ...crsNamed(`${authority}:${code}`) } : definition;
}

/** How to cite a CRS, with WKT in the first of `dialects` that can be had. */
export async function citationOf(crs: Crs, dialects: readonly CrsDialect[], options: WriteOptions): Promise<Citation> {
  const [, authority, code] = /^(\w+):(\w+)$/.exec(crs.code === undefined ? (crs.name ?? "") : crsLabel(crs)) ?? [];
  for (const dialect of dialects) {
    const wkt = await definitionOf(crs, dialect, options);
    if (wkt !== undefined) return { authority, code, wkt };
  }
  if (code !== undefined) return { authority, code };
  options.warn?.(`There is no WKT for the CRS ${crsLabel(crs)}, so other programs may not know it`);
  return { wkt: crs.definition ?? crs.name };
}
