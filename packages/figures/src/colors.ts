import { argumentError } from "./checks.js";

export const BLACK = "#000000";
export const WHITE = "#FFFFFF";

/** Any CSS colour, which is for the canvas to understand. */
export function checkColor(color: unknown): string {
  if (typeof color === "string" && color !== "") return color;
  throw argumentError("A colour", "a CSS colour string", color);
}
