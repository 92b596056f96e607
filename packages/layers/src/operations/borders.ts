import { bordersBetween } from "@ringwork/core/kit";
import { groundOf } from "../ground.js";
import { flag, type GroundOptions, type OverlayOptions, only, ROUNDING } from "../options.js";
import { noLosses, type Result } from "../reports.js";
import { indexesWhere, located, type Row, shapesOf } from "../rows.js";
import type { Cells } from "../table/cells.js";
import { columnOf } from "../table/columns.js";

/** Options of `neighbours`. */
export interface NeighboursOptions extends OverlayOptions, GroundOptions {}

/** Options of `borders`. */
export interface BordersOptions<Key extends string | undefined = string | undefined> extends NeighboursOptions {
  /** The field whose values name the two sides. Without it they are indexes. */
  readonly key?: Key;
  /** Leaves out the borders that have a feature on one side only. */
  readonly inner?: boolean;
}

/** A feature that adjoins another. */
export interface Neighbour {
  readonly feature: number;
  /** That of the border between the two. */
  readonly length: number;
}

export function neighbours(rows: readonly Row[], options?: NeighboursOptions): Neighbour[][] {
  const given = only("neighbours", options, ["geographic", ...ROUNDING]);
  const ground = groundOf(given, rows);
  const found = located([rows], () => bordersBetween(shapesOf(rows), given));
  const lists = rows.map((): Neighbour[] => []);
  for (const { left, right, lines } of found) {
    if (right === null) continue;
    const length = ground.length(lines);
    lists[left].push({ feature: right, length });
    lists[right].push({ feature: left, length });
  }
  return lists;
}

export function borders<V>(cells: Cells<V>, rows: readonly Row<V>[], options?: BordersOptions): Result<Row<V>> {
  const { key, inner, ...given } = only("borders", options, ["key", "inner", "geographic", ...ROUNDING]);
  const ground = groundOf(given, rows);
  const keepsOuter = !flag("inner", inner);
  const names = key === undefined ? undefined : columnOf({ cells, rows }, key);
  const sideOf = (row: number | null): V =>
    row === null || !names ? cells.write(row) : (names[row] ?? cells.write(null));
  const isUsed = new Uint8Array(rows.length);
  const features = located([rows], () => bordersBetween(shapesOf(rows), given))
    .filter(({ right }) => keepsOuter || right !== null)
    .map(({ left, right, lines }): Row<V> => {
      isUsed[left] = isUsed[right ?? left] = 1;
      const properties = new Map<string, V>().set("left", sideOf(left)).set("right", sideOf(right));
      return { properties: properties.set("length", cells.write(ground.length(lines))), shape: lines };
    });
  return { features, report: { ...noLosses(), dropped: indexesWhere(rows.length, (row) => !isUsed[row]) } };
}
