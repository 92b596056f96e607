import type { Bounds } from "@ringwork/geojson";
import type { Position } from "geojson";

/** What part of the plane the stage shows. */
export interface View {
  /** The point in the middle of the stage. */
  readonly center: Position;
  /** Pixels to a unit. */
  readonly scale: number;
  /** 1 when y grows down the screen, and -1 when it grows up. */
  readonly ySign: 1 | -1;
  /** The stage's size in CSS pixels. */
  readonly width: number;
  readonly height: number;
}

/** Pixels that a fitted view leaves free, at the sides and for the bars above and below. */
const MARGIN = { x: 28, y: 72 };
/** A pixel stays this much larger than the rounding of the coordinates in view. */
const FINEST_PIXEL = 1e-13;
const SCALE_LIMIT = 1e90;

/** From the plane to pixels of the stage. */
export function toScreen(view: View, [x, y]: Position): Position {
  return [
    view.width / 2 + (x - view.center[0]) * view.scale,
    view.height / 2 + (y - view.center[1]) * view.scale * view.ySign,
  ];
}

/** From pixels of the stage to the plane. */
export function toWorld(view: View, [x, y]: Position): Position {
  return [
    view.center[0] + (x - view.width / 2) / view.scale,
    view.center[1] + ((y - view.height / 2) / view.scale) * view.ySign,
  ];
}

/** The nearest multiple of a power of ten, as the number that its decimal digits stand for. */
export function roundTo(value: number, exponent: number): number {
  const count = Math.round(value / 10 ** exponent);
  return Number.isSafeInteger(count) ? Number(`${count}e${exponent}`) : value;
}

/** As {@link toWorld}, with no more decimals than a hand can aim at, so that drawn shapes read well as text. */
export function toRounded(view: View, pixel: Position): Position {
  const exponent = Math.ceil(Math.log10(0.25 / view.scale));
  return toWorld(view, pixel).map((value) => roundTo(value, exponent));
}

/** Whether a pixel is on the stage. */
export function isOnStage(view: View, [x, y]: Position): boolean {
  return x >= 0 && y >= 0 && x <= view.width && y <= view.height;
}

/** How many pixels lie between two. */
export function gap(a: Position, b: Position): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** The view after the picture is pushed by some pixels. */
export function panned(view: View, dx: number, dy: number): View {
  return { ...view, center: toWorld(view, [view.width / 2 - dx, view.height / 2 - dy]) };
}

function limited(scale: number, [x, y]: Position): number {
  const finest = 1 / (FINEST_PIXEL * Math.max(Math.abs(x), Math.abs(y)));
  return Math.max(1 / SCALE_LIMIT, Math.min(scale, finest, SCALE_LIMIT));
}

/** The view magnified about a pixel, which keeps its place. */
export function zoomed(view: View, factor: number, about: Position = [view.width / 2, view.height / 2]): View {
  const center = toWorld(view, about);
  const closer = { ...view, center, scale: limited(view.scale * factor, center) };
  return panned(closer, about[0] - view.width / 2, about[1] - view.height / 2);
}

/** The view that shows all of a box. */
export function fitted(view: View, box: Bounds | null): View {
  if (!box) return { ...view, center: [0, 0], scale: 1 };
  const [minX, minY, maxX, maxY] = box;
  const center = [(minX + maxX) / 2, (minY + maxY) / 2];
  const room = (size: number, margin: number): number => Math.max(size - 2 * margin, size / 2, 1) * 0.92;
  const scale = Math.min(room(view.width, MARGIN.x) / (maxX - minX), room(view.height, MARGIN.y) / (maxY - minY));
  return { ...view, center, scale: limited(Number.isFinite(scale) ? scale : 1, center) };
}

/** The smallest of 1, 2, 5, 10, 20, … and of their tenths, hundredths, … that is at least `size`. */
export function roundStep(size: number): number {
  const exponent = Math.floor(Math.log10(size));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`)).find((step) => step >= size) ?? size;
}
