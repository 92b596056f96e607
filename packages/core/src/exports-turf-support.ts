export { sphericalArea } from "./geographic/spherical-area.js";
export { type SphericalBufferOptions, sphericalBuffer } from "./geographic/spherical-buffer.js";
export { overlayMany } from "./overlay/many.js";
