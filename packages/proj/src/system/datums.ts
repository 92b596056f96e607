// The geographic systems of the index, and how a definition's datum is found among them.
import { ELLIPSOIDS, GEOGRAPHIC, MERIDIANS } from "../tables/geographic.js";
import { sameAngle, sameEllipsoid, sameHelmert, sameUnit } from "./compare.js";
import { type Base, datumKey, type Helmert, idOf, type KnownBase, type System } from "./system.js";

/** A published shift to WGS 84. */
export interface Shift {
  readonly helmert: Helmert;
  /** In metres. */
  readonly accuracy: number;
  /** West, south, east and north. One that crosses the antimeridian has the greater longitude first. */
  readonly area: readonly number[];
}

export const WGS84_CODE = 4326;
const HELMERT_LENGTH = 7;

/** The cells of each line of a table. */
export function rowsOf(table: string): string[][] {
  return table
    .trim()
    .split("\n")
    .map((line) => line.split("|"));
}

let bases: Map<number, KnownBase> | undefined;

/** By code, in the order in which they are preferred. */
function knownBases(): Map<number, KnownBase> {
  if (bases) return bases;
  const ellipsoids = rowsOf(ELLIPSOIDS).map(([name, a, rf]) => ({ name, radius: +a, inverseFlattening: +rf }));
  const meridians = rowsOf(MERIDIANS).map(([name, longitude]) => ({ name, longitude: +longitude }));
  bases = new Map();
  for (const row of rowsOf(GEOGRAPHIC)) {
    bases.set(+row[0], {
      code: +row[0],
      name: row[1],
      datum: row[2] || row[1],
      esriDatum: row[3],
      esriName: row[4] || `GCS_${row[3].slice(2)}`,
      aliases: row[5] ? row[5].split(";") : [],
      ellipsoid: ellipsoids[+row[6]],
      meridian: meridians[+row[7]],
      degreesPerUnit: +row[8] || 1,
      shifts: row[9],
    });
  }
  return bases;
}

export function baseWithCode(code: number): Base | undefined {
  const known = knownBases().get(code);
  return known && { ...known, known };
}

export function wgs84(): Base {
  return baseWithCode(WGS84_CODE) as Base;
}

export function geographicWithCode(code: number): System | undefined {
  const base = baseWithCode(code);
  return base && { name: base.name, id: idOf(code), base, metresPerUnit: 1, axes: "ne" };
}

/** Three parameters are seven, of which four are 0. */
export function helmertFrom(values: readonly number[]): Helmert {
  return Array.from({ length: HELMERT_LENGTH }, (_, i) => values[i] ?? 0);
}

/** In PROJ's order of preference. */
export function shiftsOf({ shifts }: KnownBase): Shift[] {
  return (shifts ? shifts.split(";") : []).map((text) => {
    const [accuracy, ...values] = text.split(",").map(Number);
    return { accuracy, area: values.slice(0, 4), helmert: helmertFrom(values.slice(4)) };
  });
}

/** The codes of all the geographic systems on the datum of one. */
export function codesOnDatum({ esriDatum }: KnownBase): number[] {
  return [...knownBases().values()].filter((base) => base.esriDatum === esriDatum).map(({ code }) => code);
}

/** Those spellings that have been needed. */
const spellings = /* @__PURE__ */ new Map<KnownBase, string[]>();

function isNamed(base: KnownBase, key: string): boolean {
  const keys = spellings.get(base) ?? [...[base.datum, base.esriDatum, base.name].map(datumKey), ...base.aliases];
  spellings.set(base, keys);
  return keys.includes(key);
}

/** Whether a definition leaves its datum unnamed, as a PROJ string with only an ellipsoid does. */
export function isUnnamed(datum: string): boolean {
  return /^(D_)?(unknown|unnamed|not.specified|$)/i.test(datum);
}

/** The geographic system whose datum has a name, in any of its spellings. */
export function baseNamed(datum: string): Base | undefined {
  const key = datumKey(datum);
  const found = [...knownBases().values()].find((base) => isNamed(base, key));
  return found && baseWithCode(found.code);
}

/**
 * Adds to a base the entry of the index that it stands for. No number tells one datum from another, so it takes a
 * name, a code or a published shift, and the ellipsoid must then agree.
 */
export function recognise(base: Base, claimed?: number): Base {
  const { datum, ellipsoid, helmert } = base;
  const possible = [...knownBases().values()].filter((known) => sameEllipsoid(known.ellipsoid, ellipsoid));
  const key = datumKey(datum);
  let found = isUnnamed(datum) ? [] : possible.filter((known) => isNamed(known, key));
  const coded = (found.length > 0 ? found : possible).find(({ code }) => code === claimed);
  if (coded) found = [coded];
  const isShifted = helmert?.some((value) => value !== 0);
  // What needs a shift to WGS 84 is not WGS 84, whatever it is called.
  if (isShifted) found = found.filter(({ code }) => code !== WGS84_CODE);
  if (found.length === 0 && helmert && isShifted) {
    found = possible.filter((known) => shiftsOf(known).some((shift) => sameHelmert(shift.helmert, helmert)));
    if (found.some(({ esriDatum }) => esriDatum !== found[0].esriDatum)) found = [];
  }
  const exact = found.filter((known) => isEntry({ ...base, known }));
  const named = exact.find(({ name, esriName }) => name === base.name || esriName === base.name);
  return { ...base, known: named ?? exact[0] ?? found[0] };
}

/** Whether a base is its entry of the index in meridian and unit too, and not in its datum alone. */
export function isEntry({ known, meridian, degreesPerUnit }: Base): boolean {
  if (!known) return false;
  return sameAngle(known.meridian.longitude, meridian.longitude) && sameUnit(known.degreesPerUnit, degreesPerUnit);
}
