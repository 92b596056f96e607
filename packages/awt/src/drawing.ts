import { RingworkError } from "@ringwork/core";
import { checkMethod } from "@ringwork/core/kit";
import { outlineOf, PathIterator } from "./path-iterator.js";
import type { Shape } from "./shape.js";

/** The part of Canvas 2D that Ringwork paints with. A `CanvasRenderingContext2D` is one as it is. */
export interface DrawingContext {
  /** A CSS colour, or the canvas's own gradient or pattern. */
  fillStyle: string | object;
  /** A CSS colour, or the canvas's own gradient or pattern. */
  strokeStyle: string | object;
  /** The width of strokes. */
  lineWidth: number;
  /** Sets the lengths of dashes and gaps in turn; none for a solid line. */
  setLineDash(segments: number[]): void;
  /** Remembers the styles. */
  save(): void;
  /** Returns to the styles of the last `save`. */
  restore(): void;
  /** Empties the path. */
  beginPath(): void;
  /** Starts a new part of the path. */
  moveTo(x: number, y: number): void;
  /** Adds a straight edge. */
  lineTo(x: number, y: number): void;
  /** Adds an edge back to the start of the part. */
  closePath(): void;
  /** Paints the inside of the path. */
  fill(fillRule?: "nonzero" | "evenodd"): void;
  /** Paints the edges of the path. */
  stroke(): void;
}

/** Makes the outline of a shape the current path, and returns its fill rule. */
function trace(context: DrawingContext, shape: Shape): "nonzero" | "evenodd" {
  const outline = outlineOf(shape);
  checkMethod(context, "beginPath", 'a drawing context, such as canvas.getContext("2d")').beginPath();
  for (const segment of outline) {
    if (segment.type === PathIterator.SEG_CLOSE) context.closePath();
    else if (segment.type === PathIterator.SEG_MOVETO) context.moveTo(segment.x, segment.y);
    else context.lineTo(segment.x, segment.y);
  }
  return outline.getWindingRule() === PathIterator.WIND_EVEN_ODD ? "evenodd" : "nonzero";
}

/** Strokes the outline of a shape in the context's current style, like `Graphics2D.draw` and `drawPolygon`. */
export function drawShape(context: DrawingContext, shape: Shape): void {
  trace(context, shape);
  context.stroke();
}

/** Fills a shape by its own winding rule in the context's current style, like `Graphics2D.fill` and `fillPolygon`. */
export function fillShape(context: DrawingContext, shape: Shape): void {
  const fillRule = trace(context, shape);
  context.fill(fillRule);
}

/** The `d` attribute of an SVG path, which `new Path2D(d)` takes too. Fill it with the rule `evenodd`. */
export function toSvgPath(shape: Shape): string {
  return Array.from(outlineOf(shape), (segment, vertex) => {
    if (segment.type === PathIterator.SEG_CLOSE) return "Z";
    const { type, x, y } = segment;
    if (Number.isFinite(x) && Number.isFinite(y)) return `${type === PathIterator.SEG_MOVETO ? "M" : "L"}${x} ${y}`;
    throw new RingworkError("INVALID_COORDINATE", `SVG cannot hold the point (${x}, ${y})`, { vertex });
  }).join("");
}
