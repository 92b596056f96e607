import { RingworkError } from "@ringwork/core";
import {
  CoordinateReferenceSystem,
  CoordinateReferenceSystems,
  Geometry,
  mapPositions,
  type Position,
  type WithPosition,
} from "@ringwork/ogc";
import { crsOf } from "./check.js";
import { crsWithCode, endOf } from "./registry.js";
import { type TransformOptions, transformBetween } from "./transform/transform.js";

function systemOf(target: CoordinateReferenceSystem | number): CoordinateReferenceSystem {
  if (target instanceof CoordinateReferenceSystem) return target;
  if (!Number.isInteger(target)) {
    throw new RingworkError("INVALID_ARGUMENT", "The target must be a coordinate reference system or its EPSG code");
  }
  return crsWithCode(target);
}

/** `target` with the Z and M of `source`, which reprojection carries over as they are. */
function resultSystem(source: CoordinateReferenceSystem, target: CoordinateReferenceSystem): CoordinateReferenceSystem {
  const lastUnit = source.getAxis(source.getCoordinateDimension() - 1).unit;
  let crs = target.getBase();
  if (source.hasZ()) crs = CoordinateReferenceSystems.addVerticalSystem(crs, source.getAxis(2).unit);
  if (source.hasM()) crs = CoordinateReferenceSystems.addLinearSystem(crs, lastUnit);
  if (target.isCompound() && !target.equals(crs)) {
    const reason = `Z and M are not converted, so geometry in ${source} cannot go to ${target}. Give a 2D target`;
    throw new RingworkError("CRS_MISMATCH", reason);
  }
  return crs;
}

/**
 * The same geometry in another system, typed by the positions of `target`. Each vertex is moved and edges stay straight.
 * Z and M carry over unchanged.
 *
 * @param target - A system, or its EPSG code.
 * @throws A `RingworkError`: `UNKNOWN_CRS` when a system is not built in, loaded or registered, and
 *   `INVALID_COORDINATE` for a position that has no image, such as a pole in Web Mercator.
 */
export function reproject<G extends Geometry, Q extends Position = Position>(
  geometry: G,
  target: CoordinateReferenceSystem<Q> | number,
  options: TransformOptions = {},
): WithPosition<G, Q> {
  const source = crsOf(geometry);
  const crs = resultSystem(source, systemOf(target)) as CoordinateReferenceSystem<Q>;
  if (source.equals(crs)) return Geometry.forceToCrs(geometry, crs);

  const transform = transformBetween(endOf(source), endOf(crs), options);
  const type = crs.getPositionClass() as new (...ordinates: number[]) => Q;
  return mapPositions(geometry, crs, (position: Position) => {
    const [x, y, ...rest] = position.toArray();
    return new type(...transform(x, y), ...rest);
  });
}
