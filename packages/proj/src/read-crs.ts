import { RingworkError } from "@ringwork/core";
import { type CrsDefinition, systemBehind, systems } from "./definition.js";
import { identify, systemWithId } from "./system/catalog.js";
import { sameSystem } from "./system/compare.js";
import type { System } from "./system/system.js";
import { idsIn, readDefinition } from "./text/read.js";
import { writeProjJson } from "./text/write-projjson.js";
import { writeWkt } from "./text/write-wkt.js";

function systemFrom(given: string | object): System {
  const [id, vertical] = typeof given === "string" ? idsIn(given.trim()) : [];
  if (id === undefined) return identify(readDefinition(given));
  const system = systemWithId(id);
  if (!system) throw new RingworkError("UNKNOWN_CRS", `The index has no geographic or projected system ${id}`);
  return vertical ? { ...system, vertical } : system;
}

/**
 * The system that a code, a URN, WKT in any dialect, a PROJ string or PROJJSON stands for.
 *
 * @throws A `RingworkError`: `UNKNOWN_CRS` for a code that the index lacks and for a system that is neither geographic
 *   nor projected, and `SYNTAX_ERROR` for a text that cannot be read.
 */
export function readCrs(given: string | number | object): CrsDefinition {
  if (!Number.isInteger(given) && typeof given !== "string" && (typeof given !== "object" || given === null)) {
    throw new RingworkError("INVALID_ARGUMENT", "readCrs takes a code, a text or a PROJJSON object");
  }
  const system = systemFrom(typeof given === "number" ? `${given}` : given);
  const { name, id, base, projection, metresPerUnit, vertical } = system;
  const definition: CrsDefinition = {
    name,
    id,
    kind: projection ? "projected" : "geographic",
    unitSize: projection ? metresPerUnit : base.degreesPerUnit,
    isMercator: /^(web)?merc(Secant)?$|\+proj=(web)?merc\b/.test(projection?.method ?? ""),
    vertical,
    equals: (other) => sameSystem(system, systemBehind(other)),
    toWkt(dialect = "ogc") {
      if (dialect === "ogc" || dialect === "esri") return writeWkt(system, dialect === "esri");
      throw new RingworkError("INVALID_ARGUMENT", 'The dialect of WKT must be "ogc" or "esri"');
    },
    toProjJson: () => writeProjJson(system),
  };
  systems.set(definition, system);
  return definition;
}
