import type { Format } from "./format.js";

/** Every format, in the order in which they are tried. The code of each is loaded when a file of it is met. */
export const formats: readonly Format[] = [];
