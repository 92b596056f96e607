import { writeFileSync } from "node:fs";
import { createCanvas } from "@napi-rs/canvas";

/** A white canvas, with ways to read it. */
export function sheet(width, height) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.fillStyle = "black";
  const pixel = (x, y) => Array.from(context.getImageData(Math.floor(x), Math.floor(y), 1, 1).data.slice(0, 3));
  return {
    context,
    pixel,
    /** The colour of a pixel as `#RRGGBB`. */
    color: (x, y) => `#${Buffer.from(pixel(x, y)).toString("hex").toUpperCase()}`,
    /** Rewrites a README's picture when UPDATE_PICTURES is set. No test reads these files. */
    save: (url) => process.env.UPDATE_PICTURES && writeFileSync(url, canvas.toBuffer("image/png")),
  };
}
