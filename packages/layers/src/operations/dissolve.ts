import { asPolygons, type Shape } from "@ringwork/core";
import { dissolveAreas } from "@ringwork/core/kit";
import { fieldList, type OverlayOptions, only, ROUNDING } from "../options.js";
import { noLosses, type Result } from "../reports.js";
import { checkedOnFailure, orNull, type Row, shapesOf, vertexCount } from "../rows.js";
import { type Aggregate, aggregated } from "../table/aggregate.js";
import type { Cells } from "../table/cells.js";
import { columnOf, withColumns } from "../table/columns.js";

/** Options of `dissolve`. */
export interface DissolveOptions<By extends string = string, A extends Aggregate = Aggregate> extends OverlayOptions {
  /** The fields that the features of a group agree in. Without any, all features are one group. */
  readonly by?: By | readonly By[];
  /** The figures of each group. */
  readonly aggregate?: A;
}

/** The rows that agree in all columns, in the order in which their values turn up. */
function groupsOf<V>(cells: Cells<V>, columns: readonly V[][], count: number): number[][] {
  const keys = new Map<V, string>();
  const keyOf = (cell: V): string => keys.get(cell) ?? (keys.set(cell, cells.key(cell)).get(cell) as string);
  const groups = new Map<string, number[]>();
  for (let row = 0; row < count; row++) {
    const key = columns.length === 1 ? keyOf(columns[0][row]) : columns.map((column) => keyOf(column[row])).join();
    groups.get(key)?.push(row) ?? groups.set(key, [row]);
  }
  return [...groups.values()];
}

export function dissolve<V>(cells: Cells<V>, rows: readonly Row<V>[], options?: DissolveOptions): Result<Row<V>> {
  const { by, aggregate = {}, ...rounding } = only("dissolve", options, ["by", "aggregate", ...ROUNDING]);
  const shapes = shapesOf(rows);
  const fields = fieldList("by", by);
  const columns = fields.map((field) => columnOf({ cells, rows }, field).map((cell) => cell ?? cells.write(null)));
  const groups = groupsOf(cells, columns, rows.length);
  const figures = aggregated({ cells, rows }, aggregate, (group) => groups[group]);

  const wholes = groups.map((members): Shape => ({ type: "collection", parts: members.map((row) => shapes[row]) }));
  const areas = checkedOnFailure(rows, () => dissolveAreas(wholes, rounding), asPolygons);

  const merged = groups.map(([first], group) => ({
    properties: new Map(fields.map((field, i) => [field, columns[i][first]])),
    shape: orNull(areas[group]),
    multi: true,
  }));
  const emptied = groups.flatMap((members, group) => (merged[group].shape ? [] : members));
  const report = {
    ...noLosses(),
    emptied: emptied.filter((row) => vertexCount(shapes[row]) > 0).sort((a, b) => a - b),
  };
  return { features: withColumns(merged, figures, report), report };
}
