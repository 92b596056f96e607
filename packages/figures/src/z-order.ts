import type { GPolygon } from "./g-polygon.js";

/** For each polygon that is in a container, the container's own list of children, from back to front. */
export const siblingsOf: WeakMap<GPolygon, GPolygon[]> = /* @__PURE__ */ new WeakMap();

/** Moves a polygon some steps toward the front of its container, as far as there is room. */
export function restack(polygon: GPolygon, steps: number): void {
  const siblings = siblingsOf.get(polygon);
  if (!siblings) return;
  const index = siblings.indexOf(polygon);
  siblings.splice(index, 1);
  siblings.splice(Math.max(0, index + steps), 0, polygon);
}
