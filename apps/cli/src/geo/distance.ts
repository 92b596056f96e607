import { quote, usageError } from "../errors.js";
import { type Crs, isGeographic, isWgs84, loadDefinitions, metresPerUnit } from "./crs.js";

/** A distance from the command line. */
export interface Distance {
  readonly value: number;
  /** A distance on the ground is in metres. Without a unit it is in the units of the coordinates. */
  readonly unit?: "metres" | "degrees";
}

const METRES: readonly [RegExp, number][] = [
  [/^(m|meters?|metres?)$/, 1],
  [/^(km|kilometers?|kilometres?)$/, 1000],
  [/^(ft|foot|feet)$/, 0.3048],
  [/^(mi|miles?)$/, 1609.344],
  [/^nmi$/, 1852],
];

/** The longest that a degree gets on the ground: one of latitude at a pole. */
const METRES_PER_DEGREE = 111_694;

const ACRE_SIDE = Math.sqrt(4046.8564224);

/** Reads a distance such as "500m", "-1.5 km" or "0.01". */
export function parseDistance(text: string): Distance {
  const [, number, unit] = /^([-+]?[\d.]+(?:e[-+]?\d+)?)\s*([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
  const value = Number(number);
  const factor = METRES.find(([pattern]) => pattern.test(unit))?.[1];
  if (Number.isFinite(value)) {
    if (factor) return { value: value * factor, unit: "metres" };
    if (/^deg(rees?)?$/.test(unit)) return { value, unit: "degrees" };
    if (unit === "") return { value };
  }
  throw usageError(`${quote(text)} is not a distance. Write a number, alone or with m, km, ft, mi, nmi or deg`);
}

/** Reads an area such as "2km2", "5 ha" or "0.01", and gives the side of a square of that size. */
export function parseArea(text: string): Distance {
  const [, number, unit] =
    /^([\d.]+(?:e[-+]?\d+)?)\s*(|ha|acres?|(?:m|km|ft|mi|deg)[2²])$/.exec(text.trim().toLowerCase()) ?? [];
  const side = Math.sqrt(Number(number));
  if (!Number.isFinite(side)) {
    throw usageError(
      `${quote(text)} is not an area. Write a number, alone or with m2, km2, ha, ft2, mi2, acres or deg2`,
    );
  }
  if (unit === "ha" || unit.startsWith("acre"))
    return { value: side * (unit === "ha" ? 100 : ACRE_SIDE), unit: "metres" };
  return parseDistance(`${side}${unit.slice(0, -1)}`);
}

/** Loads what a CRS must be known by before a distance is taken in it. */
export async function loadUnitOf(crs: Crs | undefined): Promise<void> {
  if (crs && !isWgs84(crs)) await loadDefinitions();
}

/** A distance in the units of the coordinates. On longitude and latitude it is never longer than was asked. */
export function inCoordinateUnits({ value, unit }: Distance, crs: Crs | undefined): number {
  const geographic = crs === undefined || isGeographic(crs);
  if (unit === undefined && crs && geographic && value !== 0) {
    throw usageError(`${crs.name} is in degrees, so a distance needs a unit, such as ${value}m or ${value}deg`);
  }
  if (unit === "degrees" && !geographic) throw usageError(`${crs.name} is not in degrees`);
  if (unit !== "metres") return value;
  const metres = geographic ? METRES_PER_DEGREE : metresPerUnit(crs);
  if (!metres)
    throw usageError(`The unit of ${crs?.name} is not known. Give the distance in that unit, as a bare number`);
  return value / metres;
}

/** A cell size in the units of the coordinates. Metres become the next smaller round number of degrees, which is short to write. */
export function gridSize(grid: Distance, crs: Crs | undefined): number {
  if (grid.unit === undefined) return grid.value;
  const size = inCoordinateUnits(grid, crs);
  if (grid.unit === "degrees" || (crs && !isGeographic(crs))) return size;
  const exponent = Math.floor(Math.log10(size));
  return [5, 2, 1].map((digit) => Number(`${digit}e${exponent}`)).find((step) => step <= size) ?? size;
}
