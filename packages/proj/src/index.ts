export { geodesicArea, geodesicDistance, geodesicLength } from "./geodesic.js";
export { loadCrsIndex, registerCrs, utm } from "./registry.js";
export { reproject } from "./reproject.js";
export { createTransform, type Transform, type TransformOptions } from "./transform/transform.js";
