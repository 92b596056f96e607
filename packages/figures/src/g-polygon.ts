import { Dimension, type DrawingContext, Point2D, type PointLike, Rectangle2D } from "@ringwork/awt";
import { bounds, pointsFrom, RingworkError } from "@ringwork/core";
import { ringFills } from "@ringwork/core/kit";
import { checkFinite, checkLength } from "./checks.js";
import { BLACK, toHexColor } from "./colors.js";
import type { PointArguments } from "./fig.js";
import { Figure } from "./figure.js";
import { fillRing, strokeChain } from "./paint.js";
import { restack } from "./z-order.js";

/** A sweep of more degrees than this is a whole turn. */
const NEARLY_A_TURN = 359.99;
/** An arc has about six vertices for each unit of its diameter, so a slip of the pen could fill the memory. */
const MAX_ARC_VERTICES = 1_000_000;

const ORIGIN: PointLike = { x: 0, y: 0 };

function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** The step of length `r` at `theta` degrees, counter-clockwise on screen. */
function polarStep(r: number, theta: number): [dx: number, dy: number] {
  const angle = toRadians(checkFinite(theta, "theta"));
  return [checkFinite(r, "r") * Math.cos(angle), -r * Math.sin(angle)];
}

/** Adding 0 turns -0 into 0. */
function checkedPoint(x: number, y: number): PointLike {
  return { x: checkFinite(x, "x") + 0, y: checkFinite(y, "y") + 0 };
}

/**
 * ACM's `GPolygon`: a closed shape whose vertices are given from a reference point, like paper under a push pin.
 * Angles are in degrees, counter-clockwise on screen, so 90 is up.
 */
export class GPolygon extends Figure {
  private readonly vertices: PointLike[] = [];
  private location = ORIGIN;
  private scaleX = 1;
  private scaleY = 1;
  private color = BLACK;
  private fillColor: string | undefined;

  constructor() {
    super(false);
  }

  /** Adds a vertex, measured from the reference point. */
  addVertex(x: number, y: number): void {
    this.vertices.push(checkedPoint(x, y));
  }

  /** Adds a vertex one step from the last, or from (0, 0) when there is none. */
  addEdge(dx: number, dy: number): void {
    const { x, y } = this.vertices.at(-1) ?? ORIGIN;
    this.addVertex(x + checkFinite(dx, "dx"), y + checkFinite(dy, "dy"));
  }

  /** As `addEdge`, for an edge of length `r` in the direction `theta`. */
  addPolarEdge(r: number, theta: number): void {
    this.addEdge(...polarStep(r, theta));
  }

  /**
   * Adds vertices along an ellipse of the given full diameters, placed so that its point at the angle `start` is the
   * last vertex, and on through `sweep` degrees.
   *
   * @throws {@link RingworkError} `LIMIT_EXCEEDED` when that takes more than a million vertices.
   */
  addArc(arcWidth: number, arcHeight: number, start: number, sweep: number): void {
    const [rx, ry] = [checkLength(arcWidth, "arcWidth") / 2, checkLength(arcHeight, "arcHeight") / 2];
    const from = toRadians(checkFinite(start, "start"));
    const extent = toRadians(Math.abs(checkFinite(sweep, "sweep")) > NEARLY_A_TURN ? 360 * Math.sign(sweep) : sweep);
    const count = Math.floor(Math.abs(extent) / Math.atan2(1, Math.max(arcWidth, arcHeight)));
    if (count > MAX_ARC_VERTICES) {
      throw new RingworkError("LIMIT_EXCEEDED", `The arc needs ${count} vertices; the limit is ${MAX_ARC_VERTICES}`);
    }
    const { x, y } = this.vertices.at(-1) ?? ORIGIN;
    const [centerX, centerY] = [x - rx * Math.cos(from), y + ry * Math.sin(from)];
    for (let step = 1; step <= count; step++) {
      const angle = from + extent * (step / count);
      this.addVertex(centerX + rx * Math.cos(angle), centerY - ry * Math.sin(angle));
    }
  }

