/** Where a point lies with respect to a shape. */
export type Location = "interior" | "boundary" | "exterior";

export const INTERIOR = 0;
export const BOUNDARY = 1;
export const EXTERIOR = 2;

/**
 * A DE-9IM matrix is a set of bits, three to a cell: whether the two locations share a point, an edge and a face.
 * This is the bit for a piece of the given dimension at those locations in the first and the second shape.
 */
export function entry(first: number, second: number, dimension: number): number {
  return 1 << (9 * first + 3 * second + dimension);
}

/** The bits of each cell, named by the initials of its two locations. */
export const II = 0o000000007;
export const IB = 0o000000070;
export const IE = 0o000000700;
export const BI = 0o000007000;
export const BB = 0o000070000;
export const BE = 0o000700000;
export const EI = 0o007000000;
export const EB = 0o070000000;
export const EE = 0o700000000;

const EDGES = 0o222222222;
const FACES = 0o444444444;

/** The highest dimension in some cells of a matrix, or -1 when they are empty. */
export function dimensionIn(matrix: number, cells: number): number {
  const found = matrix & cells;
  return found & FACES ? 2 : found & EDGES ? 1 : found ? 0 : -1;
}

/** The same matrix, with the points and edges that its edges and faces imply. */
export function withLowerDimensions(matrix: number): number {
  return matrix | ((matrix & (EDGES | FACES)) >> 1) | ((matrix & FACES) >> 2);
}

/** The nine characters of a matrix. Two bounded shapes always leave a face outside both. */
export function matrixText(matrix: number): string {
  let text = "";
  for (let cell = II; cell !== EE; cell <<= 3) text += "F012"[dimensionIn(matrix, cell) + 1];
  return `${text}2`;
}

/** The location in the first shape of the point that is the second. */
export function locationIn(matrix: number): Location {
  return matrix & II ? "interior" : matrix & BI ? "boundary" : "exterior";
}
