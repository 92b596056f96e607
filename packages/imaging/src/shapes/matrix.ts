import { RingworkError } from "@ringwork/core";

/** A matrix that acts on the column (x, y, 1): rows of 3 by 3, 2 by 3 or 2 by 2, or 9 or 6 numbers row by row. */
export type Matrix = readonly (readonly number[])[] | readonly number[];

/** A matrix as the kernel takes it. The kernel checks the entries. */
export function flatMatrix(matrix: Matrix): readonly number[] {
  if (!Array.isArray(matrix?.[0])) return matrix as readonly number[];
  const rows = matrix as readonly (readonly number[])[];
  const hasColumns = (count: number): boolean => rows.every((row) => row?.length === count);
  if (hasColumns(3) && (rows.length === 2 || rows.length === 3)) return rows.flat();
  if (hasColumns(2) && rows.length === 2) return rows.flatMap((row) => [row[0], row[1], 0]);
  throw new RingworkError("INVALID_ARGUMENT", "A matrix must be 3 by 3, 2 by 3 or 2 by 2");
}
