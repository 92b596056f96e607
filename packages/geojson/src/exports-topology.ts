export type { Location, PolygonIndex, Problem, ProblemReason } from "@ringwork/core";
export { indexPolygons, locate, type Prepared, prepare } from "./prepare.js";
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
} from "./relate.js";
export { isSimple, isValid, selfIntersections, validate } from "./validity.js";
