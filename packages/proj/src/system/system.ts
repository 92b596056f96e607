// What a definition says, whatever its spelling. Angles are in degrees and lengths in metres.

/** A sphere has an inverse flattening of 0. */
export interface Ellipsoid {
  readonly name: string;
  readonly radius: number;
  readonly inverseFlattening: number;
}

/** A prime meridian, east of Greenwich. */
export interface Meridian {
  readonly name: string;
  readonly longitude: number;
}

/** To WGS 84, as `TOWGS84` has it: three translations in metres, three rotations in arc seconds and a scale in ppm. */
export type Helmert = readonly number[];

/** Longitudes and latitudes on a datum. */
export interface Base {
  readonly name: string;
  readonly datum: string;
  readonly ellipsoid: Ellipsoid;
  readonly meridian: Meridian;
  readonly degreesPerUnit: number;
  /** The entry of the index that has this datum. */
  readonly known?: KnownBase;
  /** The definition's own shift, which outweighs the published ones. */
  readonly helmert?: Helmert;
  /** The shift grids that the definition asks for. */
  readonly grids?: string;
}

/** A geographic system of the index. */
export interface KnownBase extends Base {
  readonly code: number;
  readonly esriName: string;
  /** One name for a datum, whatever the meridian. */
  readonly esriDatum: string;
  /** Further names of the datum, as `datumKey` gives them. */
  readonly aliases: readonly string[];
  /** As the table has them. `shiftsOf` reads them. */
  readonly shifts: string;
}

/** A method of `METHODS`, with all its parameters under PROJ's names. */
export interface Projection {
  readonly method: string;
  readonly parameters: Readonly<Record<string, number>>;
  /** Marks a method or a parameter that we do not know. All names are then those of the definition. */
  readonly isForeign?: boolean;
  /** Of a foreign projection: the WKT or PROJ string that proj4 may still understand. */
  readonly source?: string;
}

/** The horizontal part of a coordinate reference system. */
export interface System {
  readonly name: string;
  readonly esriName?: string;
  /** Such as `EPSG:27700`. In what was just read it is only a claim. */
  readonly id?: string;
  readonly base: Base;
  readonly projection?: Projection;
  /** Of a projected system. */
  readonly metresPerUnit: number;
  /** The initials of the two directions in the authority's order, such as `en`, `ne` or `sw`. */
  readonly axes: string;
  /** The middle of the range of longitudes, where that is not 0. */
  readonly wrap?: number;
  /** The name of the height system that came with it. */
  readonly vertical?: string;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;
export const GREENWICH: Meridian = { name: "Greenwich", longitude: 0 };

/** EPSG's numbers end here, and Esri's lie above. */
const LAST_EPSG_CODE = 32767;

/** The id that goes with a number of the index. */
export function idOf(code: number): string {
  return `${code > LAST_EPSG_CODE ? "ESRI" : "EPSG"}:${code}`;
}

/** The axes as files have them: easting comes before northing, and all other orders stand. */
export function storedAxes({ axes }: System): string {
  return axes === "ne" ? "en" : axes;
}

/** A name without what its spellings differ in. */
export function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9+]/g, "");
}

/** The same for a datum, which Esri and WKT 2 each add a word to. */
export function datumKey(name: string): string {
  return keyOf(name.replace(/^D_|[ _]ensemble$/gi, ""));
}

/** The length of the polar axis. */
export function polarRadius({ radius, inverseFlattening }: Ellipsoid): number {
  return inverseFlattening === 0 ? radius : radius * (1 - 1 / inverseFlattening);
}

/** The ellipsoid with two radii. */
export function ellipsoidFrom(name: string, radius: number, polar: number): Ellipsoid {
  return { name, radius, inverseFlattening: radius === polar ? 0 : radius / (radius - polar) };
}

export function eccentricitySquared(ellipsoid: Ellipsoid): number {
  return 1 - (polarRadius(ellipsoid) / ellipsoid.radius) ** 2;
}

/** Drops the noise that converting a unit leaves in the last digits. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15)) + 0;
}

/** The degrees in an angular unit, which definitions give in radians and often with few digits. */
export function degreesIn(radians: number): number {
  const degrees = radians / RADIANS_PER_DEGREE;
  return [1, 0.9, 1 / 3600].find((exact) => Math.abs(degrees / exact - 1) < 1e-5) ?? degrees;
}
