// Each operation is written once, over rows whose cells may be of any type. The entry points say which.

export { apportion } from "./apportion.js";
export { borders, neighbours } from "./borders.js";
export { clean } from "./clean.js";
export { clip } from "./clip.js";
export { dissolve } from "./dissolve.js";
export { validateCoverage } from "./faults.js";
export { join, pairs } from "./join.js";
export { label } from "./label.js";
export { measure } from "./measure.js";
export { mosaic } from "./mosaic.js";
export { overlay } from "./overlay.js";
export { simplify } from "./simplify.js";
