// `@ringwork/proj/crs`: reading, comparing and writing definitions. It holds the index, and does not load proj4.
export type { CrsDefinition } from "./definition.js";
export { readCrs } from "./read-crs.js";
