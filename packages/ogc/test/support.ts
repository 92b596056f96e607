import { CoordinateReferenceSystems, CrsRegistry, PROJECTED_2D_METER, RingworkError } from "@ringwork/ogc";
import { expect } from "vitest";

/** The error of ours that `work` must throw. */
export function failure(work: () => unknown): RingworkError {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(RingworkError);
    return error;
  }
  throw new Error("Nothing was thrown");
}

export const codeOf = (work: () => unknown) => failure(work).code;

/** The system for an SRID (0 for none) with the ordinates of a layout such as "XYM". */
export function system(srid: number, layout: string) {
  let crs = CrsRegistry.getCoordinateReferenceSystemForEPSG(srid, PROJECTED_2D_METER);
  if (layout.includes("Z")) crs = CoordinateReferenceSystems.addVerticalSystem(crs);
  return layout.includes("M") ? CoordinateReferenceSystems.addLinearSystem(crs) : crs;
}

export function layoutOf(geometry) {
  const crs = geometry.getCoordinateReferenceSystem();
  return `XY${crs.hasZ() ? "Z" : ""}${crs.hasM() ? "M" : ""}`;
}

/** A geometry in the shape of GeoJSON but with every ordinate, read through the accessors alone. */
export function plain(geometry) {
  const type = geometry.getGeometryType().getCamelCased();
  if (type === "GeometryCollection") return { type, geometries: geometry.components().map(plain) };
  if (type === "Point") return { type, coordinates: geometry.getPosition().toArray() };
  const coordinates = geometry.components
    ? geometry.components().map((part) => plain(part).coordinates)
    : Array.from(geometry.getPositions(), (position) => position.toArray());
  return { type, coordinates };
}
