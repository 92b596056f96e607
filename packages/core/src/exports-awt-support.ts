export { ringEntersBox, ringFills } from "./locate/raster-rule.js";
export { snapTogether } from "./overlay/snap-together.js";
export { ringAdapter } from "./shape/ring-adapter.js";
