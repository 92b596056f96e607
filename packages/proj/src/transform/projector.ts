// A projection alone, by proj4: between longitudes and latitudes in radians, and metres east and north.
import { RingworkError } from "@ringwork/core";
import proj4 from "proj4";
import { METHODS } from "../system/methods.js";
import {
  type Ellipsoid,
  eccentricitySquared,
  type Projection,
  polarRadius,
  RADIANS_PER_DEGREE,
  type System,
} from "../system/system.js";

/** proj4 changes the point that it is given. */
export interface Xy {
  x: number;
  y: number;
}

export interface Projector {
  forward(point: Xy): Xy | null;
  inverse(point: Xy): Xy | null;
  /** Why its results may be off. */
  readonly doubt?: string;
}

/** proj4 takes a standard parallel of 0 for one that is missing. */
const NEARLY_ZERO = 1e-12;

const POLE = Math.PI / 2;
/** In radians, about 6 m. */
const NEAR_POLE = POLE - 1e-6;
/** Within a millimetre. */
const AT_POLE = POLE - 1e-10;
/** How far rounding may have moved the image of a pole, in metres. */
const POLE_SLACK = 1;

/** What proj4 threw, which is often a bare string that repeats the whole input. */
export function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).slice(0, 120);
}

/** The radius of the sphere with the same area. proj4's own `+R_A` leaves the radius as it is. */
function authalicRadius(ellipsoid: Ellipsoid): number {
  const squared = eccentricitySquared(ellipsoid);
  const e = Math.sqrt(squared);
  return e === 0 ? ellipsoid.radius : ellipsoid.radius * Math.sqrt((1 + ((1 - squared) * Math.atanh(e)) / e) / 2);
}

/** A PROJ string in the one spelling that proj4 is known to read right. */
function projStringOf({ method, parameters }: Projection, ellipsoid: Ellipsoid): string {
  const { sphere } = METHODS[method];
  let { proj } = METHODS[method];
  const values: Record<string, number> = { ...parameters, x_0: 0, y_0: 0 };
  if (/^(lccTangent|lccWest|bonne)$/.test(method)) values.lat_1 = values.lat_0;
  if (method === "stereSecant") values.lat_0 = values.lat_1 < 0 ? -90 : 90;
  if (/^(mercSecant|stereSecant|cea|eqc)/.test(method)) values.lat_ts = values.lat_1;
  if (proj.startsWith("omerc")) {
    if (values.alpha === 90 && values.gamma === 90) proj = "somerc";
    else values.lonc = values.lon_0;
  }
  for (const key of ["lat_1", "lat_2"]) if (values[key] === 0) values[key] = NEARLY_ZERO;
  values.a = sphere === "authalic" ? authalicRadius(ellipsoid) : ellipsoid.radius;
  values.b = sphere ? values.a : polarRadius(ellipsoid);
  // On a sphere, its transverse Mercator takes the wrong hemisphere between the equator and the origin, and its
  // polyconic does so more than 90° from the origin.
  if ((proj === "tmerc" || proj === "poly") && values.b === values.a) values.b *= 1 - NEARLY_ZERO;
  // The Swiss projection reads the flattening alone.
  if (proj === "somerc") values.rf = ellipsoid.inverseFlattening || Number.MAX_SAFE_INTEGER;
  // It splits the string at every plus sign, so an exponent must have none.
  const options = Object.entries(values).map(([key, value]) => `+${key}=${`${value}`.replace("+", "")}`);
  return `+proj=${proj} ${options.join(" ")}`;
}

/** In metres east and north. It is added here, since some of proj4's projections leave it out in one direction. */
function falseOrigin({ method, parameters, isForeign }: Projection): Xy {
  if (isForeign) return { x: 0, y: 0 };
  const { proj, axes = proj.endsWith("krovak") ? "ws" : "en" } = METHODS[method];
  return {
    x: axes[0] === "w" ? -parameters.x_0 : parameters.x_0,
    y: axes[1] === "s" ? -parameters.y_0 : parameters.y_0,
  };
}

