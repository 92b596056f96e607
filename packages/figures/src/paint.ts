import type { DrawingContext, PointLike } from "@ringwork/awt";
import { checkMethod } from "@ringwork/core/kit";

/** How a line looks. */
export interface Pen {
  readonly color: string;
  readonly width: number;
  readonly dashes?: readonly number[];
}

function checkContext(context: DrawingContext): DrawingContext {
  return checkMethod(context, "beginPath", 'a drawing context, such as canvas.getContext("2d")');
}

function tracePath(context: DrawingContext, points: readonly PointLike[], closed: boolean): void {
  context.beginPath();
  context.moveTo(points[0].x, points[0].y);
  for (let i = 1; i < points.length; i++) context.lineTo(points[i].x, points[i].y);
  if (closed) context.closePath();
}

/** Fills a ring by the even-odd rule, and leaves the context's styles as they were. */
export function fillRing(context: DrawingContext, points: readonly PointLike[], color: string): void {
  if (points.length < 3) return;
  checkContext(context).save();
  context.fillStyle = color;
  tracePath(context, points, true);
  context.fill("evenodd");
  context.restore();
}

/** Strokes a chain of points, and leaves the context's styles as they were. */
export function strokeChain(context: DrawingContext, points: readonly PointLike[], closed: boolean, pen: Pen): void {
  // A canvas ignores a line width of 0, and would draw with the one before it.
  if (points.length < 2 || pen.width === 0) return;
  checkContext(context).save();
  context.strokeStyle = pen.color;
  context.lineWidth = pen.width;
  context.setLineDash(Array.from(pen.dashes ?? []));
  tracePath(context, points, closed);
  context.stroke();
  context.restore();
}
