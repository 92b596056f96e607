import { RingworkError } from "@ringwork/core";
import type { Pixels } from "../model/scene.js";

const MAX_MEGAPIXELS = 25;
/** How PNG, JPEG, GIF and WebP files start. */
const SIGNATURES = ["\x89PNG", "\xff\xd8\xff", "GIF8", "RIFF"];

/** Whether a file is an image, by its type or, for one saved without its extension, by its first bytes. */
export function isImage(file: File, bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return file.type.startsWith("image/") || SIGNATURES.some((signature) => start.startsWith(signature));
}

/** The pixels of an image file, upright as a viewer shows it. */
export async function loadImage(file: File): Promise<Pixels> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new RingworkError("SYNTAX_ERROR", "The image is damaged, or is not a PNG, JPEG, WebP, GIF or BMP");
  });
  try {
    const { width, height } = bitmap;
    const context = width * height <= MAX_MEGAPIXELS * 1e6 && new OffscreenCanvas(width, height).getContext("2d");
    if (!context) {
      const reason = `It has ${width} by ${height} pixels, and this page takes ${MAX_MEGAPIXELS} million. Scale it down`;
      throw new RingworkError("LIMIT_EXCEEDED", reason);
    }
    context.drawImage(bitmap, 0, 0);
    return context.getImageData(0, 0, width, height);
  } finally {
    bitmap.close();
  }
}
