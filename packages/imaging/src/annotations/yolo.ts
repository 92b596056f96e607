import { RingworkError } from "@ringwork/core";
import { at, bridgeRings, isCoordinate } from "@ringwork/core/kit";
import { badArgument, finite, mapItems, shown } from "../check.js";
import { enclosingRectangle } from "../shapes/fits.js";
import { pointsShape } from "../shapes/point.js";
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
  /** The number that ends the line in a file of predictions. */
  readonly confidence?: number;
}

/** The size in pixels of the image that YOLO's coordinates are shares of. */
export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

/** A millionth of the image is far less than a pixel. */
const DECIMALS = 6;
const DECIMAL_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The width and the height, to be indexed by axis. */
function extentsOf(size: ImageSize): number[] {
  return (["width", "height"] as const).map((name) => {
    const extent = size?.[name];
    if (!isCoordinate(extent) || extent <= 0) throw badArgument(`The image ${name}`, "a number above 0", extent);
    return extent;
  });
}

function isClassId(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

function numbersOf(text: string, line: number): number[] {
  return Array.from(text.matchAll(/\S+/g), ({ 0: word, index }, i) => {
    const value = DECIMAL_NUMBER.test(word) ? Number(word) : NaN;
    if (i === 0 ? isClassId(value) : isCoordinate(value)) return value;
    const reason = `Expected ${i === 0 ? "a class index" : "a number"}, found ${shown(word)}`;
    throw new RingworkError("SYNTAX_ERROR", reason, { line, column: index + 1 });
  });
}

/** @param corners - The number of points on each line, or `null` for three or more. */
function read(text: string, size: ImageSize, corners: number | null): YoloAnnotation<Polygon>[] {
  if (typeof text !== "string") throw badArgument("YOLO labels", "text", text);
  const extents = extentsOf(size);
  return text.split(/\r\n?|\n/).flatMap((content, index) => {
    const numbers = numbersOf(content, index + 1);
    const classId = numbers.shift();
    if (classId === undefined) return [];
    const points = numbers.length >> 1;
    if (corners === null ? points < 3 : points !== corners) {
      const reason = `Expected ${corners ?? "3 or more"} points after the class, found ${numbers.length} numbers`;
      throw new RingworkError("SYNTAX_ERROR", reason, { line: index + 1 });
    }
    const confidence = numbers.length % 2 === 1 ? { confidence: numbers.pop() } : {};
    const shape = at({ line: index + 1 }, () => polygonFromFlat(numbers.map((share, i) => share * extents[i % 2])));
    return [{ classId, shape, ...confidence }];
  });
}

function write<S>(annotations: readonly YoloAnnotation<S>[], size: ImageSize, ringOf: (shape: S) => number[]): string {
  const extents = extentsOf(size);
  const lines = mapItems("The annotations", annotations, (annotation) => {
    if (!isClassId(annotation?.classId)) throw badArgument("classId", "a whole number, 0 or more", annotation?.classId);
    const numbers = ringOf(annotation.shape).map((ordinate, i) => ordinate / extents[i % 2]);
    if (annotation.confidence !== undefined) numbers.push(finite("confidence", annotation.confidence));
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
  const box = "points" in shape ? enclosingRectangle(points) : "cx" in shape ? shape : shape.minimumBoundingRectangle();
  return Array.from(pointsShape(box.asPolygon().points).xy);
}

/** Reads YOLO segment lines, `class x1 y1 x2 y2 … [confidence]`, as polygons in pixels. */
export function fromYoloSegments(text: string, size: ImageSize): YoloAnnotation<Polygon>[] {
  return read(text, size, null);
}

/** Writes YOLO segment lines. A line holds one ring, so holes and separate parts are joined by cuts of no width. */
export function toYoloSegments(annotations: readonly YoloAnnotation<Region>[], size: ImageSize): string {
  return write(annotations, size, segmentRing);
}

/** Reads YOLO oriented-box lines, `class x1 y1 … x4 y4 [confidence]`, as the smallest rectangles around the corners. */
export function fromYoloOrientedBoxes(text: string, size: ImageSize): YoloAnnotation<RotatedRectangle>[] {
  return read(text, size, 4).map((line) => ({ ...line, shape: line.shape.minimumBoundingRectangle() }));
}

/** Writes YOLO oriented-box lines, with the smallest rectangle around each shape. */
export function toYoloOrientedBoxes(annotations: readonly YoloAnnotation<Shape>[], size: ImageSize): string {
  return write(annotations, size, boxRing);
}
