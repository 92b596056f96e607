import { RingworkError } from "@ringwork/core";
import type { System } from "./system/system.js";

/** A coordinate reference system with all that defines it. `readCrs` of `@ringwork/proj/crs` makes one. */
export interface CrsDefinition {
  /** For people, such as `OSGB36 / British National Grid`. */
  readonly name: string;
  /** Such as `EPSG:27700` or `ESRI:102003`. A definition has the id whose system it describes, whatever it is called. */
  readonly id: string | undefined;
  readonly kind: "geographic" | "projected";
  /** The size of the unit of the coordinates: in degrees if geographic, and in metres if projected. */
  readonly unitSize: number;
  /** Whether it is a Mercator map of the world, whose metres are true at one latitude only. */
  readonly isMercator: boolean;
  /** The height system that came with it, by name or id. All other members are about the horizontal part. */
  readonly vertical: string | undefined;
  /** Whether a position means the same place in both. */
  equals(other: CrsDefinition): boolean;
  /**
   * WKT 1, on one line.
   *
   * @param dialect - `ogc`, the default, is for GeoPackage, FlatGeobuf and PostGIS, and `esri` for a `.prj` file.
   */
  toWkt(dialect?: "ogc" | "esri"): string;
  /** PROJJSON, as GeoParquet has it. */
  toProjJson(): Record<string, unknown>;
}

/** What stands behind each definition that was handed out. */
export const systems = /* @__PURE__ */ new WeakMap<CrsDefinition, System>();

export function systemBehind(definition: CrsDefinition): System {
  const system = systems.get(definition);
  if (system) return system;
  throw new RingworkError("WRONG_TYPE", "Expected a definition from readCrs of @ringwork/proj/crs");
}
