import { layoutWith } from "../position/layout.js";
import type { Measured, Position } from "../position/position.js";
import { C2D, C2DM, C3D, C3DM, G2D, type G2DM, type G3D, type G3DM } from "../position/position.js";
import { CoordinateReferenceSystem, checkCrs, withLayout } from "./crs.js";
import { CrsId } from "./crs-id.js";

/** The position type `P` with a height. */
export type WithZ<P extends Position> = P extends G2D
  ? P extends Measured
    ? G3DM
    : G3D
  : P extends C2D
    ? P extends Measured
      ? C3DM
      : C3D
    : Position;

/** The position type `P` with a measure. */
export type WithM<P extends Position> = P extends G2D
  ? P extends G3D
    ? G3DM
    : G2DM
  : P extends C2D
    ? P extends C3D
      ? C3DM
      : C2DM
    : Position;

/** Longitude and latitude on WGS 84, EPSG:4326. */
export const WGS84: CoordinateReferenceSystem<G2D> = /* @__PURE__ */ new CoordinateReferenceSystem(
  /* @__PURE__ */ CrsId.valueOf(4326),
  "WGS 84",
  G2D,
);

/** The projection of web maps, EPSG:3857. */
export const WEB_MERCATOR: CoordinateReferenceSystem<C2D> = /* @__PURE__ */ new CoordinateReferenceSystem(
  /* @__PURE__ */ CrsId.valueOf(3857),
  "WGS 84 / Pseudo-Mercator",
  C2D,
);

function plane<P extends C2D>(type: new () => P, unit = "metre"): CoordinateReferenceSystem<P> {
  return new CoordinateReferenceSystem(CrsId.UNDEFINED, `a plane without an SRID (${unit})`, type, [unit, unit]);
}

/** A plane in metres that has no id. Geometry read without an SRID is in this system. */
export const PROJECTED_2D_METER: CoordinateReferenceSystem<C2D> = /* @__PURE__ */ plane(C2D);

/** Common systems, and ways to derive others. */
export const CoordinateReferenceSystems = {
  /** Longitude and latitude on WGS 84, EPSG:4326. */
  WGS84,
  /** The projection of web maps, EPSG:3857. */
  WEB_MERCATOR,
  /** A plane in metres that has no id. */
  PROJECTED_2D_METER,
  /** The same with a measure. */
  PROJECTED_2DM_METER: /* @__PURE__ */ plane(C2DM),
  /** The same with a height. */
  PROJECTED_3D_METER: /* @__PURE__ */ plane(C3D),
  /** The same with a height and a measure. */
  PROJECTED_3DM_METER: /* @__PURE__ */ plane(C3DM),

  /** `crs` with a height, unless it has one. */
  addVerticalSystem<P extends Position>(
    crs: CoordinateReferenceSystem<P>,
    unit = "metre",
  ): CoordinateReferenceSystem<WithZ<P>> {
    return withLayout(crs, layoutWith(true, checkCrs(crs).hasM()), unit) as CoordinateReferenceSystem<WithZ<P>>;
  },

  /** `crs` with a measure, unless it has one. */
  addLinearSystem<P extends Position>(
    crs: CoordinateReferenceSystem<P>,
    unit = "metre",
  ): CoordinateReferenceSystem<WithM<P>> {
    return withLayout(crs, layoutWith(checkCrs(crs).hasZ(), true), unit) as CoordinateReferenceSystem<WithM<P>>;
  },

  /** A projected system that has no id. */
  mkProjected(unit = "metre"): CoordinateReferenceSystem<C2D> {
    return plane(C2D, unit);
  },

  /** A geographic system that has no id. */
  mkGeographic(unit = "degree"): CoordinateReferenceSystem<G2D> {
    const name = `longitude and latitude without an SRID (${unit})`;
    return new CoordinateReferenceSystem(CrsId.UNDEFINED, name, G2D, [unit, unit]);
  },
};
