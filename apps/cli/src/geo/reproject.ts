import type { Transform } from "@ringwork/proj";
import type { Row } from "../row.js";
import { type Crs, loadDefinitions, requireDefinition, sameCrs } from "./crs.js";
import { withCoordinates } from "./geometry.js";

function moveRow(row: Row, transform: Transform): Row {
  return withCoordinates(row, (xy) => {
    const moved = new Float64Array(xy.length);
    for (let at = 0; at < xy.length; at += 2) [moved[at], moved[at + 1]] = transform(xy[at], xy[at + 1]);
    return moved;
  });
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
    if (row.shape && !transforms.has(key)) {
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
