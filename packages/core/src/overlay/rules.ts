import { POSITIVE } from "../options/fill.js";

/** An operation is a truth table: bit `inFirst + 2 * inSecond` says whether such a face is in the result. */
export const UNION = 0b1110;
export const INTERSECTION = 0b1000;
export const DIFFERENCE = 0b0010;
export const XOR = 0b0110;

/** Which faces of an arrangement make up the result. */
export interface Selection {
  operation: number;
  /** The first operand has the chains from `firstChain` up to `secondChain`, and the second has the rest. */
  firstChain: number;
  secondChain: number;
  firstFill: number;
  secondFill: number;
}

/** Selects where the rings of the chains from `firstChain` on wind counter-clockwise on balance. */
export function positiveWinding(firstChain: number): Selection {
  return { operation: UNION, firstChain, secondChain: 0x3fffffff, firstFill: POSITIVE, secondFill: POSITIVE };
}
