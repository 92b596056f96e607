import namedColors from "color-name";
import { argumentError } from "../checks.js";
import { checkColor } from "../colors.js";

/** `#RGB`, `#RRGGBB` or a CSS name, whatever its case, spaces and underscores, as upper-case `#RRGGBB`. */
export function toHexColor(color: string): string {
  const text = checkColor(color).toLowerCase().replace(/[\s_]/g, "");
  if (/^#[\da-f]{6}$/.test(text)) return text.toUpperCase();
  if (/^#[\da-f]{3}$/.test(text)) return text.replace(/\w/g, "$&$&").toUpperCase();
  if (!Object.hasOwn(namedColors, text)) throw argumentError("A colour", "#RRGGBB, #RGB or a CSS name", color);
  const channels = namedColors[text as keyof typeof namedColors];
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`.toUpperCase();
}
