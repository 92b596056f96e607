import { describe, type Place, placed, RingworkError } from "../errors.js";
import type { Leaf, Lines, Shape } from "./shape.js";

/** The largest magnitude of a coordinate. Products of three such numbers still fit a double. */
export const MAX_COORDINATE = 1e100;

/** How deep collections may nest. */
const MAX_NESTING = 64;

/** Whether the kernel takes `value` as an x or a y. */
export function isCoordinate(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) <= MAX_COORDINATE;
}

/** The error for a value that {@link isCoordinate} refuses. */
export function coordinateError(value: unknown, place: Place): RingworkError {
  const reason = `A coordinate must be a finite number within ±1e100, not ${describe(value)}`;
  return new RingworkError("INVALID_COORDINATE", reason, place);
}

/** The index of the range in `offsets` that holds `item`. */
export function rangeOf(offsets: Uint32Array, item: number): number {
  let low = 0;
  let high = offsets.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] <= item) low = middle;
    else high = middle;
  }
  return low;
}

/** The part, ring and position within it of the vertex with the given index in `xy`. */
export function placeOf(shape: Leaf, vertex: number): Place {
  if (shape.type === "points") return { vertex };
  const paths = shape.type === "lines" ? shape.lineOffsets : shape.ringOffsets;
  const path = rangeOf(paths, vertex);
  if (shape.type === "lines") return { part: path, vertex: vertex - paths[path] };
  const part = rangeOf(shape.polygonOffsets, path);
  return { part, ring: path - shape.polygonOffsets[part], vertex: vertex - paths[path] };
}

function checkOffsets(name: string, offsets: Uint32Array | undefined, total: number): void {
  let ordered = offsets?.[0] === 0 && offsets[offsets.length - 1] === total;
  for (let i = 1; ordered && offsets && i < offsets.length; i++) ordered = offsets[i - 1] <= offsets[i];
  if (!ordered) throw new RingworkError("INVALID_STRUCTURE", `${name} must rise from 0 to ${total}`);
}

function checkLeaf(shape: Leaf): void {
  const xy = shape?.xy;
  const known = shape?.type === "polygons" || shape?.type === "lines" || shape?.type === "points";
  if (!known || xy?.length % 2 !== 0) {
    throw new RingworkError("INVALID_STRUCTURE", `Expected a Shape with pairs in xy, not ${describe(shape)}`);
  }
  if (shape.type === "lines") checkOffsets("lineOffsets", shape.lineOffsets, xy.length / 2);
  if (shape.type === "polygons") {
    checkOffsets("ringOffsets", shape.ringOffsets, xy.length / 2);
    checkOffsets("polygonOffsets", shape.polygonOffsets, shape.ringOffsets.length - 1);
  }
  for (let i = 0; i < xy.length; i++) {
    if (!isCoordinate(xy[i])) throw coordinateError(xy[i], placeOf(shape, i >> 1));
  }
}

/**
 * The door of every operation: checks a shape and lists what it holds, with collections flattened.
 *
 * @param visit - A further check of each leaf. What it throws gets the leaf's place.
 */
export function leavesOf(shape: Shape, visit?: (leaf: Leaf) => void): Leaf[] {
  const leaves: Leaf[] = [];
  const descend = (part: Shape, depth: number): void => {
    if (part?.type === "collection" && Array.isArray(part.parts)) {
      if (depth === MAX_NESTING) {
        throw new RingworkError("LIMIT_EXCEEDED", `Collections may nest at most ${MAX_NESTING} deep`);
      }
      let geometry = 0;
      try {
        for (; geometry < part.parts.length; geometry++) descend(part.parts[geometry], depth + 1);
      } catch (error) {
        throw placed(error, { geometry });
      }
    } else {
      checkLeaf(part as Leaf);
      visit?.(part as Leaf);
      leaves.push(part as Leaf);
    }
  };
  descend(shape, 0);
  return leaves;
}

/** Checks that a shape holds nothing but lines, and lists them. Empty points and polygons count as nothing. */
export function linesOf(shape: Shape, purpose: string): Lines[] {
  const refuseOthers = (leaf: Leaf): void => {
    if (leaf.type !== "lines" && leaf.xy.length > 0) {
      throw new RingworkError("WRONG_TYPE", `Expected lines ${purpose}, found ${leaf.type}`);
    }
  };
  return leavesOf(shape, refuseOthers).filter((leaf) => leaf.type === "lines");
}
