import { RingworkError } from "@ringwork/core";
import { at, bridgeRings, isCoordinate } from "@ringwork/core/kit";
import { badArgument, checkOptions, finite, mapItems, shown } from "../check.js";
import { enclosingBox, writeCorners } from "../shapes/corners.js";
import type { Polygon } from "../shapes/polygon.js";
import { mapShapes, ringsOf, validShape } from "../shapes/rings.js";
import type { RotatedRectangle } from "../shapes/rotated-rectangle.js";
import type { Region, Shape } from "../shapes/shape.js";
import { flatRings, polygonFromFlat } from "./flat-ring.js";

/** One line of a YOLO label file, with its shape in pixels. */
export interface YoloAnnotation<S> {
  /** The index of the class. */
  readonly classId: number;
  /** The outline or the box. */
  readonly shape: S;
  /** The number after the points in a file of predictions. */
  readonly confidence?: number;
  /** The whole number that ends the line in a file from a tracker. */
  readonly trackId?: number;
}

/** Options of the YOLO readers. */
export interface YoloOptions {
  /**
   * Whether the lines end in a track id. By default they do if one of them shows it, by an id of 2 or more. The ids 0
   * and 1 alone cannot be told from a coordinate or a confidence, so set this for what comes from a tracker.
   */
  readonly trackIds?: boolean;
}

/** The size in pixels of the image that YOLO's coordinates are shares of. */
export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

/** A millionth of the image is far less than a pixel. */
const DECIMALS = 6;
/** No share of the image comes near this, even where a shape reaches over the border. */
const LEAST_PLAIN_ID = 2;
const DECIMAL_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The width and the height, to be indexed by axis. */
function extentsOf(size: ImageSize): number[] {
  return (["width", "height"] as const).map((name) => {
    const extent = size?.[name];
    if (!isCoordinate(extent) || extent <= 0) throw badArgument(`The image ${name}`, "a number above 0", extent);
    return extent;
  });
}

