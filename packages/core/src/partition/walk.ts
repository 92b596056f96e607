import { type Arrangement, OUTER_FACE } from "./arrangement.js";

/** Keeps count of what covers the face that a walk is in. */
export interface Walker {
  /** Steps over the path with this tag: to its left for a sign of 1, and to its right for -1. */
  stepOver(tag: number, sign: number): void;
  visit(face: number): void;
}

/**
 * Visits every face but the outer one, depth first, from the face below its first piece. Each step crosses one piece, so
 * it costs no more than the paths on that piece, however many areas lie over the face.
 */
export function walkFaces(arrangement: Arrangement, walker: Walker): void {
  const { faceCount, face, firstPiece, sourceOffsets, sources } = arrangement;
  // The outer face is no face's child, so it can stand for none.
  const child = new Int32Array(faceCount);
  const sibling = new Int32Array(faceCount);
  for (let above = faceCount - 1; above > OUTER_FACE; above--) {
    const below = face[2 * firstPiece[above] + 1];
    sibling[above] = child[below];
    child[below] = above;
  }
  const cross = (piece: number, sign: number): void => {
    for (let i = sourceOffsets[piece]; i < sourceOffsets[piece + 1]; i++) {
      if (sources[i] >= 0) walker.stepOver(sources[i] >> 1, sources[i] & 1 ? -sign : sign);
    }
  };
  for (let here = OUTER_FACE; here !== OUTER_FACE || child[here] !== OUTER_FACE; ) {
    const above = child[here];
    if (above === OUTER_FACE) {
      cross(firstPiece[here], -1);
      here = face[2 * firstPiece[here] + 1];
    } else {
      child[here] = sibling[above];
      cross(firstPiece[above], 1);
      walker.visit(above);
      here = above;
    }
  }
}

/** Counts by key, and the keys whose count is above zero. */
export class Counts {
  /** In ascending order. */
  readonly positive: number[] = [];
  private readonly counts: Int32Array;

  constructor(keyCount: number) {
    this.counts = new Int32Array(keyCount);
  }

  add(key: number, amount: number): void {
    const { counts, positive } = this;
    const wasPositive = counts[key] > 0;
    counts[key] += amount;
    if (counts[key] > 0 === wasPositive) return;
    let low = 0;
    for (let high = positive.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (positive[middle] < key) low = middle + 1;
      else high = middle;
    }
    if (wasPositive) {
      for (let i = low + 1; i < positive.length; i++) positive[i - 1] = positive[i];
      positive.pop();
    } else {
      for (let i = positive.length; i > low; i--) positive[i] = positive[i - 1];
      positive[low] = key;
    }
  }
}
