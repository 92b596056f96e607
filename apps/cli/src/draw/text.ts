/** The size of all lettering, in pixels. */
export const FONT_SIZE = 12;
export const FONT = `font-family="sans-serif" font-size="${FONT_SIZE}"`;
export const INK = "#33475b";
export const BLACK = "#111";

/** Coordinates are rounded to this fraction of a pixel. */
const STEPS_PER_PIXEL = 10;
/** The font is the viewer's, so this is a generous guess at the width of a letter, as a share of its size. */
const LETTER_WIDTH = 0.62;
const FIRST_WIDE_LETTER = 0x2e80;

/** A position in pixels, with no more digits than can be seen. */
export function short(pixels: number): number {
  return Math.round(pixels * STEPS_PER_PIXEL) / STEPS_PER_PIXEL;
}

/** Text that stays text in XML. */
export function escaped(text: string): string {
  // XML has no way to write control characters or halves of a surrogate pair.
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ").replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** About how many pixels wide a text is. */
export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text) width += letter.charCodeAt(0) >= FIRST_WIDE_LETTER ? 1 : LETTER_WIDTH;
  return width * FONT_SIZE;
}

/** A text, cut short if it has more than `most` letters. */
export function shortened(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}