/** Mends a position for the methods in which proj4 goes astray, or finds that it has no image. */
function guardOf({ method, parameters, isForeign }: Projection): (point: Xy) => Xy | null {
  const [meridian, parallel] = [parameters.lon_0, parameters.lat_0].map((angle) => angle * RADIANS_PER_DEGREE);
  // It does not take the short way across the antimeridian.
  if (!isForeign && method.startsWith("omerc")) {
    return ({ x, y }) => ({ x: x - 2 * Math.PI * Math.round((x - meridian) / (2 * Math.PI)), y });
  }
  // It makes up an image for what lies beyond the horizon.
  if (!isForeign && method === "gnom") {
    return ({ x, y }) =>
      Math.sin(parallel) * Math.sin(y) + Math.cos(parallel) * Math.cos(y) * Math.cos(x - meridian) > NEARLY_ZERO
        ? { x, y }
        : null;
  }
  return (point) => point;
}

/** What proj4 works out for a Lambert conic: the cone's constant, its scale, and how far its tip is from the origin. */
interface Cone {
  readonly ns: number;
  readonly k0: number;
  readonly rh: number;
}

/** One pole is the tip of the cone, and the other has no image. proj4 takes a point near each, up to 580 km off the tip. */
function poleOnCone({ ns, k0, rh }: Cone, latitude: number): Xy | null {
  return latitude * ns > 0 ? { x: 0, y: k0 * rh } : null;
}

/**
 * The position that has an image. For that of a pole, some of proj4's methods give the other pole. Its Albers gives a
 * latitude of null there and beyond, which would pass for the equator.
 */
function inverseOf(parsed: Projector, image: Xy): Xy | null {
  const found = parsed.inverse({ x: image.x, y: image.y });
  const hasLatitude = Number.isFinite(found?.y);
  if (!found || (hasLatitude && Math.abs(found.y) < NEAR_POLE)) return found;
  const isThere = (y: number): boolean => {
    const own = parsed.forward({ x: found.x, y });
    return Boolean(own && Math.hypot(own.x - image.x, own.y - image.y) <= POLE_SLACK);
  };
  const pole = (hasLatitude ? [-Math.sign(found.y) * POLE] : [POLE, -POLE]).find(isThere);
  if (pole !== undefined) return { x: found.x, y: pole };
  return hasLatitude ? found : null;
}

function doubtAbout({ method, isForeign }: Projection, { inverseFlattening }: Ellipsoid): string | undefined {
  if (isForeign) return "Its projection has a method or a parameter that is not checked against PROJ";
  if (inverseFlattening === 0) return undefined;
  if (METHODS[method].sphere === "authalic") {
    return "Its projection is taken on a sphere, as EPSG says. PROJ 9.1 takes the ellipsoid, which differs by kilometres";
  }
  if (method === "mill" || method === "vandg") {
    return "Its projection is taken on a sphere as wide as the equator. Others take a smaller one, and differ by up to 22 km";
  }
  if (method !== "eqc") return undefined;
  return "Its projection is taken on the ellipsoid, as EPSG says. PROJ 9.1 takes a sphere, which differs by up to 21 km";
}

/** @param label - What to call the system in an error. */
export function projectorOf({ base: { ellipsoid } }: System, projection: Projection, label: string): Projector {
  const text = projection.isForeign ? projection.source : projStringOf(projection, ellipsoid);
  const method = JSON.stringify(projection.method.slice(0, 80));
  if (text === undefined) throw new RingworkError("UNKNOWN_CRS", `proj4 lacks the projection of ${label}, ${method}`);
  try {
    const parsed = new proj4.Proj(text);
    const [origin, guard] = [falseOrigin(projection), guardOf(projection)];
    const isCone = !projection.isForeign && METHODS[projection.method].proj === "lcc";
    const imageOf = (point: Xy): Xy | null =>
      isCone && Math.abs(point.y) > AT_POLE ? poleOnCone(parsed as unknown as Cone, point.y) : parsed.forward(point);
    return {
      forward(point) {
        const sound = guard(point);
        const image = sound && imageOf(sound);
        return image && { x: image.x + origin.x, y: image.y + origin.y };
      },
      inverse: ({ x, y }) => inverseOf(parsed, { x: x - origin.x, y: y - origin.y }),
      doubt: doubtAbout(projection, ellipsoid),
    };
  } catch (error) {
    throw new RingworkError(
      "SYNTAX_ERROR",
      `proj4 cannot use the projection of ${label}, ${method}: ${causeOf(error)}`,
    );
  }
}
