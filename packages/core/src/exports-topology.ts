export { locate } from "./locate/locate.js";
export { indexPolygons, type PolygonIndex } from "./locate/polygon-index.js";
export type { Location } from "./relate/matrix.js";
export { type Prepared, prepare } from "./relate/prepare.js";
export {
  contains,
  coveredBy,
  covers,
  crosses,
  disjoint,
  equals,
  intersects,
  overlaps,
  relate,
  touches,
  within,
} from "./relate/relate.js";
export type { Problem, ProblemReason } from "./validity/problem.js";
export { isSimple, selfIntersections } from "./validity/simple.js";
export { isValid, validate } from "./validity/validate.js";
