import { RingworkError } from "@ringwork/core";
import { type CoordinateReferenceSystem, fromGeoJson, fromWkt, type Geometry, toGeoJson, toWkt } from "@ringwork/ogc";
import type { MultiPoint, Position } from "geojson";
import { systemOf } from "../read/well-known.js";
import type { Row } from "../row.js";
import { type Crs, isDefined, sameCrs, undefinedCrsError } from "./crs.js";
import { mapPositions, withGeometry } from "./geometry.js";

/** Definitions are registered under numbers that EPSG does not use, since many have no code. */
const FIRST_PRIVATE_CODE = 990_000;

/** Like the registry that it mirrors, this is one for the whole thread. */
const registered = new Map<string, CoordinateReferenceSystem>();

/** The function that takes a row from its CRS to `target`. The projections are loaded only for jobs that need them. */
export async function reprojection(target: Crs): Promise<(row: Row, source: Crs) => Row> {
  const { registerCrs, reproject } = await import("@ringwork/proj");
  const system = (crs: Crs): CoordinateReferenceSystem => {
    if (!isDefined(crs)) throw undefinedCrsError(crs, "--from-crs");
    if (crs.definition === undefined) return systemOf(crs.code);
    const found = registered.get(crs.definition) ?? registerCrs(FIRST_PRIVATE_CODE + registered.size, crs.definition);
    registered.set(crs.definition, found);
    return found;
  };
  // A definition that cannot be read is no fault of the first feature's.
  if (target.definition) system(target);

  return (row, source) => {
    if (!row.geometry || sameCrs(source, target)) return row;
    const [from, to] = [system(source), system(target)];
    const move = (geometry: Geometry): Geometry => {
      try {
        return reproject(geometry, to);
      } catch (error) {
        if (!(error instanceof RingworkError)) throw error;
        // The reason shows the position. The place and the private codes would mean nothing to the user.
        const reason = error.reason.replace(`${from}`, source.name).replace(`${to}`, target.name);
        throw new RingworkError(error.code, reason);
      }
    };
    if (row.measured) {
      const moved = move(fromWkt(row.measured, from));
      return { ...withGeometry(row, toGeoJson(moved)), measured: toWkt(moved) };
    }
    // As loose points, the positions of any geometry can go, even those of an open ring.
    const coordinates: Position[] = [];
    mapPositions(row.geometry, (position) => {
      coordinates.push(position.slice(0, 2));
      return position;
    });
    const images = (toGeoJson(move(fromGeoJson({ type: "MultiPoint", coordinates }, from))) as MultiPoint).coordinates;
    let next = 0;
    return withGeometry(
      row,
      mapPositions(row.geometry, (position) => images[next++].concat(position.slice(2))),
    );
  };
}
