export { sphericalArea } from "./geographic/spherical-area.js";
export { type SphericalBufferOptions, sphericalBuffer } from "./geographic/spherical-buffer.js";
export { locateInCoordinates } from "./locate/in-coordinates.js";
export { type OperationName, overlayMany } from "./overlay/many.js";
