import { makeValid } from "@ringwork/core";
import { at, describe } from "@ringwork/core/kit";
import { groundOf } from "../ground.js";
import { argumentError, EXACT, type GroundOptions, type OverlayOptions, only } from "../options.js";
import { noLosses, type Result } from "../reports.js";
import { placeOf, type Row, shapesOf } from "../rows.js";
import type { Cells } from "../table/cells.js";
import { type NewColumn, withColumns } from "../table/columns.js";

/** Options of `measure`. */
export interface MeasureOptions extends Omit<OverlayOptions, "grid">, GroundOptions {
  /** The length to count in, and whose square areas count in. With `geographic`, 1000 gives kilometres. */
  readonly unit?: number;
}

export function measure<V, R extends Row<V>>(cells: Cells<V>, rows: readonly R[], options?: MeasureOptions): Result<R> {
  const { unit = 1, ...given } = only("measure", options, ["geographic", "unit", ...EXACT]);
  if (!(Number.isFinite(unit) && unit > 0)) throw argumentError(`unit must be a number above 0, not ${describe(unit)}`);
  const ground = groundOf(given, rows);
  const figures = shapesOf(rows).map((shape, row) => {
    if (rows[row].shape === null) return [null, null];
    const region = at(placeOf(rows, row), () => makeValid(shape, given));
    return [ground.area(region) / unit ** 2, ground.length(region) / unit];
  });
  const columns = ["area", "perimeter"].map((name, i): NewColumn<V> => [name, (row) => cells.write(figures[row][i])]);
  const report = noLosses();
  return { features: withColumns(rows, columns, report), report };
}
