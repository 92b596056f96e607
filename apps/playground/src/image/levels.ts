import { remember } from "../model/remember.js";
import type { Picture, Pixels } from "../model/scene.js";

const WHITE = 255;

/** The brightness of each pixel, from 0 to 255. What is transparent gets the opposite of what is not. */
export const levelsOf = remember(({ data }: Pixels): Uint8ClampedArray => {
  const levels = new Uint8ClampedArray(data.length / 4);
  let lightness = 0;
  for (let i = 0; i < levels.length; i++) {
    levels[i] = 0.299 * data[4 * i] + 0.587 * data[4 * i + 1] + 0.114 * data[4 * i + 2];
    lightness += (levels[i] - WHITE / 2) * data[4 * i + 3];
  }
  const background = lightness > 0 ? 0 : WHITE;
  return levels.map((level, i) => background + ((level - background) * data[4 * i + 3]) / WHITE);
});

/** Otsu's threshold: the one that leaves the most variance between the dark and the light pixels. */
function thresholdOf(levels: Uint8ClampedArray): number {
  const counts = new Float64Array(WHITE + 1);
  for (const level of levels) counts[level]++;
  const total = counts.reduce((sum, count, level) => sum + count * level, 0);
  let [dark, darkTotal, best, first, last] = [0, 0, 0, 1, WHITE];
  for (let threshold = 1; threshold <= WHITE; threshold++) {
    dark += counts[threshold - 1];
    darkTotal += counts[threshold - 1] * (threshold - 1);
    const light = levels.length - dark;
    const variance = dark * light * (darkTotal / dark - (total - darkTotal) / light) ** 2;
    if (variance > best) [best, first] = [variance, threshold];
    if (variance === best) last = threshold;
  }
  // In a mask every threshold between its two levels is as good.
  return Math.round((first + last) / 2);
}

/** A first guess at how to trace an image: the shapes are what differs from most of its border. */
export function pictureOf(pixels: Pixels): Picture {
  const { width, height } = pixels;
  const levels = levelsOf(pixels);
  const threshold = thresholdOf(levels);
  const vote = (index: number): number => (levels[index] >= threshold ? 1 : -1);
  let votes = 0;
  for (let x = 0; x < width; x++) votes += vote(x) + vote((height - 1) * width + x);
  for (let y = 0; y < height; y++) votes += vote(y * width) + vote(y * width + width - 1);
  return { pixels, threshold, dark: votes > 0 };
}
