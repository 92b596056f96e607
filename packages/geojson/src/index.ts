export { type Bounds, type OverlayOptions, RingworkError } from "@ringwork/core";
export { geojsonAdapter } from "./adapter.js";
export * from "./exports-measures.js";
export * from "./exports-topology.js";
export { area, bounds, length } from "./measure.js";
export { difference, intersection, makeValid, union, unionAll, xor } from "./overlay.js";
export type { Input } from "./walk.js";
