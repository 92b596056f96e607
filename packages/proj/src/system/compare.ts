// Whether two definitions say the same. Authorities round differently, so values may differ by about a centimetre.
import { quantityOf } from "./methods.js";
import {
  type Base,
  datumKey,
  type Ellipsoid,
  eccentricitySquared,
  type Helmert,
  keyOf,
  type Projection,
  polarRadius,
  RADIANS_PER_DEGREE,
  type System,
  storedAxes,
} from "./system.js";

const TOLERANCES = { length: 0.01, angle: 1e-7, scale: 2e-9 };
/** A definition may give the flattening with few digits. */
const SAME_RADIUS = 0.05;
/** In metres, arc seconds and ppm alike. */
const SAME_SHIFT = 0.006;
const SAME_UNIT = 1e-8;

const isNear = (a: number, b: number, tolerance: number): boolean => Math.abs(a - b) <= tolerance;

export function sameEllipsoid(a: Ellipsoid, b: Ellipsoid): boolean {
  return isNear(a.radius, b.radius, SAME_RADIUS) && isNear(polarRadius(a), polarRadius(b), SAME_RADIUS);
}

export function sameHelmert(a: Helmert, b: Helmert): boolean {
  return a.every((value, i) => isNear(value, b[i], SAME_SHIFT));
}

export function sameAngle(a: number, b: number): boolean {
  const apart = Math.abs(a - b) % 360;
  return Math.min(apart, 360 - apart) <= TOLERANCES.angle;
}

export function sameUnit(a: number, b: number): boolean {
  return isNear(a / b, 1, SAME_UNIT);
}

/** Whether no shift lies between two bases. Their meridians may differ. */
export function sameDatum(a: Base, b: Base): boolean {
  if (!sameEllipsoid(a.ellipsoid, b.ellipsoid) || a.grids !== b.grids) return false;
  if (a.helmert && b.helmert) return sameHelmert(a.helmert, b.helmert);
  if (a.known || b.known) return a.known?.esriDatum === b.known?.esriDatum;
  return a.helmert === b.helmert && datumKey(a.datum) === datumKey(b.datum);
}

/** The scale on the equator of a Mercator map that is true at `latitude`. */
export function mercatorScale(latitude: number, ellipsoid: Ellipsoid): number {
  const angle = latitude * RADIANS_PER_DEGREE;
  return Math.cos(angle) / Math.sqrt(1 - eccentricitySquared(ellipsoid) * Math.sin(angle) ** 2);
}

/** Of the ways to state one projection, the one that is compared. */
function comparable(projection: Projection, ellipsoid: Ellipsoid): Projection {
  const { method, parameters, isForeign } = projection;
  if (isForeign) {
    const entries = Object.entries(parameters).map(([name, value]) => [keyOf(name), value]);
    return { method: method.toLowerCase().replace(/[\s_]/g, ""), parameters: Object.fromEntries(entries) };
  }
  const { lat_1, lat_2, ...rest } = parameters;
  if (method === "mercSecant") {
    return { method: "merc", parameters: { ...rest, lat_0: 0, k: mercatorScale(lat_1, ellipsoid) } };
  }
  return lat_1 > lat_2 ? { method, parameters: { ...rest, lat_1: lat_2, lat_2: lat_1 } } : projection;
}

export function sameProjection(first: Projection, second: Projection, ellipsoid: Ellipsoid): boolean {
  const [a, b] = [comparable(first, ellipsoid), comparable(second, ellipsoid)];
  if (a.method !== b.method) return false;
  return Object.keys({ ...a.parameters, ...b.parameters }).every((key) => {
    const [one, other, quantity] = [a.parameters[key], b.parameters[key], quantityOf(key)];
    return quantity === "angle" ? sameAngle(one, other) : isNear(one, other, TOLERANCES[quantity]);
  });
}

/** Whether a position means the same place in both. Names, codes and heights do not count. */
export function sameSystem(a: System, b: System): boolean {
  if (storedAxes(a) !== storedAxes(b) || a.wrap !== b.wrap) return false;
  if (!sameAngle(a.base.meridian.longitude, b.base.meridian.longitude) || !sameDatum(a.base, b.base)) return false;
  if (!a.projection || !b.projection) {
    return a.projection === b.projection && sameUnit(a.base.degreesPerUnit, b.base.degreesPerUnit);
  }
  return sameUnit(a.metresPerUnit, b.metresPerUnit) && sameProjection(a.projection, b.projection, a.base.ellipsoid);
}
