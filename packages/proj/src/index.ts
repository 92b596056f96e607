export { registerCrs, utm } from "./definitions.js";
export { geodesicArea, geodesicDistance, geodesicLength } from "./geodesic.js";
export { reproject } from "./reproject.js";