function isId(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

function numbersOf(text: string, line: number): number[] {
  return Array.from(text.matchAll(/\S+/g), ({ 0: word, index }, i) => {
    const value = DECIMAL_NUMBER.test(word) ? Number(word) : NaN;
    if (i === 0 ? isId(value) : isCoordinate(value)) return value;
    const reason = `Expected ${i === 0 ? "a class index" : "a number"}, found ${shown(word)}`;
    throw new RingworkError("SYNTAX_ERROR", reason, { line, column: index + 1 });
  });
}

/** Whether so many numbers make the points of a line, with or without a confidence. */
function holdsPoints(count: number, corners: number | null): boolean {
  return corners === null ? count >> 1 >= 3 : count >> 1 === corners;
}

/** Whether the last of the numbers after a class could be a track id. */
function mayEndInId(numbers: readonly number[], corners: number | null): boolean {
  return isId(numbers[numbers.length - 1]) && holdsPoints(numbers.length - 1, corners);
}

/** Whether it can be nothing else: the line is too long without one, or the number too large beside the rest. */
function showsId(numbers: readonly number[], corners: number | null): boolean {
  if (!mayEndInId(numbers, corners)) return false;
  const firstLarge = numbers.findIndex((value) => value >= LEAST_PLAIN_ID);
  return firstLarge === numbers.length - 1 || !holdsPoints(numbers.length, corners);
}

/** @param corners - The number of points on each line, or `null` for three or more. */
function read(text: string, size: ImageSize, corners: number | null, options: YoloOptions): YoloAnnotation<Polygon>[] {
  if (typeof text !== "string") throw badArgument("YOLO labels", "text", text);
  if (text.includes("\0")) {
    throw new RingworkError("SYNTAX_ERROR", "The text holds NUL characters. If the file is UTF-16, decode it as such");
  }
  const { trackIds } = checkOptions(options);
  if (typeof (trackIds ?? false) !== "boolean") throw badArgument("trackIds", "true or false", trackIds);
  const extents = extentsOf(size);
  const lines = text.split(/\r\n?|\n/).flatMap((content, index) => {
    const numbers = numbersOf(content, index + 1);
    const classId = numbers.shift();
    return classId === undefined ? [] : [{ line: index + 1, classId, numbers }];
  });
  const isTracked = trackIds ?? lines.some(({ numbers }) => showsId(numbers, corners));

  return lines.map(({ line, classId, numbers }) => {
    const hasId = isTracked && mayEndInId(numbers, corners);
    if (!hasId && (trackIds || !holdsPoints(numbers.length, corners))) {
      const expected = `${corners ?? "3 or more"} points${trackIds ? " and a whole track id" : ""}`;
      const reason = `Expected ${expected} after the class, found ${numbers.length} numbers`;
      throw new RingworkError("SYNTAX_ERROR", reason, { line });
    }
    const trackId = hasId ? { trackId: numbers.pop() } : {};
    const confidence = numbers.length % 2 === 1 ? { confidence: numbers.pop() } : {};
    const shape = at({ line }, () => polygonFromFlat(numbers.map((share, i) => share * extents[i % 2])));
    return { classId, shape, ...confidence, ...trackId };
  });
}

function write<S>(annotations: readonly YoloAnnotation<S>[], size: ImageSize, ringOf: (shape: S) => number[]): string {
  const extents = extentsOf(size);
  const lines = mapItems("The annotations", annotations, (annotation) => {
    if (!isId(annotation?.classId)) throw badArgument("classId", "a whole number, 0 or more", annotation?.classId);
    const numbers = ringOf(annotation.shape).map((ordinate, i) => ordinate / extents[i % 2]);
    if (annotation.confidence !== undefined) numbers.push(finite("confidence", annotation.confidence));
    const { trackId } = annotation;
    if ((trackId === undefined) !== (annotations[0].trackId === undefined)) {
      const reason = "Give every annotation a trackId, or none: a reader could not tell which lines have one";
      throw new RingworkError("INVALID_ARGUMENT", reason);
    }
    if (trackId !== undefined) {
      if (!isId(trackId)) throw badArgument("trackId", "a whole number, 0 or more", trackId);
      numbers.push(trackId);
    }
    return `${annotation.classId} ${numbers.map((value) => Number(value.toFixed(DECIMALS))).join(" ")}\n`;
  });
  return lines.join("");
}

function segmentRing(region: Region): number[] {
  const rings = mapShapes(region, flatRings).flat();
  const ring = rings.length === 1 ? rings[0] : bridgeRings(validShape(region)).flat();
  if (ring.length === 0) throw new RingworkError("INVALID_ARGUMENT", "A YOLO segment cannot be empty");
  return ring;
}

function boxRing(shape: Shape): number[] {
  const points = ringsOf(shape).flat();
  if (points.length === 0) throw new RingworkError("INVALID_ARGUMENT", "A YOLO box cannot be empty");
  // A polygon's own fit would leave out its separate parts, and that of a rotated box would reorder its corners.
  const box =
    "points" in shape
      ? enclosingBox(points)
      : "cx" in shape
        ? (shape as RotatedRectangle)
        : shape.minimumBoundingRectangle();
  return Array.from(writeCorners(box, new Float64Array(8)));
}

/** Reads YOLO segment lines, `class x1 y1 x2 y2 … [confidence] [track id]`, as polygons in pixels. */
export function fromYoloSegments(text: string, size: ImageSize, options: YoloOptions = {}): YoloAnnotation<Polygon>[] {
  return read(text, size, null, options);
}

/** Writes YOLO segment lines. A line holds one ring, so holes and separate parts are joined by cuts of no width. */
export function toYoloSegments(annotations: readonly YoloAnnotation<Region>[], size: ImageSize): string {
  return write(annotations, size, segmentRing);
}

/** Reads YOLO oriented-box lines, `class x1 y1 … x4 y4 [confidence] [track id]`, as the least rectangles around them. */
export function fromYoloOrientedBoxes(
  text: string,
  size: ImageSize,
  options: YoloOptions = {},
): YoloAnnotation<RotatedRectangle>[] {
  return read(text, size, 4, options).map((line) => ({ ...line, shape: line.shape.minimumBoundingRectangle() }));
}

/** Writes YOLO oriented-box lines, with the smallest rectangle around each shape. */
export function toYoloOrientedBoxes(annotations: readonly YoloAnnotation<Shape>[], size: ImageSize): string {
  return write(annotations, size, boxRing);
}
