import { leavesOf } from "./check.js";
import type { Leaf, Shape } from "./shape.js";

/** `result`, with a copy in the place of each array that it took over from `input`, which is of its kind. */
function unshared<L extends Leaf>(result: L, input: Leaf): L {
  const own = { ...result, type: result.type };
  for (const name of ["xy", "lineOffsets", "ringOffsets", "polygonOffsets"]) {
    const array = Reflect.get(result, name) as Float64Array | Uint32Array | undefined;
    if (array && array === Reflect.get(input, name)) Reflect.set(own, name, array.slice());
  }
  return own;
}

/**
 * Checks a shape and rebuilds it with each leaf replaced by one of its kind. What `change` throws gets its place, and
 * the arrays that it leaves as they are get copied.
 */
export function mapLeaves<S extends Shape>(shape: S, change: (leaf: Leaf) => Leaf): S {
  const changed: Leaf[] = [];
  leavesOf(shape, (leaf) => changed.push(unshared(change(leaf), leaf)));
  let next = 0;
  const rebuild = (part: Shape): Shape =>
    part.type === "collection" ? { type: "collection", parts: part.parts.map(rebuild) } : changed[next++];
  return rebuild(shape) as S;
}
