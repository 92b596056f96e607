// For packages that read and write files: WKT and WKB as plain data, without the classes and without a CRS.

export { toHex } from "./codec/hex.js";
export { readWkbTree } from "./codec/wkb-read.js";
export { writeWkbTree } from "./codec/wkb-write.js";
export { readWktTree } from "./codec/wkt-read.js";
export { writeTree as writeWktTree } from "./codec/wkt-write.js";
export { lineFault, ringFault, type Tree } from "./geometry/tree.js";
export { type Layout, layoutWith } from "./position/layout.js";
