import { fromWkt, mapPositions as mapTyped, type Position, toGeoJson, toWkt } from "@ringwork/ogc";
import type { Transform } from "@ringwork/proj";
import type { Row } from "../row.js";
import { type Crs, loadDefinitions, requireDefinition, sameCrs } from "./crs.js";
import { mapPositions, withGeometry } from "./geometry.js";

function moveRow(row: Row, transform: Transform): Row {
  if (!row.geometry) return row;
  if (!row.measured)
    return withGeometry(
      row,
      mapPositions(row.geometry, ([x, y, ...rest]) => [...transform(x, y), ...rest]),
    );
  const measured = fromWkt(row.measured);
  const crs = measured.getCoordinateReferenceSystem();
  const type = crs.getPositionClass() as new (...ordinates: number[]) => Position;
  const moved = mapTyped(measured, crs, (position: Position) => {
    const [x, y, ...rest] = position.toArray();
    return new type(...transform(x, y), ...rest);
  });
  return { ...withGeometry(row, toGeoJson(moved)), measured: toWkt(moved) };
}

/**
 * The function that takes a row from its CRS to `target`. The projections are loaded only for jobs that need them.
 *
 * @param warn - Hears of what may put positions off, such as a datum that cannot be shifted.
 */
export async function reprojection(
  target: Crs,
  warn: (message: string) => void,
): Promise<(row: Row, source: Crs) => Row> {
  const [{ createTransform }] = await Promise.all([import("@ringwork/proj"), loadDefinitions()]);
  // A definition that cannot be read is no fault of the first feature's.
  if (target.definition) requireDefinition(target, "--to-crs");
  const transforms = new Map<string, Transform | null>();
  return (row, source) => {
    const key = source.definition ?? source.name;
    if (row.geometry && !transforms.has(key)) {
      const make = (): Transform =>
        createTransform(requireDefinition(source, "--from-crs"), requireDefinition(target, "--to-crs"), {
          onWarning: warn,
        });
      transforms.set(key, sameCrs(source, target) ? null : make());
    }
    const transform = transforms.get(key);
    return transform ? moveRow(row, transform) : row;
  };
}
