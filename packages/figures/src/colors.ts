import { channelsOf } from "./apart/named-colors.js";
import { argumentError } from "./checks.js";

export const BLACK = "#000000";
export const WHITE = "#FFFFFF";

/** Any CSS colour, which is for the canvas to understand. */
export function checkColor(color: unknown): string {
  if (typeof color === "string" && color !== "") return color;
  throw argumentError("A colour", "a CSS colour string", color);
}

/** `#RGB`, `#RRGGBB` or a CSS name, whatever its case, spaces and underscores, as upper-case `#RRGGBB`. */
export function toHexColor(color: string): string {
  const text = checkColor(color).toLowerCase().replace(/[\s_]/g, "");
  if (/^#[\da-f]{6}$/.test(text)) return text.toUpperCase();
  if (/^#[\da-f]{3}$/.test(text)) return text.replace(/\w/g, "$&$&").toUpperCase();
  const channels = channelsOf(text);
  if (!channels) throw argumentError("A colour", "#RRGGBB, #RGB or a CSS name", color);
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`.toUpperCase();
}
