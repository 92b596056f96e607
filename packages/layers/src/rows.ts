import { type Place, RingworkError, type Shape } from "@ringwork/core";
import { at, describe } from "@ringwork/core/kit";

/** A feature as the operations see it. `V` is the type of a cell. Further members come through where it survives. */
export interface Row<V = unknown> {
  readonly id?: V;
  readonly properties: ReadonlyMap<string, V> | null;
  readonly shape: Shape | null;
  /** Whether it is written as a multi-geometry even if it has one part. */
  readonly multi?: boolean;
  /** Where it stands in its file. Errors give this in place of its index. */
  readonly place?: Place;
}

/** What a row may say of its vertices, which is void once they change. */
const OF_VERTICES = ["z", "m", "tails", "emptyPoints", "parts"];

export const NOTHING: Shape = { type: "collection", parts: [] };

export function vertexCount(shape: Shape | null): number {
  if (!shape) return 0;
  return shape.type === "collection"
    ? shape.parts.reduce((sum, part) => sum + vertexCount(part), 0)
    : shape.xy.length / 2;
}

/** The shape, or `null` if it is empty. */
export function orNull<S extends Shape>(shape: S): S | null {
  return vertexCount(shape) > 0 ? shape : null;
}

/** A row with another shape. The very same shape leaves it as it is. */
export function reshaped<R extends Row>(row: R, shape: Shape | null): R {
  if (shape === row.shape) return row;
  const changed: Record<string, unknown> = { ...(row as Row), shape };
  for (const name of OF_VERTICES) if (changed[name] !== undefined) changed[name] = undefined;
  return changed as R;
}

/** The shapes of some rows, with an empty one for `null`. */
export function shapesOf(rows: readonly Row[]): Shape[] {
  if (!Array.isArray(rows)) {
    throw new RingworkError("INVALID_STRUCTURE", `Expected an array of features, not ${describe(rows)}`);
  }
  return rows.map((row, feature) => {
    if (row?.shape === undefined) throw new RingworkError("INVALID_STRUCTURE", "A feature needs a shape", { feature });
    return row.shape ?? NOTHING;
  });
}

/** Where a row is, for an error. */
export function placeOf(rows: readonly Row[], feature: number, operand?: number): Place {
  return { ...(operand !== undefined && { operand }), feature, ...rows[feature]?.place };
}

/**
 * Runs the kernel on the shapes of one or two layers, and makes its errors name the row. A `feature` without an
 * `operand` counts through both layers.
 */
export function located<T>(layers: readonly (readonly Row[])[], work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RingworkError) || error.place.feature === undefined) throw error;
    const { operand: given, feature, ...inner } = error.place;
    const isBeyond = given === undefined && feature >= layers[0].length;
    const operand = given ?? (isBeyond ? 1 : 0);
    const index = isBeyond ? feature - layers[0].length : feature;
    const place = placeOf(layers[operand], index, layers.length > 1 ? operand : undefined);
    throw new RingworkError(error.code, error.reason, { ...place, ...inner });
  }
}

/** Runs the kernel on shapes that are not one for each row. If it fails, `check` looks for the row at fault. */
export function checkedOnFailure<T>(rows: readonly Row[], work: () => T, check: (shape: Shape) => unknown): T {
  try {
    return work();
  } catch (error) {
    for (const [row, shape] of shapesOf(rows).entries()) at(placeOf(rows, row), () => check(shape));
    throw error;
  }
}

/** The indexes from 0 up to `count` that pass a test. */
export function indexesWhere(count: number, test: (index: number) => unknown): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < count; index++) if (test(index)) indexes.push(index);
  return indexes;
}
