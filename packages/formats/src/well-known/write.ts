import { toHex, writeWkbTree, writeWktTree } from "@ringwork/ogc/kit";
import { WGS84 } from "../crs.js";
import type { Crs, Feature, Heading } from "../feature.js";
import type { Sink, WriteOptions, Writer } from "../format.js";
import { layoutOf, toTree } from "../geometry/tree.js";
import { ByteWriter } from "../io/byte-writer.js";
import { atFeature } from "../placing.js";

/** The SRID to write. Plain WKT and WKB are read by more programs, so WGS 84 gets one only if it came with one. */
function sridOf({ hasSrid }: Feature, crs: Crs | undefined): number | undefined {
  return crs?.code !== WGS84 || hasSrid ? crs?.code : undefined;
}

/** A geometry as WKT, or as EWKT where there is an SRID. */
export function wktOf(feature: Feature, crs: Crs | undefined): string {
  const srid = sridOf(feature, crs);
  const layout = layoutOf(feature);
  return writeWktTree(toTree(feature, layout), layout, srid === undefined ? "iso" : "ewkt", srid ?? 0);
}

function hexOf(feature: Feature, crs: Crs | undefined): string {
  const layout = layoutOf(feature);
  return toHex(writeWkbTree(toTree(feature, layout), layout, sridOf(feature, crs)));
}

/** Tells the user of a CRS that is lost in a format which states one by its code or not at all. */
export function warnOfLostCrs({ crs }: Heading, { warn }: WriteOptions): void {
  if (crs && crs.code === undefined) warn?.("The CRS has no EPSG code, so the output does not state it. GeoJSON would");
}

function hasAttributes({ id, properties, foreign }: Feature): boolean {
  return id !== undefined || Boolean(properties?.size || foreign?.size);
}

/** A writer of a geometry on each line. */
export function wellKnownWriter(name: "wkt" | "wkb", sink: Sink, heading: Heading, options: WriteOptions): Writer {
  warnOfLostCrs(heading, options);
  const spell = name === "wkt" ? wktOf : hexOf;
  const out = new ByteWriter();
  let hasWarned = false;
  return {
    write: (features) => {
      if (!hasWarned && features.some(hasAttributes)) {
        hasWarned = true;
        options.warn?.(`${name.toUpperCase()} holds geometry alone, so properties and ids are left out. CSV has both`);
      }
      for (const feature of features) out.text(`${atFeature(feature.place, () => spell(feature, heading.crs))}\n`);
      return sink.write(out.take());
    },
    end: async () => {},
  };
}
