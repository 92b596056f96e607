import { RingworkError } from "@ringwork/core";
import { type CoordinateReferenceSystem, Geometry } from "@ringwork/ogc";

/** The system of what a caller passed as a geometry. */
export function crsOf(geometry: Geometry): CoordinateReferenceSystem {
  if (geometry instanceof Geometry) return geometry.getCoordinateReferenceSystem();
  throw new RingworkError("WRONG_TYPE", "Expected a geometry of @ringwork/ogc. For GeoJSON, call fromGeoJson first");
}

/** Returns a latitude if it is one. Both libraries answer with nonsense or NaN for what lies past a pole. */
export function checkLatitude(latitude: number, vertex?: number): number {
  if (Math.abs(latitude) <= 90) return latitude;
  const reason = `A latitude must be within ±90, not ${latitude}. Longitude comes first`;
  throw new RingworkError("INVALID_COORDINATE", reason, vertex === undefined ? {} : { vertex });
}