  /** The vertices where they are painted: scaled, and in the container's coordinates. */
  getPoints(): Point2D[] {
    const { x, y } = this.location;
    return this.vertices.map((at) => new Point2D(checkedPoint(x + at.x * this.scaleX, y + at.y * this.scaleY)));
  }

  /** The x of the reference point. */
  getX(): number {
    return this.location.x;
  }

  /** The y of the reference point. */
  getY(): number {
    return this.location.y;
  }

  /** The reference point, which need not be a corner of the box. */
  getLocation(): Point2D {
    return new Point2D(this.location);
  }

  /** Puts the reference point at the given place. The vertices go with it. */
  setLocation(...args: PointArguments): void {
    const { x, y } = new Point2D(...args);
    this.location = checkedPoint(x, y);
  }

  /** Moves by the given amounts. */
  move(dx: number, dy: number): void {
    this.setLocation(this.location.x + checkFinite(dx, "dx"), this.location.y + checkFinite(dy, "dy"));
  }

  /** Moves by `r` in the direction `theta`. */
  movePolar(r: number, theta: number): void {
    this.move(...polarStep(r, theta));
  }

  /** Scales about the reference point. Factors multiply, and also apply to vertices that are added later. */
  scale(sx: number, sy: number = sx): void {
    const { x, y } = checkedPoint(this.scaleX * checkFinite(sx, "sx"), this.scaleY * checkFinite(sy, "sy"));
    this.scaleX = x;
    this.scaleY = y;
  }

  /** The box in the container's coordinates, without the line width; all zeros when there are no vertices. */
  getBounds(): Rectangle2D {
    const [left, top, right, bottom] = bounds(pointsFrom(this.getPoints().map(({ x, y }) => [x, y]))) ?? [0, 0, 0, 0];
    return new Rectangle2D(left, top, right - left, bottom - top);
  }

  /** The width of the box. */
  getWidth(): number {
    return this.getBounds().width;
  }

  /** The height of the box. */
  getHeight(): number {
    return this.getBounds().height;
  }

  /** The size of the box. */
  getSize(): Dimension {
    const { width, height } = this.getBounds();
    return new Dimension(width, height);
  }

  /** Whether a point of the container is inside, however the polygon is painted. Left and top edges are in. */
  contains(...args: PointArguments): boolean {
    const { x, y } = new Point2D(...args);
    const points = this.getPoints();
    const [xs, ys] = [points.map((point) => point.x), points.map((point) => point.y)];
    return ringFills(xs, ys, points.length, x, y);
  }

  /** The colour of the outline, as `#RRGGBB`. */
  getColor(): string {
    return this.color;
  }

  /** Sets the colour of the outline: `#RRGGBB`, `#RGB` or a CSS name. */
  setColor(color: string): void {
    this.color = toHexColor(color);
  }

  /** The colour of the inside, as `#RRGGBB`. Until one is set it is that of the outline. */
  getFillColor(): string {
    return this.fillColor ?? this.color;
  }

  /** Sets the colour of the inside, without turning filling on. */
  setFillColor(color: string): void {
    this.fillColor = toHexColor(color);
  }

  /** Whether the inside is painted; false at first. */
  isFilled(): boolean {
    return this.filled;
  }

  /** Swaps places with the polygon in front, if there is one. */
  sendForward(): void {
    restack(this, 1);
  }

  /** Swaps places with the polygon behind, if there is one. */
  sendBackward(): void {
    restack(this, -1);
  }

  /** Goes to the front of its container, if it has one. */
  sendToFront(): void {
    restack(this, Infinity);
  }

  /** Goes to the back of its container, if it has one. */
  sendToBack(): void {
    restack(this, -Infinity);
  }

  /** Paints the polygon, unless it is invisible. The context's styles are left as they were. */
  paint(context: DrawingContext): void {
    if (!this.isVisible()) return;
    const points = this.getPoints();
    if (this.filled) fillRing(context, points, this.getFillColor());
    strokeChain(context, points, true, { color: this.color, width: this.getLineWidth() });
  }
}
