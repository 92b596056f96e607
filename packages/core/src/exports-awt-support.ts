export { ringEntersBox, ringFills } from "./locate/raster-rule.js";
export { ringAdapter } from "./shape/ring-adapter.js";
