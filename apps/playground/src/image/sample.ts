import type { Pixels } from "../model/scene.js";

const [WIDTH, HEIGHT] = [420, 320];
const PAPER = [240, 235, 224];
const INK = [84, 66, 58];
/** Pixels over which a seed fades into the paper, so that the threshold has something to decide. */
const BLUR = 5;

type Seed = [x: number, y: number, long: number, short: number, angle: number, lobes: number, hole: number];

const SEEDS: readonly Seed[] = [
  [88, 78, 60, 28, 0.55, 3, 0],
  [226, 66, 38, 30, -0.3, 5, 0],
  [344, 104, 62, 22, -1.05, 2, 0],
  [206, 182, 62, 44, -0.45, 3, 0.45],
  [70, 222, 52, 24, 1.9, 4, 0],
  [340, 246, 46, 32, 0.5, 6, 0],
  [170, 278, 30, 13, 0.15, 3, 0],
];

/** How much a seed covers a pixel, from 0 to 1. */
function cover([centerX, centerY, long, short, angle, lobes, hole]: Seed, x: number, y: number): number {
  const [dx, dy] = [x - centerX, y - centerY];
  if (Math.hypot(dx, dy) > 1.4 * long) return 0;
  const along = (dx * Math.cos(angle) + dy * Math.sin(angle)) / long;
  const across = (dy * Math.cos(angle) - dx * Math.sin(angle)) / short;
  const radius = Math.hypot(along, across) * (1 + 0.1 * Math.sin(lobes * Math.atan2(across, along) + 1));
  const depth = Math.min(1 - radius, hole > 0 ? radius - hole : 1) * short;
  return Math.min(Math.max(0.5 + depth / BLUR, 0), 1);
}

/** A made-up picture of seeds on paper. */
export function samplePixels(): Pixels {
  const data = new Uint8ClampedArray(4 * WIDTH * HEIGHT).fill(255);
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const ink = SEEDS.reduce((sum, seed) => sum + cover(seed, i % WIDTH, Math.floor(i / WIDTH)), 0);
    for (let channel = 0; channel < 3; channel++)
      data[4 * i + channel] = PAPER[channel] * (1 - ink) + INK[channel] * ink;
  }
  return { data, width: WIDTH, height: HEIGHT };
}
