import type { Bounds } from "@ringwork/geojson";
import type { Position } from "geojson";

/** What part of the plane the stage shows. */
export interface View {
  /** The point in the middle of the stage. */
  readonly center: Position;
  /** Pixels to a unit of x. */
  readonly scale: number;
  /** 1 when y grows down the screen, and -1 when it grows up. */
  readonly ySign: 1 | -1;
  /** Whether x and y are longitude and latitude. Those are shown on a Mercator map, which keeps shapes true. */
  readonly geographic: boolean;
  /** The stage's size in CSS pixels. */
  readonly width: number;
  readonly height: number;
}

/** Pixels that a fitted view leaves free, at the sides and for the bars above and below. */
const MARGIN = { x: 28, y: 72 };
/** A pixel stays this much larger than the rounding of the coordinates in view. */
const FINEST_PIXEL = 1e-13;
const SCALE_LIMIT = 1e90;

/** An edge that is straight in degrees bends on the map, so it is drawn in pieces of at most this many. */
export const LONGEST_STRAIGHT = 1;
/** Mercator never gets to the poles, so beyond this latitude the map stretches no further. */
const LAST_STRETCH = 80;
/** A fitted map of the world leaves out the latitudes beyond these, which would take half the room. */
const INHABITED = { south: -60, north: 80 };
const RADIAN = Math.PI / 180;
const POLAR_STRETCH = 1 / Math.cos(LAST_STRETCH * RADIAN);

const clamp = (value: number, limit: number): number => Math.max(-limit, Math.min(value, limit));

/** How far up the map a latitude is, in degrees of longitude. */
export function northing(latitude: number): number {
  const inner = clamp(latitude, LAST_STRETCH);
  return Math.asinh(Math.tan(inner * RADIAN)) / RADIAN + (latitude - inner) * POLAR_STRETCH;
}

function latitudeAt(up: number): number {
  const inner = clamp(up, northing(LAST_STRETCH));
  return clamp(Math.atan(Math.sinh(inner * RADIAN)) / RADIAN + (up - inner) / POLAR_STRETCH, 90);
}

/** From the plane to the map, which differs from pixels only by a scale and a shift. */
export function toMap(view: View, [x, y]: Position): Position {
  return [x, view.geographic ? northing(y) : y];
}

/** From the plane to pixels of the stage. */
export function toScreen(view: View, position: Position): Position {
  const [[x, y], center] = [toMap(view, position), toMap(view, view.center)];
  return [view.width / 2 + (x - center[0]) * view.scale, view.height / 2 + (y - center[1]) * view.scale * view.ySign];
}

/** From pixels of the stage to the plane. */
export function toWorld(view: View, [x, y]: Position): Position {
  const up = toMap(view, view.center)[1] + ((y - view.height / 2) / view.scale) * view.ySign;
  return [view.center[0] + (x - view.width / 2) / view.scale, view.geographic ? latitudeAt(up) : up];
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
  const isWorld = view.geographic && box[1] < 0 && box[3] > 0;
  const [minX, minY] = toMap(view, [box[0], isWorld ? Math.max(box[1], INHABITED.south) : box[1]]);
  const [maxX, maxY] = toMap(view, [box[2], isWorld ? Math.min(box[3], INHABITED.north) : box[3]]);
  const center = [(minX + maxX) / 2, view.geographic ? latitudeAt((minY + maxY) / 2) : (minY + maxY) / 2];
  const room = (size: number, margin: number): number => Math.max(size - 2 * margin, size / 2, 1) * 0.92;
  const scale = Math.min(room(view.width, MARGIN.x) / (maxX - minX), room(view.height, MARGIN.y) / (maxY - minY));
  return { ...view, center, scale: limited(Number.isFinite(scale) ? scale : 1, center) };
}

/** The smallest of 1, 2, 5, 10, 20, … and of their tenths, hundredths, … that is at least `size`. */
export function roundStep(size: number): number {
  const exponent = Math.floor(Math.log10(size));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`)).find((step) => step >= size) ?? size;
}
