import { BB, BE, BI, dimensionIn, EB, EI, IB, IE, II, type Location, locationIn, matrixText } from "./matrix.js";

/** Something to be read from the matrix of two shapes, and how much of the matrix that takes. */
export interface Question<Answer> {
  /** The cells that the answer depends on. A shape may be cut down to the other's box if its cells outside do not. */
  readonly cells: number;
  /** Whether shapes that do not meet all give the answer of an empty matrix. */
  readonly needsContact: boolean;
  /** Whether no further entry can change the answer. */
  isSettled(matrix: number): boolean;
  answer(matrix: number): Answer;
}

/** The cells in which the shapes meet, and those in which one lies outside the other. */
const CONTACT: number = II | IB | BI | BB;
export const FIRST_OUTSIDE: number = IE | BE;
export const SECOND_OUTSIDE: number = EI | EB;
const ALL: number = CONTACT | FIRST_OUTSIDE | SECOND_OUTSIDE;

const firstDimension = (matrix: number): number => dimensionIn(matrix, II | IB | IE);
const secondDimension = (matrix: number): number => dimensionIn(matrix, II | BI | EI);

/** Asks whether one of the `required` cells has an entry, and none of the `forbidden` ones. */
function pattern(required: number, forbidden: number): Question<boolean> {
  return {
    cells: required | forbidden,
    needsContact: true,
    isSettled: (matrix) => (matrix & (forbidden || required)) !== 0,
    answer: (matrix) => (matrix & required) !== 0 && (matrix & forbidden) === 0,
  };
}

export const INTERSECTS = /* @__PURE__ */ pattern(CONTACT, 0);
export const CONTAINS = /* @__PURE__ */ pattern(II, SECOND_OUTSIDE);
export const WITHIN = /* @__PURE__ */ pattern(II, FIRST_OUTSIDE);
export const COVERS = /* @__PURE__ */ pattern(CONTACT, SECOND_OUTSIDE);
export const COVERED_BY = /* @__PURE__ */ pattern(CONTACT, FIRST_OUTSIDE);
export const TOUCHES = /* @__PURE__ */ pattern(CONTACT, II);

export const EQUALS: Question<boolean> = {
  cells: ALL,
  needsContact: false,
  isSettled: (matrix) => (matrix & ~CONTACT & ALL) !== 0,
  answer: (matrix) => (matrix & ~CONTACT & ALL) === 0,
};

function overlap(matrix: number): boolean {
  const dimension = firstDimension(matrix);
  if (dimension !== secondDimension(matrix) || (matrix & IE) === 0 || (matrix & EI) === 0) return false;
  return dimensionIn(matrix, II) >= (dimension === 1 ? 1 : 0);
}

export const OVERLAPS: Question<boolean> = {
  cells: ALL,
  needsContact: true,
  // Short of an area, a later part of either shape may yet raise its dimension.
  isSettled: (matrix) => firstDimension(matrix) === 2 && overlap(matrix),
  answer: overlap,
};

export const CROSSES: Question<boolean> = {
  cells: ALL,
  needsContact: true,
  isSettled: (matrix) => firstDimension(matrix) === 2 && secondDimension(matrix) === 2,
  answer(matrix: number): boolean {
    const first = firstDimension(matrix);
    const second = secondDimension(matrix);
    if (first === second) return first === 1 && dimensionIn(matrix, II) === 0;
    return (matrix & II) !== 0 && (matrix & (first < second ? IE : EI)) !== 0;
  },
};

export const MATRIX: Question<string> = { cells: ALL, needsContact: false, isSettled: () => false, answer: matrixText };

/** Asks where in the first shape the second lies, which is one point. */
export const LOCATION: Question<Location> = {
  cells: II | BI | EI,
  needsContact: true,
  isSettled: (matrix) => (matrix & (II | BI | EI)) !== 0,
  answer: locationIn,
};
