import { leavesOf } from "./check.js";
import type { Leaf, Shape } from "./shape.js";

/** Checks a shape and rebuilds it with each leaf replaced by one of its kind. What `change` throws gets its place. */
export function mapLeaves<S extends Shape>(shape: S, change: (leaf: Leaf) => Leaf): S {
  const changed: Leaf[] = [];
  leavesOf(shape, (leaf) => changed.push(change(leaf)));
  let next = 0;
  const rebuild = (part: Shape): Shape =>
    part.type === "collection" ? { type: "collection", parts: part.parts.map(rebuild) } : changed[next++];
  return rebuild(shape) as S;
}
