import { RingworkError } from "@ringwork/core";
import { pixelCount } from "@ringwork/core/kit";
import { badArgument, checkOptions, finite, shown } from "../check.js";

/**
 * An image, row by row from the top. Pixel (x, y) is `data[y * width + x]`, and covers the square from (x, y) to
 * (x + 1, y + 1). With a threshold, `data` may also hold four bytes a pixel, as an `ImageData` does.
 */
export interface Mask<Data = ArrayLike<number> | ArrayLike<bigint> | ArrayLike<boolean>> {
  readonly data: Data;
  readonly width: number;
  readonly height: number;
}

/** How to tell foreground from background. With none of these, each value is a label and 0 is background. */
export interface ThresholdOptions {
  /** Values above this are foreground. The default is 127 for RGBA, and 0 otherwise. */
  readonly threshold?: number;
  /** What to read of an RGBA image. The default is `"luminance"`. Fully transparent pixels have no colour, and are background. */
  readonly channel?: "luminance" | "red" | "green" | "blue" | "alpha";
  /** Makes the values up to the threshold the foreground, for dark objects on a light ground. */
  readonly invert?: boolean;
}

const RGBA = 4;
const ALPHA = 3;
const MIDDLE_GREY = 127;

/** Thousandths of red, green, blue and alpha. Whole weights keep a grey exactly its own value. Luminance is BT.601's. */
const WEIGHTS: Readonly<Record<string, readonly number[]>> = {
  luminance: [299, 587, 114, 0],
  red: [1000, 0, 0, 0],
  green: [0, 1000, 0, 0],
  blue: [0, 0, 1000, 0],
  alpha: [0, 0, 0, 1000],
};

function badPixel(value: unknown, pixel: number, width: number, expected: string): RingworkError {
  const reason = `Pixel (${pixel % width}, ${Math.floor(pixel / width)}) is ${shown(value)}, not ${expected}`;
  return new RingworkError("INVALID_ARGUMENT", reason);
}

/** Such as "Uint8Array", for a typed array. Unlike `instanceof`, it holds for one from a frame or a test sandbox. */
function typeNameOf(data: object): string {
  return ArrayBuffer.isView(data) ? (data as Uint8Array)[Symbol.toStringTag] : "";
}

/** The data as numbers. Booleans and the 64-bit integers of model outputs are converted. */
function numbersOf({ data }: Mask): ArrayLike<number> {
  if (typeof data[0] !== "boolean" && typeof data[0] !== "bigint") return data as ArrayLike<number>;
  const numbers = new Float64Array(data.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = Number(data[i]);
  return numbers;
}

function thresholdColours(data: ArrayLike<number>, width: number, options: ThresholdOptions): Uint8Array {
  const { threshold = MIDDLE_GREY, channel = "luminance", invert = false } = options;
  if (!Object.hasOwn(WEIGHTS, channel)) throw badArgument("channel", Object.keys(WEIGHTS).join(" or "), channel);
  const [red, green, blue, alpha] = WEIGHTS[channel];
  const out = new Uint8Array(data.length / RGBA);
  for (let pixel = 0, i = 0; pixel < out.length; pixel++, i += RGBA) {
    const value = (red * data[i] + green * data[i + 1] + blue * data[i + 2] + alpha * data[i + ALPHA]) / 1000;
    if (Number.isNaN(value)) throw badPixel(value, pixel, width, "a colour");
    if (value > threshold !== invert && (alpha > 0 || data[i + ALPHA] > 0)) out[pixel] = 1;
  }
  return out;
}

function thresholdValues(data: ArrayLike<number>, width: number, options: ThresholdOptions): Uint8Array {
  const { threshold = 0, invert = false } = options;
  const out = new Uint8Array(data.length);
  for (let pixel = 0; pixel < out.length; pixel++) {
    const value = data[pixel];
    if (typeof value !== "number" || Number.isNaN(value)) throw badPixel(value, pixel, width, "a number");
    if (value > threshold !== invert) out[pixel] = 1;
  }
  return out;
}

function checkLabels(data: ArrayLike<number>, width: number): ArrayLike<number> {
  const mayHoldOthers = !/^(Int|Uint)/.test(typeNameOf(data));
  for (let pixel = 0; mayHoldOthers && pixel < data.length; pixel++) {
    if (!Number.isSafeInteger(data[pixel])) {
      throw badPixel(data[pixel], pixel, width, "a whole label. For probabilities, give a threshold");
    }
  }
  return data;
}

/** Checks an image, and gives one whole number for each pixel. A mask of labels is not copied. */
export function labelsOf(mask: Mask, options: ThresholdOptions): ArrayLike<number> {
  if (typeof mask?.data !== "object" || typeof mask.data?.length !== "number") {
    throw new RingworkError("INVALID_STRUCTURE", "Expected an image { data, width, height }, with an array as data");
  }
  const { data, width, height } = mask;
  const { threshold, channel, invert = false } = checkOptions(options);
  if (threshold !== undefined) finite("threshold", threshold);
  if (typeof invert !== "boolean") throw badArgument("invert", "true or false", invert);
  const pixels = pixelCount(width, height);
  const isThresholded = threshold !== undefined || channel !== undefined || invert;

  const fitsColours = data.length === RGBA * pixels;
  if (fitsColours && (isThresholded || typeNameOf(data) === "Uint8ClampedArray")) {
    return thresholdColours(numbersOf(mask), width, options);
  }
  if (data.length !== pixels || channel !== undefined) {
    const needed = channel === undefined ? pixels : RGBA * pixels;
    const hint = fitsColours ? ". For RGBA, give a threshold" : "";
    const reason = `An image of ${width} by ${height} needs ${needed} values, not ${data.length}${hint}`;
    throw new RingworkError("INVALID_STRUCTURE", reason);
  }
  return isThresholded ? thresholdValues(numbersOf(mask), width, options) : checkLabels(numbersOf(mask), width);
}
