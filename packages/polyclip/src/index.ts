import { difference, intersection, setPrecision, union, xor } from "./operations.js";

export type { Geom, MultiPolygon, Pair, Polygon, Ring } from "./operations.js";
export { difference, intersection, setPrecision, union, xor };

/** All the functions as one object, which is how polygon-clipping is imported. */
export default { union, intersection, xor, difference, setPrecision };
