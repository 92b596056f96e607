// The whole index: the system for a code, and the code for a system. Only this file holds the large table.
import { CONVERSIONS, PROJECTED, SYNONYMS } from "../tables/projected.js";
import { sameAngle, sameHelmert, sameSystem } from "./compare.js";
import { baseWithCode, codesOnDatum, geographicWithCode, shiftsOf } from "./datums.js";
import { keysOf, METHODS } from "./methods.js";
import { type Base, idOf, keyOf, type Projection, type System } from "./system.js";

/** The cells of the line of a table that starts with `key`. Searching the text spares decoding all of it. */
function rowWith(table: string, key: string | number): string[] | undefined {
  const start = table.indexOf(`\n${key}|`) + 1;
  return start > 0 ? table.slice(start, table.indexOf("\n", start)).split("|") : undefined;
}

function projectionIn(method: string, values: string): Projection {
  const cells = values.split(",");
  if (Object.hasOwn(METHODS, method)) {
    return { method, parameters: Object.fromEntries(keysOf(METHODS[method]).map((key, i) => [key, +cells[i]])) };
  }
  const pairs = cells.filter(Boolean).map((cell) => cell.split("="));
  return { method, parameters: Object.fromEntries(pairs.map(([name, value]) => [name, +value])), isForeign: true };
}

let conversions: string[] | undefined;

function conversionAt(line: string): string {
  conversions ??= CONVERSIONS.trim().split("\n");
  return conversions[+line];
}

function projectedFrom([code, baseCode, conversion, name, esriName]: string[]): System {
  const [method, values, unit, axes] = conversionAt(conversion).split("|");
  const base = baseWithCode(+baseCode) as Base;
  return {
    id: idOf(+code),
    name: name.replace("~", `${base.name} / `),
    esriName: esriName.replace("~", `${base.known?.esriName.replace(/^GCS_/, "")}_`) || undefined,
    base,
    projection: projectionIn(method, values),
    metresPerUnit: +unit || 1,
    axes: axes || "en",
  };
}

function withNumber(code: number): System | undefined {
  const row = rowWith(PROJECTED, code);
  return row ? projectedFrom(row) : geographicWithCode(code);
}

/** The system for an id such as `EPSG:27700`. That of a compound or 3D system gives its horizontal part. */
export function systemWithId(id: string): System | undefined {
  // Databases file Esri's numbers under EPSG, and Esri those of EPSG under its own name.
  const key = id.replace(/^(EPSG|ESRI):/, "");
  const [, code = key, vertical] = rowWith(SYNONYMS, key) ?? [];
  const system = /^\d+$/.test(code) ? withNumber(+code) : undefined;
  return system && vertical ? { ...system, vertical } : system;
}

/** Whether a method of another name can be the same projection. */
function isKin(method: string, { method: own, isForeign }: Projection): boolean {
  return isForeign ? !Object.hasOwn(METHODS, method) : method.startsWith("merc") && own.startsWith("merc");
}

/** The entries that might be `system`, in the order in which they are preferred. */
function candidatesFor({ base: { known }, projection }: System): System[] {
  if (!known) return [];
  const codes = codesOnDatum(known);
  if (!projection) return [known.code, ...codes].map((code) => geographicWithCode(code) as System);
  const lines = PROJECTED.matchAll(new RegExp(`\\n(\\d+\\|(?:${codes.join("|")})\\|(\\d+).*)`, "g"));
  // A datum may have a thousand systems. The central meridian sifts them before any is decoded.
  const { lon_0: meridian } = projection.parameters;
  const at = projection.isForeign ? -1 : keysOf(METHODS[projection.method]).indexOf("lon_0");
  const isLikely = (conversion: string): boolean => {
    const [method, values] = conversion.split("|", 2);
    return method === projection.method
      ? at < 0 || sameAngle(+values.split(",")[at], meridian)
      : isKin(method, projection);
  };
  return [...lines].filter((line) => isLikely(conversionAt(line[2]))).map(([, line]) => projectedFrom(line.split("|")));
}

function hasPublishedShift({ known, helmert }: Base): boolean {
  return !helmert || (known !== undefined && shiftsOf(known).some((shift) => sameHelmert(shift.helmert, helmert)));
}

/** A definition with the id that it has earned by what it says. A name only chooses among equals. */
export function identify(stated: System): System {
  const claimed = stated.id === undefined ? undefined : systemWithId(stated.id);
  // What the index lacks or cannot compare, it cannot contradict.
  if (stated.id !== undefined && (!claimed || (claimed.projection?.isForeign && stated.projection?.isForeign))) {
    return stated;
  }
  let found = claimed && sameSystem(stated, claimed) ? claimed : undefined;
  if (!found && hasPublishedShift(stated.base)) {
    const equals = candidatesFor(stated).filter((candidate) => sameSystem(stated, candidate));
    const key = keyOf(stated.name);
    const named = equals.find(({ name, esriName = name }) => keyOf(name) === key || keyOf(esriName) === key);
    const id = (named ?? equals[0])?.id;
    // A code may have a second line, for Esri's way to define it. The first is the one that counts.
    found = id === undefined ? undefined : systemWithId(id);
  }
  if (!found) return { ...stated, id: undefined };
  return { ...found, base: { ...found.base, helmert: stated.base.helmert }, vertical: stated.vertical };
}
